// The server's routes. A refusal is thrown as the data that the server gave.
const RETRY_MS = 1000;
const waiting = new Set();

const pause = () => new Promise((done) => setTimeout(done, RETRY_MS));

// Calls a function once, as soon as the server answers again.
export async function whenBack(then) {
  const isFirst = !waiting.size;
  waiting.add(then);
  while (isFirst && waiting.size) {
    await pause();
    if (await fetch('api/vocabulary').catch(() => null)) {
      for (const each of [...waiting]) {
        waiting.delete(each);
        each();
      }
    }
  }
}

// A browser fails in the same way when the server is gone, and when a file is no longer as it was chosen.
async function whyNot(files) {
  for (const file of files) {
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch {
      return new Error(`${file.name} has been changed or moved since it was chosen. Choose it again.`);
    }
  }
  return Object.assign(new Error('The server does not answer. Is wetgas serve still running?'), { offline: true });
}

// A long run waits for its turn.
async function send(route, body, signal, files = []) {
  let response;
  try {
    response = await fetch(`api/${route}`, { method: 'POST', body, signal, headers: { Prefer: 'status=200' } });
  } catch (error) {
    throw signal?.aborted ? error : await whyNot(files);
  }
  if (response.headers.get('Refused') === '503') {
    await pause();
    return send(route, body, signal, files);
  }
  if (!response.ok || response.headers.has('Refused')) {
    throw await response.json();
  }
  return response;
}

export const describe = (error) => error.summary ?? error.message;

export const post = async (route, request, signal) => (await send(route, JSON.stringify(request), signal)).json();

// The tables to be joined go before the log, in the order in which the request gives their sizes.
export const upload = (route, request, files, signal) =>
  send(route, new Blob([`${JSON.stringify(request)}\n`, ...files]), signal, files);

// In whatever encoding it was saved, as the command line would read it.
export const textOf = async (file) => (await send('text', file, undefined, [file])).text();

export const exampleTable = async (name) => new File([await (await fetch(name)).blob()], name, { lastModified: 0 });

// Runs one job at a time, and then only the newest that is waiting, so that a late answer never overwrites a newer one.
export function newestOnly() {
  let next = null;
  let busy = false;
  return async (job) => {
    next = job;
    while (!busy && next) {
      const now = next;
      [next, busy] = [null, true];
      try {
        await now();
      } finally {
        busy = false;
      }
    }
  };
}
