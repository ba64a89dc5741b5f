// Draws a chart from the JSON that Chart.java wrote, for the pages and the workbench alike.
(() => {
  // Each shows on white and on the dark theme.
  const COLOURS = [
    '#1b83c9',
    '#d55e00',
    '#009e73',
    '#cc79a7',
    '#e69f00',
    '#56b4e9',
    '#9467d0',
    '#a2784a',
    '#7a8591',
    '#8fa800',
  ];
  // By a method's place among all of them, so that it has one colour in every chart.
  const METHODS = [
    '#1b83c9',
    '#d55e00',
    '#009e73',
    '#e69f00',
    '#cc79a7',
    '#9467d0',
    '#a2784a',
    '#8fa800',
    '#e0445c',
    '#20b5b0',
    '#c9b400',
    '#d96ee0',
    '#5fb85a',
    '#f08a6c',
    '#5c8f9e',
    '#b0538a',
    '#b99b7c',
    '#708a2e',
    '#9aa5f0',
    '#b5482a',
    '#3f6fa8',
    '#56b4e9',
    '#6f7fd8',
  ];
  // In the light theme, in the dark, and in a saved figure, where they must differ in grey too.
  const FILLS = {
    annular: ['#cfeadf', '#1d4538', '#f2faf6'],
    stratified: ['#d6e6f5', '#1f3a55', '#c3d8ee'],
    intermittent: ['#fbe3cf', '#553820', '#d9a06c'],
    ok: ['#009e73', '#009e73', '#b7e4d3'],
    warning: ['#e69f00', '#e69f00', '#d18f00'],
    error: ['#d63c3c', '#d63c3c', '#700000'],
  };
  const GREY = '#7a8591';
  const LEAST_WIDTH = 420;
  const charts = new WeakMap();
  // That of the chart being drawn.
  let theme;
  const fillOf = (name) => FILLS[name]?.[theme.saving ? 2 : Number(theme.dark)];
  const short = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(5))) : value);

  function axis(name, gap, log) {
    return {
      type: log ? 'log' : 'value',
      name,
      nameLocation: 'middle',
      nameGap: gap,
      scale: true,
      axisLine: { show: true, onZero: false, lineStyle: { color: theme.quiet } },
      axisLabel: { formatter: short, hideOverlap: true },
      splitLine: { lineStyle: { color: theme.rule } },
    };
  }

  function bars(chart, element) {
    const data = chart.bars.values.map((value, i) => ({
      value,
      itemStyle: {
        color: METHODS[chart.bars.methods[i] % METHODS.length] ?? GREY,
        opacity: chart.bars.flagged[i] ? 0.35 : 1,
      },
    }));
    element.style.height = `${60 + Math.max(60, (theme.printing ? 15 : 22) * data.length)}px`;
    return {
      grid: { left: 10, right: 44, top: 12, bottom: 34, containLabel: true },
      xAxis: Object.assign(axis(chart.x, 28), { scale: false }),
      yAxis: {
        type: 'category',
        data: chart.bars.names,
        inverse: true,
        axisLine: { lineStyle: { color: theme.quiet } },
        axisLabel: { interval: 0, width: 0.45 * element.clientWidth, overflow: 'break' },
      },
      series: [
        {
          type: 'bar',
          data,
          barMaxWidth: 26,
          label: {
            show: true,
            position: 'right',
            color: theme.ink,
            opacity: 1,
            formatter: (p) => String(Number(p.value.toPrecision(3))),
          },
        },
      ],
      tooltip: { renderMode: 'richText', formatter: (p) => `${p.name}: ${short(p.value)}` },
    };
  }

  // A region of a map. Its outline runs along the top and back, and the largest of a name has that in its middle.
  function area(s, named) {
    const fill = fillOf(s.name) ?? theme.rule;
    const renderItem = (_, api) => {
      const points = s.x.map((x, i) => api.coord([x, s.y[i]]));
      const children = [{ type: 'polygon', shape: { points }, style: { fill, stroke: fill, lineWidth: 1 } }];
      if (named) {
        const heights = points.slice(0, points.length / 2).map((top, i) => points.at(-1 - i)[1] - top[1]);
        const middle = Math.round(
          heights.reduce((sum, each, i) => sum + each * i, 0) / heights.reduce((sum, each) => sum + each),
        );
        const [x, y] = [points[middle][0], points[middle][1] + heights[middle] / 2];
        const font = `600 ${theme.size + 2}px system-ui, sans-serif`;
        children.push({
          type: 'text',
          z2: 9,
          style: { x, y, text: s.name, fill: theme.ink, font, align: 'center', verticalAlign: 'middle' },
        });
      }
      return { type: 'group', children };
    };
    return { type: 'custom', renderItem, data: [[s.x[0], s.y[0]]], silent: true, z: named ? 2 : 1 };
  }

  const extent = (s) => s.y.reduce((sum, y, i) => sum + Math.log(y) * (i < s.y.length / 2 ? 1 : -1), 0);

  // A curve with warnings is two series: a dashed one under it all, and a solid one where it has none.
  function seriesOf(s, colour, all) {
    const points = s.x.map((x, i) => [x, s.y[i]]);
    const base = { name: s.name, itemStyle: { color: colour } };
    if (s.style === 'guide') {
      return [{ type: 'line', data: points, symbol: 'none', silent: true, lineStyle: { color: GREY, width: 1 } }];
    }
    if (s.style === 'columns') {
      return [
        {
          name: s.name,
          type: 'bar',
          stack: 'all',
          barCategoryGap: s.y.length > 40 ? 0 : '8%',
          data: s.y,
          itemStyle: { color: fillOf(s.name) },
        },
      ];
    }
    if (s.style === 'area') {
      return [
        area(
          s,
          all.every((other) => other.name !== s.name || extent(other) <= extent(s)),
        ),
      ];
    }
    if (s.style === 'points') {
      const data = points.map((value, i) => (s.flagged[i] ? { value, symbol: 'emptyCircle' } : value));
      return [
        {
          name: s.name,
          type: 'scatter',
          data,
          progressive: 0,
          symbolSize: points.length > 150 ? 4 : points.length > 1 ? 8 : 13,
          itemStyle: points.length > 1 ? { color: colour, opacity: 0.75 } : { color: theme.ink, opacity: 1 },
          z: 4,
        },
      ];
    }
    const line = Object.assign(
      { type: 'line', symbol: 'circle', symbolSize: 5, showSymbol: points.length <= 15 },
      base,
    );
    const width = points.length > 300 ? 1 : 2;
    if (s.dotted || !s.flagged.includes(true)) {
      return [Object.assign({ data: points, lineStyle: { width, type: s.dotted ? 'dotted' : 'solid' } }, line)];
    }
    return [
      Object.assign({}, line, {
        data: points.map((p, i) => (s.flagged[i] ? [p[0], null] : p)),
        lineStyle: { width: 2 },
        z: 3,
      }),
      Object.assign({}, line, { data: points, symbol: 'emptyCircle', lineStyle: { width: 1.5, type: 'dashed' }, z: 2 }),
    ];
  }

  function legendRows(names, width) {
    let [rows, used] = [1, 0];
    for (const length of names.map((name) => 0.6 * theme.size * name.length + 40)) {
      [rows, used] = used && used + length > width ? [rows + 1, length] : [rows, used + length];
    }
    return rows;
  }

  function plot(chart, element) {
    const names = [
      ...new Set(chart.series.filter((s) => s.style !== 'guide' && s.style !== 'area').map((s) => s.name)),
    ];
    const legendHeight = names.length > 1 ? (theme.size + 12) * legendRows(names, element.clientWidth - 10) : 0;
    const height = Math.min(
      Number(element.dataset.height || 336),
      theme.printing ? (element.classList.contains('timed') ? 170 : 210) : Math.max(280, 0.8 * element.clientWidth),
    );
    const ofMethod = (s) => METHODS[s.method % METHODS.length];
    const free = COLOURS.filter((colour) => !chart.series.some((s) => ofMethod(s) === colour));
    const others = names.filter((name) => !chart.series.some((s) => s.name === name && (ofMethod(s) || s.paired)));
    const colourOf = (s) => ofMethod(s) ?? free[others.indexOf(s.name) % free.length];
    const series = chart.series.flatMap((s, i) =>
      seriesOf(s, colourOf(chart.series[s.paired ? i - 1 : i]), chart.series),
    );
    const areas = chart.series.filter((s) => s.style === 'area');
    const filled = (along) => {
      const all = areas.flatMap((s) => s[along]);
      return all.length
        ? {
            min: Number(short(Math.min(...all))),
            max: Number(short(Math.max(...all))),
            z: 3,
            splitLine: { show: false },
          }
        : {};
    };
    const tight = element.clientWidth < LEAST_WIDTH;
    series.push({
      type: 'line',
      data: [],
      markLine: {
        silent: true,
        symbol: 'none',
        precision: 8,
        lineStyle: { color: GREY, type: 'dotted' },
        data: chart.marks
          .filter((m) => m.to === undefined)
          .map((m) => ({ xAxis: m.x, label: { formatter: () => m.label, position: 'end', color: GREY } })),
      },
      markArea: {
        silent: true,
        itemStyle: { color: 'rgba(230, 159, 0, 0.18)', borderColor: '#e69f00', borderWidth: 1 },
        label: { position: 'insideBottom', color: theme.ink, fontSize: theme.size },
        data: chart.marks
          .filter((m) => m.to !== undefined)
          .map((m) => [{ xAxis: m.x, name: m.label }, { xAxis: m.to }]),
      },
    });
    const columns = chart.series.find((s) => s.style === 'columns');
    const lines = chart.series.some((s) => s.style === 'line');
    const xAxis = Object.assign(axis(chart.x, 28, chart.logX), filled('x'));
    if (chart.timeX) {
      const axisLabel = { hideOverlap: true, padding: [0, 6], formatter: { day: '{d} {MMM}' } };
      Object.assign(xAxis, {
        type: 'time',
        axisLabel,
        splitNumber: Math.max(2, Math.floor(element.clientWidth / 150)),
      });
    }
    const categories = chart.categories || columns?.x;
    if (categories) {
      Object.assign(xAxis, { type: 'category', data: categories, axisLabel: { hideOverlap: true } });
    }
    element.style.height = `${height + legendHeight}px`;
    return {
      useUTC: true,
      grid: { left: tight ? 62 : 72, right: theme.saving ? 60 : tight ? 16 : 24, top: 24 + legendHeight, bottom: 48 },
      legend: { show: names.length > 1, data: names, top: 4, textStyle: { color: theme.ink, fontSize: theme.size } },
      xAxis,
      yAxis: Object.assign(
        axis(chart.y, tight ? 48 : 56, chart.logY),
        filled('y'),
        columns ? { scale: false, minInterval: 1 } : {},
      ),
      series,
      dataZoom: [{ type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'shift' }],
      tooltip: {
        renderMode: 'richText',
        confine: true,
        trigger: lines || columns ? 'axis' : 'item',
        formatter: (params) => tip(params, chart.timeX),
      },
    };
  }

  function tip(params, timed) {
    const rows = [].concat(params).filter((p) => !p.seriesName.startsWith('series\0'));
    const y = (p) => (Array.isArray(p.value) ? p.value[1] : p.value);
    const lines = new Set(rows.filter((p) => y(p) !== null).map((p) => `${p.seriesName}: ${short(y(p))}`));
    const at = (p) =>
      timed ? new Date(p.value[0]).toISOString().slice(0, 19).replace('T', ' ') : short(p.name || p.value[0]);
    return rows.length ? [`at ${at(rows[0])}`, ...lines].join('\n') : '';
  }

  function themeOf(element) {
    const style = getComputedStyle(element);
    const [ink, quiet, rule, ground, pale] = ['ink', 'quiet', 'rule', 'ground', 'pale'].map((name) =>
      style.getPropertyValue(`--${name}`).trim(),
    );
    const printing = document.documentElement.classList.contains('printing');
    return { ink, quiet, rule, ground, pale, dark: style.colorScheme === 'dark', printing, size: printing ? 10 : 12 };
  }

  // A page prints best as SVG, but that sets inline styles, which the workbench's content policy forbids.
  const renderer = document.getElementById('data') ? 'svg' : 'canvas';

  // It also sets the element's height.
  function optionOf(chart, element, colours) {
    theme = colours;
    const option = chart.bars ? bars(chart, element) : plot(chart, element);
    for (const own of [option.xAxis, option.yAxis]) {
      own.axisLabel.fontSize = theme.size;
    }
    return { ...option, animation: false, backgroundColor: theme.ground, textStyle: { fontSize: theme.size } };
  }

  function draw(element, chart) {
    charts.set(element, chart);
    window.wetgas.offerSaving(element, chart);
    element.classList.toggle('timed', Boolean(chart.timeX || chart.series?.some((s) => s.style === 'columns')));
    // One that is out of sight has no width to be drawn to.
    if (!element.clientWidth) {
      return;
    }
    theme = themeOf(element);
    element.drawnFor = JSON.stringify([element.clientWidth, theme]);
    if (chart.meter) {
      window.wetgas.drawMeter(element, chart, theme);
      return;
    }
    const option = optionOf(chart, element, theme);
    const sharp = element.closest('.paper') ? { devicePixelRatio: 3 } : {};
    const drawn = echarts.getInstanceByDom(element) || echarts.init(element, null, { renderer, ...sharp });
    if (drawn.getWidth() !== element.clientWidth || drawn.getHeight() !== element.clientHeight) {
      drawn.resize();
    }
    drawn.setOption(option, true);
    drawn.getZr().flush();
    element.querySelector('svg')?.setAttribute('viewBox', `0 0 ${drawn.getWidth()} ${drawn.getHeight()}`);
  }

  // Those whose width or theme is no longer what they were drawn for.
  function redraw() {
    for (const element of document.querySelectorAll('.chart')) {
      if (charts.has(element) && element.drawnFor !== JSON.stringify([element.clientWidth, themeOf(element)])) {
        draw(element, charts.get(element));
      }
    }
  }

  // The page is laid out at the paper's width before it is printed, since no script runs after that. Its tables unfold.
  let unfolded = [];
  addEventListener('beforeprint', () => {
    document.documentElement.classList.add('printing');
    window.wetgas.beforePrint?.();
    unfolded = [...document.querySelectorAll('.paper details:not([open])')];
    for (const each of unfolded) {
      each.open = true;
    }
    redraw();
  });
  addEventListener('afterprint', () => {
    document.documentElement.classList.remove('printing');
    for (const each of unfolded) {
      each.open = false;
    }
    redraw();
  });
  addEventListener('resize', redraw);
  addEventListener('toggle', redraw, true);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', redraw);

  Object.assign(window.wetgas, { draw, redraw, optionOf });
  JSON.parse(document.getElementById('data')?.textContent ?? '[]').forEach((chart, i) => {
    draw(document.querySelectorAll('.chart')[i], chart);
  });
})();
