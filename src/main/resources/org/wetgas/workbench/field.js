// One input of the form, drawn as the server describes it.
import { button, byId, el, offer, textBox } from './dom.js';
import { short, steps } from './slider.js';
import { wasJustTyped } from './typing.js';

// A volume of liquid has its units in two groups, for the line and for the stock tank.
export function offerUnits(list, { units = [], places }, chosen) {
  const all = [...new Set([...units, chosen])];
  offer(
    list,
    all.map((each, i) => [each, each || 'ratio', places?.[i]?.trim()]),
    chosen,
  ).hidden = !all.some(Boolean);
  return list;
}

// A row's `source` says whether the result took it by default, computed it or had no use for it.
export function createField(first, store) {
  let row = first;
  const set = (text, typed) => store.edit('set', row.key, text, { typed });
  const presets = el('select', { className: 'choice', onchange: () => pickPreset(presets.value) });
  const presetLabel = el('label');
  const name = row.choice
    ? el('select', { className: 'name', onchange: () => store.edit('pick', row.choice.key, name.value) })
    : el('label');
  const input = row.words
    ? el('select', { className: 'choice', onchange: () => set(input.value) })
    : textBox({
        oninput: () => set(input.value, true),
        onblur: () => store.busy || showText(),
        onkeydown: step,
        onpaste: paste,
      });
  const suggested = el('datalist');
  const unit = el('select', { className: 'unit', onchange: pickUnit });
  const remove = button('×', () => store.edit('remove', row.key), {
    className: 'remove',
    title: 'Take out of the case',
  });
  // The arrow keys in the field do what it does, so it is no stop for Tab.
  const slider = el('input', { type: 'range', tabIndex: -1, oninput: slide, onchange: store.rest });
  const source = el('small');
  const error = el('p', { className: 'error' });
  const node = el('div', { className: 'field' }, ...(row.presets ? [presetLabel, presets] : []));
  node.append(name, input, ...(row.words ? [] : [unit, suggested, slider]), remove, source, error);

  function pickUnit() {
    store.edit(wasJustTyped(node) ? 'relabel' : 'unit', row.key, unit.value);
  }

  function pickPreset(preset) {
    return preset && store.edit('preset', row.key, preset);
  }

  // A field of one line would run a contour's rows together.
  function paste(event) {
    const text = event.clipboardData.getData('text');
    if (row.key === 'contour' && text.trim().includes('\n') && !text.trim().startsWith('[')) {
      event.preventDefault();
      byId('paste-contour').parentNode.take(text);
    }
  }

  function slide() {
    input.value = short(Number(slider.value), 6);
    set(input.value);
  }

  function step(event) {
    if (!slider.hidden && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      event.preventDefault();
      slider.stepUp(event.key === 'ArrowUp' ? 1 : -1);
      slide();
    }
  }

  function showText() {
    if (input.value !== row.text) {
      input.value = row.text;
    }
  }

  // Its ends stay while the value is between them, so that it does not move under the hand.
  function showSlider() {
    slider.hidden = !(row.given && row.range);
    const [value, scale] = [Number(row.text), `${row.key} ${row.unit} ${row.name}`];
    if (!slider.hidden && !(slider.scale === scale && value >= Number(slider.min) && value <= Number(slider.max))) {
      Object.assign(slider, steps(row.range), { scale });
    }
    Object.assign(slider, { id: `slide-${row.key}`, ariaLabel: row.label, value: row.text });
  }

  function showPresets() {
    const { label, otherwise, names, matching } = row.presets;
    presets.id = `preset-${row.key}`;
    Object.assign(presetLabel, { htmlFor: presets.id, textContent: label });
    // Two schedules may have one bore.
    offer(presets, [['', otherwise], ...names], matching.includes(presets.value) ? presets.value : (matching[0] ?? ''));
  }

  // Most fields are as they were, and drawing them all again would slow a slider. What was typed or chosen in one
  // since may have come to nothing, though.
  let shown = '';
  for (const type of ['input', 'change']) {
    node.addEventListener(type, () => {
      shown = '';
    });
  }

  node.show = (now) => {
    if (shown === JSON.stringify(now)) {
      return;
    }
    [row, shown] = [now, JSON.stringify(now)];
    const id = `in-${row.key}`;
    Object.assign(input, { id, ariaLabel: row.label, ariaInvalid: String(Boolean(row.error)) });
    if (row.choice) {
      Object.assign(
        offer(
          name,
          row.choice.ways.map(([key, label]) => [key, key === row.key ? row.label : label]),
          row.key,
        ),
        {
          id: `pick-${row.choice.key}`,
          ariaLabel: row.choice.label,
          title: row.label,
        },
      );
    } else {
      Object.assign(name, { htmlFor: id, title: row.key, textContent: row.label });
    }
    if (row.words) {
      const own = row.given && !row.words.includes(row.text) ? [row.text] : [];
      offer(
        input,
        [['', row.hint ? `${row.hint} (default)` : row.needed ? 'not given' : 'default'], ...row.words, ...own],
        row.text,
      );
    } else {
      Object.assign(input, { placeholder: row.hint ?? '', readOnly: row.fixed, className: row.units ? '' : 'choice' });
      if (!row.typing) {
        showText();
      }
      suggested.id = `${id}-words`;
      if (row.suggested?.length) {
        input.setAttribute('list', offer(suggested, row.suggested).id);
      }
      Object.assign(offerUnits(unit, row, row.unit ?? ''), {
        id: `unit-${row.key}`,
        ariaLabel: `Unit of ${row.label}`,
      });
      showSlider();
    }
    if (row.presets) {
      showPresets();
    }
    Object.assign(remove, { id: `remove-${row.key}`, hidden: !row.removable, ariaLabel: `Remove ${row.label}` });
    source.textContent = row.given === (row.source === 'no effect') && !(row.words && !row.given) ? row.source : '';
    Object.assign(error, { id: `${id}-error`, textContent: row.error });
    input.setAttribute('aria-describedby', error.id);
    Object.assign(node.dataset, { key: row.key, given: row.given, needed: row.needed });
  };
  return node;
}
