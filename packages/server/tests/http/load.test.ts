import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { jsonParts } from '../../src/threads/json-pieces.ts';
import { POLICY, scratchFolder, scratchServer } from '../scratch-server.ts';

const limits = ['waitingBytes=50MB', 'answerBytes=40MB', 'jsonBytes=1MB', 'stallSeconds=1'];
const server = scratchServer({
  args: [
    '--plugin',
    './packages/server/tests/http/endless-method.ts',
    ...limits.flatMap((limit) => ['--limit', limit]),
  ],
});
const folder = scratchFolder();
const headers = { 'content-type': 'application/json' };

const bodyOf = (count: number, schedule: string, padding = '') =>
  JSON.stringify({
    query: `query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { ${schedule} } }`,
    variables: { inputs: new Array(count).fill(POLICY), padding },
  });
/** About 21 MB of answer. */
const large = (method = 'netLevel: {}', padding = '') =>
  bodyOf(100, `schedule(method: { ${method} }) { rows { ${'x'.repeat(21_000)}: reserve } }`, padding);
const post = (body: string, signal?: AbortSignal) =>
  fetch(`${server.url}/graphql`, { method: 'POST', headers, body, signal });

test.each([
  ['short', ''],
  ['long', ' '.repeat(40_000)],
])('large queries with %s bodies wait within a bound, and hold up no modest one', async (name, padding) => {
  const leave = new AbortController();
  const marker = join(folder, name);
  const refused: Response[] = [];
  // One is under way, since two would pass answerBytes; two wait.
  const sent = Array.from({ length: 8 }, () =>
    post(large(`endless: { marker: ${JSON.stringify(marker)} }`, padding), leave.signal).then(
      (response) => refused.push(response),
      () => {},
    ),
  );
  await vi.waitUntil(() => refused.length === 5 && existsSync(marker), { timeout: 50_000 });
  expect((await (await post(bodyOf(120, 'netPremium'))).json()).data.policies).toHaveLength(120);
  expect(refused.map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual(
    new Array(5).fill([503, '5']),
  );
  expect((await refused[0].json()).errors[0].extensions).toEqual({ code: 'UNAVAILABLE' });
  leave.abort();
  await Promise.all(sent);
  expect((await (await post(large())).json()).data.policies).toHaveLength(100);
  expect(server.output()).not.toContain('"level":"error"');
});

test('a client that stops reading is dropped, and its room goes to the next', async () => {
  const stalled = request(`${server.url}/graphql`, { method: 'POST', headers }).end(large());
  const [response] = (await once(stalled, 'response')) as [IncomingMessage];
  const failure = once(response, 'error');
  expect(
    (await (await post(large('netLevel: {}').replace('x'.repeat(21_000), 'x'.repeat(30_000)))).json()).data.policies,
  ).toHaveLength(100);
  response.resume();
  expect((await failure)[0].code).toBe('ECONNRESET');
});

test('bodies that arrive together are bounded, and a client that stops sending is dropped', async () => {
  const outcomes = Array.from({ length: 10 }, () => {
    const unfinished = request(`${server.url}/graphql`, { method: 'POST', headers });
    unfinished.write(' '.repeat(1_000_000));
    return new Promise((done) => {
      unfinished.on('response', ({ statusCode }) => done(statusCode)).on('error', () => done('dropped'));
    }).finally(() => unfinished.destroy());
  });
  expect(new Set(await Promise.all(outcomes))).toEqual(new Set([503, 'dropped']));
  expect((await post(bodyOf(1, 'netPremium', ' '.repeat(1_000_000)))).status).toBe(200);
});

test('an answer in parts is the same text as one in a piece', () => {
  const property = fc.property(fc.jsonValue(), fc.integer({ min: 0, max: 20 }), (value, megabytes) => {
    expect([...jsonParts(value, megabytes * 2 ** 20)].join('')).toBe(JSON.stringify(value));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
