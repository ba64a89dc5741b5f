// The server's routes. A refusal is thrown as the data that the server gave.
async function send(route, body, signal) {
  let response;
  try {
    response = await fetch(`api/${route}`, { method: 'POST', body, signal, headers: { Prefer: 'status=200' } });
  } catch (error) {
    throw signal?.aborted ? error : new Error('The server does not answer. Is wetgas serve still running?');
  }
  if (!response.ok || response.headers.has('Refused')) {
    throw await response.json();
  }
  return response;
}

export const describe = (error) => error.summary ?? error.message;

export const post = async (route, request) => (await send(route, JSON.stringify(request))).json();

// The tables to be joined go before the log, in the order in which the request gives their sizes.
export const upload = (route, request, files, signal) =>
  send(route, new Blob([`${JSON.stringify(request)}\n`, ...files]), signal);

export const exampleTable = async (name) => new File([await (await fetch(name)).blob()], name);

// Runs one job at a time, and then only the newest that is waiting, so that a late answer never overwrites a newer one.
export function newestOnly() {
  let waiting = null;
  let busy = false;
  return async (job) => {
    waiting = job;
    while (!busy && waiting) {
      const next = waiting;
      [waiting, busy] = [null, true];
      try {
        await next();
      } finally {
        busy = false;
      }
    }
  };
}
