// A part of the page that shows what was worked out from the case. It knows what it was worked out from, so it can
// never pass for the result of another.
import { newestOnly, post, whenBack } from './api.js';
import { clear, showError } from './blocks.js';
import { button, el } from './dom.js';

const followers = [];

// To be called whenever the case, a setting or what is in sight has changed.
export function refresh() {
  for (const follow of followers) {
    follow();
  }
}

const isInSight = (node) => node.isConnected && !node.closest('[hidden], details:not([open])');

// An error goes when the request changes. One that the request is not to blame for goes with its own cause.
function fail(node, error, whenMended) {
  showError(node, error);
  const shown = node.firstChild;
  if (error.offline) {
    whenBack(() => shown.isConnected && whenMended());
  }
}

// Follows the case by itself while it is in sight. `request` gives all that it rests on, or null if there is nothing to
// show. `load` gives the function that draws. Until that has caught up, what it showed before is greyed.
export function createOutput(request, load, node = el('div')) {
  const queue = newestOnly();
  const wanted = () => JSON.stringify(request());
  let shown = 'null';

  async function run() {
    const [asked, stamp] = [request(), wanted()];
    if (stamp !== shown && asked) {
      const draw = await load(asked).catch((error) => () => fail(node, error, again));
      if (request() && isInSight(node)) {
        shown = stamp;
        draw(node);
      }
    }
    mark();
  }

  function again() {
    shown = '';
    refresh();
  }

  function mark() {
    if (!request()) {
      shown = 'null';
      clear(node);
    }
    node.ariaBusy = String(node.classList.toggle('stale', wanted() !== shown));
  }

  node.classList.add('output');
  followers.push(() => {
    mark();
    if (wanted() !== shown && isInSight(node)) {
      queue(run);
    }
  });
  return node;
}

// Is worked out only when asked, as `node.start()`, and is taken away as soon as anything that it rests on changes.
// `run` is given the request, a signal that says it is to stop, and its progress bar.
export function createRun(request, run) {
  const node = el('div');
  let current = null;

  function drop() {
    current?.stop();
    current = null;
    node.ariaBusy = 'false';
    clear(node);
  }

  node.start = async () => {
    const stamp = JSON.stringify(request());
    // The second click of two.
    if (current?.stamp === stamp && !current.ended) {
      return;
    }
    drop();
    const [id, control, bar] = [
      crypto.randomUUID(),
      new AbortController(),
      el('progress', { max: 1, ariaLabel: 'Progress' }),
    ];
    const stop = () => {
      control.abort();
      return mine.ended || post('stop', { stop: id }).catch(() => {});
    };
    const mine = { stamp, stop, ended: false };
    current = mine;
    node.ariaBusy = 'true';
    node.append(bar, ' ', button('Stop', stop, { className: 'stop' }));
    const draw = await run({ ...request(), run: id }, control.signal, bar).catch(
      (error) => () => fail(node, control.signal.aborted ? { message: 'Stopped.' } : error, drop),
    );
    mine.ended = true;
    if (current === mine) {
      node.ariaBusy = 'false';
      clear(node);
      draw(node);
    }
  };
  followers.push(() => current && current.stamp !== JSON.stringify(request()) && drop());
  return node;
}

export const fold = (id, title, open, ...children) =>
  el('details', { id, open, className: 'fold', ontoggle: refresh }, el('summary', {}, title), ...children);

// What a request says of a file, so that another of the same name is not taken for it.
const serials = new WeakMap();
let lastSerial = 0;

export function serialOf(file) {
  if (file && !serials.has(file)) {
    serials.set(file, ++lastSerial);
  }
  return file ? serials.get(file) : 0;
}
