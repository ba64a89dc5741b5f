// A table that a tool may be given, with the lists that say how it is read.
import { answerFor, replaceFiles } from './answers.js';
import { upload } from './api.js';
import { button, el, filePicker } from './dom.js';
import { createOutput, fold, serialOf } from './output.js';
import { createPlan } from './plan.js';

// The node chooses it. Its `reading` is to be put below the tool's buttons.
export function createTable(store, vocabulary, label, id) {
  const chip = button('', () => node.take(null), { hidden: true, ariaLabel: 'Do without this table' });
  const node = el(
    'span',
    { className: 'controls' },
    filePicker(label, id, (file) => node.take(file)),
    chip,
  );
  const plan = createPlan(store, vocabulary, (key, value) => answerFor(store, id, node.file, key, value), `${id}-`);

  function preview(asked) {
    return plan.drawing(node.send('headings', asked).then((columns) => ({ tables: [{ file: asked.file, columns }] })));
  }

  const headings = createOutput(() => (node.file ? { ...store.request(), ...node.request() } : null), preview);
  node.reading = Object.assign(fold(`${id}-reading`, 'How the file is read', false, headings), {
    hidden: true,
    className: '',
  });
  node.take = (file) => {
    node.file = file;
    node.reading.hidden = !file;
    Object.assign(chip, { hidden: !file, textContent: `${file?.name} ×` });
    store.whenIdle(() => replaceFiles(store, vocabulary.labels, { [id]: file }));
  };
  node.request = () => ({ file: node.file?.name ?? '', serial: serialOf(node.file) });
  node.send = async (route, asked, signal) => (await upload(route, asked, node.file ? [node.file] : [], signal)).json();
  return node;
}
