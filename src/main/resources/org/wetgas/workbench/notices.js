// What an action did besides what was asked. It stands above the results until the user has said that it is seen.
import { button, el } from './dom.js';

export function createNotices(node, store) {
  let shown = '';
  const focusTab = () => document.querySelector('#tabs [aria-selected="true"]').focus();
  const closing = (label, id, then) =>
    button(
      label,
      () => {
        focusTab();
        then();
      },
      { id },
    );

  store.listen(() => {
    const told = store.draft.told ?? [];
    if (shown !== JSON.stringify(told)) {
      shown = JSON.stringify(told);
      node.hidden = !told.length;
      node.replaceChildren(
        el('ul', {}, ...told.map((each) => el('li', {}, each.text))),
        told.some((each) => each.ofLastStep) ? closing('Undo', 'told-undo', store.undo) : '',
        closing('OK', 'told-seen', store.seen),
      );
      node.firstChild.scrollTop = node.firstChild.scrollHeight;
    }
  });
}
