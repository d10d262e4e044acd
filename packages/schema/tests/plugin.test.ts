import { levelPremiums, refuse, spreadAllowance } from '@cadangan/core';
import { buildSchema, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createApi } from '../src/index.ts';
import { defineMethod } from '../src/plugin-api.ts';
import { apiWith, ask, level, POLICY } from './ask.ts';

const spread = defineMethod({
  ...level,
  id: 'spread',
  options: (t) => ({
    years: t.int({ defaultValue: 5, validate: z.int().min(2) }),
    size: t.choice({ values: ['SMALL', 'LARGE'], required: true }),
  }),
  apply(policy, { years, size }) {
    if (years > policy.premiumTerm) refuse(['years'], { en: 'Too many.', id: 'Terlalu banyak.' });
    return spreadAllowance(policy, size === 'SMALL' ? 10 : 30, years);
  },
  fields: (t) => ({ allowance: t.exposeFloat('allowance') }),
});

const schedules = (methods: string) =>
  ask(
    `query ($input: PolicyInput!) { policy(input: $input) {
      schedules(methods: [${methods}]) { __typename modificationPeriod ... on SpreadSchedule { allowance } } } }`,
    { input: POLICY },
    { api: apiWith(spread) },
  );

test('a declaration yields a member of MethodInput, its input and its schedule type', async () => {
  const { data } = await schedules('{ spread: { size: LARGE } } { spread: { size: SMALL, years: 3 } } { level: {} }');
  expect(data.policy.schedules).toEqual([
    { __typename: 'SpreadSchedule', modificationPeriod: 5, allowance: 30 },
    { __typename: 'SpreadSchedule', modificationPeriod: 3, allowance: 10 },
    { __typename: 'LevelSchedule', modificationPeriod: 0 },
  ]);
});

test('an option refused by zod or by the rule costs only its own schedule', async () => {
  const { data, errors } = await schedules(
    '{ spread: { size: SMALL, years: 1 } } { level: {} } { spread: { size: SMALL, years: 11 } }',
  );
  expect(data.policy.schedules.map(Boolean)).toEqual([false, true, false]);
  expect(errors.map(({ extensions }) => extensions.issues[0])).toMatchObject([
    { path: ['methods', 0, 'spread', 'years'], message: expect.stringMatching(/^1 is not allowed/) },
    { path: ['methods', 2, 'spread', 'years'], translations: { id: 'Terlalu banyak.' } },
  ]);
});

test('a method that gives NaN fails, and no number is shown', async () => {
  const api = apiWith(defineMethod({ ...level, id: 'broken', apply: () => ({ premium: () => Number.NaN }) }));
  const query =
    'query ($input: PolicyInput!) { policy(input: $input) { schedule(method: { broken: {} }) { reserves } } }';
  const { data, errors } = await ask(query, { input: POLICY }, { api });
  expect(data.policy.schedule).toBeNull();
  expect(errors[0].message).toBe("The method broken, of package-1, failed: The method's premium(0) is NaN.");
});

/** With `level` and `spread` built in. */
const withPlugins = (...methods) =>
  createApi(
    [level, spread].map((method) => ({ package: 'built-in', method })),
    'level',
    methods.map((method, index) => ({ package: `package-${index}`, method })),
  );

async function policyOf(api, selection: string, declarations = '', variables = {}) {
  const query = `query ($input: PolicyInput! ${declarations}) { policy(input: $input) { ${selection} } }`;
  const { data, errors } = await ask(query, { input: POLICY, ...variables }, { api });
  expect(errors).toBeUndefined();
  return data.policy;
}

test('each schedule gives its own options, with their defaults', async () => {
  const methods = '{ spread: { size: LARGE, years: null } } { spread: { size: SMALL, years: 3 } } { level: {} }';
  expect((await policyOf(withPlugins(), `schedules(methods: [${methods}]) { options }`)).schedules).toEqual([
    { options: { years: 5, size: 'LARGE', floorAtZero: false } },
    { options: { years: 3, size: 'SMALL', floorAtZero: false } },
    { options: { floorAtZero: false } },
  ]);
});

test('a plugin replaces the built-in method with its id, and that is said', async () => {
  const api = withPlugins({ ...level, id: 'spread', name: 'Mine' });
  expect(api.displaced).toEqual(['The plugin package-0 replaces the built-in method spread.']);
  const { schedule } = await policyOf(api, 'schedule(method: { spread: {} }) { method { name } modificationPeriod }');
  expect(schedule).toEqual({ method: { name: 'Mine' }, modificationPeriod: 0 });
});

