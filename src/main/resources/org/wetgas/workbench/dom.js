// Elements from data. Text is only ever set as text, so a user's markup cannot run.
export function el(name, properties = {}, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes('-') || key === 'role' || key === 'list') {
      node.setAttribute(key, value);
    } else if (key.startsWith('on')) {
      node.addEventListener(key.slice(2), value);
    } else {
      node[key] = value;
    }
  }
  node.append(...children);
  return node;
}

export const byId = (id) => document.getElementById(id);
export const button = (label, onclick, more) => el('button', { type: 'button', onclick, ...more }, label);
export const textBox = (more) => el('input', { type: 'text', autocomplete: 'off', spellcheck: false, ...more });
export const labelled = (label, ...controls) => el('label', {}, `${label} `, ...controls);
export const controls = (...children) => el('div', { className: 'controls' }, ...children);
export const hint = (text) => el('p', { className: 'hint' }, text);

// Fills a list from values, or from [value, text, group]. Options that are as they were stay, so that typing in it goes on.
export function offer(list, values, chosen) {
  const wanted = JSON.stringify(values);
  if (list.offered !== wanted) {
    list.offered = wanted;
    list.replaceChildren();
    const groups = new Map();
    for (const [value, text, group] of values.map((each) => (Array.isArray(each) ? each : [each, each]))) {
      if (group && !groups.has(group)) {
        groups.set(group, list.appendChild(el('optgroup', { label: group })));
      }
      (groups.get(group) ?? list).append(new Option(text, value));
    }
  }
  if (chosen !== undefined && list.value !== chosen) {
    list.value = chosen;
  }
  return list;
}

export const select = (values, chosen, properties) => offer(el('select', properties), values, chosen);

// Gives a parent one child for each item. A child that it has already is kept, so that no caret, drag or focus is lost.
// `create` makes an element with a method `show`, which is given the item.
export function keep(parent, items, keyOf, create) {
  const old = new Map([...parent.children].map((child) => [child.key, child]));
  const nodes = items.map((item) => old.get(keyOf(item)) ?? Object.assign(create(item), { key: keyOf(item) }));
  for (const child of [...parent.children].filter((each) => !nodes.includes(each))) {
    child.remove();
  }
  nodes.forEach((node, i) => {
    if (parent.children[i] !== node) {
      parent.insertBefore(node, parent.children[i] ?? null);
    }
    node.show(items[i]);
  });
}

// A button that asks for files, with the hidden input that it needs.
export function filePicker(label, id, take, more) {
  const input = el('input', { type: 'file', id, hidden: true, ...more });
  input.onchange = () => {
    const files = [...input.files];
    input.value = '';
    return files.length && take(...files);
  };
  return el(
    'span',
    {},
    button(label, () => input.click(), { id: `choose-${id}` }),
    input,
  );
}

export const download = (name, parts) => window.wetgas.download(name, parts);

export const stem = (file) => file.replace(/\.\w+$/, '');
