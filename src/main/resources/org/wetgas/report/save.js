// Saves a chart as an SVG for print, or as a CSV of its numbers.
(() => {
  const WIDTH = 720;
  const PAPER = {
    ink: '#000000',
    quiet: '#333333',
    rule: '#dddddd',
    ground: '#ffffff',
    pale: '#f6f8fa',
    size: 13,
    saving: true,
  };
  // In grey, these tell the series apart. A dash cannot, since it means a warning.
  const MARKERS = [
    'circle',
    'rect',
    'triangle',
    'diamond',
    'path://M0,0H10L5,9Z',
    'path://M3,0H7V3H10V7H7V10H3V7H0V3H3Z',
    'path://M0,0V10L9,5Z',
    'path://M2,0L5,3L8,0L10,2L7,5L10,8L8,10L5,7L2,10L0,8L3,5L0,2Z',
    'path://M9,0V10L0,5Z',
    'path://M0,0H10L0,10H10Z',
  ];
  const MARKERS_ON_A_LINE = 7;
  const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

  function mark(series, place, count) {
    const shape = MARKERS[place % MARKERS.length];
    const hollow = `empty${shape[0].toUpperCase()}${shape.slice(1)}`;
    const own = (symbol) => (symbol === 'emptyCircle' ? hollow : shape);
    series.symbol = own(series.symbol);
    if (series.type === 'scatter') {
      series.data = series.data.map((item) => (item.symbol ? { ...item, symbol: hollow } : item));
      return;
    }
    // Each series has its markers at other places, so that curves which lie on one another all show.
    const stride = series.showSymbol ? 1 : Math.ceil(series.data.length / MARKERS_ON_A_LINE);
    const first = Math.floor((stride * (place + 0.5)) / count);
    series.data = series.data.map((value, i) => (i % stride === first ? value : { value, symbol: 'none' }));
    Object.assign(series, { showSymbol: true, showAllSymbol: true, symbolSize: 10 });
  }

  function drawing(chart) {
    const element = Object.defineProperty(document.createElement('div'), 'clientWidth', { value: WIDTH });
    if (chart.meter) {
      window.wetgas.drawMeter(element, chart, PAPER);
      return [new XMLSerializer().serializeToString(element.firstChild), Number.parseFloat(element.style.height)];
    }
    // ECharts writes a text as it is.
    const safe = JSON.parse(JSON.stringify(chart), (_, value) => (typeof value === 'string' ? escaped(value) : value));
    element.dataset.height = 420;
    const option = window.wetgas.optionOf(safe, element, PAPER);
    const names = option.legend?.show ? option.legend.data : [];
    for (const series of option.series.filter((each) => names.includes(each.name) && each.type !== 'bar')) {
      mark(series, names.indexOf(series.name), names.length);
    }
    const height = Number.parseFloat(element.style.height);
    const drawn = echarts.init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height });
    drawn.setOption({ ...option, tooltip: undefined, dataZoom: undefined });
    const text = drawn.renderToSVGString();
    drawn.dispose();
    return [text, height];
  }

  function toSvg(chart, title, caption) {
    const [inner, height] = drawing(chart);
    const warned = chart.series.some((s) => s.flagged.includes(true)) && !/warning/.test(caption);
    const lines =
      `${caption} ${warned ? 'A dashed line or a hollow point has a warning.' : ''}`.match(/\S.{0,104}(?=\s|$)/g) ?? [];
    const total = 40 + height + 16 * lines.length;
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${total}" viewBox="0 0 ${WIDTH} ${total}" font-family="sans-serif">`,
      `<title>${escaped(title)}</title>`,
      `<rect width="${WIDTH}" height="${total}" fill="#ffffff"/>`,
      `<text x="8" y="21" font-size="15" font-weight="bold">${escaped(title)}</text>`,
      `<g transform="translate(0 30)">${inner}</g>`,
      ...lines.map((line, i) => `<text x="8" y="${46 + height + 16 * i}" font-size="12">${escaped(line)}</text>`),
      '</svg>\n',
    ].join('\n');
  }

  function rowsOf(chart) {
    const status = (flagged) => (flagged ? 'warning' : '');
    if (chart.meter) {
      const { z, pressure, radius, film } = chart.meter;
      const unit = chart.x.slice(chart.x.lastIndexOf('['));
      return [
        [chart.x, chart.y, `Radius ${unit}`, `Film thickness ${unit}`],
        ...z.map((at, i) => [at, pressure[i], radius[i], film[i]]),
      ];
    }
    if (chart.bars) {
      return [
        ['name', chart.x, 'pale'],
        ...chart.bars.names.map((name, i) => [name, chart.bars.values[i], chart.bars.flagged[i]]),
      ];
    }
    const across = (x) =>
      chart.categories?.[x] ??
      (chart.timeX && x !== null ? new Date(x).toISOString().slice(0, 19).replace('T', ' ') : x);
    return [
      ['series', chart.x, chart.y, 'status'],
      ...chart.series.flatMap((s) => s.x.map((x, i) => [s.name, across(x), s.y[i], status(s.flagged[i])])),
    ];
  }

  // A text never becomes a formula.
  const cell = (value) =>
    typeof value === 'string' && /^[=+\-@\t\r]|[",\n]/.test(value)
      ? `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`
      : (value ?? '');
  const toCsv = (chart) =>
    `\ufeff${rowsOf(chart)
      .map((row) => `${row.map(cell).join(',')}\n`)
      .join('')}`;

  function download(name, parts) {
    const link = Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(new Blob(parts)),
      download: name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  // Puts the two buttons into a chart's figure, in place of those for what it showed before.
  function offerSaving(element, chart) {
    const figure = element.closest('figure');
    const title = element.getAttribute('aria-label');
    if (!figure.querySelector('.save')) {
      const bar = figure.appendChild(Object.assign(document.createElement('div'), { className: 'save' }));
      bar.append(
        ...['SVG', 'CSV'].map((textContent) =>
          Object.assign(document.createElement('button'), { type: 'button', textContent }),
        ),
      );
    }
    const stem = title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      .join('-');
    const makers = {
      SVG: () => toSvg(chart, title, figure.querySelector('figcaption')?.textContent ?? ''),
      CSV: () => toCsv(chart),
    };
    for (const button of figure.querySelectorAll('.save button')) {
      const kind = button.textContent;
      button.title = `Save as ${kind}: ${title}`;
      button.onclick = () => download(`${stem}.${kind.toLowerCase()}`, [makers[kind]()]);
    }
  }

  Object.assign(window.wetgas, { download, offerSaving });
})();
