// Whether a unit is being chosen for a number that was typed just before, with nothing else touched in between. Such a
// number takes the unit. Going through the list with the keys is still one choice.

// The field or the range in which a bare number was typed last.
let fresh = null;
let byKey = false;

export function watchTyping(store) {
  addEventListener('input', ({ target }) => {
    if (!target.matches('select')) {
      const isNumber = target.type === 'text' && Number.isFinite(Number(target.value));
      fresh = isNumber ? target.closest('.field, .range') : null;
    }
  });
  addEventListener('keydown', ({ key, target }) => {
    byKey = target.matches('select') ? key !== 'Tab' : byKey;
  });
  for (const type of ['focusin', 'pointerdown']) {
    addEventListener(type, ({ target }) => {
      [fresh, byKey] = [fresh?.contains(target) ? fresh : null, false];
    });
  }
  store.listen(({ done, typed, edit }) => {
    fresh = !done || typed || edit?.kind === 'relabel' ? fresh : null;
  });
}

// To be asked once for each choice in the list of units of this field or range.
export function wasJustTyped(node) {
  const isFresh = fresh === node;
  fresh = byKey ? fresh : null;
  return isFresh;
}
