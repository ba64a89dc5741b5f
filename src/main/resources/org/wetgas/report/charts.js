// Draws a chart from the JSON that Chart.java wrote, for the pages and the workbench alike.
(() => {
  const COLOURS = [
    '#0072b2',
    '#d55e00',
    '#009e73',
    '#cc79a7',
    '#e69f00',
    '#56b4e9',
    '#7b3fa0',
    '#6b4c2a',
    '#1d2733',
    '#8fa800',
  ];
  const STATUS = { ok: '#009e73', warning: '#e69f00', error: '#c62828' };
  const GREY = '#7a8591';
  const short = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(5))) : value);

  function axis(name, gap, log) {
    return {
      type: log ? 'log' : 'value',
      name,
      nameLocation: 'middle',
      nameGap: gap,
      scale: true,
      axisLine: { show: true, onZero: false },
      axisLabel: { formatter: short, hideOverlap: true },
      splitLine: { lineStyle: { color: '#edf0f3' } },
    };
  }

  function bars(chart) {
    const data = chart.bars.values.map((value, i) => ({
      value,
      itemStyle: { color: chart.bars.flagged[i] ? '#b9d6e8' : COLOURS[0] },
    }));
    return {
      grid: { left: 10, right: 60, top: 12, bottom: 34, containLabel: true },
      xAxis: Object.assign(axis(chart.x, 28), { scale: false }),
      yAxis: { type: 'category', data: chart.bars.names, inverse: true, axisLabel: { interval: 0 } },
      series: [
        {
          type: 'bar',
          data,
          barMaxWidth: 26,
          label: { show: true, position: 'right', formatter: (p) => String(Number(p.value.toPrecision(3))) },
        },
      ],
      tooltip: { renderMode: 'richText', formatter: (p) => `${p.name}: ${short(p.value)}` },
    };
  }

  // A curve with warnings is two series: a dashed one under it all, and a solid one where it has none.
  function seriesOf(s, colour, cell) {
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
          barCategoryGap: '8%',
          data: s.y,
          itemStyle: { color: STATUS[s.name] },
        },
      ];
    }
    if (s.style === 'area') {
      const itemStyle = { color: colour, opacity: 0.25 };
      return [
        { name: s.name, type: 'scatter', data: points, progressive: 0, symbol: 'rect', symbolSize: cell, itemStyle },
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
          itemStyle: points.length > 1 ? { color: colour, opacity: 0.75 } : { color: '#1d2733', opacity: 1 },
          z: 4,
        },
      ];
    }
    const line = Object.assign(
      { type: 'line', symbol: 'circle', symbolSize: 5, showSymbol: points.length <= 15 },
      base,
    );
    const width = points.length > 300 ? 1 : 2;
    if (!s.flagged.includes(true)) {
      return [Object.assign({ data: points, lineStyle: { width } }, line)];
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

  function plot(chart, element) {
    const names = [...new Set(chart.series.filter((s) => s.style !== 'guide').map((s) => s.name))];
    const legendWidth = names.reduce((sum, name) => sum + 7 * name.length + 42, 0);
    const legendHeight = names.length > 1 ? 24 * Math.ceil(legendWidth / (0.95 * element.clientWidth)) : 0;
    const height = Number(element.dataset.height || 336);
    const side = Math.sqrt(chart.series.reduce((sum, s) => sum + (s.style === 'area' ? s.x.length : 0), 0));
    const cell = [(element.clientWidth - 96) / side, (height - 72) / side];
    const series = chart.series.flatMap((s) => seriesOf(s, COLOURS[names.indexOf(s.name) % COLOURS.length], cell));
    series.push({
      type: 'line',
      data: [],
      markLine: {
        silent: true,
        symbol: 'none',
        precision: 8,
        lineStyle: { color: GREY, type: 'dotted' },
        data: chart.marks.map((m) => ({
          xAxis: m.x,
          label: { formatter: () => m.label, position: 'end', color: GREY },
        })),
      },
    });
    const columns = chart.series.find((s) => s.style === 'columns');
    const lines = chart.series.some((s) => s.style === 'line');
    const xAxis = axis(chart.x, 28, chart.logX);
    if (chart.timeX) {
      const axisLabel = { hideOverlap: true, padding: [0, 6], formatter: { day: '{d} {MMM}' } };
      Object.assign(xAxis, { type: 'time', axisLabel });
    }
    const categories = chart.categories || columns?.x;
    if (categories) {
      Object.assign(xAxis, { type: 'category', data: categories, axisLabel: { hideOverlap: true } });
    }
    element.style.height = `${height + legendHeight}px`;
    return {
      useUTC: true,
      grid: { left: 72, right: 24, top: 24 + legendHeight, bottom: 48 },
      legend: { show: names.length > 1, data: names, top: 4 },
      xAxis,
      yAxis: Object.assign(axis(chart.y, 56, chart.logY), columns ? { scale: false, minInterval: 1 } : {}),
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

  // A page prints best as SVG, but that sets inline styles, which the workbench's content policy forbids.
  function draw(element, chart, renderer = 'canvas') {
    if (chart.meter) {
      window.wetgas.drawMeter(element, chart);
      return;
    }
    const option = chart.bars ? bars(chart) : plot(chart, element);
    const drawn = echarts.getInstanceByDom(element) || echarts.init(element, null, { renderer });
    drawn.resize();
    drawn.setOption(Object.assign(option, { animation: false, backgroundColor: '#fff' }), true);
    element.querySelector('svg')?.setAttribute('viewBox', `0 0 ${drawn.getWidth()} ${drawn.getHeight()}`);
  }

  window.wetgas.draw = draw;
  const data = document.getElementById('data');
  if (data) {
    const charts = JSON.parse(data.textContent);
    const drawAll = () => {
      document.querySelectorAll('.chart').forEach((element, i) => {
        draw(element, charts[i], 'svg');
      });
    };
    drawAll();
    window.addEventListener('resize', () => matchMedia('print').matches || drawAll());
  }
})();
