// A box for what is copied from a spreadsheet: a gas analysis, or a contour, which is drawn with its taps.
import { describe } from './api.js';
import { button, controls, el } from './dom.js';

const WORDS = {
  composition: ['analysis', 'names and amounts, down or across'],
  contour: ['contour', 'positions and bores in two columns, headed with their units'],
};

function svg(name, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    node.setAttribute(key, value);
  }
  node.append(...children);
  return node;
}

// To scale, unless it would then be too tall or too thin to see. It needs no result, so it shows a paste at once.
function sketch({ wall, taps }) {
  const places = [...wall.map(([z]) => z), ...Object.values(taps)];
  const [start, length] = [Math.min(...places), Math.max(...places) - Math.min(...places)];
  const widest = Math.max(...wall.map(([, bore]) => bore));
  const half = Math.max(12, Math.min(45, (140 * widest) / length));
  const x = (z) => 20 + (280 * (z - start)) / length;
  const side = (sign) => wall.map(([z, bore]) => `${x(z)},${45 + half + (sign * half * bore) / widest}`).join(' ');
  const marks = Object.entries(taps).flatMap(([name, z], i) => [
    svg('path', { d: `M${x(z)},${i % 2 ? 18 : 32}V${45 + half}`, class: 'tap' }),
    svg('text', { x: Math.max(3 * name.length, Math.min(320 - 3 * name.length, x(z))), y: i % 2 ? 14 : 28 }, name),
  ]);
  const walls = [1, -1].map((sign) => svg('polyline', { points: side(sign) }));
  return svg(
    'svg',
    { viewBox: `0 0 320 ${50 + 2 * half}`, role: 'img', 'aria-label': 'The contour and its taps' },
    ...walls,
    ...marks,
  );
}

// A paste is taken at once. What is typed is taken by the button, and stays until it has been understood.
export function createPaste({ key }, store) {
  const [noun, how] = WORDS[key];
  const id = key === 'contour' ? 'paste-contour' : 'in-composition';
  const take = (answer = key) => {
    store.rest();
    return box.value.trim() && store.edit('paste', answer, box.value, { box: key });
  };
  const box = el('textarea', {
    id,
    rows: 2,
    spellcheck: false,
    ariaLabel: `Paste the ${noun}`,
    placeholder: `Paste the ${noun} here: ${how}`,
    'aria-describedby': `${id}-error`,
    oninput: (event) => {
      showFailure(null);
      return event.inputType === 'insertFromPaste' && take();
    },
  });
  const use = button(`Use this ${noun}`, () => take(), { id: `use-${noun}` });
  const answers = ['mole', 'mass'].map((basis) =>
    button(`By ${basis}`, () => take(basis), { id: `by-${basis}-${noun}` }),
  );
  const question = el('span', { className: 'controls' }, ...answers);
  const error = el('p', { className: 'error', id: `${id}-error` });
  const drawing = el('div', { className: 'sketch', id: `sketch-${noun}` });
  const node = el('div', { className: 'paste' }, box, error, controls(use, question), drawing);
  let [row, failure] = [null, null];

  function showFailure(now) {
    failure = now;
    const isQuestion = failure?.quantity === 'composition_basis';
    if ([use, ...answers].includes(document.activeElement) && !box.value) {
      box.focus();
    }
    use.hidden = !box.value.trim() || isQuestion;
    question.hidden = !isQuestion;
    use.parentNode.hidden = !box.value.trim();
    error.textContent = failure ? describe(failure) : (row.error ?? '');
    node.dataset.needed = Boolean(row.needed) && !failure;
    box.ariaInvalid = String(Boolean(error.textContent));
  }

  node.show = (now) => {
    row = now;
    box.value = row.pasted && !store.failure ? '' : box.value;
    showFailure(row.pasted ? store.failure : failure);
    drawing.replaceChildren(row.wall?.length ? sketch(row) : '');
  };
  node.take = (text) => {
    box.value = text;
    take();
  };
  return node;
}
