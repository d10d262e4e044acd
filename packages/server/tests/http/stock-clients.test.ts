// What the usual client libraries send, besides one query in JSON.
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { IMPORT, POLICY, portfolioOf, scratchServer } from '../scratch-server.ts';

const server = scratchServer({ args: ['--limit', 'policies=400', '--limit', 'tokens=1000'] });

const post = (body: unknown, headers = {}) =>
  fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
const answerTo = async (body: unknown) => (await post(body)).json();

const query = 'query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { netPremium } }';
const many = (count: number, padding = '') => ({
  query,
  variables: { inputs: new Array(count).fill(POLICY), padding },
});
const policies = (count: number) => ({ data: { policies: new Array(count).fill({ netPremium: expect.any(Number) }) } });
const refusedBy = (limit: string) => ({ errors: [{ message: expect.stringContaining(`(${limit})`) }] });

/** Each reaches the thread that answers it by another road. */
const ROADS = [
  ['light', 1, ''],
  ['heavy', 120, ''],
  ['long', 1, ' '.repeat(40_000)],
] as const;

describe('persisted queries', () => {
  const hashed = (text: string) => ({
    persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(text).digest('hex') },
  });

  test.each(ROADS)('a %s one is asked for once, and then known on every road', async (road, count, padding) => {
    const text = `${query} # ${road}`;
    const sent = { variables: many(count, padding).variables, extensions: hashed(text) };
    expect(await answerTo(sent)).toMatchObject({
      errors: [{ message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
    });
    expect(await answerTo({ ...sent, query: text })).toEqual(policies(count));
    for (const [, count, padding] of ROADS) {
      expect(await answerTo({ ...sent, variables: many(count, padding).variables })).toEqual(policies(count));
    }
  });

  test('no text is kept under another’s hash, and a GET runs no persisted mutation', async () => {
    const wrong = await answerTo({ query: '{ __typename }', extensions: hashed('{ methods { id } }') });
    expect(wrong.errors[0].extensions.code).toBe('PERSISTED_QUERY_MISMATCH');
    const mutation = 'mutation { deleteTable(id: "none") }';
    expect(await answerTo({ query: mutation, extensions: hashed(mutation) })).toEqual({ data: { deleteTable: false } });
    const search = new URLSearchParams({ extensions: JSON.stringify(hashed(mutation)) });
    expect((await fetch(`${server.url}/graphql?${search}`)).status).toBe(405);
  });
});

describe('a batch', () => {
  test.each(ROADS)(
    'that is %s is answered in order, each mistake costing its own operation',
    async (_, count, padding) => {
      const broken = [{ query: '{' }, { query: '{ nothing }' }, {}, null, { query, variables: {} }];
      const answers = await answerTo([many(count, padding), ...broken, many(2)]);
      const failure = () => ({
        errors: [expect.objectContaining({ message: expect.not.stringContaining('Unexpected error') })],
      });
      expect(answers).toEqual([policies(count), ...broken.map(failure), policies(2)]);
    },
  );

  test('counts against the limits as one request, and changes nothing if it is over one', async () => {
    expect(await answerTo([many(200), many(200)])).toEqual([policies(200), policies(200)]);
    const mutation = { query: IMPORT, variables: { text: portfolioOf(1) } };
    expect(await answerTo([mutation, many(200), many(201)])).toMatchObject(new Array(3).fill(refusedBy('policies')));
    expect(await answerTo(new Array(50).fill(many(1)))).toMatchObject(new Array(50).fill(refusedBy('tokens')));
    const count = async () => (await server.get('{ portfolios { edges { cursor } } }')).edges.length;
    expect(await count()).toBe(0);
    expect(await answerTo([mutation, many(300)])).toEqual([{ data: expect.any(Object) }, policies(300)]);
    expect(await count()).toBe(1);
  });

  test('holds no subscription', async () => {
    const [{ errors }] = await answerTo([{ query: 'subscription { valuation(id: "x") { id } }' }]);
    expect(errors[0].message).toMatch(/not in a batch/);
  });
});

test.each(ROADS)('a %s query is answered in the framing that is asked for', async (_, count, padding) => {
  const json = await (await post(many(count, padding))).text();
  const framed = async (accept: string) => (await post(many(count, padding), { accept })).text();
  expect(await framed('multipart/mixed')).toBe(
    `\r\n---\r\nContent-Type: application/json; charset=utf-8\r\nContent-Length: ${json.length}\r\n\r\n${json}\r\n-----\r\n`,
  );
  expect(await framed('text/event-stream')).toContain(`event: next\ndata: ${json}\n\nevent: complete`);
});

test.each(['variables', 'extensions'])('broken %s in a GET are the client’s mistake', async (name) => {
  const response = await fetch(`${server.url}/graphql?query={__typename}&${name}={`);
  expect([response.status, (await response.json()).errors[0].message]).toEqual([400, expect.stringContaining(name)]);
});

test.each(['OPTIONS', 'POST'])('a page that sends credentials is let in by %s', async (method) => {
  const { headers } = await fetch(`${server.url}/graphql`, { method, headers: { origin: 'http://localhost:5173' } });
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': 'http://localhost:5173',
    'access-control-allow-credentials': 'true',
  });
});
