import { levelPremiums } from '@cadangan/core';
import { getNullableType, isIntrospectionType, isListType, isObjectType, parse } from 'graphql';
import { expect, test } from 'vitest';
import { createContext, measure } from '../src/index.ts';
import { defineMethod } from '../src/plugin-api.ts';
import { statedCost } from '../src/size/gauge.ts';
import { apiWith, ask, level, POLICY, TABLES } from './ask.ts';

const years = (policy) => Array.from({ length: policy.term }, (_, t) => t + 0.123456789012345);

const lists = defineMethod({
  ...level,
  id: 'lists',
  apply: (policy) => ({ ...levelPremiums(policy), years: years(policy) }),
  fields: (t) => ({
    unstated: t.exposeFloatList('years'),
    simulated: t.floatList({
      args: { runs: t.arg.int({ required: true }) },
      cost: ({ args, length }) => ({ calculations: args.runs, items: args.runs * length }),
      resolve: ({ years }, { runs }) => new Array(runs).fill(years).flat(),
    }),
    misstated: t.float({ cost: { calculations: Number.NaN }, resolve: () => 0 }),
  }),
});
const api = apiWith(lists);

const many = (selection: string) => `query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { ${selection} } }`;
const own = (fields: string) => `schedule(method: { lists: {} }) { ... on ListsSchedule { ${fields} } }`;

function sizeOf(selection: string, inputs: object[]) {
  const [operation] = parse(many(selection)).definitions;
  const context = createContext({ tables: TABLES });
  return measure({ schema: api.schema, operation, fragments: {}, variables: { inputs }, context }, () => {});
}

const listsWithoutCost = ({ schema }) =>
  Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !isIntrospectionType(type))
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter((field) => isListType(getNullableType(field.type)) && !statedCost(field))
        .map(({ name }) => `${type.name}.${name}`),
    );

test('every list of ours states its cost', () => {
  expect(listsWithoutCost(api)).toEqual(['ListsSchedule.unstated']);
});

test('rows are counted exactly, though terms differ', async () => {
  const inputs = [3, 7, 7, 10, 31, 44, 59].map((term) => ({ ...POLICY, term }));
  const selection = 'schedule { rows(step: MONTH) { duration } }';
  const { data } = await ask(many(selection), { inputs });
  expect((await sizeOf(selection, inputs)).rows).toBe(data.policies.flatMap(({ schedule }) => schedule.rows).length);
});

const FOUR_LIVES = { status: 'LAST_SURVIVOR', lives: [30, 35, 40, 45].map((age) => ({ age })) };

test.each([
  ['a plugin’s list that states no cost', own('unstated'), {}],
  ['a plugin’s list that states one', own('simulated(runs: 20)'), {}],
  ['a method’s own fields', 'schedule(method: { lists: {} }) { ownFields { value } }', {}],
  ['the states of four lives', 'schedule { rows { ages states { alive probability reserve } } }', FOUR_LIVES],
  ['a long reference', 'a: reference b: reference', { reference: '"'.repeat(5000) }],
])('the estimate covers the answer: %s', async (_, selection, changes) => {
  const inputs = [10, 40].map((term) => ({ ...POLICY, term, ...changes }));
  const { data, errors } = await ask(many(selection), { inputs }, { api });
  expect(errors).toBeUndefined();
  const { answerBytes } = await sizeOf(selection, inputs);
  expect(answerBytes).toBeGreaterThanOrEqual(JSON.stringify(data).length);
  expect(answerBytes).toBeLessThan(10 * JSON.stringify(data).length);
});

test('a plugin’s field counts the work that it states, if that is a number', async () => {
  const { calculations } = await sizeOf(own('misstated simulated(runs: 20)'), [POLICY, POLICY]);
  expect(calculations).toBe(2 * (1 + 20));
});
