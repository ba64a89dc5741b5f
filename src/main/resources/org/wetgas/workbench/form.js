// The form: a field for each input that the meter and method use.
import { el, options, short } from './dom.js';

const GROUPS = ['Flow', 'Method', 'Meter', 'Gas', 'Composition', 'Liquid', 'Computed', 'Model', 'Not used'];
const FOLDED = ['Computed', 'Model', 'Not used'];
const NAMES = {
  wlr: 'Water-liquid ratio',
  dp: 'Δp',
  dp_cutoff: 'Δp cut-off',
  dp_span: 'Δp span',
  gas_froude: 'Gas Froude number',
  gvf: 'GVF',
  cgr: 'CGR',
  wgr: 'WGR',
  beta: 'Beta, d/D',
  lockhart_martinelli: 'Lockhart-Martinelli X',
};
const PLAIN = { name: '', scale: 1, offset: 0, linear: true };

export const title = (name) => NAMES[name] || name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');

// Where an input's slider runs, in its own unit.
export function range(quantity, input) {
  const { scale, offset, linear } = input.unit;
  const value = Number(input.value);
  const si = value * scale + offset;
  const factors =
    /density|diameter|molar_mass|atmospheric|base_|bore_/.test(quantity.name) && quantity.name !== 'gas_density'
      ? [0.7, 1.3]
      : [/rate|liquid_sup|ratio|gr$/.test(quantity.name) && !/^(gas|vortex)/.test(quantity.name) ? 0 : 0.25, 2.5];
  const ends = quantity.slider.length ? quantity.slider : factors.map((factor) => factor * (si || scale));
  const [low, high] = linear
    ? ends.map((end) => Number(short((end - offset) / scale, 2 + quantity.slider.length)))
    : [10, 80];
  const most = quantity.group === 'Composition' ? (input.unit.name || value > 1 ? 100 : Math.max(1, high)) : Infinity;
  return [Math.min(low, value), Math.min(most, Math.max(high, value))];
}

export function createForm(form, vocabulary, change) {
  const quantities = new Map(vocabulary.quantities.map((quantity) => [quantity.name, quantity]));
  const fields = new Map();
  const groups = new Map(
    GROUPS.map((name) => [name, el('details', { open: !FOLDED.includes(name) }, el('summary', {}, name))]),
  );
  const adder = el('select', { 'aria-label': 'Add an input' });
  let inputs = [];
  let extra = null;
  form.append(...groups.values(), adder);
  form.onsubmit = (event) => event.preventDefault();
  adder.onchange = () => {
    extra = adder.value;
    show(inputs);
    reveal(extra).querySelector('input, select').focus();
  };

  function create(quantity) {
    const id = `in-${quantity.name}`;
    const field = {
      quantity,
      unit: PLAIN,
      source: el('small'),
      error: el('p', { className: 'error', id: `${id}-error`, role: 'alert' }),
    };
    const label = el('label', { htmlFor: id, title: quantity.name }, title(quantity.name), field.source);
    const give = (text) =>
      change(
        quantity,
        text.trim() && /^[-+\d.eE]+$/.test(text.trim()) && field.unit.name
          ? `${text.trim()} ${field.unit.name}`
          : text.trim() || null,
      );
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
        field.input.value =
          from.linear && field.input.value
            ? short((field.input.value * from.scale + from.offset - to.offset) / to.scale, 7)
            : field.input.value;
        give(field.input.value);
      };
      field.slider = el('input', { type: 'range', id: `slide-${quantity.name}`, 'aria-label': title(quantity.name) });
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
      const [low, high] = range(quantity, input);
      const step = 10 ** Math.floor(Math.log10((high - low) / 80));
      field.ends = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)].map((steps) =>
        Number(short(steps * step, 9)),
      );
      Object.assign(slider, { step: short(step), min: field.ends[0], max: field.ends[1] });
    }
    slider.value = input.value;
    field.input.value = typing ? field.input.value : input.value;
  }

  // Fields stay the same elements from one result to the next, so that a drag or a caret is never lost.
  function show(now) {
    inputs = now;
    const all = [...now];
    if (extra && !now.some((input) => input.name === extra)) {
      all.push({ name: extra, source: 'new', value: '', unit: quantities.get(extra).units[0] || PLAIN });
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
      ...GROUPS.map((label) =>
        el(
          'optgroup',
          { label },
          ...options(absent.filter((each) => each.group === label).map((each) => [each.name, title(each.name)])),
        ),
      ).filter((group) => group.children.length),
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

  // Puts an error at its field, which is added if the case lacks it. False if it is about no one field.
  function showError(error) {
    const name = quantities.has(error?.quantity) ? error.quantity : null;
    if (name && !fields.has(name)) {
      extra = name;
      show(inputs);
    }
    for (const [own, field] of fields) {
      field.error.textContent = own === name ? error.message.replace(/^case:\d+: /, '') : '';
      field.input.setAttribute('aria-invalid', own === name);
    }
    return Boolean(name && reveal(name));
  }

  function reset() {
    extra = null;
    show([]);
  }

  return { show, showError, reset, quantities };
}
