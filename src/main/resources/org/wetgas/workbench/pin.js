// A case that is kept to compare with. It follows the units, outlives a reload, and says how it differs from the case.
import { post } from './api.js';
import { button, controls, el } from './dom.js';
import { fieldsOf } from './form.js';

const MOST_NAMED = 6;

// `changed` is called whenever `node.pinned` has changed. That has a `view` once the server has given one.
export function createPin(store, changed) {
  const press = button('', toggle, { id: 'pin' });
  const words = el('span', { className: 'hint', id: 'pinned' });
  const node = Object.assign(controls(press, words), { pinned: null });
  const unitsOf = (answer) => answer.values.units ?? '';
  let loaded = '';

  function toggle() {
    store.keep('pinned', store.kept.pinned ? null : { request: store.request(), name: store.draft.name });
    follow();
  }

  function differences() {
    const [before, now] = [node.pinned.answer, store.answer];
    const labels = new Map([...fieldsOf(before), ...fieldsOf(now)]);
    const keys = [...labels.keys()].filter((key) => before.values[key] !== now.values[key]);
    const named = keys
      .slice(0, MOST_NAMED)
      .map(
        (key) =>
          `${labels.get(key).label} ${before.values[key] ?? 'not given'} (now ${now.values[key] ?? 'not given'})`,
      );
    const more = keys.length > MOST_NAMED ? `, and ${keys.length - MOST_NAMED} more` : '';
    return keys.length ? `with ${named.join(', ')}${more}` : 'which is the same as this case';
  }

  async function follow() {
    const { pinned } = store.kept;
    const stamp = JSON.stringify([pinned, unitsOf(store.answer)]);
    Object.assign(press, { ariaPressed: String(Boolean(pinned)), textContent: pinned ? 'Unpin' : 'Pin to compare' });
    if (stamp !== loaded) {
      [loaded, node.ariaBusy] = [stamp, 'true'];
      const edit = { kind: 'system', key: 'units', text: unitsOf(store.answer) };
      const answer = pinned && (await post('case', { ...pinned.request, edit }).catch(() => null));
      if (stamp !== loaded) {
        return;
      }
      [loaded, node.ariaBusy] = [pinned && !answer ? '' : stamp, 'false'];
      node.pinned = answer?.view ? { ...pinned, answer, view: answer.view } : null;
      changed();
    }
    words.textContent = node.pinned ? `Pinned: ${node.pinned.name}, ${differences()}.` : '';
  }

  store.listen(({ done }) => done && store.answer && follow());
  return node;
}
