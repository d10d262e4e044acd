import { spreadAllowance } from '@cadangan/core';
import { parse } from 'graphql';
import { expect, test } from 'vitest';
import { createContext, measure } from '../src/index.ts';
import { defineMethod } from '../src/plugin-api.ts';
import { apiWith, ask, level, POLICY, TABLES } from './ask.ts';

const spread = defineMethod({
  ...level,
  id: 'spread',
  name: 'Spread',
  options: (t) => ({ amount: t.float({ required: true }) }),
  apply: (policy, { amount }) => spreadAllowance(policy, amount, 10),
});
const api = apiWith(spread);
const checking = (args: string) => `query ($input: PolicyInput!, $reserves: [Float]!) {
  policy(input: $input) { schedule { reconcile(reserves: $reserves, firstDuration: 0, ${args}) { notes { message } } } } }`;

async function said(args: string, changes: object, method?: object) {
  const query = `query ($input: PolicyInput!, $method: MethodInput) {
    policy(input: $input) { schedule(method: $method) { reserves } } }`;
  const { reserves } = (await ask(query, { input: { ...POLICY, ...changes }, method }, { api })).data.policy.schedule;
  const { data } = await ask(checking(args), { input: POLICY, reserves }, { api });
  return data.policy.schedule.reconcile.notes.map(({ message }) => message);
}

test('searchInputs tries the server’s tables, and the methods that it is given', async () => {
  const onIlt = { basis: { ...POLICY.basis, mortality: { table: 'ilt' } } };
  expect(await said('', onIlt)).toEqual([]);
  expect(await said('searchInputs: true', onIlt)).toEqual([expect.stringMatching(/another table: .*Illustrative/)]);
  const method = { spread: { amount: 20 } };
  expect(await said('searchInputs: true', {}, method)).toEqual([]);
  expect(await said('searchInputs: true, otherMethods: [{ spread: { amount: 20 } }]', {}, method)).toEqual([
    'Your column is right for another method: Spread.',
  ]);
});

test('a search is charged for no fewer schedules than it values', async () => {
  let valued = 0;
  const counted = apiWith({ ...level, id: 'counted', apply: (policy) => ++valued && level.apply(policy, {}) });
  const query = checking('searchInputs: true').replace('schedule {', 'schedule(method: { counted: {} }) {');
  const variables = { input: { ...POLICY, lives: [{ age: 34, sex: 'MALE' }] }, reserves: [0, 70, 150, 240] };
  await ask(query, variables, { api: counted });
  const [operation] = parse(query).definitions;
  const context = createContext({ tables: TABLES });
  const { calculations } = await measure(
    { schema: counted.schema, operation, fragments: {}, variables, context },
    () => {},
  );
  expect(valued).toBeGreaterThan(12);
  expect(calculations).toBeGreaterThanOrEqual(valued);
});
