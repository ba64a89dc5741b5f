// Corrects one reading, or a whole log.
import { describe, newestOnly, post, upload } from './api.js';
import { clear, figures, list, show, showError } from './blocks.js';
import { download, el, select } from './dom.js';

import * as toml from './toml.js';

const PREVIEW_BYTES = 2e6;
const ROLES = [
  ['time', 'Time'],
  ['end_time', 'End of the interval'],
  ['gas_day', 'Gas day'],
  ['hour_number', 'Hour of the day, counted'],
  ['time_zone', 'Time zone'],
  ['meter_id', 'Meter or well'],
  ['quality_flag', 'Quality flag'],
];

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const whole = (rest + part.value).split('\n');
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
}

function createReading(panel, text) {
  const queue = newestOnly();
  const input = el('input', {
    type: 'text',
    id: 'reading',
    className: 'wide',
    placeholder: '420 mbar',
    oninput: () => queue(run),
  });
  const out = el('div');
  panel.append(
    el(
      'div',
      { className: 'controls' },
      el('label', { htmlFor: 'reading' }, el('b', {}, 'One reading:'), ' a Δp of'),
      input,
    ),
    out,
  );
  async function run() {
    try {
      const view = input.value.trim() && (await post('view', { toml: text(), dp: input.value }));
      const cards = el('dl', { className: 'figures' });
      figures(cards, view ? view.headlines.slice(0, 4) : []);
      out.replaceChildren(
        ...(view ? [cards] : []),
        ...(view?.warnings?.length ? [list('warnings', view.warnings)] : []),
      );
    } catch (error) {
      showError(out, error);
    }
  }
  return () => queue(run);
}

