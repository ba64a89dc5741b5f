import assert from 'node:assert/strict';
import test from 'node:test';
import { createStore } from '../../main/resources/org/wetgas/workbench/store.js';

const draft = { name: 'a.toml', toml: '', opened: {}, calibration: '' };
const idle = (store) => new Promise((done) => store.whenIdle(done));

// A server whose case is the list of the edits made to it.
const answer = ({ toml, edit }) => ({
  toml: edit ? `${toml}${edit.key}=${edit.text};` : toml,
  opened: {},
  solved: true,
});

test('a refused change leaves the case and its history alone', async () => {
  const store = createStore(
    async (request) => (request.edit?.key === 'bad' ? Promise.reject({ message: 'no' }) : answer(request)),
    { draft, past: [] },
  );
  store.edit('set', 'a', '1');
  store.edit('set', 'bad', '1');
  await idle(store);
  assert.deepEqual([store.draft.toml, store.past.length, store.failure], ['a=1;', 1, { message: 'no' }]);
});

test('a change that the server never got is made once it is back', async () => {
  let up = false;
  const store = createStore(async (request) => (up ? answer(request) : Promise.reject(new Error('down'))), {
    draft,
    past: [],
  });
  store.edit('set', 'a', '1');
  await new Promise((done) => setTimeout(done, 5));
  assert.deepEqual([store.busy, store.failure.message], [true, 'down']);
  up = true;
  store.edit('set', 'b', '2');
  await idle(store);
  assert.deepEqual([store.draft.toml, store.failure], ['a=1;b=2;', null]);
});

test('whatever the delays, the case is that of a plain list of steps', async () => {
  let seed = 7;
  const random = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  const soon = () => new Promise((done) => (random(3) ? setImmediate(done) : setTimeout(done, 1)));
  const store = createStore((request) => soon().then(() => answer(request)), { draft, past: [] });
  let [texts, at, open] = [[''], 0, null];
  for (let step = 0; step < 600; step++) {
    const [what, key] = [random(6), 'ab'[random(2)]];
    if (what < 3) {
      store.edit('set', key, String(step));
      at += open === key ? 0 : 1;
      texts = [...texts.slice(0, at), `${texts[at - 1]}${key}=${step};`];
    } else if (what === 3) {
      store.rest();
    } else {
      (what === 4 ? store.undo : store.redo)();
      at = Math.max(0, Math.min(texts.length - 1, at + (what === 4 ? -1 : 1)));
    }
    open = what < 3 ? key : null;
    await (random(4) ? null : soon());
    if (step % 40 === 39) {
      await idle(store);
      assert.equal(store.draft.toml, texts[at], `step ${step}`);
    }
  }
});

test('a notice stays until it is seen, and goes and comes with its step', async () => {
  const store = createStore(
    async (request) => ({ ...answer(request), told: request.edit?.key === 'a' ? 'a did more' : '' }),
    {
      draft,
      past: [],
    },
  );
  const told = async () => {
    await idle(store);
    return (store.draft.told ?? []).map((each) => `${each.text}${each.ofLastStep ? ', just now' : ''}`);
  };
  store.edit('set', 'a', '1');
  assert.deepEqual(await told(), ['a did more, just now']);
  store.undo();
  assert.deepEqual(await told(), []);
  store.redo();
  store.edit('set', 'b', '2');
  assert.deepEqual(await told(), ['a did more']);
  store.seen();
  store.undo();
  assert.deepEqual(await told(), []);
});
