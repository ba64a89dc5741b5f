// The case's own point: its headlines and doubts, which Explore shows too, and the tab with the rest.
import { describe, post } from './api.js';
import { clear, figures, list, show, showAgain } from './blocks.js';
import { button, byId, controls, el, hint } from './dom.js';
import { createOutput, fold, refresh } from './output.js';

const DRAWING_HEIGHT = 400;

// A point's whole page has all its Monte Carlo draws, so it waits for a slider to come to rest.
const REST_MS = 300;

const drawingOf = (view) => view?.blocks.find((block) => block.chart?.meter);

// `goTo` shows the field of a key, or with none the text.
export function createPoint(panel, store, goTo) {
  const point = { pinned: null, page: null };
  const solved = () => (store.answer?.solved ? store.request() : null);
  const drawing = el('div', { id: 'drawing' });
  const pin = button('Pin to compare', togglePin, { id: 'pin', ariaPressed: 'false' });
  let loading = { stamp: '' };
  let timer;

  // One request serves the folds and the report.
  point.whole = () => {
    const stamp = JSON.stringify(store.request());
    if (loading.stamp !== stamp) {
      const mine = { stamp, page: post('page', store.request()) };
      mine.page.then(
        (page) => loading === mine && Object.assign(point, { page }),
        () => loading === mine && Object.assign(mine, { stamp: '' }),
      );
      loading = mine;
    }
    return loading.page;
  };

  const ofWhole = (blocksOf) =>
    createOutput(solved, async () => {
      const page = await point.whole();
      return (node) => show(node, blocksOf(page));
    });
  const body = el(
    'div',
    {},
    drawing,
    controls(pin),
    fold(
      'uncertainty',
      'Uncertainty',
      false,
      ofWhole((page) => page.uncertainty.blocks),
      hint('To take in the uncertainty of a reading or of any other input, add it under Uncertainty in the form.'),
    ),
    fold('regime', 'Flow regime and phase envelope', false, pageOutput(store, 'maps')),
    fold(
      'details',
      'Every result, and the other methods',
      false,
      ofWhole((page) => page.blocks.filter((block) => !block.chart?.meter)),
    ),
  );
  const empty = hint(
    'The result appears here as soon as the case is whole. A case for a log may leave its readings to that: go on under Log.',
  );
  panel.append(body, empty);

  function togglePin() {
    point.pinned = point.pinned ? null : { ...store.request(), view: store.answer.view };
    Object.assign(pin, {
      ariaPressed: String(Boolean(point.pinned)),
      textContent: point.pinned ? 'Unpin' : 'Pin to compare',
    });
    showHead();
    point.draw();
    refresh();
  }

  point.draw = () => {
    const view = store.answer?.view;
    const block = drawingOf(view);
    [body.hidden, empty.hidden] = [!view, Boolean(view)];
    if (!view || panel.hidden) {
      clear(drawing);
    } else if (block) {
      const pinned = drawingOf(point.pinned?.view)?.chart;
      const alike = pinned?.y === block.chart.y && pinned.x === block.chart.x;
      showAgain(drawing, { ...block, chart: { ...block.chart, pinned: alike ? pinned.meter : null } }, DRAWING_HEIGHT);
    } else {
      const text =
        'Only a flow model, on a Venturi or a contour with gas flowing, sees inside the meter. These are the methods for this one.';
      show(drawing, [{ kind: 'text', text }, ...view.blocks.filter((each) => each.chart?.bars).slice(0, 1)]);
    }
  };

  function faults() {
    const rows = store.answer.sections.flatMap((section) => section.rows).filter((row) => row.error);
    const link = (row) => button(row.label ?? 'Gas analysis', () => goTo(row.key), { className: 'link', tabIndex: -1 });
    const needed = rows.filter((row) => row.needed);
    return el(
      'ul',
      { className: needed.length === rows.length + store.answer.faults.length ? 'faults needed' : 'faults' },
      ...(needed.length
        ? [
            el(
              'li',
              { className: 'needed' },
              'Still needed: ',
              ...needed.flatMap((row, i) => [i ? ', ' : '', link(row)]),
            ),
          ]
        : []),
      ...rows.filter((row) => !row.needed).map((row) => el('li', {}, link(row), `: ${row.error}`)),
      ...store.answer.faults.map((text) =>
        el(
          'li',
          {},
          text,
          ' ',
          button('Show the case file', () => goTo(), { className: 'link' }),
        ),
      ),
    );
  }

  function showHead() {
    const { view } = store.answer;
    figures(byId('headlines'), view?.headlines ?? [], point.pinned?.view);
    const clean = () => el('p', { className: 'clean' }, `Inside the range of ${view.method}, with no warning.`);
    byId('doubts').replaceChildren(
      !view ? faults() : view.warnings.length ? list('warnings', view.warnings) : clean(),
      view?.notes.length ? list('notes', view.notes) : '',
    );
  }

  store.listen(({ done, edit }) => {
    if (done && store.answer) {
      point.page = loading.stamp === JSON.stringify(store.request()) ? point.page : null;
      showHead();
      point.draw();
      clearTimeout(timer);
      timer = setTimeout(() => solved() && point.whole().catch(() => {}), REST_MS);
    }
    if (store.failure && edit?.kind !== 'paste') {
      byId('doubts').replaceChildren(list('faults', [`The last change has not been made. ${describe(store.failure)}`]));
    }
  });
  return point;
}

// One of the server's pages of the case.
export const pageOutput = (store, of) =>
  createOutput(
    () => (store.answer?.solved ? { ...store.request(), of } : null),
    async (request) => {
      const page = await post('page', request);
      return (node) => show(node, page.blocks);
    },
  );
