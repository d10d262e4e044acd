import type { Text } from '@cadangan/core';
import { outageOf } from '@cadangan/portfolio';
import type { Store } from '@cadangan/schema';
import { GraphQLError } from 'graphql';

/** What a client is told when it is not at fault, and may try again. */
export function unavailable(message: Text, extensions?: object): GraphQLError {
  return new GraphQLError(message.en, {
    extensions: { code: 'UNAVAILABLE', translations: { id: message.id }, ...extensions },
  });
}

function rethrowClearly(error: unknown): never {
  // No one is left to read this one, but unlike the error itself it is not logged as a fault.
  if (error instanceof Error && error.name === 'AbortError') throw new GraphQLError('The client has gone.');
  const outage = outageOf(error);
  throw outage ? unavailable(outage) : error;
}

/** The same store, which tells a client when the database is away or full, in place of a masked error. */
export function withClearErrors(store: Store): Store {
  const clear = { ...store };
  for (const [name, operation] of Object.entries(store)) {
    Reflect.set(clear, name, (...args: unknown[]) => {
      const result: unknown = operation(...args);
      return result instanceof Promise ? result.catch(rethrowClearly) : result;
    });
  }
  return clear;
}
