// An input of the case, with the two ends of a range of it. Ends that the user has typed keep their meaning: they are
// converted when the case's unit changes, or its way of giving the liquid. The others follow the case.
import { post } from './api.js';
import { button, controls, el, labelled, offer, textBox } from './dom.js';
import { offerUnits } from './field.js';
import { fieldsOf, rowsOf } from './form.js';
import { refresh } from './output.js';
import { short } from './slider.js';
import { wasJustTyped } from './typing.js';

const isAmount = (row) => row?.choice?.key === 'amount';

// `takes` says which fields may be chosen, and the first of `liked()` that may be is chosen to start with. `endsOf`
// gives a field's first ends, and `name` is what a notice calls it. With one of `ends`, it is one value of one input.
export function createRange(id, store, { name, takes, liked, endsOf = (row) => row.range, ends = ['from', 'to'] }) {
  const isOne = ends.length === 1;
  const input = el('select', { id: `${id}-input`, ariaLabel: 'Input', hidden: isOne, onchange: () => change(false) });
  const boxes = ends.map((end) => textBox({ id: `${id}-${end}`, oninput: type }));
  const units = el('select', { id: `${id}-unit`, ariaLabel: 'Unit', onchange: pickUnit });
  const node = el(
    'span',
    { className: 'controls range' },
    input,
    ...boxes.map((box, i) => labelled(isOne ? name : ends[i], box)),
    units,
  );
  const numbers = () => boxes.map((box) => box.value.trim());
  const words = () => `${isOne ? '' : `${row.label}, `}${numbers().join(' to ')} ${unit}`.trim();
  let [row, unit, typed, filled] = [null, '', false, ''];
  // What the case had when it was last looked at, and the number of the newest conversion.
  let [followed, turn] = ['', 0];

  function type() {
    typed = numbers().some(Boolean);
    turn++;
    node.ariaBusy = 'false';
    refresh();
  }

  function change(stillTyped) {
    typed = stillTyped;
    turn++;
    node.ariaBusy = 'false';
    node.show();
    refresh();
  }

  function pickUnit() {
    if (wasJustTyped(node)) {
      unit = units.value;
      change(true);
    } else {
      convert(row, units.value);
    }
  }

  // Ends that cannot be converted stay as they are, with their own input and unit beside them.
  async function convert(other, otherUnit) {
    const mine = ++turn;
    const asked = { ...store.request(), input: row.key, unit, ends: numbers().join('\n'), other: other.key, otherUnit };
    node.ariaBusy = 'true';
    const answer = await post('convert', asked).catch(() => null);
    if (mine === turn) {
      if (answer) {
        const [before, placeBefore] = [words(), row.places?.[row.units.indexOf(unit)]];
        const place = other.places?.[other.units.indexOf(otherUnit)];
        const isOther = other.key === row.key && place !== placeBefore;
        [row, unit] = [other, otherUnit];
        fill(answer.ends);
        offer(input, [[row.key, row.label]], row.key);
        store.tell(`${name} is converted from ${before} to ${words()}.${isOther ? ` It is now${place}.` : ''}`);
      }
      change(true);
    }
  }

  function fill(values) {
    boxes.forEach((box, i) => {
      box.value = values[i];
    });
  }

  node.show = () => {
    const fields = [...fieldsOf(store.answer).values()].filter((each) => each.units && takes(each));
    const find = (key) => fields.find((each) => each.key === key);
    const isGone = typed && !find(row.key);
    row = isGone ? row : ([input.value, ...liked()].map(find).find(Boolean) ?? fields[0]);
    offer(
      input,
      [...fields, ...(isGone ? [row] : [])].map((each) => [each.key, each.label]),
      row?.key,
    );
    const amount = rowsOf(store.answer).find(isAmount);
    const target = isGone && isAmount(row) && amount?.given && store.answer.solved ? amount : row;
    const now = `${target?.key} ${target?.unit}`;
    if (!typed) {
      const value = Number(row?.text || row?.hint);
      const isOutside = !isOne && (value < Number(boxes[0].value) || value > Number(boxes[1].value));
      const stamp = `${store.draft.name} ${now} ${amount?.key}`;
      if (stamp !== filled || isOutside || !numbers().some(Boolean)) {
        [filled, unit] = [stamp, row?.unit ?? ''];
        fill(row?.range ? endsOf(row) : ['', '']);
      }
    } else if (now !== followed && now !== `${row.key} ${unit}`) {
      convert(target, target.unit);
    }
    followed = now;
    filled = typed ? '' : filled;
    offerUnits(units, row ?? {}, unit);
  };
  node.range = () => ({ input: input.value, from: numbers()[0], to: numbers().at(-1), unit });
  return node;
}

// The reading has its whole range to start with, and anything else a part of it round the case's value.
function nearEnds({ key, range, text, hint }) {
  const value = Number(text || hint);
  return key === 'dp' ? range : range.map((end) => short(value + (end - value) / 5, 3));
}

// Up to `most` ranges, of which there are `least` to start with. `written` gives them one to a line.
export function createRanges(id, store, { name, takes, liked, least, most }) {
  const list = el('div');
  const more = button('Add a range', add, { id: `${id}-more` });
  const all = () => [...list.children].map((each) => each.firstChild);
  let made = 0;

  function changed() {
    more.hidden = all().length === most;
    refresh();
  }

  function add() {
    const taken = all().map((each) => each.range().input);
    const range = createRange(`${id}-${made++}`, store, {
      name,
      takes,
      liked: () => liked.filter((key) => !taken.includes(key)),
      endsOf: nearEnds,
    });
    const remove = () => {
      line.remove();
      changed();
      more.focus();
    };
    const line = controls(range, button('×', remove, { ariaLabel: 'Remove this range', className: 'remove' }));
    list.append(line);
    range.show();
    changed();
  }

  store.listen(({ done }) => {
    if (done && store.answer && made < least) {
      add();
    }
    for (const each of done && store.answer ? all() : []) {
      each.show();
    }
  });
  const write = ({ input, from, to, unit }) => `${input}=${from}:${to} ${unit}`.trim();
  return {
    list,
    more,
    written: () =>
      all()
        .map((each) => write(each.range()))
        .join('\n'),
  };
}
