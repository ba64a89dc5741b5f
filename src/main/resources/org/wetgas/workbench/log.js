// Corrects a log, with any tables that the case joins to it.
import { describe, exampleTable, upload } from './api.js';
import { show } from './blocks.js';
import { button, controls, download, el, filePicker, labelled, select, stem } from './dom.js';
import { createOutput, createRun, fold, refresh, serialOf } from './output.js';
import { createPlan } from './plan.js';

const PREVIEW_BYTES = 2e6;
const TOO_LARGE = 'This file is past the limit of 200 MB. Use wetgas correct --table, which has none.';

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const whole = (rest + part.value).split('\n');
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
}

// `openExample` opens an example's case by its name, and `showReport` the report.
export function createLog(panel, store, vocabulary, openExample, showReport) {
  const log = { result: null };
  // Files by their names. The case says which of them are joined.
  const uploaded = new Map();
  const joins = () => store.answer?.values.join?.split('\n').filter(Boolean) ?? [];
  const fileOf = (path) => uploaded.get(path.split(/[\\/]/).at(-1));
  const joinedFiles = () => joins().map(fileOf).filter(Boolean);
  let file = null;

  const name = el('b', { id: 'log-name' });
  const drop = el(
    'div',
    { className: 'drop controls' },
    'Drop a CSV or XLSX log here, or',
    filePicker('Choose a file…', 'log-file', take),
    name,
    el('span', { className: 'hint' }, 'Examples:'),
    button('one well', () => example('well.toml'), { id: 'example-log', className: 'link' }),
    button('three wells', () => example('field.toml'), { id: 'example-field', className: 'link' }),
  );
  const joined = el('span', { className: 'controls' });
  const period = select([['', 'day, if it has times'], 'hour', 'day', 'month', 'all'], '', {
    id: 'log-period',
    onchange: refresh,
  });
  const plan = createPlan(store, vocabulary);
  const start = button('Correct the log', () => store.whenIdle(output.start), { id: 'run', className: 'main' });
  const reading = fold('reading', 'How the file is read', true, createOutput(request, preview));
  const output = createRun(() => ({ ...request(), period: period.value }), run);
  const body = el('div', { hidden: true }, reading, controls(start, labelled('Totals by', period)), output);
  panel.append(drop, controls(filePicker('Join a table…', 'join-file', join, { multiple: true }), joined), body);

  panel.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add('over');
  };
  panel.ondragleave = () => drop.classList.remove('over');
  panel.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove('over');
    return event.dataTransfer.files[0] && take(event.dataTransfer.files[0]);
  };

  function take(chosen) {
    file = chosen;
    name.textContent = chosen.name;
    [body.hidden, reading.open] = [false, true];
    refresh();
  }

  function setJoins(paths) {
    store.rest();
    store.edit('set', 'join', paths.join('\n'));
  }

  function join(...files) {
    for (const each of files) {
      uploaded.set(each.name, each);
    }
    setJoins([...joins(), ...files.filter((each) => !joinedFiles().includes(each)).map((each) => each.name)]);
  }

  function showJoins() {
    const chip = (path) =>
      button(
        `${path}${fileOf(path) ? '' : ' (not chosen here)'} ×`,
        () => setJoins(joins().filter((each) => each !== path)),
        {
          ariaLabel: `Do not join ${path}`,
        },
      );
    joined.replaceChildren(
      ...(joins().length
        ? joins().map(chip)
        : [el('span', { className: 'hint' }, 'of meters, well tests or gas samples')]),
    );
  }

  async function example(own) {
    const files = await Promise.all(vocabulary.cases.findLast((each) => each.name === own).tables.map(exampleTable));
    for (const each of files) {
      uploaded.set(each.name, each);
    }
    openExample(own);
    store.whenIdle(() => take(files.find((each) => each.name.includes('-log-'))));
  }

  function request() {
    const sizes = Object.fromEntries(joinedFiles().map((each) => [each.name, each.size]));
    const serials = [file, ...joinedFiles()].map(serialOf).join();
    return file && store.answer && { ...store.request(), file: file.name, joins: sizes, serials };
  }

  function send(route, asked, part, signal) {
    const files = [...Object.keys(asked.joins).map((each) => uploaded.get(each)), part];
    return file.size > vocabulary.mostUpload
      ? Promise.reject(new Error(TOO_LARGE))
      : upload(route, asked, files, signal);
  }

  // A workbook can be read only whole. Of a long text, the whole lines at its start will do.
  async function preview(asked) {
    const head = new Uint8Array(await file.slice(0, PREVIEW_BYTES).arrayBuffer());
    const isWorkbook = head[0] === 0x50 && head[1] === 0x4b;
    const end = head.lastIndexOf(10) + 1;
    const part =
      isWorkbook || file.size <= PREVIEW_BYTES
        ? file
        : head.slice(0, end ? end + (head[end] === 0 && end % 2) : undefined);
    const read = await send('preview', asked, part).then(
      (response) => response.json(),
      (error) => ({ tables: [], plan: [], problem: describe(error) }),
    );
    return (node) => {
      if (plan.parentNode !== node) {
        node.replaceChildren(plan);
      }
      plan.show({ ...read, isWorkbook });
    };
  }

  async function run(asked, stop, node) {
    const bar = node.firstChild;
    const rows = [];
    node.append(
      ' ',
      button('Stop', () => stop.abort(), { id: 'stop' }),
    );
    for await (const line of lines(await send('log', asked, file, stop.signal))) {
      if (line.csv !== undefined) {
        rows.push(new Blob([line.csv]));
        Object.assign(bar, line.progress >= 0 ? { value: line.progress } : {});
      } else if (line.page) {
        return () => showResult(node, line, rows, stem(asked.file));
      } else {
        throw line;
      }
    }
    throw new Error('The server stopped before the end of the log.');
  }

  function showResult(node, { page, html, totals, summary }, rows, base) {
    const blocks = el('div');
    node.append(
      controls(
        totals
          ? button('Download the totals', () => download(`${base}-totals.csv`, [totals]), { id: 'get-totals' })
          : '',
        button('Download the rows', () => download(`${base}-corrected.csv`, rows), { id: 'get-rows' }),
        button('Report', showReport, { id: 'log-report' }),
        summary,
      ),
      blocks,
    );
    reading.open = false;
    show(blocks, page.blocks);
    log.result = () => (blocks.isConnected && !panel.hidden ? { page, html, name: base } : null);
  }

  store.listen(({ done }) => done && showJoins());
  return log;
}
