// Sizing, sensitivity, the meter map and calibration.
import { exampleTable, post } from './api.js';
import { list, show } from './blocks.js';
import { button, controls, download, el, filePicker, hint, labelled, select, stem, textBox } from './dom.js';
import { matters, offerResults } from './explore.js';
import { createRun, fold, refresh } from './output.js';
import { createRange, createRanges } from './range.js';
import { short } from './slider.js';
import { createTable } from './table.js';

const MOST_RANGES = 5;
const LABELS = {
  'points.csv': 'Download the points',
  'sensitivity.csv': 'Download the table',
  'findings.csv': 'Download the findings',
  'map.c': 'C, for a flow computer',
  'map.xlsx': 'Workbook',
  'map.json': 'JSON',
  'calibration.toml': 'Download the calibration',
  'errors.csv': "Download each row's error",
};

// A tool's page, under its own buttons and one for each of its files.
export function answer(store, { page, files, notes = [] }, ...buttons) {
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

export const starter = (store, label, id, output) =>
  button(label, () => store.whenIdle(output.start), { id, className: 'main' });

function createSize(store, vocabulary) {
  const most = createRange('size', store, {
    name: 'Largest Δp',
    takes: (row) => row.key === 'dp',
    liked: () => [],
    ends: ['dp'],
    endsOf: (row) => [short(Number(row.text || row.hint), 2)],
  });
  most.addEventListener(
    'keydown',
    ({ key, target }) => key === 'Enter' && target.id === 'size-dp' && store.whenIdle(output.start),
  );
  const duties = createTable(store, vocabulary, 'A table of rates…', 'size-file');
  const dp = ({ from, unit }) => (from && Number.isFinite(Number(from)) ? `${from} ${unit}` : from);
  const output = createRun(
    () => ({ ...store.request(), ...duties.request(), dp: dp(most.range()) }),
    async (asked, signal) => {
      const sized = await duties.send('size', asked, signal);
      // Rounded up, so that the limit holds.
      const beta = short(Math.ceil(sized.beta * 1e5 - 1e-3) / 1e5);
      const use = () => store.editAll([{ kind: 'resize', key: 'beta', text: beta }]);
      return answer(store, sized, button(`Put beta = ${beta} into the case`, use, { id: 'use-beta' }));
    },
  );
  store.listen(({ done }) => done && store.answer && most.show());
  return fold(
    'size',
    'Size the meter',
    true,
    hint(
      "Finds the beta at which the wet Δp is as large as you allow, at the case's rates or over a table of them, such as a field's life.",
    ),
    controls(most, duties, starter(store, 'Find beta', 'run-size', output)),
    duties.reading,
    output,
  );
}

function createSensitivity(store) {
  const result = el('select', { id: 'sensitivity-result', onchange: refresh });
  const ranges = createRanges('sensitivity', store, {
    name: "The sensitivity's range",
    takes: (row) => matters(store, row),
    liked: ['lockhart_martinelli', 'wlr', 'pressure', 'beta'],
    least: 0,
    most: MOST_RANGES,
  });
  const output = createRun(
    () => ({ ...store.request(), result: result.value, ranges: ranges.written() }),
    async (asked, signal) => answer(store, await post('sensitivity', asked, signal)),
  );
  store.listen(({ done }) => {
    const view = done && store.answer?.view;
    return view && offerResults(result, view, view.headlines[0].name);
  });
  return fold(
    'sensitivity',
    'Find what a result depends on',
    false,
    hint(
      "Ranks every input, constant and law by its effect at the case's point. With ranges, it gives each one's share of the result's variance instead.",
    ),
    ranges.list,
    controls(labelled('Sensitivity of', result), ranges.more, starter(store, 'Rank', 'run-sensitivity', output)),
    output,
  );
}

function createMap(store) {
  const tolerance = textBox({ id: 'map-tolerance', value: '0.05', oninput: refresh });
  const ranges = createRanges('map', store, {
    name: "The map's range",
    takes: (row) => row.mapped,
    liked: ['dp', 'pressure', 'temperature', 'cgr', 'wlr'],
    least: 1,
    most: MOST_RANGES,
  });
  const output = createRun(
    () => ({ ...store.request(), tolerance: tolerance.value, ranges: ranges.written() }),
    async (asked, signal) => answer(store, await post('map', asked, signal)),
  );
  return fold(
    'map',
    'Make a meter map, for a flow computer or a spreadsheet',
    false,
    hint('A map gives the corrected rates over the ranges that you name. All else stays as the case has it.'),
    ranges.list,
    controls(ranges.more, labelled('Tolerance', tolerance), '%', starter(store, 'Make the map', 'run-map', output)),
    output,
  );
}

function createCalibrate(store, vocabulary, { openExample, readFile }) {
  const tests = createTable(store, vocabulary, 'Choose the test points…', 'loop-file');
  const method = select([['', 'the usual for this meter'], ...vocabulary.fitted], '', {
    id: 'fit-method',
    onchange: refresh,
  });

  // A calibration brings its own method.
  function use(name, calibration) {
    store.rest();
    store.edit('calibrate', 'calibration', name, { draft: { calibration, calibrationName: name } });
  }

  const output = createRun(
    () => ({ ...store.request(), ...tests.request(), method: method.value }),
    async (asked, signal) => {
      if (!tests.file) {
        throw new Error('Choose a table of test points first.');
      }
      const fit = await tests.send('calibrate', asked, signal);
      const keep = () => {
        download('calibration.toml', [fit.calibration]);
        use('calibration.toml', fit.calibration);
      };
      return answer(store, fit, button('Download it, and use it in this case', keep, { id: 'use-calibration' }));
    },
  );

  async function example() {
    const table = await exampleTable('loop-tests-synthetic.csv');
    openExample('well.toml');
    tests.take(table);
  }

  return fold(
    'calibrate',
    'Calibrate on flow-loop tests',
    false,
    hint(
      'Ranks every method on a table with a reference gas rate, an amount of liquid and a Δp in each row, and fits one of them. A table of other measurements, such as the film, is fitted too.',
    ),
    controls(
      tests,
      button('or the example', example, { id: 'example-loop', className: 'link' }),
      labelled('Fit', method),
      starter(store, 'Calibrate', 'run-calibrate', output),
    ),
    tests.reading,
    controls(
      filePicker('Open a calibration…', 'calibration-file', (file) => readFile(file, (text) => use(file.name, text)), {
        accept: '.toml',
      }),
    ),
    output,
  );
}

export function createTools(panel, store, vocabulary, files) {
  panel.append(
    createSize(store, vocabulary),
    createSensitivity(store),
    createMap(store),
    createCalibrate(store, vocabulary, files),
  );
}
