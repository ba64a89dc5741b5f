// Sizing, the meter map and calibration.
import { exampleTable, post, upload } from './api.js';
import { list, show } from './blocks.js';
import { button, controls, download, el, filePicker, hint, labelled, select, stem, textBox } from './dom.js';
import { fieldsOf } from './form.js';
import { createRun, fold, refresh, serialOf } from './output.js';
import { createRange } from './range.js';
import { short } from './slider.js';

const MOST_RANGES = 5;
const LABELS = {
  'points.csv': 'Download the points',
  'map.c': 'C, for a flow computer',
  'map.xlsx': 'Workbook',
  'map.json': 'JSON',
  'calibration.toml': 'Download the calibration',
  'errors.csv': "Download each row's error",
};

// A tool's page, under its own buttons and one for each of its files.
function answer(store, { page, files, notes = [] }, ...buttons) {
  const get = (ending) => {
    const name = ending.endsWith('.toml') ? ending : `${stem(store.draft.name)}-${ending}`;
    const save = () => download(name, [Uint8Array.from(atob(files[ending]), (each) => each.charCodeAt(0))]);
    return button(LABELS[ending], save, { id: `get-${ending.replace('.', '-')}` });
  };
  return (node) => {
    const blocks = el('div');
    node.append(
      controls(
        ...buttons,
        ...Object.keys(LABELS)
          .filter((each) => files[each])
          .map(get),
      ),
      list('notes', notes),
      blocks,
    );
    show(blocks, page.blocks);
  };
}

const starter = (store, label, id, output) =>
  button(label, () => store.whenIdle(output.start), { id, className: 'main' });

// A table that a tool may be given.
function createTable(label, id) {
  const chip = button('', () => node.take(null), { hidden: true, ariaLabel: 'Do without this table' });
  const node = el(
    'span',
    { className: 'controls' },
    filePicker(label, id, (file) => node.take(file)),
    chip,
  );
  node.take = (file) => {
    node.file = file;
    Object.assign(chip, { hidden: !file, textContent: `${file?.name} ×` });
    refresh();
  };
  node.request = () => ({ file: node.file?.name ?? '', serial: serialOf(node.file) });
  node.send = async (route, asked, stop) =>
    (await upload(route, asked, node.file ? [node.file] : [], stop.signal)).json();
  return node;
}

function createSize(store) {
  const most = textBox({
    id: 'size-dp',
    oninput: refresh,
    onkeydown: (event) => event.key === 'Enter' && store.whenIdle(output.start),
  });
  const unit = el('span');
  const duties = createTable('A table of rates…', 'size-file');
  const dp = () =>
    Number.isFinite(Number(most.value)) && most.value.trim() ? `${most.value} ${unit.textContent}` : most.value;
  const output = createRun(
    () => ({ ...store.request(), ...duties.request(), dp: dp() }),
    async (asked, stop) => {
      const sized = await duties.send('size', asked, stop);
      // Rounded up, so that the limit holds.
      const beta = short(Math.ceil(sized.beta * 1e4) / 1e4);
      return answer(
        store,
        sized,
        button(`Put beta = ${beta} into the case`, () => store.edit('set', 'beta', beta), { id: 'use-beta' }),
      );
    },
  );
  store.listen(({ done }) => {
    const row = done && store.answer && fieldsOf(store.answer).get('dp');
    if (row && (row.unit !== unit.textContent || !most.value)) {
      const now = Number(row.text || row.hint);
      [unit.textContent, most.value] = [row.unit, now ? short(now, 2) : ''];
    }
  });
  return fold(
    'size',
    'Size the meter',
    true,
    hint(
      "Finds the beta at which the wet Δp is as large as you allow, at the case's rates or over a table of them, such as a field's life.",
    ),
    controls(labelled('Largest Δp', most), unit, duties, starter(store, 'Find beta', 'run-size', output)),
    output,
  );
}

