// A method's own fields, read without a query, for whatever shows any method's results.

import type { Text } from '@cadangan/core';
import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';
import { labelOf } from './labels.ts';
import type { Method, MethodSchedule } from './method.ts';

type Field = GraphQLField<unknown, unknown>;
type Values = Record<string, unknown>;

/** One value of a method's own, or one column of a list of them. */
export interface OwnField {
  /** The fields that lead to it, with points between: `factors.u`. */
  readonly name: string;
  readonly label: Text;
  /** The GraphQL type of a single value. */
  readonly type: string;
  /** The label of the list that it is a column of. `value` then has an entry for each row. */
  readonly list: Text | null;
  readonly value: unknown;
}

/** Found by its mark, since a plugin may have taken its name. */
export function scheduleTypeOf(schema: GraphQLSchema, { id }: Method): GraphQLObjectType {
  const types = schema.getPossibleTypes(schema.getType('Schedule') as never);
  return types.find(({ extensions }) => extensions.methodId === id) as GraphQLObjectType;
}

export const declaredFields = (type: GraphQLObjectType): Field[] =>
  Object.values(type.getFields()).filter(({ name }) => (type.extensions.ownFields as Set<string>).has(name));

/** The fields under `path` that need no argument, and do not lead back to a type on the way there. */
function fieldsUnder(type: GraphQLObjectType, path: readonly Field[]): Field[] {
  return (path.length === 0 ? declaredFields(type) : Object.values(type.getFields())).filter((field) => {
    const named = getNamedType(field.type);
    const isNew = isObjectType(named) && path.every((earlier) => getNamedType(earlier.type) !== named);
    return (isLeafType(named) || isNew) && !field.args.some(isRequiredArgument);
  });
}

async function complete(type: GraphQLOutputType, found: unknown, path: readonly Field[]): Promise<unknown> {
  const value = await found;
  if (value == null && isNonNullType(type)) throw new TypeError('It is not nullable.');
  if (value == null) return null;
  const inner = getNullableType(type);
  if (isLeafType(inner)) return inner.serialize(value);
  if (!isListType(inner)) return read(inner as GraphQLObjectType, value, path);
  return Promise.all(Array.from(value as Iterable<unknown>, (item) => complete(inner.ofType, item, path)));
}

async function read(type: GraphQLObjectType, parent: unknown, path: readonly Field[]): Promise<Values> {
  const values: Values = {};
  for (const field of fieldsUnder(type, path)) {
    const { name, args, resolve = defaultFieldResolver } = field;
    const defaults = Object.fromEntries(args.map((arg) => [arg.name, arg.defaultValue]));
    try {
      const found = resolve(parent, defaults, {}, { fieldName: name } as never);
      values[name] = await complete(field.type, found, [...path, field]);
    } catch (cause) {
      throw new Error(`Its field ${name} failed. ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
  }
  return values;
}

/** What a query for all of the method's own fields would give. */
export function readOwnFields(schema: GraphQLSchema, parent: MethodSchedule): Promise<Values> {
  return read(scheduleTypeOf(schema, parent.method), parent, []);
}

function valueAt(value: unknown, [field, ...rest]: readonly Field[]): unknown {
  if (!field || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => valueAt(item, [field, ...rest]));
  return valueAt((value as Values)[field.name], rest);
}

function labelAlong(path: readonly Field[]): Text {
  const labels = path.map(({ name, extensions }) =>
    labelOf({ name, label: (extensions.pothosOptions as { label?: Text } | undefined)?.label }),
  );
  return { en: labels.map(({ en }) => en).join(': '), id: labels.map(({ id }) => id).join(': ') };
}

/** The values from `readOwnFields`, flat and labeled, with the nulls left out. */
export function listOwnFields(schema: GraphQLSchema, method: Method, values: Values): OwnField[] {
  const under = (type: GraphQLObjectType, above: readonly Field[]): OwnField[] =>
    fieldsUnder(type, above).flatMap((field) => {
      const [path, named] = [[...above, field], getNamedType(field.type)];
      if (isObjectType(named)) return under(named, path);
      const listEnd = path.findIndex((step) => isListType(getNullableType(step.type))) + 1;
      return {
        name: path.map(({ name }) => name).join('.'),
        label: labelAlong(path.slice(Math.min(listEnd, above.length))),
        type: named.name,
        list: listEnd > 0 ? labelAlong(path.slice(0, listEnd)) : null,
        value: valueAt(values, path),
      };
    });
  return under(scheduleTypeOf(schema, method), []).filter(({ value }) => value !== null);
}
