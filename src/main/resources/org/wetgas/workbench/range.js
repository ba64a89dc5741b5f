// An input of the case, with the two ends of a range of it in the unit that its field has.
import { el, labelled, offer, textBox } from './dom.js';
import { fieldsOf } from './form.js';
import { refresh } from './output.js';

// `takes` says which fields may be chosen, and the first of `liked` that may be is chosen to start with. `endsOf` gives
// a field's first ends.
export function createRange(id, store, takes, liked, endsOf = (row) => row.range) {
  const input = el('select', { id: `${id}-input`, ariaLabel: 'Input', onchange: change });
  const [from, to] = ['from', 'to'].map((end) => textBox({ id: `${id}-${end}`, onchange: refresh }));
  const unit = el('span');
  const node = el('span', { className: 'controls' }, input, labelled('from', from), labelled('to', to), unit);
  let filled = '';

  function change() {
    node.show();
    refresh();
  }

  node.show = () => {
    const fields = [...fieldsOf(store.answer).values()].filter((row) => row.units && takes(row));
    const row =
      [input.value, ...liked].map((key) => fields.find((each) => each.key === key)).find(Boolean) ?? fields[0];
    offer(
      input,
      fields.map((each) => [each.key, each.label]),
      row?.key,
    );
    const now = `${store.draft.name} ${row?.key} ${row?.unit}`;
    if (now !== filled || !(from.value || to.value)) {
      filled = now;
      [from.value, to.value] = row?.range ? endsOf(row) : ['', ''];
    }
    unit.textContent = row?.unit ?? '';
    node.row = row;
  };
  node.range = () => ({ input: input.value, from: from.value.trim(), to: to.value.trim(), unit: unit.textContent });
  return node;
}