// The reading has its whole range to start with, and anything else a part of it round the case's value.
function firstEnds({ key, range, text, hint: usual }) {
  const value = Number(text || usual);
  return key === 'dp' ? range : range.map((end) => short(value + (end - value) / 5, 3));
}

function createMap(store) {
  const ranges = el('div');
  const tolerance = textBox({ id: 'map-tolerance', value: '0.05', oninput: refresh });
  const more = button('Add a range', add, { id: 'map-more' });
  const all = () => [...ranges.children].map((row) => row.firstChild);
  const written = ({ input, from, to, unit }) => `${input}=${from}:${to} ${unit}`.trim();
  const output = createRun(
    () => ({
      ...store.request(),
      tolerance: tolerance.value,
      ranges: all()
        .map((each) => written(each.range()))
        .join('\n'),
    }),
    async (asked) => answer(store, await post('map', asked)),
  );
  let made = 0;

  function changed() {
    more.hidden = all().length === MOST_RANGES;
    refresh();
  }

  function add() {
    const taken = all().map((each) => each.range().input);
    const liked = ['dp', 'pressure', 'temperature', 'cgr', 'wlr'].filter((key) => !taken.includes(key));
    const range = createRange(`map-${made++}`, store, (row) => row.mapped, liked, firstEnds);
    const remove = () => {
      row.remove();
      changed();
      more.focus();
    };
    const row = controls(range, button('×', remove, { ariaLabel: 'Remove this range', className: 'remove' }));
    ranges.append(row);
    range.show();
    changed();
  }

  store.listen(({ done }) => done && store.answer && (made ? all().map((each) => each.show()) : add()));
  return fold(
    'map',
    'Make a meter map, for a flow computer or a spreadsheet',
    false,
    hint('A map gives the corrected rates over the ranges that you name. All else stays as the case has it.'),
    ranges,
    controls(more, labelled('Tolerance', tolerance), '%', starter(store, 'Make the map', 'run-map', output)),
    output,
  );
}

function createCalibrate(store, vocabulary, openExample) {
  const tests = createTable('Choose the test points…', 'loop-file');
  const method = select([['', 'the usual for this meter'], ...vocabulary.fitted], '', {
    id: 'fit-method',
    onchange: refresh,
  });

  // A calibration brings its own method.
  function use(name, calibration) {
    store.rest();
    store.edit('calibrate', 'calibration', name, { draft: { calibration } });
  }

  const output = createRun(
    () => ({ ...store.request(), ...tests.request(), method: method.value }),
    async (asked, stop) => {
      if (!tests.file) {
        throw new Error('Choose a table of test points first.');
      }
      const fit = await tests.send('calibrate', asked, stop);
      const keep = () => {
        download('calibration.toml', [fit.calibration]);
        use('calibration.toml', fit.calibration);
      };
      return answer(store, fit, button('Download it, and use it in this case', keep, { id: 'use-calibration' }));
    },
  );

  async function example() {
    tests.take(await exampleTable('loop-tests-synthetic.csv'));
    openExample('well.toml');
  }

  return fold(
    'calibrate',
    'Calibrate on flow-loop tests',
    false,
    hint(
      'Ranks every method on a table with a reference_gas_mass_rate, a liquid amount and a dp in each row, and fits one of them. A table of measured_ columns, such as measured_dp, is fitted too.',
    ),
    controls(
      tests,
      button('or the example', example, { id: 'example-loop', className: 'link' }),
      labelled('Fit', method),
      starter(store, 'Calibrate', 'run-calibrate', output),
    ),
    controls(
      filePicker(
        'Open a calibration…',
        'calibration-file',
        async (file) => use(file.name, await file.slice(0, 1e5).text()),
        { accept: '.toml' },
      ),
    ),
    output,
  );
}

export function createTools(panel, store, vocabulary, openExample) {
  panel.append(createSize(store), createMap(store), createCalibrate(store, vocabulary, openExample));
}
