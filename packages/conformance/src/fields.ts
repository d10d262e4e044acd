import type { Schedule } from '@cadangan/core';
import { type Api, declaredFields, scheduleTypeOf } from '@cadangan/schema';
import { getNullableType, isLeafType, isNonNullType } from 'graphql';

/** Each of the method's own GraphQL fields that takes no arguments gives a value of its type. */
export function fieldsHaveValues({ schema, methods }: Api, schedule: Schedule): void {
  const [method] = methods.all;
  for (const { name, type, args, resolve } of declaredFields(scheduleTypeOf(schema, method))) {
    if (args.length > 0) continue;
    const value = resolve?.({ method, schedule }, {}, undefined, { fieldName: name } as never);
    if (value instanceof Promise || (value == null && !isNonNullType(type))) continue;
    const inner = getNullableType(type);
    try {
      if (value == null) throw new TypeError('It is not nullable.');
      if (isLeafType(inner)) inner.serialize(value);
    } catch (cause) {
      throw new Error(`Its field ${name}, of type ${type}, is ${value}.`, { cause });
    }
  }
}
