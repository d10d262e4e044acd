import { buildClientSchema, getIntrospectionQuery, isEnumType, isInputObjectType, isIntrospectionType } from 'graphql';
import { auditServer } from 'graphql-http';
import { expect, test } from 'vitest';
import { GRAPHIQL_TABS } from '../../src/http/graphiql-tabs.ts';
import { IMPORT, POLICY, portfolioOf, scratchServer } from '../scratch-server.ts';

const server = scratchServer({ args: ['--plugin', './packages/server/tests/http/probe-method.ts'] });
const ONE =
  'query ($input: PolicyInput!, $method: MethodInput) { policy(input: $input) { schedule(method: $method) { reserves } } }';

test('graphql-http’s audit passes', async () => {
  const results = await auditServer({ url: `${server.url}/graphql` });
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

test('every type, field, argument and enum value is described', async () => {
  const schema = buildClientSchema((await server.ask(getIntrospectionQuery())).data);
  const parts = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      const members = isEnumType(type) ? type.getValues() : 'getFields' in type ? Object.values(type.getFields()) : [];
      return [type, ...members, ...(isInputObjectType(type) ? [] : members.flatMap(({ args = [] }) => args))];
    });
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

let probes = 0;

/** The answer, which must be the same interpreted and compiled, on the main thread and on another. */
async function askEveryWay(text: string, variables = {}, { compiles = true } = {}) {
  const tag = `probe-${++probes}`;
  // The long alias makes for a long answer, and so the query is soon compiled.
  const probe = `probe: policy(input: { plan: TERM, sumInsured: 1, term: 20, lives: { age: 34 },
    basis: { mortality: { table: "sult" }, interest: 0 } }) { schedule(method: { probe: { tag: "${tag}" } }) { rows { ${'x'.repeat(10_000)}: duration } } }`;
  const query = text.replace(/}\s*$/, `${probe} }`);
  const logged = server.output().length;
  const first = await server.ask(query, variables);
  // A query is compiled once it has come often enough. Padding sends it to another thread.
  for (const [thread, padding] of [
    ['main', ''],
    ['thread', ' '.repeat(40_000)],
  ]) {
    let times = 0;
    do expect(await server.ask(query, { ...variables, padding })).toEqual(first);
    while (first.data && compiles && ++times < 60 && !server.output().includes(`${tag} compiled on ${thread}`));
    for (const way of first.data ? ['interpreted', ...(compiles ? ['compiled'] : [])] : []) {
      expect(server.output()).toContain(`${tag} ${way} on ${thread}`);
    }
  }
  // A user's mistake is not logged as a fault of ours.
  const isOurs = first.errors?.some(({ extensions }) => extensions.code !== 'BAD_USER_INPUT') ?? false;
  expect(server.output().slice(logged).includes('"level":"error"')).toBe(isOurs);
  return first;
}

test.each(GRAPHIQL_TABS.map((query) => [/query (\w+)/.exec(query)?.[1], query]))(
  'the GraphiQL tab %s runs',
  async (_, query) => {
    const { data, errors } = await askEveryWay(query);
    expect(errors).toBeUndefined();
    expect(Object.values(data).every(Boolean)).toBe(true);
  },
);

test('a mistake in one policy or method looks the same however the query is run', async () => {
  const query = `query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) {
    schedules(methods: [{ zillmer: { allowance: { rate: 2.5 } } }, { netLevel: {} }]) { renewalPremium } } }`;
  const { data, errors } = await askEveryWay(query, { inputs: [{ ...POLICY, term: 0 }, POLICY] });
  expect(data.policies).toEqual([null, { schedules: [null, { renewalPremium: expect.any(Number) }] }]);
  expect(errors.map(({ path }) => path)).toEqual([
    ['policies', 0],
    ['policies', 1, 'schedules', 0],
  ]);
});

test.each([
  ['two methods', { method: { netLevel: {}, fackler: {} } }, ['method']],
  ['no method', { method: {} }, ['method']],
  ['a null method', { method: { netLevel: null } }, ['method', 'netLevel']],
  [
    'a rate and an amount',
    { method: { zillmer: { allowance: { rate: 0.02, amount: 20 } } } },
    ['method', 'zillmer', 'allowance'],
  ],
  [
    'a table and a law',
    { input: { ...POLICY, basis: { interest: 0, mortality: { table: 'sult', deMoivre: { omega: 99 } } } } },
    ['input', 'basis', 'mortality'],
  ],
  ['an age as text', { input: { ...POLICY, lives: [{ age: '34' }] } }, ['input', 'lives', 0, 'age']],
  ['a misspelled field', { input: { ...POLICY, premiumterm: 5 } }, ['input']],
  ['a missing field', { input: { ...POLICY, sumInsured: undefined } }, ['input']],
  ['a missing variable', { input: undefined }, ['input']],
])('variables with %s are refused at their path', async (_, variables, path) => {
  await server.get(ONE, { input: POLICY });
  expect(await askEveryWay(ONE, { input: POLICY, ...variables })).toMatchObject({
    errors: [{ extensions: { code: 'BAD_USER_INPUT', issues: [{ path }] } }],
  });
});

test('variables take their defaults, and one item stands for a list', async () => {
  const query =
    'query ($input: PolicyInput!, $step: Step = HALF_YEAR) { policy(input: $input) { schedule { rows(step: $step) { duration } } } }';
  const { data } = await askEveryWay(query, { input: { ...POLICY, lives: { age: 34 } } }, { compiles: false });
  expect(data.policy.schedule.rows).toHaveLength(19);
});

test.each([{}, { step: null }, { step: 'MONTH' }])(
  'an optional variable given as %j means the same however the query is run',
  async (step) => {
    const query =
      'query ($input: PolicyInput!, $step: Step) { policy(input: $input) { schedule { rows(step: $step) { duration } } } }';
    const { data } = await askEveryWay(query, { input: POLICY, ...step });
    expect(data.policy.schedule.rows).toHaveLength(step.step ? 109 : 10);
  },
);

test('a number too large for a double is refused, not taken for a default', async () => {
  const { errors } = await askEveryWay(
    `{ policy(input: { plan: TERM, sumInsured: 1, term: 1, lives: { age: 34, mortalityFactor: 1e999 },
    basis: { mortality: { table: "sult" }, interest: 0 } }) { netPremium } }`,
    {},
    { compiles: false },
  );
  expect(errors[0].extensions.issues[0].path).toEqual(['input', 'lives', 0, 'mortalityFactor']);
});

test('a long mutation is run, and run once', async () => {
  const { id } = await server.get(IMPORT, { text: portfolioOf(2000) });
  const { edges } = await server.get('{ portfolios { edges { node { id policyCount } } } }');
  expect(edges).toEqual([{ node: { id, policyCount: 2000 } }]);
});

test('a mistake points at its place in the query, and names its field in both languages', async () => {
  const inField = await askEveryWay(ONE, { input: { ...POLICY, term: 0 } });
  expect(inField.errors[0].locations).toEqual([{ line: 1, column: ONE.indexOf('policy(') + 1 }]);
  const [inVariable] = (await askEveryWay(ONE, { input: { ...POLICY, premiumterm: 5, plan: 'TERMS', term: '9' } }))
    .errors;
  expect(inVariable.locations).toEqual([{ line: 1, column: ONE.indexOf('$input') + 1 }]);
  expect(inVariable.extensions.issues.map(({ message, translations }) => [message, translations.id])).toEqual([
    [
      expect.stringMatching(/"premiumterm". Did you mean "premiumTerm"/),
      expect.stringMatching(/maksud Anda "premiumTerm"/),
    ],
    [
      expect.stringMatching(/for "plan"; give one of TERM,/),
      expect.stringMatching(/untuk "plan"; isi salah satu dari TERM,/),
    ],
    [
      expect.stringMatching(/^"9" is not allowed for "term"/),
      expect.stringMatching(/untuk "term"; isi bilangan bulat/),
    ],
  ]);
});

const failed = (code: string) => ({ trouble: null, code });

test.each([
  ['thrown', failed('INTERNAL_SERVER_ERROR')],
  ['refused', failed('BAD_USER_INPUT')],
  ['notANumber', failed('INTERNAL_SERVER_ERROR')],
  ['missing', failed('INTERNAL_SERVER_ERROR')],
  ['method', { trouble: { method: 1 } }],
  ['promised { one }', { trouble: { promised: { one: 1 } } }],
])('a plugin’s property, %s, gives the same answer however the query is run', async (field, expected) => {
  const query = `query ($input: PolicyInput!) { policy(input: $input) {
    schedule(method: { probe: {} }) { ... on ProbeSchedule { trouble { ${field} } } } } }`;
  const { data, errors } = await askEveryWay(query, { input: POLICY });
  expect({ ...data.policy.schedule, code: errors?.[0].extensions.code }).toEqual(expected);
});

test('a text that comes only a few times is never compiled, and so leaves no code behind', async () => {
  const ask = (tag: string) =>
    server.get(ONE.replace('query', 'query Seldom'), { input: POLICY, method: { probe: { tag } } });
  for (let times = 0; times < 20; times++) await ask('seldom');
  await ask('last');
  await server.printed(/^last /m);
  expect(server.output().match(/^seldom \w+/gm)).toEqual(new Array(20).fill('seldom interpreted'));
});
