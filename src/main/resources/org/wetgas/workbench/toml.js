// Changes one value in the text of a case, and leaves its comments and order alone. The server does all the reading.
const KEY = /^\s*("(?:[^"\\]|\\.)*"|'[^']*'|[\w.+-]+)\s*=\s*("(?:[^"\\]|\\.)*"|'[^']*'|[^#\s]*)/;
const squeeze = (name) => name.replace(/[\s_-]/g, '').toLowerCase();
const unquoted = (text) =>
  text.startsWith('"') ? text.slice(1, -1).replace(/\\(.)/g, '$1') : text.replace(/^'|'$/g, '');
const home = (table) => (['', 'model', 'composition'].includes(table) ? '' : table);

// What else a case calls a quantity, such as C1 for methane, as the server has read it.
const spellings = new Map();

export function learn(text, name, line) {
  const key = KEY.exec(text.split('\n')[line - 1] || '');
  if (key && !key[2].startsWith('{')) {
    spellings.set(squeeze(unquoted(key[1])), squeeze(name));
  }
}

function scan(text) {
  let table = '';
  return text.split('\n').map((line) => {
    const header = /^\s*\[([^\]]*)]/.exec(line);
    table = header ? header[1].trim() : table;
    return { line, table, header, key: header ? null : KEY.exec(line) };
  });
}

function find(lines, name, table) {
  return lines.findIndex((each) => {
    const key = each.key && home(each.table) === home(table) && squeeze(unquoted(each.key[1]));
    return key === squeeze(name) || (!home(table) && spellings.get(key) === squeeze(name));
  });
}

export function get(text, name, table = '') {
  const lines = scan(text);
  const at = find(lines, name, table);
  return at < 0 ? undefined : unquoted(lines[at].key[2]);
}

// A value of null takes the key out.
export function set(text, name, value, table = '') {
  const lines = scan(text);
  const out = lines.map((each) => each.line);
  const at = find(lines, name, table);
  const written = /^-?(0|[1-9]\d{0,14})(\.\d+)?(e[-+]?\d+)?$/.test(value) ? value : JSON.stringify(value);
  const line = `${/^[\w-]+$/.test(name) ? name : JSON.stringify(name)} = ${written}`;
  if (at >= 0) {
    const [whole, , old] = lines[at].key;
    out.splice(
      at,
      1,
      ...(value === null ? [] : [whole.slice(0, whole.length - old.length) + written + out[at].slice(whole.length)]),
    );
  } else if (value !== null) {
    const last = lines.findLastIndex((each) => each.table === table && (each.key || each.header));
    if (last < 0 && table) {
      return `${text.trimEnd()}\n\n[${table}]\n${line}\n`;
    }
    out.splice(last + 1, 0, line);
  }
  return out.join('\n');
}
