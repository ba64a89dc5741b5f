// The one state: a case's text, with its name and the calibration that it names. Every change goes to the server, whose
// answer has the new text, its form and its result together. `send` makes that request. A draft also has what the user
// has been `told` and has not yet seen, so that taking a step back takes its notice back too.
const MOST_UNDOS = 100;
const RETRY_MS = 2000;

// Half a number is often a fault, which is shown only once the typing has paused.
const PAUSE_MS = 400;

const requestOf = ({ toml, calibration, calibrationName = '' }) => ({ toml, calibration, calibrationName });
const withoutNotices = (draft) => JSON.stringify({ ...draft, told: undefined });

export function createStore(send, start) {
  const listeners = [];
  const queue = [];
  const store = { kept: {}, ...start, future: [], answer: null, busy: false, failure: null };
  let lastGroup = null;
  let spell = 0;
  let wake = () => {};

  const pause = (ms) =>
    new Promise((done) => {
      wake = done;
      setTimeout(done, ms);
    });

  // The steps of one group, such as the letters of a number, each start from the case before the group. So they are one
  // step to undo, and going through a list with the arrow keys loses nothing on the way.
  async function apply(action) {
    const again = action.group && action.group === lastGroup;
    const base = again ? store.past.at(-1) : store.draft;
    const source = { undo: store.past, redo: store.future }[action.move];
    const draft = source ? (source.at(-1) ?? base) : { ...base, ...action.draft };
    const answer = await send({ ...requestOf(draft), opened: draft.opened, edit: action.edit });
    const next = { ...draft, toml: answer.toml, opened: answer.opened };
    if (source?.length) {
      source.pop();
      (source === store.past ? store.future : store.past).push(store.draft);
    }
    const changed = !source && !again && withoutNotices(next) !== withoutNotices(store.draft);
    const text = [action.notice, answer.told].filter(Boolean).join(' ');
    if (!source && (changed || again || text)) {
      const standing = action.draft?.told ?? store.draft.told ?? [];
      const earlier = standing.filter((each) => each.text !== text && !(again && each.ofLastStep));
      next.told = [
        ...earlier.map((each) => ({ text: each.text })),
        ...(text ? [{ text, ofLastStep: changed || again }] : []),
      ];
    }
    if (changed) {
      store.past = [...store.past, store.draft].slice(-MOST_UNDOS);
      store.future = [];
    }
    lastGroup = changed || again ? action.group : null;
    Object.assign(store, { draft: next, answer });
  }

  async function work() {
    store.busy = true;
    tell({});
    while (queue.length) {
      const action = Object.assign(queue[0], { begun: true });
      store.failure = null;
      try {
        await apply(action);
      } catch (error) {
        store.failure = error;
      }
      // With no answer at all, the change waits for the server to come back.
      if (store.failure instanceof Error) {
        tell({});
        await pause(RETRY_MS);
        continue;
      }
      queue.shift();
      const halfTyped = action.typed && !store.answer?.solved;
      if (halfTyped && !queue.length) {
        await pause(PAUSE_MS);
      }
      store.busy = queue.length > 0;
      if (!(halfTyped && store.busy)) {
        tell({ ...action, done: true });
      }
    }
  }

  function tell(action) {
    for (const listener of listeners) {
      listener(action);
    }
  }

  function act(action, group) {
    const own = { ...action, group: group && `${spell} ${group}` };
    if (own.group && queue.at(-1)?.group === own.group && !queue.at(-1).begun) {
      queue.pop();
    }
    queue.push(own);
    wake();
    if (!store.busy) {
      work();
    }
  }

  return Object.assign(store, {
    edit: (kind, key, text = '', more = {}) => act({ edit: { kind, key, text }, ...more }, `${kind} ${key}`),
    // Several edits as one step.
    editAll: (edits, more) => act({ edit: { ...edits }, ...more }),
    // `more` may say that it is `typed`, and bring other parts of the `draft`, or a `notice` for the user.
    replace: (draft, group, more = {}) => act({ draft, ...more }, group),
    undo: () => act({ move: 'undo' }),
    redo: () => act({ move: 'redo' }),
    // A notice of something that is no step to undo.
    tell: (text) =>
      store.whenIdle(() => {
        store.draft.told = [...(store.draft.told ?? []).filter((each) => each.text !== text), { text }];
        tell({});
      }),
    seen: () => {
      for (const draft of [store.draft, ...store.past, ...store.future]) {
        draft.told = [];
      }
      tell({});
    },
    // What outlives a reload, and is no part of the case.
    keep: (name, value) => {
      store.kept = { ...store.kept, [name]: value };
      tell({});
    },
    // Ends a group.
    rest: () => spell++,
    listen: (listener) => listeners.push(listener),
    // What a request needs of the case. Anything worked out from an equal one is still true.
    request: () => requestOf(store.draft),
    whenIdle: (then) => (store.busy ? setTimeout(store.whenIdle, 20, then) : then()),
  });
}
