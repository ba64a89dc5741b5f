// The files under Log: which is the log, and which are joined to it.
import { answerFor, replaceFiles } from './answers.js';
import { exampleTable, upload } from './api.js';
import { button, el, filePicker } from './dom.js';
import { serialOf } from './output.js';

const TOO_LARGE = 'This file is past the limit of 200 MB. Use wetgas correct --table, which has none.';
const READING = /^(dp|reported_gas_\w+|vortex_volume_rate)$/;
const OF_A_LOG = /pressure$|^temperature$/;

const nameOf = (path) => path.split(/[\\/]/).at(-1);
const names = (files) => files.map((each) => each.name).join(', ');

function takesDrops(node, take, lit = node) {
  node.ondragover = (event) => {
    event.preventDefault();
    event.stopPropagation();
    lit.classList.add('over');
  };
  node.ondragleave = () => lit.classList.remove('over');
  node.ondrop = (event) => {
    event.preventDefault();
    event.stopPropagation();
    lit.classList.remove('over');
    return event.dataTransfer.files.length && take(...event.dataTransfer.files);
  };
}

// `taken` is called when there is a new log.
export function createFiles(panel, store, vocabulary, { openExample, openFile }, taken) {
  // Files by their names. The case says which of them are joined.
  const uploaded = new Map();
  const joins = () => store.answer?.values.join?.split('\n').filter(Boolean) ?? [];
  const fileOf = (path) => uploaded.get(nameOf(path));
  const joinedFiles = () => joins().map(fileOf).filter(Boolean);
  const idle = () => new Promise(store.whenIdle);
  let log = null;

  const name = el('b', { id: 'log-name' });
  const joined = el('span', { className: 'controls' });
  const drop = el(
    'div',
    { className: 'drop controls', id: 'log-drop' },
    'Drop a CSV or XLSX log here, with any tables to join, or',
    filePicker('Choose files…', 'log-file', (...files) => sort(files, false), { multiple: true }),
    name,
    el('span', { className: 'hint' }, 'Examples:'),
    button('one well', () => example('well.toml'), { id: 'example-log', className: 'link' }),
    button('three wells', () => example('field.toml'), { id: 'example-field', className: 'link' }),
    button('one that waters out', () => example('watering-out.toml'), { id: 'example-check', className: 'link' }),
  );
  const join = (...files) => store.whenIdle(() => take(null, files));
  const joinDrop = el(
    'div',
    { className: 'drop controls', id: 'join-drop' },
    filePicker('Join a table…', 'join-file', join, { multiple: true }),
    joined,
  );
  panel.append(drop, joinDrop);
  takesDrops(panel, (...files) => sort(files, true), drop);
  takesDrops(joinDrop, join);

  // Of several files, the log is the one with the meter's readings. If that does not tell, it is the largest. What is
  // dropped on a log that is there already, and has only what a joined table has, is joined to it.
  async function sort(files, isDrop) {
    drop.ariaBusy = 'true';
    const isCase = (file) => /\.toml$/i.test(file.name);
    await Promise.all(files.filter(isCase).slice(0, 1).map(openFile));
    await idle();
    const tables = files.filter((each) => !isCase(each)).sort((one, other) => other.size - one.size);
    const open = tables.filter((each) => !joins().map(nameOf).includes(each.name));
    const held = open.length > 1 || (isDrop && log) ? await Promise.all(open.map(quantitiesOf)) : [];
    const logs = open.filter((_, i) => held[i]?.some((each) => READING.test(each)));
    const isNoLog = (own) => own.length && !own.some((each) => OF_A_LOG.test(each));
    const keepsLog = isDrop && log && held.every(isNoLog);
    const [first, others] = [logs[0] ?? (keepsLog ? null : open[0]), logs.slice(1)];
    const joining = tables.filter((each) => each !== first && !others.includes(each));
    const notice = [
      first && tables.length > 1 && `The log is ${first.name}.`,
      joining.length && `Joined to the log: ${names(joining)}.`,
      others.length && `Not used, since there can be only one log: ${names(others)}.`,
    ];
    take(first, joining, notice.filter(Boolean));
    drop.ariaBusy = 'false';
  }

  function hold(files) {
    for (const file of files) {
      uploaded.set(file.name, file);
    }
  }

  async function quantitiesOf(file) {
    const response = await upload('headings', { ...store.request(), file: file.name }, [file]).catch(() => null);
    const meanings = ((await response?.json()) ?? []).map((column) => column.meaning.replace(/ \[.*/, ''));
    return meanings.filter((meaning) => vocabulary.columns.some((each) => each.name === meaning));
  }

  function take(file, joining, notices) {
    const added = joining.map((each) => each.name).filter((each) => !joins().map(nameOf).includes(each));
    const edits = added.length ? [{ kind: 'set', key: 'join', text: [...joins(), ...added].join('\n') }] : [];
    const places = Object.fromEntries(joining.map((each) => [`join ${each.name}`, each]));
    hold(joining);
    replaceFiles(store, vocabulary.labels, { ...places, log: file }, edits, notices);
    if (file) {
      log = file;
      name.textContent = file.name;
      taken();
    }
  }

  const answer = (key, value, path = log.name) =>
    path === log.name
      ? answerFor(store, 'log', log, key, value)
      : answerFor(store, `join ${nameOf(path)}`, fileOf(path), key, value);

  function showJoins() {
    const leave = (path) =>
      store.editAll([
        {
          kind: 'set',
          key: 'join',
          text: joins()
            .filter((each) => each !== path)
            .join('\n'),
        },
      ]);
    const chip = (path) =>
      button(`${path}${fileOf(path) ? '' : ' (not chosen here)'} ×`, () => leave(path), {
        ariaLabel: `Do not join ${path}`,
      });
    joined.replaceChildren(
      ...(joins().length
        ? joins().map(chip)
        : [el('span', { className: 'hint' }, 'of meters, well tests or gas samples, or drop it here')]),
    );
  }

  async function example(own) {
    drop.ariaBusy = 'true';
    const files = await Promise.all(vocabulary.cases.findLast((each) => each.name === own).tables.map(exampleTable));
    hold(files);
    openExample(own);
    await idle();
    take(
      files.find((each) => each.name.includes('-log-')),
      [],
    );
    drop.ariaBusy = 'false';
  }

  function request() {
    const sizes = Object.fromEntries(joinedFiles().map((each) => [each.name, each.size]));
    const serials = [log, ...joinedFiles()].map(serialOf).join();
    return log && store.answer && { ...store.request(), file: log.name, joins: sizes, serials };
  }

  function send(route, asked, signal) {
    const files = [...Object.keys(asked.joins).map((each) => uploaded.get(each)), log];
    return log.size > vocabulary.mostUpload
      ? Promise.reject(new Error(TOO_LARGE))
      : upload(route, asked, files, signal);
  }

  store.listen(({ done }) => done && showJoins());
  return { request, send, answer };
}
