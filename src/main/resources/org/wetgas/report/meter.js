// Draws the meter to scale from the profile that MeterDrawing.java wrote, with the pressure along it.
(() => {
  const LIQUID = '#1b83c9';
  // That of the drawing in hand.
  let theme;
  // In grey, the orange would be the blue.
  const atomised = () => (theme.saving ? '#000000' : '#d55e00');
  // In grey, the usual steel is as dark as the film.
  const steel = () => (theme.saving ? '#c8cdd2' : '#8a96a3');
  const short = (value) => String(Number(value.toPrecision(4)));
  const path = (points) => `M${points.map((p) => `${p[0].toFixed(1)},${p[1].toFixed(1)}`).join('L')}`;

  function add(parent, name, attributes, text) {
    const node = document.createElementNS('http://www.w3.org/2000/svg', name);
    for (const [key, value] of Object.entries(attributes)) {
      node.setAttribute(key, value);
    }
    node.textContent = text || '';
    return parent.appendChild(node);
  }

  const label = (parent, x, y, text, more) =>
    add(parent, 'text', { x, y, fill: theme.quiet, 'text-anchor': 'middle', ...more }, text);

  // The largest of 1, 2 or 5 times a power of ten that is no more than the value.
  function round(value) {
    const power = 10 ** Math.floor(Math.log10(value));
    return power * [5, 2, 1].find((step) => step * power <= value * 1.0001);
  }

  // A value between two points of the profile.
  function along(m, values, z) {
    const next = m.z.findIndex((at) => at > z);
    return next < 1
      ? values.at(next)
      : values[next - 1] + ((values[next] - values[next - 1]) * (z - m.z[next - 1])) / (m.z[next] - m.z[next - 1]);
  }

  const lengthOf = (m) => m.z.at(-1) + (m.jet ? 0.5 * m.radius[0] : 0);

  // The same dots every time, so that a small change in the flow is a small change in the picture.
  const scatter = (n) => Math.abs(Math.sin(12.9898 * n + 1) * 43758.5453) % 1;

  function droplets(m, amounts, scale, film, seed) {
    const gain = 90 / Math.sqrt(Math.max(0.004, m.droplets[0]));
    const radius = m.radius[0];
    let d = '';
    const total = Math.min(1600, Math.round((260 * m.z.at(-1)) / radius / 2));
    for (let n = 0, i = 1; n < total; n++) {
      const z = ((n + scatter(n + seed)) / total) * m.z.at(-1);
      while (i < m.z.length - 1 && m.z[i] < z) {
        i++;
      }
      if (scatter(3 * n + seed + 0.5) < (gain * amounts[i]) / 26) {
        const across = (2 * scatter(7 * n + seed + 0.25) - 1) * 0.93;
        const inner = m.body?.[i] ?? 0;
        const y =
          Math.sign(across) * inner + across * (Math.min(m.radius[i], m.radius[i - 1]) - film * m.film[i] - inner);
        d += `M${(scale * z).toFixed(1)},${(scale * y).toFixed(1)}h${(-0.1 - Math.max(0, m.speed[i] - 1) * 2).toFixed(1)}`;
      }
    }
    return d;
  }

  // The plate or the cone, and the edge of the flow where it has left the wall. m.jet is the place and radius of the sharp edge.
  function obstacle(group, m, scale) {
    const [z, radius] = m.jet;
    const isCone = m.body.at(-1) > 0;
    const onWall = (at, i) => (isCone ? at < z : m.radius[i + 1] === m.radius[0]);
    const free = m.z.flatMap((at, i) => (onWall(at, i) ? [] : [[at, isCone ? m.body[i] : m.radius[i]]]));
    const thick = 0.05 * m.radius[0];
    // A cone's back has the standard's half-angle of 67.5°, and a plate is bevelled behind its edge.
    const solid = isCone
      ? [[m.z[m.body.findIndex((body) => body > 0) - 1], 0], m.jet, [z + radius * Math.tan(Math.PI / 8), 0]]
      : [m.jet, [z, m.radius[0]], [z + thick, m.radius[0]], [z + thick, radius + thick]];
    for (const side of [1, -1]) {
      const drawn = (points) => path(points.map(([x, y]) => [scale * x, side * scale * y]));
      add(group, 'path', { d: `${drawn(solid)}Z`, fill: steel(), stroke: steel() });
      add(group, 'path', { d: drawn(free), fill: 'none', stroke: theme.ink, 'stroke-dasharray': '4 3' });
    }
  }

  // The meter along the x axis of a group, at so many pixels to its unit of length.
  function meter(group, m, scale, film) {
    const radius = m.radius[0];
    const zs = [-0.5 * radius, ...m.z];
    const edge = (side, depth) =>
      zs.map((z, k) => [scale * z, side * scale * (m.radius[Math.max(0, k - 1)] - depth(Math.max(0, k - 1)))]);
    const band = (one, other) => `${path([...one, ...other.reverse()])}Z`;
    const wall = Math.max(4, 0.1 * radius * scale);
    add(group, 'path', {
      d: band(
        edge(1, () => 0),
        edge(-1, () => 0),
      ),
      fill: theme.pale,
    });
    for (const side of [1, -1]) {
      add(group, 'path', {
        d: band(
          edge(side, () => 0),
          edge(side, (i) => film * m.film[i]),
        ),
        fill: LIQUID,
        'fill-opacity': 0.8,
      });
      // Round a jet the wall is the pipe's, and goes on past it.
      const face = m.jet ? [zs[0], lengthOf(m)].map((z) => [scale * z, side * scale * radius]) : edge(side, () => 0);
      add(group, 'path', {
        d: band(
          face,
          face.map(([x, y]) => [x, y + side * wall]),
        ),
        fill: steel(),
      });
    }
    if (m.jet) {
      obstacle(group, m, scale);
    }
    const dots = {
      fill: 'none',
      'stroke-linecap': 'round',
      'stroke-width': Math.max(1.6, Math.min(2.6, (radius * scale) / 22)),
    };
    add(group, 'path', { ...dots, d: droplets(m, m.droplets, scale, film, 0), stroke: LIQUID, 'stroke-opacity': 0.7 });
    add(group, 'path', { ...dots, d: droplets(m, m.atomised, scale, film, 9000), stroke: atomised() });
    const tail = -0.5 * radius * scale - 8;
    add(group, 'path', {
      d: `M${tail - 26},0H${tail}m-8,-6l8,6l-8,6`,
      fill: 'none',
      stroke: theme.ink,
      'stroke-width': 2,
    });
    m.taps.forEach(([name, z], k) => {
      // A name that would run into an earlier tap's stands higher.
      const crowded = m.taps.slice(0, k).filter((tap) => scale * Math.abs(tap[1] - z) < 4 * (tap[0] + name).length);
      const [x, top] = [scale * z, -scale * Math.max(...m.radius) - wall - 10 - 13 * Math.min(1, crowded.length)];
      const from = -scale * (m.jet ? radius : along(m, m.radius, z));
      add(group, 'path', { d: `M${x},${from}V${top}`, stroke: theme.ink, 'stroke-width': 2.5 });
      label(group, x, top - 6, name, {
        fill: theme.ink,
        transform: `rotate(${m.inclination} ${x} ${top - 10})`,
      });
    });
  }

  function pressure(svg, chart, box, x) {
    const m = chart.meter;
    const all = [...m.pressure, ...(chart.pinned?.pressure || [])];
    const step = round((Math.max(...all) - Math.min(...all)) / 2.5);
    const low = step * Math.floor(Math.min(...all) / step);
    const high = step * Math.ceil(Math.max(...all) / step);
    const y = (value) => box.top + ((high - value) / (high - low)) * box.height;
    for (let value = low; value < high + step / 2; value += step) {
      add(svg, 'path', { d: `M${x(0)},${y(value)}H${x(m.z.at(-1))}`, stroke: theme.rule });
      label(svg, x(0) - 7, y(value) + 4, short(Math.round(value / step) * step), { 'text-anchor': 'end' });
    }
    // A short meter has room for fewer numbers.
    const ticks = Math.min(4, (x(m.z.at(-1)) - x(0)) / 60);
    for (let z = 0, stride = round(m.z.at(-1) / ticks); z <= m.z.at(-1); z += stride) {
      label(svg, x(z), box.top + box.height + 16, short(z));
    }
    const curve = (of) => path(of.z.map((z, i) => [x(z), y(of.pressure[i])]).filter((p) => p[0] <= x(m.z.at(-1)) + 1));
    if (chart.pinned) {
      add(svg, 'path', {
        d: curve(chart.pinned),
        fill: 'none',
        stroke: theme.quiet,
        'stroke-width': 1.5,
        'stroke-dasharray': '5 4',
      });
    }
    add(svg, 'path', { d: curve(m), fill: 'none', stroke: LIQUID, 'stroke-width': 2.5, 'stroke-linejoin': 'round' });
    m.taps.forEach(([name, z]) => {
      const at = y(along(m, m.pressure, z));
      add(svg, 'circle', { cx: x(z), cy: at, r: 4, fill: theme.ground, stroke: theme.ink, 'stroke-width': 2 });
      label(svg, x(z) + 4, at - 9, name, { fill: theme.ink });
    });
    label(svg, x(m.z.at(-1) / 2), box.top + box.height + 33, chart.x);
    label(svg, 0, 0, chart.y, { transform: `translate(${x(0) - 52} ${box.top + box.height / 2}) rotate(-90)` });
  }

  function legend(svg, x, y, film, chart) {
    const keys = [
      [LIQUID, 8, film > 1 ? `film, drawn ${film} times as thick` : 'film, to scale'],
      [LIQUID, 0, 'droplets'],
      [atomised(), 0, chart.meter.jet ? 'torn off at the edge' : 'torn off at the throat'],
    ].slice(0, chart.meter.body?.at(-1) > 0 ? 2 : 3);
    let [at, row] = [x, y];
    for (const [colour, length, text] of chart.pinned ? [...keys, [theme.quiet, 8, 'pinned case']] : keys) {
      const room = length + 30 + 0.54 * theme.size * text.length;
      [at, row] = at + room - 20 > svg.getAttribute('width') ? [x, row + 15] : [at, row];
      add(svg, 'path', {
        d: `M${at},${row - 4}h${length + 0.1}`,
        stroke: colour,
        'stroke-width': 5,
        'stroke-linecap': 'round',
      });
      label(svg, at + length + 8, row, text, { 'text-anchor': 'start' });
      at += room;
    }
  }

  function drawMeter(element, chart, colours) {
    theme = colours;
    const m = chart.meter;
    const width = element.clientWidth;
    const height = theme.printing ? 320 : Math.min(Number(element.dataset.height || 480), width + 20);
    element.style.height = `${height}px`;
    element.replaceChildren();
    const svg = add(element, 'svg', {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-size': theme.size,
      'font-family': 'system-ui, sans-serif',
    });
    const [radius, length] = [Math.max(...m.radius), lengthOf(m)];
    const thickest = Math.max(...m.film.map((film, i) => film / (m.radius[i] - (m.body?.[i] ?? 0))));
    const film = thickest > 0 ? Math.max(1, Math.min(1000, round(0.2 / thickest))) : 1;
    const cos = Math.abs(Math.cos((m.inclination * Math.PI) / 180));
    const sin = Math.abs(Math.sin((m.inclination * Math.PI) / 180));
    // A steep meter stands beside its pressure, and a flat one above it.
    const steep = sin > 0.3;
    const room = steep
      ? { width: 0.46 * width, height: height - 30 }
      : { width: width - 40, height: 0.54 * (height - 24) };
    const span = length + 0.5 * radius;
    const scale = Math.min(
      (room.width - 50 * cos - 70 * sin) / (span * cos + 2.2 * radius * sin),
      (room.height - 50 * sin - 44 * cos) / (span * sin + 2.2 * radius * cos),
    );
    const centre = steep ? [room.width / 2 + 10, 24 + room.height / 2] : [width / 2 + 26, 36 + room.height / 2];
    const middle = (scale * (length - 0.5 * radius)) / 2 - (steep ? 16 : 0);
    meter(
      add(svg, 'g', { transform: `translate(${centre}) rotate(${-m.inclination}) translate(${-middle} 0)` }),
      m,
      scale,
      film,
    );
    const left = steep ? room.width + 84 : Math.max(72, centre[0] - middle);
    const right = steep ? width - 20 : Math.min(width - 12, centre[0] - middle + scale * length);
    const top = steep ? 0.25 * height : room.height + 46;
    pressure(
      svg,
      chart,
      { top, height: steep ? 0.5 * height : height - top - 40 },
      (z) => left + ((right - left) * z) / length,
    );
    legend(svg, 8, 14, film, chart);
  }

  window.wetgas = { drawMeter };
})();
