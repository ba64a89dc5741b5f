// How a table is read: the ambiguities to settle, what each column holds, and the whole plan. All of it is kept in the case.
import { describe } from './api.js';
import { button, byId, controls, el, keep, labelled, offer, select, textBox } from './dom.js';

const READINGS = ['dp', 'pressure', 'temperature'];
const ROLES = ['time', 'end_time', 'gas_day', 'hour_number', 'time_zone', 'meter_id', 'quality_flag'];
const MOST_AMBIGUITIES = 5;
const FROM_FILE = ['', 'from the file'];
const LISTS = [
  ['date_order', [FROM_FILE, ['dmy', 'day first'], ['mdy', 'month first'], ['ymd', 'year first']]],
  ['stamp', [FROM_FILE, ['start', 'start the interval'], ['end', 'end it'], ['middle', 'stand in its middle']]],
  ['decimal', [FROM_FILE, 'point', 'comma']],
  [
    'other_columns',
    [
      ['', 'check them'],
      ['unused', 'all unused'],
    ],
  ],
];
const TYPED = [
  ['day_start', '00:00'],
  ['time_zone', 'none'],
  ['max_gap', 'as in 15 min'],
  ['hold_time', 'as in 2 h'],
  ['sheet', 'the first'],
];

const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}${text.endsWith('?') ? '' : '.'} `;
const keyOf = (line) => (line.column === undefined ? line.key : `columns.${line.column}`);

// These say how one file is written, and not how the site keeps its days.
const OF_ONE_FILE = ['date_order', 'stamp', 'decimal', 'other_columns', 'sheet'];

// Stands for a heading that only the user knows.
const ANY_HEADING = 'HEADING';

// A list of every meaning for each of a thousand tags would be slow, so a later one is filled when it is first used.
const MOST_FILLED = 200;

// `answer` puts a key and its value into the case for one file, which is the log unless it is named. A tool's
// table has a `prefix` for its ids, and no times.
export function createPlan(store, vocabulary, answer, prefix = '') {
  const labelOf = (name) =>
    vocabulary.columns.find((each) => each.name === name)?.label ?? vocabulary.labels[name] ?? name;
  const meaningOf = (value) => value.replace(/^[\w.]+/, labelOf);

  function wordsFor({ key, column, value }) {
    const order = /\[(dmy|mdy|ymd)]/.exec(value)?.[1];
    if (order) {
      return `${column}, ${wordsFor({ key: 'date_order', value: order })}`;
    }
    if (column !== undefined) {
      return `${column} is ${value ? meaningOf(value) : 'not used'}`;
    }
    const words = LISTS.find(([own]) => own === key)?.[1].find((each) => each[0] === value)?.[1];
    return `${labelOf(key)}: ${words ?? value}`;
  }

  const meanings = [
    ['', 'not used'],
    ...READINGS.map((name) => [name, labelOf(name), 'Readings']),
    ...ROLES.map((role) => [role, labelOf(role), 'Time and origin']),
    ...vocabulary.columns
      .filter((each) => !READINGS.includes(each.name))
      .map((each) => [each.name, each.label, each.group]),
  ];
  const [ambiguities, columns, decisions] = [el('div', { id: `${prefix}plan-ambiguities` }), el('tbody'), el('tbody')];
  const problem = el('p', { className: 'error', id: `${prefix}plan-problem`, role: 'alert' });
  const head = (...names) => el('thead', {}, el('tr', {}, ...names.map((name) => el('th', {}, name))));
  const table = (...parts) => el('div', { className: 'table' }, el('table', {}, ...parts));
  const set =
    (key) =>
    ({ target }) =>
      OF_ONE_FILE.includes(key) ? answer(key, target.value) : store.edit('set', key, target.value);
  const applies = ([key]) => !prefix || ['decimal', 'other_columns', 'sheet'].includes(key);
  const settings = [
    ...LISTS.filter(applies).map(([key, values]) =>
      labelled(labelOf(key), select(values, '', { id: `${prefix}log-${key}`, name: key, onchange: set(key) })),
    ),
    ...TYPED.filter(applies).map(([key, placeholder]) =>
      labelled(
        labelOf(key),
        textBox({ id: `${prefix}log-${key}`, name: key, className: 'wide', placeholder, onchange: set(key) }),
      ),
    ),
  ];
  const node = el(
    'div',
    { id: `${prefix}layout`, className: 'layout' },
    ambiguities,
    problem,
    table(head('Column', 'First cells', 'Holds', 'Unit'), Object.assign(columns, { id: `${prefix}columns` })),
    controls(...settings),
    el(
      'details',
      { id: `${prefix}plan`, hidden: Boolean(prefix) },
      el('summary', {}, 'The whole reading plan'),
      table(head('Ground', 'Why', 'Line of the case'), decisions),
    ),
  );

  // The button goes with its ambiguity, so the focus moves on to what is left.
  function settler(line, label, file) {
    if (line.column === ANY_HEADING) {
      return el('span', {}, `Under Holds, choose ${meaningOf(line.value)} for the column that has it.`);
    }
    return button(
      label,
      () => {
        store.rest();
        answer(keyOf(line), line.value, file);
        node.settled = true;
      },
      { 'data-line': `${keyOf(line)} = ${line.value}` },
    );
  }

  function createColumn({ heading, file, key, place }) {
    const map = () =>
      store.edit('set', `columns.${key}`, holds.value && unit.value ? `${holds.value} [${unit.value}]` : holds.value);
    const unit = el('select', { ariaLabel: `Unit of ${heading}`, onchange: map });
    const fill = () => offer(holds, meanings, holds.value);
    const holds = el('select', { ariaLabel: `What ${heading} holds`, onfocus: fill, onpointerdown: fill });
    holds.onchange = () => {
      offerUnits('');
      map();
    };
    const cells = el('td', { className: 'hint' });

    function offerUnits(own) {
      const usual = vocabulary.columns.find((each) => each.name === holds.value)?.units ?? [];
      offer(unit, [['', "the file's"], ...new Set([...usual, own].filter(Boolean))], own);
      unit.hidden = unit.length < 2;
    }

    const show = (column) => {
      const [, name = '', own = ''] = /^([^[]*?)\s*(?:\[(.*)])?$/.exec(column.meaning) ?? [];
      [holds.id, unit.id] = [`${prefix}holds-${column.place}`, `${prefix}column-unit-${column.place}`];
      cells.textContent = column.cells
        .slice(0, 3)
        .map((cell) => cell.slice(0, 19))
        .join(', ')
        .slice(0, 30);
      if (!holds.length || (document.activeElement !== holds && document.activeElement !== unit)) {
        const known = meanings.filter((each) => place < MOST_FILLED || each[0] === name);
        offer(holds, known.some((each) => each[0] === name) ? known : [...known, [name, name]], name);
        offerUnits(own);
      }
    };
    const name = el('td', {}, heading, file ? el('small', { className: 'hint' }, ` in ${file}`) : '');
    return Object.assign(el('tr', {}, name, cells, el('td', {}, holds), el('td', {}, unit)), { show });
  }

  function show({ tables = [], plan = [], ...read }) {
    const where = (each) => (tables.length > 1 ? `In ${each.file}, ` : '');
    const open = plan.filter((each) => each.effect && (each.ground !== 'stated' || each.choices.length));
    ambiguities.replaceChildren(
      ...open
        .slice(0, MOST_AMBIGUITIES)
        .map((each) =>
          el(
            'div',
            { className: 'ambiguity' },
            el('p', {}, sentence(where(each) + each.why), el('b', {}, `Until this is settled, ${each.effect}.`)),
            controls(...each.choices.map((line) => settler(line, wordsFor(line), each.file))),
          ),
        ),
      open.length > MOST_AMBIGUITIES
        ? el('p', { className: 'hint' }, `${open.length - MOST_AMBIGUITIES} more follow once these are settled.`)
        : '',
    );
    problem.textContent = read.problem ?? '';
    // A heading that several tables have is mapped for each on its own.
    const isShared = (heading) =>
      tables.filter((each) => each.columns.some((own) => own.heading === heading)).length > 1;
    const all = tables.flatMap((each, i) =>
      each.columns.map((column) => ({
        ...column,
        file: i ? each.file : '',
        key: isShared(column.heading) ? `${each.file.split(/[\\/]/).at(-1)}:${column.heading}` : column.heading,
      })),
    );
    keep(
      columns,
      all.map((column, place) => ({ ...column, place })),
      (each) => `${each.place} ${each.file} ${each.key}`,
      createColumn,
    );
    decisions.replaceChildren(
      ...plan.map((each) => {
        const line = keyOf(each) ? wordsFor(each) : '';
        const canConfirm = line && each.ground === 'assumed';
        return el(
          'tr',
          {},
          el('td', {}, each.ground),
          el('td', { className: 'long' }, where(each) + each.why),
          el('td', {}, canConfirm ? settler(each, `Confirm: ${line}`, each.file) : line),
        );
      }),
    );
    for (const control of settings.map((label) => label.lastChild).filter((each) => each !== document.activeElement)) {
      control.value = store.answer.values[control.name] ?? '';
    }
    settings.at(-1).hidden = !/\.xls[xm]$/i.test(tables[0]?.file ?? '.xlsx');
    if (node.settled && !node.contains(document.activeElement)) {
      (ambiguities.querySelector('button') ?? byId('run')).focus();
    }
    node.settled = false;
  }

  // Gives what draws an answer in an output. It is the same node each time, so that no list loses the focus. A refusal
  // leaves the settings in sight, since one of them may be at fault.
  node.drawing = async (answering) => {
    const read = await answering.catch((error) =>
      error.offline ? Promise.reject(error) : { problem: describe(error) },
    );
    return (parent) => {
      if (node.parentNode !== parent) {
        parent.replaceChildren(node);
      }
      show(read);
    };
  };
  return node;
}
