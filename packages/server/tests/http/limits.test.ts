import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { getIntrospectionQuery } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
import { startServer } from '../processes.ts';
import { IMPORT, POLICY, portfolioOf, scratchFolder, scratchServer, send } from '../scratch-server.ts';

const copies = (count: number, policy: object = POLICY) => ({ inputs: new Array(count).fill(policy) });
const many = (selection: string, fragments = '') =>
  `query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { ${selection} } } ${fragments}`;
const times = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, k) => text(k)).join(' ');

/** The whole request is refused: there is no data at all. */
const refusedBy = (limit: string) => ({
  errors: [
    expect.objectContaining({
      message: expect.stringContaining(`(${limit})`),
      extensions: expect.objectContaining({ code: 'BAD_USER_INPUT' }),
    }),
  ],
});

describe('the default limits', () => {
  const plugin = (name: string) => ['--plugin', `./packages/server/tests/http/${name}-method.ts`];
  const server = scratchServer({ args: [...plugin('endless'), ...plugin('turn-counting')] });
  const folder = scratchFolder();

  test('10,000 policies with 1,000,000 reserves are answered', async () => {
    const policies = await server.get(
      many('schedule { reserves }'),
      copies(10_000, { ...POLICY, term: 99, lives: [{ age: 20 }] }),
    );
    expect(policies.flatMap(({ schedule }) => schedule.reserves)).toHaveLength(1_000_000);
  });

  test('one policy more is refused, and so is one year more', async () => {
    expect(await server.ask(many('netPremium'), copies(10_001))).toEqual(refusedBy('policies'));
    const longer = copies(10_000, { ...POLICY, term: 100, lives: [{ age: 20 }] });
    expect(await server.ask(many('schedule { reserves }'), longer)).toEqual(refusedBy('rows'));
  });

  test('a refusal comes before the work', async () => {
    const marker = join(folder, 'never');
    const query = many(
      `schedule(method: { endless: { marker: ${JSON.stringify(marker)} } }) { rows(step: MONTH) { reserve } }`,
    );
    expect(await server.ask(query, copies(10_000))).toEqual(refusedBy('rows'));
    expect(existsSync(marker)).toBe(false);
  });

  test.each([
    ['with its length', {}],
    ['in chunks', { 'transfer-encoding': 'chunked' }],
  ])('over 16 MB of JSON is refused, sent %s', async (_, headers) => {
    const body = JSON.stringify({ query: '{ methods { id } }', variables: { padding: ' '.repeat(2 ** 24) } });
    const answer = await send(`${server.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body,
    });
    expect([answer.status, JSON.parse(answer.body)]).toEqual([413, refusedBy('jsonBytes')]);
  });

  test.each([
    [
      'depth',
      'a deep query',
      `{ portfolio(id: "x") { ${'valuations { edges { node { portfolio { '.repeat(8)} id ${'} } } }'.repeat(8)} } }`,
    ],
    ['depth', 'brackets that would overflow the parser', `{ policy(input: ${'['.repeat(40_000)}`],
    ['tokens', 'a long query', `{ ${times(40_000, (k) => `a${k}: __typename`)} }`],
    ['tokens', 'one field repeated, which would stall validation', `{ ${'__typename '.repeat(2500)} }`],
    [
      'tokens',
      'fragments that multiply',
      `{ __schema { ...A } } fragment A on __Schema { ${times(99, (k) => `a${k}: types { ...B }`)} }
       fragment B on __Type { ${times(99, (k) => `b${k}: ofType { ...C }`)} } fragment C on __Type { ${times(99, (k) => `c${k}: name`)} }`,
    ],
  ])('%s: %s', async (limit, _, query) => {
    expect(await server.ask(query)).toEqual(refusedBy(limit));
  });

  test('an answer too long for a string is refused', async () => {
    const query = many(`schedule { rows { ${'x'.repeat(10_000)}: reserve } }`);
    expect(await server.ask(query, copies(10_000))).toEqual(refusedBy('answerBytes'));
  });

  const importAndValue = (first: number, selection: string) =>
    IMPORT.replace(
      '{ id }',
      `{ policies(first: ${first}) { edges { node { valued(basis: { mortality: { table: "sult" }, interest: 0 }) { ${selection} } } } } }`,
    );

  test('a mutation may return less than a query', async () => {
    const query = importAndValue(7000, 'schedule { rows { duration reserve } }');
    expect(await server.ask(query, { text: portfolioOf(1) })).toEqual(refusedBy('mutationAnswerBytes'));
  });

  test('other requests get a turn between the policies that a mutation returns', async () => {
    const query = importAndValue(5, 'schedule(method: { turnCounting: {} }) { ... on TurnCountingSchedule { turn } }');
    const { policies } = await server.get(query, { text: portfolioOf(5) });
    // The method's count of a turn is queued behind the next policy, so it shows from the third policy on.
    const turns = policies.edges.map(({ node }) => node.valued.schedule.turn);
    expect(turns.map((turn) => turn - turns[0])).toEqual([0, 0, 1, 2, 3]);
  });

  test('introspection, and 1,000 policies written into the query, meet no limit', async () => {
    expect((await server.get(getIntrospectionQuery())).types.length).toBeGreaterThan(50);
    const input =
      '{ plan: TERM, sumInsured: 1, term: 9, lives: [{ age: 34, sex: MALE }], basis: { mortality: { table: "sult" }, interest: 0.05 } }';
    const { data } = await server.ask(
      `{ ${times(1000, (k) => `p${k}: policy(input: ${input}) { netPremium schedule { reserves } }`)} }`,
    );
    expect(Object.values(data).filter(Boolean)).toHaveLength(1000);
  });

  test('heavy work leaves the server answering, and stops when its client leaves', async () => {
    const leave = new AbortController();
    const markers = Array.from({ length: Math.max(2, availableParallelism()) }, (_, k) => join(folder, `started-${k}`));
    const abandoned = markers.map((marker, k) =>
      server
        .ask(
          many(`schedule(method: { endless: { marker: ${JSON.stringify(marker)} } }) { reserves }`),
          // A long body reaches its thread by another road than a short one.
          copies(k === 0 ? 60 : 1000),
          leave.signal,
        )
        .catch(({ name }) => name),
    );
    await vi.waitUntil(() => markers.every(existsSync), { timeout: 50_000 });
    expect((await fetch(`${server.url}/health`)).status).toBe(200);
    expect(await server.get(many('netPremium'), copies(1))).toHaveLength(1);

    leave.abort();
    expect(await Promise.all(abandoned)).toEqual(markers.map(() => 'AbortError'));
    // Every thread was in an endless loop, so this is answered only if one was ended.
    expect(await server.get(many('netPremium'), copies(500))).toHaveLength(500);
    expect(server.output()).not.toContain('"level":"error"');
  });

  test('work that is cut off when the server stops is not logged as a fault', async () => {
    const stopping = await startServer({ dataDir: join(folder, 'data') }, { args: plugin('endless') });
    const marker = join(folder, 'cut-off');
    const query = many(`schedule(method: { endless: { marker: ${JSON.stringify(marker)} } }) { reserves }`);
    const answer = stopping.ask(query, copies(60)).catch(() => 'cut off');
    await vi.waitUntil(() => existsSync(marker), { timeout: 50_000 });
    expect([await stopping.stop(), await answer]).toEqual([0, 'cut off']);
    expect(stopping.output()).not.toContain('"level":"error"');
  });
});

describe('limits given by --limit', () => {
  const server = scratchServer({
    args: ['policies=200', 'rows=1000', 'calculations=300'].flatMap((limit) => ['--limit', limit]),
  });

  // Each of these policies has ten yearly rows.
  test.each([
    ['rows', 100, many('schedule { rows { reserve } }')],
    ['rows', 50, many('a: schedule { reserves } b: schedule { reserves }')],
    ['rows', 50, many('schedules(methods: [{ netLevel: {} }, { fackler: {} }]) { reserves }')],
    ['rows', 50, many('...A schedule { rows { reserve } }', 'fragment A on Policy { schedule { ... { reserves } } }')],
    ['rows', 100, many('schedule { reserves reserves rows @skip(if: true) { reserve } }')],
    [
      'rows',
      9,
      many(
        'schedule { ... on ZillmerSchedule { r: rows { reserve } } ... on NetLevelSchedule { r: rows(step: MONTH) { reserve } } }',
      ),
    ],
    [
      'policies',
      100,
      'query ($inputs: [PolicyInput!]!) { a: policies(inputs: $inputs) { netPremium } b: policies(inputs: $inputs) { netPremium } }',
    ],
    ['calculations', 100, many('workings { value } schedule { workings { value } }')],
  ])('%s: %i policies just fit in %s', async (limit, count, query) => {
    expect((await server.ask(query, copies(count))).errors).toBeUndefined();
    expect(await server.ask(query, copies(count + 1))).toEqual(refusedBy(limit));
  });

  test('whole life counts the years that its table allows', async () => {
    const wholeLife = { ...POLICY, plan: 'WHOLE_LIFE', term: null, lives: [{ age: 121 }] };
    const policies = await server.get(many('schedule { reserves }'), copies(100, wholeLife));
    expect(policies.flatMap(({ schedule }) => schedule.reserves)).toHaveLength(1000);
    expect(await server.ask(many('schedule { reserves }'), copies(101, wholeLife))).toEqual(refusedBy('rows'));
  });

  test('stored policies count as they really are', async () => {
    const stored = (selection: string) => `query ($id: ID!, $basis: BasisInput!) { portfolio(id: $id) {
      policies(first: 10000) { edges { node { valued(basis: $basis) { ${selection} } } } } } }`;
    const ask = async (count: number, selection: string) => {
      const { id } = await server.get(IMPORT, { text: portfolioOf(count) });
      return server.ask(stored(selection), { id, basis: POLICY.basis });
    };
    const { edges } = (await ask(100, 'schedule { reserves }')).data.portfolio.policies;
    expect(edges.flatMap(({ node }) => node.valued.schedule.reserves)).toHaveLength(1000);
    expect(await ask(101, 'schedule { reserves }')).toEqual(refusedBy('rows'));
    expect(await ask(201, 'netPremium')).toEqual(refusedBy('policies'));
  });

  test('a mutation that asks for too much changes nothing', async () => {
    const count = async () => (await server.get('{ portfolios { edges { cursor } } }')).edges.length;
    const before = await count();
    const query = IMPORT.replace('{ id }', '{ policies(first: 201) { edges { cursor } } }');
    expect(await server.ask(query, { text: portfolioOf(1) })).toEqual(refusedBy('policies'));
    expect(await count()).toBe(before);
  });
});
