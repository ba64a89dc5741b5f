// The report: of the log if its results are in sight, and otherwise of the point. It is also what the browser prints.
import { describe, post } from './api.js';
import { clear, show } from './blocks.js';
import { byId, download, el, hint, stem } from './dom.js';

const NONE = 'There is nothing to report yet: fill in the case, or correct a log.';

export function createReport(store, vocabulary, point, log) {
  const paper = byId('paper');
  const isOpen = () => document.body.classList.contains('reporting');
  let opener = null;

  function draw(page, otherwise) {
    const blocks = el('div');
    const footer = `${store.draft.name}, ${new Date().toLocaleDateString('sv')}. Made by ${vocabulary.version}.`;
    clear(paper);
    paper.append(...(page ? [el('h1', {}, page.title), hint(footer), blocks] : [el('p', {}, otherwise)]));
    show(blocks, page?.blocks ?? []);
    byId('print').disabled = !page;
    byId('save-report').disabled = !page;
  }

  async function open() {
    const page = log.result?.()?.page ?? (store.answer?.solved ? point.whole() : null);
    const [made, otherwise] = await Promise.resolve(page).then(
      (own) => [own, NONE],
      (error) => [null, describe(error)],
    );
    opener = document.activeElement;
    document.body.classList.add('reporting');
    draw(made, otherwise);
    byId(made ? 'print' : 'close-report').focus();
  }

  function close() {
    document.body.classList.remove('reporting');
    clear(paper);
    window.wetgas.redraw();
    opener.focus();
  }

  byId('print').onclick = () => print();
  byId('close-report').onclick = close;
  byId('save-report').onclick = async () => {
    const { html, name = stem(store.draft.name) } =
      log.result?.() ?? (await post('page', { ...store.request(), as: 'html' }));
    download(`${name}-report.html`, [html]);
  };
  addEventListener('keydown', (event) => event.key === 'Escape' && isOpen() && close());
  // Ahead of the listener that lays the charts out for paper. Printing cannot wait for the server.
  window.wetgas.beforePrint = () =>
    isOpen() ||
    draw(
      log.result?.()?.page ?? point.page,
      store.answer?.solved ? 'The report is still being worked out: print again.' : NONE,
    );
  addEventListener('afterprint', () => isOpen() || clear(paper));
  return () => store.whenIdle(open);
}
