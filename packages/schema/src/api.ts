import { InputError, type Issue, type Path } from '@cadangan/core';
import {
  assertInputType,
  assertValidSchema,
  coerceInputValue,
  type GraphQLSchema,
  parseType,
  typeFromAST,
} from 'graphql';
import { createBuilder } from './builder.ts';
import { addInputIssues } from './input-issues.ts';
import { Method, type Plugin, PluginError } from './plugin/method.ts';
import { Methods } from './plugin/methods.ts';
import { Names } from './plugin/names.ts';
import { addStoredData } from './stored/types.ts';
import { addAccess } from './types/access.ts';
import { addCashFlows } from './types/cash-flows.ts';
import { addCommutation } from './types/commutation.ts';
import { addDocument } from './types/document.ts';
import { addEnums } from './types/enums.ts';
import { addInterestModels } from './types/interest-models.ts';
import { addLaws } from './types/laws.ts';
import { addMethods, checkDefaults, type Declarer, pointAtPremiums } from './types/methods.ts';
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
  /** A sentence for each built-in method, type or field whose name a plugin has taken. */
  readonly displaced: readonly string[];
}

function declareSchema(methods: Methods, declarers: readonly Declarer[]): GraphQLSchema {
  const builder = createBuilder();
  const enums = addEnums(builder);
  builder.queryType({
    description: 'Life-insurance premiums and reserves. Start with `policy`, and ask for its `schedule`.',
  });
  addNotesAndWorkings(builder, enums);
  addMortalityInput(builder);
  addPolicyInput(builder);
  addPolicy(builder, enums, methods);
  addSchedule(builder, enums);
  addScheduleRow(builder);
  addCashFlows(builder);
  addReconciliation(builder, enums, methods);
  addMethods(builder, enums, declarers);
  addDocument(builder, enums, methods);
  addMortalityTable(builder, enums);
  addCommutation(builder);
  addLaws(builder, enums);
  addInterestModels(builder, enums);
  addStoredData(builder, enums, methods);
  addAccess(builder);
  // Unsorted, so that GraphiQL lists fields in the order in which a newcomer needs them.
  return builder.toSchema({ sortSchema: false });
}

/** `offered` are the methods that get types. Those that are also among `outside` may take names of ours. */
function buildApi(methods: Methods, offered: readonly Method[], outside: readonly Method[]): Api {
  const builtIn = offered.filter((method) => !outside.includes(method));
  const declareWith = (some: readonly Method[], names: Names): GraphQLSchema =>
    declareSchema(
      methods,
      some.map((method) => ({
        method,
        claimType: (name) => (builtIn.includes(method) ? name : names.claimType(method.package, name)),
        claimField: (name) => names.claimField(method.package, name),
      })),
    );
  const names = new Names(outside.length > 0 ? declareWith(builtIn, new Names()) : undefined);
  const schema = names.settle(declareWith(offered, names));
  for (const method of offered) {
    pointAtPremiums(schema, method);
    checkDefaults(schema, method);
  }
  assertValidSchema(schema);
  return { schema, methods, displaced: names.displaced };
}

/**
 * The schema with these methods in it. One of `plugins` replaces the built-in method with its id.
 * A plugin that is broken, or clashes with another, throws a `PluginError`.
 */
export function createApi(builtIn: readonly Plugin[], defaultMethod: string, plugins: readonly Plugin[] = []): Api {
  const outside = plugins.map((plugin) => new Method(plugin, true));
  const kept: Method[] = [];
  const replaced: string[] = [];
  for (const plugin of builtIn) {
    const rival = outside.find(({ id }) => id === plugin.method?.id);
    if (rival) replaced.push(`The plugin ${rival.package} replaces the built-in method ${rival.id}.`);
    else kept.push(new Method(plugin));
  }
  const methods = new Methods([...kept, ...outside], defaultMethod);
  try {
    const api = buildApi(methods, methods.all, outside);
    return { ...api, displaced: [...replaced, ...api.displaced] };
  } catch (error) {
    // The schema is built in one go, so the plugin at fault is the first one with which it cannot be.
    for (const [index, method] of methods.all.entries()) {
      try {
        buildApi(methods, methods.all.slice(0, index + 1), outside);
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
  const type = assertInputType(typeFromAST(schema, parseType(typeName)));
  addInputIssues(issues, value, type, path);
  if (issues.length > 0) throw new InputError(issues);
  return coerceInputValue(value, type) as Input;
}
