// The form, as the server lays it out from the case.
import { button, byId, el, keep, offer } from './dom.js';
import { createField } from './field.js';
import { createPaste } from './paste.js';

export const rowsOf = (answer) => answer.sections.flatMap((section) => section.rows);

// Every field of an answer, and the ones that a tool may ask for though the form does not.
export function fieldsOf(answer) {
  const rows = rowsOf(answer).filter((row) => row.kind === 'field');
  return new Map([...rows, ...answer.logged].map((row) => [row.key, row]));
}

export function createForm(form, store) {
  const sections = el('div');
  const adder = createAdder();
  form.append(sections, adder);
  form.onsubmit = (event) => event.preventDefault();

  function createChoice() {
    const list = el('select', { className: 'choice', onchange: () => store.edit('pick', list.name, list.value) });
    const label = el('label');
    const show = (row) => {
      Object.assign(offer(list, row.ways, row.chosen), { id: `pick-${row.key}`, name: row.key });
      Object.assign(label, { htmlFor: list.id, textContent: row.label });
    };
    return Object.assign(el('div', { className: 'field way' }, label, list), { show });
  }

  // Nothing is added until the button or Enter is pressed, so the list can be gone through with the keys.
  function createAdder() {
    const add = () => list.value && store.edit('add', list.value);
    const list = el('select');
    list.onkeydown = (event) => {
      if (event.key === 'Enter' && list.value) {
        event.preventDefault();
        add();
      }
    };
    const press = button('Add', add);
    const show = (row) => {
      offer(list, [['', row.label], ...row.options]);
      if (!list.id) {
        [list.id, list.ariaLabel, press.id] = [`add-${row.key}`, row.label, `add-${row.key}-now`];
      }
    };
    return Object.assign(el('div', { className: 'adder' }, list, press), { show });
  }

  const create = (row) =>
    ({ choice: createChoice, paste: createPaste, add: createAdder, field: createField })[row.kind](row, store);

  // A section opens whenever it gains a value or a fault, so that none is ever unseen.
  function createSection({ label, folded }) {
    const rows = el('div');
    const count = el('span');
    const node = el('details', { open: !folded }, el('summary', {}, label, count), rows);
    let marked = [];
    node.show = (section) => {
      const now = section.rows
        .filter((row) => row.given || row.error || row.removable)
        .map((row) => `${row.key} ${Boolean(row.error)}`);
      node.open ||= now.some((each) => !marked.includes(each));
      marked = now;
      const given = section.rows.filter((row) => row.given).length;
      count.textContent = given ? ` (${given} given)` : '';
      keep(rows, section.rows, (row) => (row.choice ? `pick ${row.choice.key}` : `${row.kind} ${row.key}`), create);
    };
    return node;
  }

  function show({ edit, typed, box }) {
    const active = document.activeElement;
    const next = active.classList.contains('remove') && active.closest('details')?.firstChild;
    const mark = (row) => ({
      ...row,
      source: store.answer.view?.sources[row.key] ?? '',
      name: store.draft.name,
      typing: typed && edit?.key === row.key && active.id === `in-${row.key}`,
      pasted: box === row.key,
    });
    const all = store.answer.sections.map((section) => ({ ...section, rows: section.rows.map(mark) }));
    keep(sections, all, (section) => section.label, createSection);
    adder.show(store.answer.adder);
    if (edit?.kind === 'add') {
      focusField(edit.key);
    } else if (active !== document.activeElement) {
      (byId(active.id) ?? (next?.isConnected ? next : byId('add-input')))?.focus();
    }
  }

  store.listen((action) => action.done && !store.busy && store.answer && show(action));
}

export function focusField(key) {
  const input = byId(`in-${key}`);
  if (input) {
    input.closest('details').open = true;
    input.focus();
  }
}
