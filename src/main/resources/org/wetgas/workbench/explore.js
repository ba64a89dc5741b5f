// Any result against any input, by chosen methods and beside measured points, and the two studies.
import { describe, post } from './api.js';
import { showAgain } from './blocks.js';
import { controls, el, hint, keep, offer } from './dom.js';
import { fieldsOf } from './form.js';
import { createOutput, fold, refresh } from './output.js';
import { pageOutput } from './point.js';
import { createRange } from './range.js';
import { createTable } from './table.js';

const POINTS = 81;
const MOST_POINTS = 2000;
const HEIGHT = 380;

// The case's own method with its calibration, which is drawn beside the published ones.
const CALIBRATED = 'calibrated';

// Whether varying a field can change the case's result. X and the WLR can, however the case gives its liquid.
export function matters(store, row) {
  const source = store.answer.view?.sources[row.key];
  const isUsed = row.given ? source !== 'no effect' : source === 'default';
  return row.range && (isUsed || ['lockhart_martinelli', 'wlr'].includes(row.key));
}

export function createExplore(panel, store, vocabulary, point) {
  const range = createRange('explore', store, {
    name: "Explore's range",
    takes: (row) => matters(store, row),
    liked: () => [...(store.answer.values.wlr ? ['wlr'] : []), 'dp', 'gas_standard_rate', 'beta'],
  });
  const result = el('select', { id: 'explore-result', ariaLabel: 'Result', onchange: refresh });
  const methods = el('div', { className: 'controls methods', role: 'group', ariaLabel: 'Methods' });
  const measured = createTable(store, vocabulary, 'Measured points…', 'measured-file');
  const chosen = () => [...methods.querySelectorAll(':checked')].map((box) => box.value);
  const ownOf = (view) => (view.calibrated ? CALIBRATED : view.method);

  function request() {
    const { view, request: pinned } = point.pinned ?? {};
    const count = Math.min(POINTS, Math.floor(MOST_POINTS / chosen().length));
    const own = { ...store.request(), ...range.range(), ...measured.request(), result: result.value, count };
    return store.answer?.view && chosen().length
      ? { ...own, methods: chosen().join(), pinned: view && { ...pinned, methods: ownOf(view) } }
      : null;
  }

  async function load({ pinned, ...asked }) {
    const title = `${result.selectedOptions[0].text} against ${fieldsOf(store.answer).get(asked.input)?.label ?? asked.input}`;
    const { chart, notes } = await post('curves', asked);
    if (pinned) {
      await post('curves', { ...asked, ...pinned, beside: asked.toml }).then(
        (before) => {
          const curves = before.chart.series.filter((each) => each.style === 'line');
          chart.series.push(...curves.map((each) => ({ ...each, name: `${each.name}, pinned`, dotted: true })));
          notes.push(...before.notes.filter((note) => !notes.includes(note)).map((note) => `Pinned: ${note}`));
        },
        (error) => notes.push(`The pinned case has no such curve: ${describe(error)}.`),
      );
    }
    if (measured.file) {
      await measured.send('points', asked).then(
        (points) => {
          chart.series.push(...points.chart.series);
          notes.push(...points.notes);
        },
        (error) => notes.push(`No measured points are drawn: ${describe(error)}.`),
      );
    }
    const caption = ["A dashed line has a warning, usually that it is outside the method's range.", ...notes].join(' ');
    return (node) => showAgain(node, { kind: 'chart', title, caption, chart }, HEIGHT);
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
    controls(result, 'against', range, measured),
    measured.reading,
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
  const empty = hint('Complete the case first. Its results can then be explored here.');
  panel.append(body, empty);

  let own = '';
  store.listen(({ done }) => {
    const view = store.answer?.view;
    [body.hidden, empty.hidden] = [!view, Boolean(view)];
    if (done && view) {
      range.show();
      offerResults(result, view, 'over_reading');
      const published = new Set([...fieldsOf(store.answer).get('method').words, view.method]);
      keep(methods, [...(view.calibrated ? [CALIBRATED] : []), ...published], String, createBox);
      if (`${view.method} ${view.calibrated}` !== own || !chosen().length) {
        own = `${view.method} ${view.calibrated}`;
        for (const name of [view.method, ownOf(view)]) {
          Object.assign(methods.querySelector(`[value="${name}"]`) ?? {}, { checked: true });
        }
      }
    }
  });
}

export function offerResults(list, view, first) {
  const names = view.results.map((each) => [each.name, each.label]);
  offer(list, names, names.some(([name]) => name === list.value) ? list.value : first);
}
