import assert from 'node:assert/strict';
import test from 'node:test';
import { describe, newestOnly, post } from '../../main/resources/org/wetgas/workbench/api.js';

test('an answer is returned, and a refusal is thrown as the data that it is', async (t) => {
  const refusal = { quantity: 'beta', line: 3, summary: 'beta is missing', message: 'case:3: beta is missing' };
  const fetched = t.mock.method(globalThis, 'fetch', async (route, { body }) => Response.json({ route, body }));
  assert.deepEqual(await post('view', { toml: '' }), { route: 'api/view', body: '{"toml":""}' });

  for (const sign of [{ status: 503 }, { headers: { Refused: '400' } }]) {
    fetched.mock.mockImplementation(async () => Response.json(refusal, sign));
    await assert.rejects(post('view', {}), refusal);
  }
  assert.deepEqual(describe(refusal), 'beta is missing');

  fetched.mock.mockImplementation(() => Promise.reject(new TypeError('Failed to fetch')));
  await assert.rejects(post('view', {}), (error) => describe(error).startsWith('The server does not answer'));
});

test('of the jobs that wait only the newest runs', async () => {
  const run = newestOnly();
  const done = [];
  const job = (name) => async () => done.push(await name);
  await Promise.all([run(job('first')), run(job('second')), run(job('third'))]);
  await assert.rejects(run(() => Promise.reject(new Error('refused'))));
  await run(job('after a failure'));
  assert.deepEqual(done, ['first', 'third', 'after a failure']);
});