// The case is read by `text` and changed by `edit`, so a column's mapping is saved with it.
export function createCorrect(panel, vocabulary, text, edit, openExample) {
  const reading = createReading(panel, text);
  const queue = newestOnly();
  const settings = { period: '', sheet: '', decimal: '' };
  const picker = el('input', {
    type: 'file',
    id: 'log-file',
    hidden: true,
    onchange: () => picker.files[0] && take(picker.files[0]),
  });
  const button = (label, onclick, more) => el('button', { type: 'button', onclick, ...more }, label);
  const name = el('span', { className: 'hint' });
  const drop = el(
    'div',
    { className: 'drop controls' },
    el('b', {}, 'A log:'),
    'drop a CSV or XLSX file here, or',
    button('Choose a file…', () => picker.click()),
    button('Use the example', example, { id: 'example-log' }),
    name,
    picker,
  );
  const joins = new Map();
  const joinPicker = el('input', {
    type: 'file',
    id: 'join-file',
    hidden: true,
    multiple: true,
    onchange: () => changeJoins(() => [...joinPicker.files].map((each) => joins.set(each.name, each))),
  });
  const joined = el('div', { className: 'controls' });
  const [layout, actions, output] = [el('div'), el('div', { className: 'controls' }), el('div')];
  let file = null;
  let running = null;
  let previewed = '';
  panel.append(drop, joined, layout, actions, output);
  showJoins();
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

  function showJoins() {
    joined.replaceChildren(
      button('Join a table…', () => joinPicker.click(), { id: 'join' }),
      joins.size ? '' : el('span', { className: 'hint' }, 'of meters, well tests or gas samples'),
      ...[...joins.keys()].map((each) =>
        button(`${each} ×`, () => changeJoins(() => joins.delete(each)), { 'aria-label': `Remove ${each}` }),
      ),
      joinPicker,
    );
  }

  function changeJoins(change) {
    change();
    joinPicker.value = '';
    previewed = '';
    showJoins();
    queue(preview);
  }

  async function example() {
    openExample('well.toml');
    take(new File([await (await fetch('example-log.csv')).blob()], 'well-log-synthetic.csv'));
  }

  function take(chosen) {
    file = chosen.size > vocabulary.mostUpload ? null : chosen;
    picker.value = '';
    name.textContent = chosen.name;
    previewed = '';
    Object.assign(settings, { sheet: '', decimal: '' });
    if (!file) {
      showError(layout, {
        message: 'This file is past the limit of 200 MB. Use wetgas correct --table, which has none.',
      });
    }
    queue(preview);
  }

  function column({ heading, cells, meaning }, i) {
    const [, own = '', unit = ''] = /^([^[]*?)\s*(?:\[(.*)])?$/.exec(meaning);
    const map = (what, units) =>
      edit(toml.set(text(), heading, units && what ? `${what} [${units}]` : what, 'columns'));
    const meanings = [
      ['', 'not used'],
      ...ROLES,
      ...vocabulary.quantities.filter((each) => each.group !== 'Model').map((each) => [each.name, each.label]),
    ];
    const units = new Set(
      [unit, ...(vocabulary.quantities.find((each) => each.name === own)?.units.map((each) => each.name) || [])].filter(
        Boolean,
      ),
    );
    return el(
      'tr',
      {},
      el('td', {}, heading),
      el(
        'td',
        { className: 'hint' },
        cells
          .map((cell) => cell.slice(0, 19))
          .join(', ')
          .slice(0, 30),
      ),
      el(
        'td',
        {},
        select(meanings, own, {
          id: `map-${i}`,
          'aria-label': `What ${heading} holds`,
          onchange: (event) => map(event.target.value),
        }),
      ),
      el(
        'td',
        {},
        units.size
          ? select([['', "the file's"], ...units], unit, {
              id: `unit-${i}`,
              'aria-label': `Unit of ${heading}`,
              onchange: (event) => map(own, event.target.value),
            })
          : '',
      ),
    );
  }

  function choices() {
    const setting = (key) => (event) => {
      settings[key] = event.target.value;
      queue(preview);
    };
    const stored = (key) => ({
      id: `log-${key}`,
      onchange: (event) => edit(toml.set(text(), key, event.target.value || null)),
    });
    const typed = (key, placeholder, className = '') =>
      el('input', { type: 'text', className, placeholder, value: toml.get(text(), key) || '', ...stored(key) });
    const labelled = (label, control) => el('label', {}, `${label} `, control);
    return el(
      'div',
      { className: 'controls' },
      labelled(
        'Totals by',
        select([['', 'day, if it has times'], 'hour', 'day', 'month', 'all'], settings.period, {
          id: 'log-period',
          onchange: setting('period'),
        }),
      ),
      labelled('Day starts', typed('day_start', '00:00')),
      labelled('Time zone', typed('time_zone', 'Europe/Oslo', 'wide')),
      labelled(
        'Dates',
        select(
          [
            ['', 'from the file'],
            ['dmy', 'day first'],
            ['mdy', 'month first'],
            ['ymd', 'year first'],
          ],
          toml.get(text(), 'date_order') || '',
          stored('date_order'),
        ),
      ),
      labelled(
        'Stamps',
        select([['', 'from the file'], 'start', 'end', 'middle'], toml.get(text(), 'stamp') || '', stored('stamp')),
      ),
      labelled(
        'Decimals',
        select(
          [
            ['', 'from the file'],
            ['.', 'point'],
            [',', 'comma'],
          ],
          settings.decimal,
          { id: 'log-decimal', onchange: setting('decimal') },
        ),
      ),
      /\.xlsx$/i.test(file.name)
        ? labelled(
            'Sheet',
            el('input', { type: 'text', id: 'log-sheet', value: settings.sheet, onchange: setting('sheet') }),
          )
        : '',
    );
  }

  const sizes = () => Object.fromEntries([...joins].map(([each, table]) => [each, table.size]));
  const request = () => ({ ...settings, toml: text(), file: file.name, joins: sizes() });
  const withJoins = (log) => [...Object.keys(sizes()).map((each) => joins.get(each)), log];

  async function preview() {
    const state = file ? JSON.stringify(request()) : '';
    if (file && state === previewed) {
      return;
    }
    previewed = state;
    // Results that were for another case or file must not stay on show.
    running?.abort();
    clear(output);
    actions.replaceChildren();
    if (!file) {
      return;
    }
    const zipped = (await file.slice(0, 2).text()) === 'PK';
    const read = await upload('preview', request(), withJoins(zipped ? file : file.slice(0, PREVIEW_BYTES))).then(
      (response) => response.json(),
      (error) => ({ headings: [], notes: [], problem: describe(error) }),
    );
    const focused = document.activeElement.id;
    const head = el('tr', {}, ...['Heading', 'First cells', 'Holds', 'Unit'].map((each) => el('th', {}, each)));
    layout.replaceChildren(
      el(
        'details',
        { open: true, id: 'layout' },
        el('summary', {}, 'How the file is read'),
        read.headings.length
          ? el('div', { className: 'table' }, el('table', {}, head, ...read.headings.map(column)))
          : '',
        choices(),
        list('notes', read.notes),
        el('p', { className: 'error', role: 'alert' }, read.problem || read.warning || ''),
      ),
    );
    actions.replaceChildren(
      button('Correct the log', run, { id: 'run', className: 'main', disabled: Boolean(read.problem) }),
    );
    document.getElementById(focused)?.focus();
  }

  async function run() {
    const mine = new AbortController();
    const bar = el('progress', { max: 1, 'aria-label': 'Progress' });
    const again = button('Correct the log', run, { id: 'run', className: 'main' });
    const base = file.name.replace(/\.\w+$/, '');
    const rows = [];
    running = mine;
    clear(output);
    actions.replaceChildren(
      button('Stop', () => mine.abort(), { id: 'stop' }),
      bar,
    );
    actions.firstChild.focus();
    try {
      for await (const line of lines(await upload('log', request(), withJoins(file), mine.signal))) {
        if (line.csv !== undefined) {
          rows.push(new Blob([line.csv]));
          Object.assign(bar, line.progress >= 0 ? { value: line.progress } : {});
        } else if (line.report) {
          actions.replaceChildren(
            button('Download the rows', () => download(`${base}-corrected.csv`, rows), {
              id: 'get-rows',
              className: 'main',
            }),
            line.totals
              ? button('Download the totals', () => download(`${base}-totals.csv`, [line.totals]), {
                  id: 'get-totals',
                  className: 'main',
                })
              : '',
            line.summary,
          );
          actions.firstChild.focus();
          layout.firstChild.open = false;
          show(output, line.report.blocks);
          return;
        } else {
          throw line;
        }
      }
      throw new Error('The server stopped before the end of the log.');
    } catch (error) {
      if (bar.isConnected) {
        actions.replaceChildren(again);
        showError(output, mine.signal.aborted ? { message: 'Stopped.' } : error);
      }
    }
  }

  return () => {
    reading();
    queue(preview);
  };
}
