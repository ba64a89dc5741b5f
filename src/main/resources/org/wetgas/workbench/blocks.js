// Shows the blocks of a page, as Html.java does for a report.
import { describe } from './api.js';
import { el } from './dom.js';

function table({ headers, rows }) {
  const head = headers.length ? [el('thead', {}, el('tr', {}, ...headers.map((text) => el('th', {}, text))))] : [];
  const body = rows.map((row) =>
    el('tr', {}, ...row.map((text) => el('td', { className: text.length > 28 ? 'long' : '' }, text))),
  );
  return el('div', { className: 'table' }, el('table', {}, ...head, el('tbody', {}, ...body)));
}

export const list = (className, texts) => el('ul', { className }, ...texts.map((text) => el('li', {}, text)));

function plain(block) {
  switch (block.kind) {
    case 'heading':
      return el('h2', {}, block.text);
    case 'text':
      return el('p', {}, block.text);
    case 'warnings':
      return list('warnings', block.messages);
    case 'figures':
      return el(
        'dl',
        { className: 'figures' },
        ...block.rows.map((row) => el('div', {}, el('dt', {}, row[0]), el('dd', {}, row[1]))),
      );
    default:
      return block.summary ? el('details', {}, el('summary', {}, block.summary), table(block)) : table(block);
  }
}

export function clear(parent) {
  for (const chart of parent.querySelectorAll('.chart')) {
    echarts.getInstanceByDom(chart)?.dispose();
  }
  parent.replaceChildren();
}

// With a height, each chart is that tall and as wide as the parent.
export function show(parent, blocks, height) {
  clear(parent);
  const charts = [];
  for (const block of blocks) {
    if (block.kind !== 'chart') {
      parent.append(plain(block));
      continue;
    }
    if (parent.lastChild?.className !== 'charts') {
      parent.append(el('div', { className: 'charts' }));
    }
    const chart = el('div', {
      className: 'chart',
      role: 'img',
      'aria-label': block.title,
      'data-height': height ?? '',
    });
    const className = height || block.chart.meter ? 'wide' : '';
    parent.lastChild.append(
      el('figure', { className }, el('h3', {}, block.title), chart, el('figcaption', {}, block.caption)),
    );
    charts.push([chart, block.chart]);
  }
  for (const [element, chart] of charts) {
    window.wetgas.draw(element, chart);
  }
}

// One chart that a slider redraws, in the element that it has already.
export function showAgain(parent, block, height) {
  const element = parent.querySelector('figure.wide > .chart');
  if (!element) {
    show(parent, [block], height);
    return;
  }
  element.ariaLabel = block.title;
  element.parentNode.querySelector('h3').textContent = block.title;
  element.nextSibling.textContent = block.caption;
  window.wetgas.draw(element, block.chart);
}

export function showError(parent, error) {
  clear(parent);
  parent.append(el('p', { className: 'error', role: 'alert' }, describe(error)));
}

// The headline numbers, each with its uncertainty, or with how far it is from the pinned case's.
const SHORT = {
  predicted_dp: 'Δp',
  corrected_gas_mass_rate: 'Gas',
  corrected_gas_standard_rate: 'Gas, standard',
  corrected_gas_energy_rate: 'Energy',
  corrected_liquid_mass_rate: 'Liquid',
  lockhart_martinelli: 'X',
};

export function figures(parent, headlines, pinned) {
  const cards = headlines.map((figure) => {
    const before = pinned?.headlines.find((each) => each.name === figure.name);
    const change = before?.si ? (100 * (figure.si / before.si - 1)).toFixed(1).replace('-0.0', '0.0') : '';
    const under = [el('small', {}, figure.uncertainty)];
    if (pinned) {
      under.push(
        el(
          'small',
          {},
          before
            ? `pinned ${before.text}${before.unit === figure.unit ? '' : ` ${before.unit}`}${change ? `, ${change > 0 ? '+' : ''}${change}\u00a0%` : ''}`
            : '',
        ),
      );
    }
    const value = el('dd', { 'data-name': figure.name }, figure.text, el('span', {}, figure.unit), ...under);
    return el('div', {}, el('dt', { title: figure.label }, SHORT[figure.name] || figure.label), value);
  });
  parent.replaceChildren(...cards);
}
