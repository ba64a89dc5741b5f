// Keeps the case in the page's address, and the case with its history in the browser, so that a reload loses nothing.
const KEY = 'wetgas';

// Browsers refuse an address that changes more often.
const LEAST_MS = 350;

export const draftOf = (name, toml, calibration = '') => ({
  name,
  toml,
  opened: {},
  calibration,
  calibrationName: '',
  title: '',
  answers: {},
  told: [],
});

const hashOf = ({ name, toml, calibration }) =>
  `#${new URLSearchParams({ name, case: toml, ...(calibration ? { calibration } : {}) })}`;

// Null if the address has no case.
export function linked() {
  const given = new URLSearchParams(location.hash.slice(1));
  return given.has('case')
    ? draftOf(given.get('name') || 'case.toml', given.get('case'), given.get('calibration') ?? '')
    : null;
}

// Storage may be full, or forbidden. The address still has the case.
function tryStorage(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

// A link wins, then the case that the server was started with, then the last work. What gives way can be had by Undo.
// In a reload the address is no link, for it may be a change behind.
export function start(first) {
  const ofTab = tryStorage(() => JSON.parse(sessionStorage.getItem(KEY)));
  const saved = ofTab ?? tryStorage(() => JSON.parse(localStorage.getItem(KEY)));
  const reloaded = ofTab && performance.getEntriesByType('navigation')[0]?.type === 'reload';
  const link = linked();
  if (saved?.draft && (reloaded || (link ? hashOf(saved.draft) === hashOf(link) : !first.own))) {
    return saved;
  }
  const draft = link ?? draftOf(first.name, first.toml);
  const past = saved?.draft ? [...saved.past, saved.draft] : [];
  const isSame = past.at(-1)?.toml === draft.toml;
  if (past.length && !isSame) {
    draft.told = [
      { text: `${draft.name} has taken the place of your last work, ${saved.draft.name}.`, ofLastStep: true },
    ];
  }
  return { draft, past: isSame ? past.slice(0, -1) : past, kept: saved?.kept ?? {} };
}

// Gives the function that brings the address up to date at once.
export function follow(store) {
  let timer = null;
  const save = () => {
    const text = JSON.stringify({ draft: store.draft, past: store.past, kept: store.kept });
    tryStorage(() => {
      // If there is no room, an older case must not outlive this one.
      sessionStorage.removeItem(KEY);
      sessionStorage.setItem(KEY, text);
      localStorage.setItem(KEY, text);
    });
  };
  const write = () => {
    const stale = location.hash !== hashOf(store.draft);
    clearTimeout(timer);
    timer = stale ? setTimeout(write, LEAST_MS) : null;
    if (stale) {
      history.replaceState(null, '', hashOf(store.draft));
    }
    save();
  };
  store.listen(({ done }) => (done ? !timer && write() : store.busy || save()));
  addEventListener('pagehide', save);
  return write;
}
