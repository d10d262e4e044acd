import { levelPremiums, refuse, spreadAllowance } from '@cadangan/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { defineMethod } from '../src/plugin/index.ts';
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

test.each([
  ['a clash of ids', level, /already taken by package-0/],
  ['a clash with one of our types', { ...level, id: 'policy' }, /PolicyInput/],
  ['no rule', { ...level, id: 'idle', apply: undefined }, /apply/],
  ['an id that GraphQL cannot hold', { ...level, id: 'new-york' }, /camelCase/],
  ['one language', { ...level, id: 'terse', description: { en: 'Short.' } }, /both languages/],
  [
    'a field that every schedule has',
    { ...level, id: 'twice', apply: levelPremiums, fields: (t) => ({ reserves: t.floatList({ resolve: () => [] }) }) },
    /reserves/,
  ],
])('%s stops start-up, naming the package', (_, method, cause) => {
  expect(() => apiWith(method)).toThrow(/^The plugin package-1 cannot be used/);
  expect(() => apiWith(method)).toThrow(cause);
});
