import { InputError, type Issue, type Path } from '@cadangan/core';
import { assertInputType, assertValidSchema, coerceInputValue, type GraphQLSchema } from 'graphql';
import { createBuilder } from './builder.ts';
import { type Method, type Plugin, PluginError } from './plugin/method.ts';
import { Methods } from './plugin/methods.ts';
import { addStoredData } from './stored/types.ts';
import { addAccess } from './types/access.ts';
import { addCommutation } from './types/commutation.ts';
import { addEnums } from './types/enums.ts';
import { addLaws } from './types/laws.ts';
import { addMethods, pointAtPremiums } from './types/methods.ts';
import { addMortalityInput } from './types/mortality-input.ts';
import { addMortalityTable } from './types/mortality-table.ts';
import { addPolicy } from './types/policy.ts';
import { addPolicyInput } from './types/policy-input.ts';
import { addReconciliation } from './types/reconciliation.ts';
import { addSchedule } from './types/schedule.ts';
import { addScheduleRow } from './types/schedule-row.ts';
import { addNotesAndWorkings } from './types/texts.ts';

export interface Api {
  readonly schema: GraphQLSchema;
  readonly methods: Methods;
}

function buildSchema(methods: Methods, offered: readonly Method[]): GraphQLSchema {
  const builder = createBuilder();
  const enums = addEnums(builder);
  builder.queryType({
    description: 'Life-insurance premiums and reserves. Start with `policy`, and ask for its `schedule`.',
  });
  addNotesAndWorkings(builder, enums);
  addMortalityInput(builder);
  addPolicyInput(builder, enums);
  addPolicy(builder, methods);
  addSchedule(builder, enums);
  addScheduleRow(builder);
  addReconciliation(builder);
  addMethods(builder, enums, offered);
  addMortalityTable(builder, enums);
  addCommutation(builder);
  addLaws(builder, enums);
  addStoredData(builder, enums, methods);
  addAccess(builder);
  // Unsorted, so that GraphiQL lists fields in the order in which a newcomer needs them.
  const schema = builder.toSchema({ sortSchema: false });
  pointAtPremiums(schema, offered);
  assertValidSchema(schema);
  return schema;
}

/** The schema with these methods in it. A plugin that is broken, or clashes with another, throws a `PluginError`. */
export function createApi(plugins: readonly Plugin[], defaultMethod: string): Api {
  const methods = new Methods(plugins, defaultMethod);
  try {
    return { schema: buildSchema(methods, methods.all), methods };
  } catch (error) {
    // The schema is built in one go, so the plugin at fault is the first one with which it cannot be.
    for (const [index, method] of methods.all.entries()) {
      try {
        buildSchema(methods, methods.all.slice(0, index + 1));
      } catch (cause) {
        throw new PluginError(method.package, cause);
      }
    }
    throw error;
  }
}

/** Checks JSON from outside GraphQL, such as a flag's value, as the input type `typeName`, and fills in its defaults. */
export function coerceInput<Input>({ schema }: Api, typeName: string, value: unknown, path: Path): Input {
  const issues: Issue[] = [];
  const coerced = coerceInputValue(value, assertInputType(schema.getType(typeName)), (keys, _, { message }) => {
    issues.push({ path: [...path, ...keys], message: { en: message, id: message } });
  });
  if (issues.length > 0) throw new InputError(issues);
  return coerced as Input;
}