test('a plugin keeps a field that schedules have gained since the first release, and the other types keep ours', async () => {
  const fields = (t) => ({ options: t.intList({ resolve: () => [7] }) });
  const api = withPlugins({ ...level, id: 'old', fields });
  const { schedules } = await policyOf(
    api,
    'schedules(methods: [{ old: {} }, { level: {} }]) { ... on OldSchedule { options } ... on LevelSchedule { ours: options } }',
  );
  expect(schedules).toEqual([{ options: [7] }, { ours: { floorAtZero: false } }]);
  expect(api.displaced).toEqual([expect.stringContaining('package-0 has its own field options')]);
});

test('a plugin keeps the names of its types, and ours still serve under others', async () => {
  const api = withPlugins({
    ...level,
    id: 'own',
    options: (t) => ({ field: t.choice({ values: ['NEAR', 'FAR'] }) }),
    fields: (t, types) => ({
      size: t.field({ type: types.enumType('SpreadSize', { values: ['HUGE'] }), resolve: () => 'HUGE' }),
      part: t.field({
        type: types.objectRef('SpreadSchedule').implement({ fields: (t) => ({ n: t.exposeInt('n') }) }),
        resolve: () => ({ n: 4 }),
      }),
    }),
  });
  const answer = await policyOf(
    api,
    `own: schedule(method: { own: { field: $field } }) { ... on OwnSchedule { size part { ... on SpreadSchedule { n } } } }
     ours: schedule(method: { spread: { size: SMALL } }) { __typename ownFields { __typename value } }`,
    '$field: OwnField',
    { field: 'FAR' },
  );
  expect(answer).toEqual({
    own: { size: 'HUGE', part: { n: 4 } },
    ours: { __typename: 'CadanganSpreadSchedule', ownFields: [{ __typename: 'CadanganOwnField', value: 10 }] },
  });
  expect(api.displaced).toHaveLength(3);
  expect(buildSchema(printSchema(api.schema)).getType('CadanganSpreadSize')).toBeDefined();
});

test('a method’s own fields are listed with their labels, however they nest', async () => {
  const fields = (t, types) => {
    const Part = types.objectRef('Part');
    Part.implement({
      fields: (t) => ({
        n: t.exposeInt('n', { label: { en: 'Count', id: 'Jumlah' } }),
        self: t.field({ type: Part, resolve: (part) => part }),
      }),
    });
    return {
      paidUp: t.boolean({ resolve: async () => true }),
      absent: t.float({ nullable: true, resolve: () => null }),
      asked: t.int({ args: { n: t.arg.int({ required: true }) }, resolve: (_, { n }) => n }),
      first: t.field({ type: Part, label: { en: 'First', id: 'Pertama' }, resolve: () => ({ n: 1 }) }),
      parts: t.field({
        type: [Part],
        args: { last: t.arg.int({ defaultValue: 3 }) },
        resolve: (_, { last }) => [{ n: 2 }, { n: last }],
      }),
    };
  };
  const { schedule } = await policyOf(
    withPlugins({ ...level, id: 'rich', fields }),
    'schedule(method: { rich: {} }) { ownFields { name label(language: ID) type list value } }',
  );
  expect(schedule.ownFields).toEqual([
    { name: 'paidUp', label: 'Paid up', type: 'Boolean', list: null, value: true },
    { name: 'first.n', label: 'Pertama: Jumlah', type: 'Int', list: null, value: 1 },
    { name: 'parts.n', label: 'Jumlah', type: 'Int', list: 'Parts', value: [2, 3] },
  ]);
});

const withOption = (declare) => ({ ...level, id: 'odd', options: (t) => ({ x: declare(t) }) });

test.each([
  ['the id of another plugin', level, /already taken by package-0/],
  ['a type of the first release', { ...level, id: 'policy' }, /PolicyInput/],
  ['no rule', { ...level, id: 'idle', apply: undefined }, /apply/],
  ['an id that GraphQL cannot hold', { ...level, id: 'new-york' }, /camelCase/],
  ['one language', { ...level, id: 'terse', description: { en: 'Short.' } }, /both languages/],
  [
    'a field that every schedule has always had',
    { ...level, id: 'twice', apply: levelPremiums, fields: (t) => ({ reserves: t.floatList({ resolve: () => [] }) }) },
    /reserves/,
  ],
  ['a default that is no choice', withOption((t) => t.choice({ values: ['A'], defaultValue: 'B' })), /option x.*"B"/],
  ['a default of another type', withOption((t) => t.intList({ defaultValue: [2.5] })), /option x.*2\.5/],
  ['a default that is not valid', withOption((t) => t.int({ defaultValue: 1, validate: z.int().min(2) })), /option x/],
  ['a label of no choice', withOption((t) => t.choice({ values: ['A'], labels: { B: level.description } })), /for B/],
])('%s stops start-up, naming the package', (_, method, cause) => {
  expect(() => withPlugins(level, method)).toThrow(/^The plugin package-1 cannot be used/);
  expect(() => withPlugins(level, method)).toThrow(cause);
});
