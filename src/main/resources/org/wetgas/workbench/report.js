// The report: of the log if its results are in sight, and otherwise of the point. It is also what the browser prints.
import { describe, post } from './api.js';
import { clear, show } from './blocks.js';
import { byId, download, el, hint, stem } from './dom.js';

const NONE = 'There is nothing to report yet: fill in the case, or correct a log.';

export function createReport(store, vocabulary, point, log) {
  const paper = byId('paper');
  const isOpen = () => document.body.classList.contains('reporting');
  let [opener, shown] = [null, null];

  // What stands above and below a page, for someone to sign.
  function frame(page) {
    const title = byId('title').value.trim();
    const about = [title && page.title, store.draft.name, new Date().toLocaleDateString('sv')].filter(Boolean);
    const lines = ['Prepared by', 'Checked by', 'Date'].map((label) => el('span', {}, label));
    return [
      el('h1', {}, title || page.title),
      hint(`${about.join(', ')}. Made by ${vocabulary.version}.`),
      el('div', { className: 'signatures' }, ...lines),
    ];
  }

  function draw(page, otherwise) {
    const blocks = el('div');
    byId('title').value = store.draft.title ?? '';
    byId('title').placeholder = page?.title ?? '';
    const [heading, about, signatures] = page ? frame(page) : [];
    shown = page;
    clear(paper);
    paper.append(...(page ? [heading, about, blocks, signatures] : [el('p', {}, otherwise)]));
    show(blocks, page?.blocks ?? []);
    for (const id of ['print', 'save-report', 'title']) {
      byId(id).disabled = !page;
    }
  }

  async function open() {
    const page = log.result?.()?.page ?? (store.answer?.solved ? point.whole() : null);
    opener = document.activeElement;
    document.body.classList.add('reporting');
    paper.ariaBusy = 'true';
    draw(null, 'The report is being worked out…');
    const [made, otherwise] = await Promise.resolve(page).then(
      (own) => [own, NONE],
      (error) => [null, describe(error)],
    );
    paper.ariaBusy = 'false';
    if (isOpen()) {
      draw(made, otherwise);
      byId(made ? 'print' : 'close-report').focus();
    }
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
    const [heading, about, signatures] = frame(shown);
    const framed = html
      .replace(/<title>.*<\/title>/, () => el('title', {}, heading.textContent).outerHTML)
      .replace(/<h1>.*<\/h1>/, () => heading.outerHTML + about.outerHTML)
      .replace('<footer>', () => `${signatures.outerHTML}<footer>`);
    download(`${name}-report.html`, [framed]);
  };
  byId('title').oninput = ({ target }) => {
    store.replace({ title: target.value }, 'title');
    const [heading, about] = frame(shown);
    paper.children[0].replaceWith(heading);
    paper.children[1].replaceWith(about);
  };
  addEventListener('keydown', (event) => event.key === 'Escape' && isOpen() && close());
  // Ahead of the listener that lays the charts out for paper. Printing cannot wait for the server.
  window.wetgas.beforePrint = () =>
    isOpen() ||
    draw(
      log.result?.()?.page ?? point.page(),
      store.answer?.solved ? 'The report is still being worked out: print again.' : NONE,
    );
  addEventListener('afterprint', () => isOpen() || clear(paper));
  return () => store.whenIdle(open);
}
