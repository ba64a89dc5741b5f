// How a table is read: the doubts to settle, what each column holds, and the whole plan. All of it is kept in the case.
import { button, byId, controls, el, keep, labelled, offer, select, textBox } from './dom.js';

const READINGS = ['dp', 'pressure', 'temperature'];
const ROLES = ['time', 'end_time', 'gas_day', 'hour_number', 'time_zone', 'meter_id', 'quality_flag'];
const MOST_DOUBTS = 5;
const FROM_FILE = ['', 'from the file'];
const LISTS = [
  ['date_order', 'Dates', [FROM_FILE, ['dmy', 'day first'], ['mdy', 'month first'], ['ymd', 'year first']]],
  [
    'stamp',
    'Stamps',
    [FROM_FILE, ['start', 'start the interval'], ['end', 'end it'], ['middle', 'stand in its middle']],
  ],
  ['decimal', 'Decimals', [FROM_FILE, 'point', 'comma']],
  [
    'other_columns',
    'Other columns',
    [
      ['', 'check them'],
      ['unused', 'all unused'],
    ],
  ],
];
const TYPED = [
  ['day_start', 'Day starts', '00:00'],
  ['time_zone', 'Time zone', 'none'],
  ['sheet', 'Sheet', 'the first'],
];

const keyOf = (line) => (line.column === undefined ? line.key : `columns.${line.column}`);

function wordsFor(line) {
  const [, label, values] = LISTS.find(([key]) => key === line.key) ?? [];
  const word = values?.find((each) => each[0] === line.value)?.[1];
  if (line.column !== undefined) {
    return line.value ? `${line.column} is ${line.value}` : `${line.column} is not used`;
  }
  return word ? `${label}: ${word}` : `${line.key} = ${line.value}`;
}

export function createPlan(store, vocabulary) {
  const meanings = [
    ['', 'not used'],
    ...READINGS.map((name) => [name, name, 'Readings']),
    ...ROLES.map((role) => [role, role, 'Time and origin']),
    ...vocabulary.columns
      .filter((each) => !READINGS.includes(each.name))
      .map((each) => [each.name, each.name, each.group]),
  ];
  const [doubts, columns, decisions] = [el('div', { id: 'plan-doubts' }), el('tbody'), el('tbody')];
  const problem = el('p', { className: 'error', id: 'plan-problem', role: 'alert' });
  const head = (...names) => el('thead', {}, el('tr', {}, ...names.map((name) => el('th', {}, name))));
  const table = (...parts) => el('div', { className: 'table' }, el('table', {}, ...parts));
  const set = (key) => (event) => store.edit('set', key, event.target.value);
  const settings = [
    ...LISTS.map(([key, label, values]) =>
      labelled(label, select(values, '', { id: `log-${key}`, onchange: set(key) })),
    ),
    ...TYPED.map(([key, label, placeholder]) =>
      labelled(label, textBox({ id: `log-${key}`, className: 'wide', placeholder, onchange: set(key) })),
    ),
  ];
  const node = el(
    'div',
    { id: 'layout' },
    doubts,
    problem,
    table(head('Column', 'First cells', 'Holds', 'Unit'), Object.assign(columns, { id: 'columns' })),
    controls(...settings),
    el(
      'details',
      { id: 'plan' },
      el('summary', {}, 'The whole reading plan'),
      table(head('Ground', 'Why', 'Line of the case'), decisions),
    ),
  );

  // The button goes with its doubt, so the focus moves on to what is left.
  function settler(line, label) {
    return button(
      label,
      () => {
        store.rest();
        store.edit('set', keyOf(line), line.value);
        node.settled = true;
      },
      { 'data-line': `${keyOf(line)} = ${line.value}` },
    );
  }

  function createColumn({ heading, file, key }) {
    const map = () =>
      store.edit('set', `columns.${key}`, holds.value && unit.value ? `${holds.value} [${unit.value}]` : holds.value);
    const unit = el('select', { ariaLabel: `Unit of ${heading}`, onchange: map });
    const holds = select(meanings, '', { ariaLabel: `What ${heading} holds` });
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
      [holds.id, unit.id] = [`holds-${column.place}`, `column-unit-${column.place}`];
      cells.textContent = column.cells
        .slice(0, 3)
        .map((cell) => cell.slice(0, 19))
        .join(', ')
        .slice(0, 30);
      if (document.activeElement !== holds && document.activeElement !== unit) {
        holds.value = name;
        offerUnits(own);
      }
    };
    const name = el('td', {}, heading, file ? el('small', { className: 'hint' }, ` in ${file}`) : '');
    return Object.assign(el('tr', {}, name, cells, el('td', {}, holds), el('td', {}, unit)), { show });
  }

  node.show = ({ tables, plan, ...read }) => {
    const where = (each) => (tables.length > 1 ? `In ${each.file}, ` : '');
    const open = plan.filter((each) => each.effect && (each.ground !== 'stated' || each.choices.length));
    doubts.replaceChildren(
      ...open
        .slice(0, MOST_DOUBTS)
        .map((each) =>
          el(
            'div',
            { className: 'doubt' },
            el('p', {}, `${where(each)}${each.why}. `, el('b', {}, `Until this is settled, ${each.effect}.`)),
            controls(...each.choices.map((line) => settler(line, wordsFor(line)))),
          ),
        ),
      open.length > MOST_DOUBTS
        ? el('p', { className: 'hint' }, `${open.length - MOST_DOUBTS} more follow once these are settled.`)
        : '',
    );
    problem.textContent = read.problem || read.warning;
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
          el('td', {}, canConfirm ? settler(each, `Confirm: ${line}`) : line),
        );
      }),
    );
    for (const control of settings.map((label) => label.lastChild).filter((each) => each !== document.activeElement)) {
      control.value = store.answer.values[control.id.slice('log-'.length)] ?? '';
    }
    settings.at(-1).hidden = !read.isWorkbook;
    if (node.settled && !node.contains(document.activeElement)) {
      (doubts.querySelector('button') ?? byId('run')).focus();
    }
    node.settled = false;
  };
  return node;
}
