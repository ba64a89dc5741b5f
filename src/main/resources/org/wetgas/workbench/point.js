// The case's own point: its headlines and warnings, which Explore shows too, and the tab with the rest.
import { describe, post } from './api.js';
import { clear, figures, list, show, showAgain } from './blocks.js';
import { button, byId, el, hint } from './dom.js';
import { rowsOf } from './form.js';
import { createOutput, fold, refresh } from './output.js';
import { createPin } from './pin.js';

const DRAWING_HEIGHT = 400;

// A point's whole page has all its Monte Carlo draws, so it waits for a slider to come to rest.
const REST_MS = 300;

const drawingOf = (view) => view?.blocks.find((block) => block.chart?.meter);

// `goTo` shows the field of a key, or with none a line of the text.
export function createPoint(panel, store, goTo) {
  const point = { pinned: null };
  const solved = () => (store.answer?.solved ? store.request() : null);
  const drawing = el('div', { id: 'drawing' });
  const pin = createPin(store, () => {
    point.pinned = pin.pinned;
    showHead();
    point.draw();
    refresh();
  });
  const modelled = createOutput(unmodelled, drawByModel, el('div', { id: 'modelled' }));
  let loading = { stamp: '' };
  let timer;

  // One request serves the folds and the report.
  point.whole = () => {
    const stamp = JSON.stringify(store.request());
    if (loading.stamp !== stamp) {
      const mine = { stamp, page: post('page', store.request()) };
      mine.page.then(
        (made) => Object.assign(mine, { made }),
        () => loading === mine && Object.assign(mine, { stamp: '' }),
      );
      loading = mine;
    }
    return loading.page;
  };

  // The same if it has arrived, for printing cannot wait.
  point.page = () => (loading.stamp === JSON.stringify(solved()) ? loading.made : null);

  const ofWhole = (blocksOf) =>
    createOutput(solved, async () => {
      const page = await point.whole();
      return (node) => show(node, blocksOf(page));
    });
  const body = el(
    'div',
    {},
    pin,
    modelled,
    drawing,
    fold(
      'uncertainty',
      'Uncertainty',
      false,
      ofWhole((page) => page.uncertainty.blocks),
      hint('To include the uncertainty of a reading or of any other input, add it under Uncertainty in the form.'),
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
    'The result appears here as soon as the case is complete. If the readings are in a log, go on to the tab Log.',
  );
  panel.append(body, empty);

  // A correlation does not see inside the meter, so the flow model draws it, at the same rates.
  function unmodelled() {
    const view = store.answer?.view;
    return view && !drawingOf(view) ? { ...store.request(), of: 'drawing' } : null;
  }

  async function drawByModel(request) {
    const { method } = store.answer.view;
    const page = await post('page', request).catch((error) => (error.offline ? Promise.reject(error) : { error }));
    const block = !page.error && drawingOf(page);
    const caption = `Drawn by the flow model, physics, at the same rates. The numbers above are by ${method}.`;
    const text = `The drawing needs the flow model, which has no result for this case: ${page.error ? describe(page.error) : 'no gas flows'}.`;
    return (node) =>
      block
        ? showAgain(node, { ...block, caption: `${caption} ${block.caption}` }, DRAWING_HEIGHT)
        : show(node, [{ kind: 'text', text }]);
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
      show(drawing, view.blocks.filter((each) => each.chart?.bars).slice(-1));
    }
  };

  function faults() {
    const rows = rowsOf(store.answer).filter((row) => row.error);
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
      ...store.answer.faults.map(({ text, line }) =>
        el(
          'li',
          {},
          `${line ? `Line ${line}: ` : ''}${text} `,
          button('Show the case file', () => goTo('', line), { className: 'link' }),
        ),
      ),
    );
  }

  function showHead() {
    const { view } = store.answer;
    figures(byId('headlines'), view?.headlines ?? [], point.pinned?.view);
    const method = `${view?.method}${view?.calibrated ? ' as calibrated' : ''}`;
    const clean = () => el('p', { className: 'clean' }, `Inside the range of ${method}, with no warning.`);
    const { calibration } = store.answer.values;
    byId('fitted').hidden = !calibration;
    byId('fitted').replaceChildren(
      el('b', {}, `Calibrated: the results are by ${view ? `${view.method} with ` : ''}${calibration}.`),
      button('Do without it', () => store.edit('remove', 'calibration'), { id: 'drop-calibration', className: 'link' }),
    );
    byId('messages').replaceChildren(
      !view ? faults() : view.warnings.length ? list('warnings', view.warnings) : clean(),
      view?.notes.length ? list('notes', view.notes) : '',
    );
  }

  store.listen(({ done, box }) => {
    if (done && store.answer) {
      showHead();
      point.draw();
      clearTimeout(timer);
      timer = setTimeout(() => solved() && point.whole().catch(() => {}), REST_MS);
    }
    if (store.failure && (done ? !box : store.failure.offline)) {
      byId('messages').replaceChildren(
        list('faults', [`The last change has not been made. ${describe(store.failure)}`]),
      );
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
