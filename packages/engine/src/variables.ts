// graphql-js takes longer to coerce a policy than we take to value it, and graphql-jit does not enforce @oneOf.
// So sound variables pass through the quick coercers here, and graphql-js has the last word on any others.
import { InputError, type Issue } from '@cadangan/core';
import { addInputIssues } from '@cadangan/schema';
import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  getVariableValues,
  isInputObjectType,
  isListType,
  isNonNullType,
  type OperationDefinitionNode,
  typeFromAST,
} from 'graphql';
import { refusalAt } from './errors.ts';

type Variables = Record<string, unknown>;

/** Gives the coerced value, or throws. */
type Coercer = (value: unknown) => unknown;

function giveUp(): never {
  throw new TypeError('This value is for graphql-js to judge.');
}

const objectCoercers = new WeakMap<GraphQLInputObjectType, Coercer>();

function objectCoercer(type: GraphQLInputObjectType): Coercer {
  const fields = Object.values(type.getFields());
  const defaults = Object.fromEntries(
    fields.filter(({ defaultValue }) => defaultValue !== undefined).map((field) => [field.name, field.defaultValue]),
  );
  const required = fields
    .filter(({ name, type }) => isNonNullType(type) && !(name in defaults))
    .map(({ name }) => name);
  const coercers = new Map(fields.map(({ name, type }) => [name, coercerOf(type)]));
  return (value) => {
    if (typeof value !== 'object' || Array.isArray(value)) giveUp();
    const given = value as Variables;
    const coerced: Variables = Object.assign({}, defaults);
    const names = Object.keys(given);
    for (const name of names) coerced[name] = (coercers.get(name) ?? giveUp)(given[name]);
    for (const name of required) if (given[name] === undefined) giveUp();
    if (type.isOneOf && (names.length !== 1 || given[names[0]] === null)) giveUp();
    return coerced;
  };
}

function coercerOf(type: GraphQLInputType): Coercer {
  const isRequired = isNonNullType(type);
  const inner = isRequired ? type.ofType : type;
  let coerce: Coercer;
  if (isListType(inner)) {
    const item = coercerOf(inner.ofType);
    coerce = (value) => (Array.isArray(value) ? value.map(item) : [item(value)]);
  } else if (isInputObjectType(inner)) {
    coerce = objectCoercers.get(inner) ?? objectCoercer(inner);
    objectCoercers.set(inner, coerce);
  } else {
    coerce = (value) => inner.parseValue(value);
  }
  return (value) => (value != null ? coerce(value) : isRequired ? giveUp() : null);
}

/** Coerces an operation's variables, or throws a refusal whose paths start at a variable's name. */
export function variablesCoercer(
  schema: GraphQLSchema,
  { variableDefinitions: definitions = [] }: OperationDefinitionNode,
): (given: Variables) => Variables {
  const variables = definitions.map(({ variable, type: node, defaultValue }) => {
    const type = typeFromAST(schema, node) as GraphQLInputType;
    const mayBeAbsent = !defaultValue && !isNonNullType(type);
    return { name: variable.name.value, type, coerce: coercerOf(type), hasDefault: !!defaultValue, mayBeAbsent };
  });

  function refuseVariables(given: Variables): never {
    const issues: Issue[] = [];
    for (const { name, type, hasDefault } of variables) {
      const value = Object.hasOwn(given, name) ? given[name] : undefined;
      if (value !== undefined || !hasDefault) addInputIssues(issues, value, type, [name]);
    }
    const atFault = definitions.filter(({ variable }) => issues.some(({ path }) => path[0] === variable.name.value));
    throw refusalAt(atFault, new InputError(issues));
  }

  return (given) => {
    try {
      const coerced: Variables = Object.create(null);
      for (const { name, coerce, mayBeAbsent } of variables) {
        if (Object.hasOwn(given, name)) coerced[name] = coerce(given[name]);
        else if (!mayBeAbsent) giveUp();
      }
      return coerced;
    } catch {
      return getVariableValues(schema, definitions, given, { maxErrors: 1 }).coerced ?? refuseVariables(given);
    }
  };
}
