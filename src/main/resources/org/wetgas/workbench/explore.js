// Any result against any input, by chosen methods, and the two studies.
import { describe, post } from './api.js';
import { showAgain } from './blocks.js';
import { controls, el, hint, keep, offer } from './dom.js';
import { fieldsOf } from './form.js';
import { createOutput, fold, refresh } from './output.js';
import { pageOutput } from './point.js';
import { createRange } from './range.js';

const POINTS = 81;
const HEIGHT = 380;

export function createExplore(panel, store, point) {
  const isUsed = (row) => row.range && (row.given ? 'no effect' !== source(row) : source(row) === 'default');
  const source = (row) => store.answer.view.sources[row.key];
  const range = createRange('explore', store, isUsed, ['wlr', 'dp', 'gas_standard_rate', 'beta']);
  const result = el('select', { id: 'explore-result', ariaLabel: 'Result', onchange: refresh });
  const methods = el('div', { className: 'controls methods', role: 'group', ariaLabel: 'Methods' });
  const chosen = () => [...methods.querySelectorAll(':checked')].map((box) => box.value);

  function request() {
    const view = store.answer?.view;
    const pinned = point.pinned && { ...point.pinned, view: undefined, methods: point.pinned.view.method };
    return view && chosen().length
      ? { ...store.request(), ...range.range(), result: result.value, methods: chosen().join(), count: POINTS, pinned }
      : null;
  }

  async function load({ pinned, ...asked }) {
    const here = store.answer.view.results.find((each) => each.name === asked.result);
    const { label, text, hint: usual } = range.row;
    const { chart, gaps } = await post('curves', asked);
    if (pinned) {
      await post('curves', { ...asked, ...pinned, beside: asked.toml }).then(
        (before) =>
          chart.series.push(
            ...before.chart.series.map((each) => ({ ...each, name: `${each.name}, pinned`, dotted: true })),
          ),
        (error) => gaps.push(`The pinned case has no such curve: ${describe(error)}.`),
      );
    }
    chart.series.push({ name: 'this case', style: 'points', x: [Number(text || usual)], y: [here.value], flagged: [] });
    const caption = ["A dashed line has a warning, usually that it is outside the method's range.", ...gaps].join(' ');
    return (node) =>
      showAgain(node, { kind: 'chart', title: `${here.label} against ${label}`, caption, chart }, HEIGHT);
  }

  function createBox(name) {
    const box = el('input', {
      type: 'checkbox',
      id: `by-${name}`,
      value: name,
      checked: name === 'iso-11583',
      onchange: refresh,
    });
    return Object.assign(el('label', {}, box, name), { show() {} });
  }

  const body = el(
    'div',
    {},
    controls(result, 'against', range),
    methods,
    createOutput(request, load, el('div', { id: 'curves' })),
    fold('inversion', 'Study: oil/water inversion', false, pageOutput(store, 'inversion')),
    fold(
      'hydrostatic',
      'Study: upright mounting and the weight of the liquid',
      false,
      pageOutput(store, 'hydrostatic'),
    ),
  );
  const empty = hint('There is something to explore once the case has a result.');
  panel.append(body, empty);

  let own = '';
  store.listen(({ done }) => {
    const view = store.answer?.view;
    [body.hidden, empty.hidden] = [!view, Boolean(view)];
    if (done && view) {
      range.show();
      const names = view.results.map((each) => [each.name, each.label]);
      offer(result, names, names.some(([name]) => name === result.value) ? result.value : 'over_reading');
      keep(methods, fieldsOf(store.answer).get('method').words, String, createBox);
      if (view.method !== own || !chosen().length) {
        own = view.method;
        Object.assign(methods.querySelector(`[value="${own}"]`) ?? {}, { checked: true });
      }
    }
  });
}
