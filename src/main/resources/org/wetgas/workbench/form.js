// The form: a field for each input that the meter and method use.
import { el, options } from './dom.js';
import { convert, PLAIN, range, short, steps, withUnit } from './units.js';

const FOLDED = ['Computed', 'Model', 'Not used'];

export function createForm(form, vocabulary, change) {
  const quantities = new Map(vocabulary.quantities.map((quantity) => [quantity.name, quantity]));
  const fields = new Map();
  const groups = new Map(
    [...vocabulary.groups, 'Computed', 'Not used']
      .sort((a, b) => FOLDED.indexOf(a) - FOLDED.indexOf(b))
      .map((name) => [name, el('details', { open: !FOLDED.includes(name) }, el('summary', {}, name))]),
  );
  const adder = el('select', { 'aria-label': 'Add an input' });
  let inputs = [];
  // The inputs that have a field though the last result lacks them.
  let extra = [];
  form.append(...groups.values(), adder);
  form.onsubmit = (event) => event.preventDefault();
  adder.onchange = () => {
    const name = adder.value;
    extra = [name];
    show(inputs);
    reveal(name).querySelector('input, select').focus();
  };

  function create(quantity) {
    const id = `in-${quantity.name}`;
    const field = {
      quantity,
      unit: PLAIN,
      source: el('small'),
      error: el('p', { className: 'error', id: `${id}-error`, role: 'alert' }),
    };
    const label = el('label', { htmlFor: id, title: quantity.name }, quantity.label, field.source);
    const give = (text) => change(quantity, withUnit(text, field.unit));
    field.remove = el(
      'button',
      {
        type: 'button',
        className: 'remove',
        'aria-label': `Remove ${quantity.name}`,
        title: 'Take out of the case',
        onclick: () => change(quantity, null),
      },
      '×',
    );
    if (quantity.numeric && !quantity.words.length) {
      field.input = el('input', {
        type: 'text',
        id,
        inputMode: 'decimal',
        autocomplete: 'off',
        oninput: () => field.input.value.trim() && give(field.input.value),
      });
      field.input.onchange = () => field.input.value.trim() || give('');
      field.units = el('select', { className: 'unit', 'aria-label': `Unit of ${quantity.name}` });
      field.units.onchange = () => {
        const [from, to] = [field.unit, quantity.units.find((unit) => unit.name === field.units.value) || PLAIN];
        field.unit = to;
        field.input.value = convert(field.input.value, from, to);
        give(field.input.value);
      };
      field.slider = el('input', { type: 'range', id: `slide-${quantity.name}`, 'aria-label': quantity.label });
      field.slider.oninput = () => {
        field.input.value = short(Number(field.slider.value), 6);
        give(field.input.value);
      };
      field.node = el(
        'div',
        { className: 'field' },
        label,
        field.input,
        field.units,
        field.remove,
        field.slider,
        field.error,
      );
    } else {
      field.input = el('select', { id, className: 'choice', onchange: () => give(field.input.value) });
      field.node = el('div', { className: 'field' }, label, field.input, field.remove, field.error);
    }
    field.input.setAttribute('aria-describedby', field.error.id);
    return field;
  }

  function fill(field, input, meter) {
    const { quantity, slider } = field;
    field.node.dataset.source = input.source;
    field.source.textContent = input.source === 'default' ? 'default' : '';
    field.remove.style.visibility = ['given', 'unused'].includes(input.source) ? '' : 'hidden';
    if (!slider) {
      const words = quantity.name === 'method' ? vocabulary.methods[meter] : quantity.words;
      const value = [input.value, input.value && !words.includes(input.value) ? input.unit.name : ''].join(' ').trim();
      const wanted = [...new Set([...words, value])];
      if ([...field.input.options].map((option) => option.value).join() !== wanted.join()) {
        field.input.replaceChildren(...options(wanted));
      }
      field.input.value = value;
      return;
    }
    const typing = document.activeElement === field.input;
    const names = [...new Set([input.unit.name, ...quantity.units.map((unit) => unit.name)])];
    if (field.units.value !== input.unit.name || !field.units.length) {
      field.units.replaceChildren(...options(names));
      field.ends = null;
    }
    field.units.style.visibility =
      names.join('') && (input.unit.name || quantity.group !== 'Composition') ? '' : 'hidden';
    field.ends = field.shownUnit === input.unit.name ? field.ends : null;
    [field.unit, field.shownUnit] = [input.unit, input.unit.name];
    slider.hidden = input.value === '';
    if (
      !slider.hidden &&
      !(field.ends && Number(input.value) >= field.ends[0] && Number(input.value) <= field.ends[1])
    ) {
      const stepped = steps(range(quantity, input));
      field.ends = [stepped.min, stepped.max];
      Object.assign(slider, stepped);
    }
    slider.value = input.value;
    field.input.value = typing ? field.input.value : input.value;
  }

  // Fields stay the same elements from one result to the next, so that a drag or a caret is never lost.
  function show(now) {
    inputs = now;
    const all = [...now];
    for (const name of extra.filter((each) => !now.some((input) => input.name === each))) {
      all.push({ name, source: 'new', value: '', unit: quantities.get(name).units[0] || PLAIN });
    }
    const meter = now.find((input) => input.name === 'meter')?.value || 'venturi';
    for (const [name, field] of fields) {
      if (!all.some((input) => input.name === name)) {
        field.node.remove();
        fields.delete(name);
      }
    }
    for (const input of all) {
      const field = fields.get(input.name) || create(quantities.get(input.name));
      fields.set(input.name, field);
      fill(field, input, meter);
      const group = groups.get({ computed: 'Computed', unused: 'Not used' }[input.source] || field.quantity.group);
      if (field.node.parentNode !== group && !field.node.contains(document.activeElement)) {
        group.append(field.node);
      }
    }
    for (const group of groups.values()) {
      group.hidden = group.children.length < 2;
    }
    const absent = vocabulary.quantities.filter((quantity) => !fields.has(quantity.name));
    adder.replaceChildren(
      new Option('Add an input…', ''),
      ...vocabulary.groups
        .map((label) =>
          el(
            'optgroup',
            { label },
            ...options(absent.filter((each) => each.group === label).map((each) => [each.name, each.label])),
          ),
        )
        .filter((group) => group.children.length),
    );
  }

  function reveal(name) {
    const { node } = fields.get(name);
    node.parentNode.open = true;
    if (!form.contains(document.activeElement) || document.activeElement === adder) {
      node.scrollIntoView({ block: 'nearest' });
    }
    return node;
  }

  // Puts each problem at its field, which is added if the case lacks it. False unless every one has a field.
  function showErrors(problems = []) {
    const own = new Map(problems.filter((each) => quantities.has(each.quantity)).map((each) => [each.quantity, each]));
    if ([...own.keys()].some((name) => !fields.has(name))) {
      extra = [...new Set([...extra, ...own.keys()])];
      show(inputs);
    }
    for (const [name, field] of fields) {
      field.error.textContent = own.get(name)?.message ?? '';
      field.input.setAttribute('aria-invalid', own.has(name));
    }
    for (const name of [...own.keys()].reverse()) {
      reveal(name);
    }
    return own.size > 0 && own.size === problems.length;
  }

  function reset() {
    extra = [];
    show([]);
  }

  return { show, showErrors, reset, quantities };
}
