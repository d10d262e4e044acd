import { builtInTables, levelPremiums } from '@cadangan/core';
import { type GraphQLError, graphql } from 'graphql';
import { createApi, createContext, fixedTables, userErrorOf } from '../src/index.ts';
import { defineMethod, type MethodDefinition } from '../src/plugin-api.ts';

export const TABLES = fixedTables(builtInTables.map((table) => ({ ...table, origin: 'BUILT_IN', notes: [] })));

export const level = defineMethod({
  id: 'level',
  name: 'Level',
  description: { en: 'Level premiums.', id: 'Premi datar.' },
  apply: levelPremiums,
});

export const apiWith = (...methods: MethodDefinition[]) =>
  createApi(
    [level, ...methods].map((method, index) => ({ package: `package-${index}`, method })),
    'level',
  );

export const POLICY = {
  plan: 'ENDOWMENT',
  sumInsured: 1000,
  term: 10,
  lives: [{ age: 34 }],
  basis: { mortality: { table: 'sult' }, interest: 0.05 },
};

/** The answer as a client gets it. */
export async function ask(source: string, variableValues = {}, { api = apiWith(), tables = TABLES } = {}) {
  const { data, errors } = await graphql({
    schema: api.schema,
    source,
    variableValues,
    contextValue: createContext({ tables }),
  });
  return JSON.parse(
    JSON.stringify({ data, errors: errors?.map((error: GraphQLError) => userErrorOf(error) ?? error) }),
  );
}
