// Elements from data. Text is only ever set as text, so a user's markup cannot run.
export function el(name, properties = {}, ...children) {
  const node = document.createElement(name);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes('-') || key === 'role') {
      node.setAttribute(key, value);
    } else {
      node[key] = value;
    }
  }
  node.append(...children);
  return node;
}

export const byId = (id) => document.getElementById(id);

// Options from values, or from pairs of a value and its text.
export const options = (values) => values.map((v) => (Array.isArray(v) ? new Option(v[1], v[0]) : new Option(v, v)));

export function select(values, chosen, properties) {
  const node = el('select', properties, ...options(values));
  node.value = chosen;
  return node;
}

export function download(name, parts) {
  const link = el('a', { href: URL.createObjectURL(new Blob(parts)), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
