import type { InputError } from '@cadangan/core';
import { userErrorOf } from '@cadangan/schema';
import { type ASTNode, GraphQLError } from 'graphql';
import { maskError } from 'graphql-yoga';

export interface Log {
  error(details: object, message: string): void;
}

/** A mistake that costs the whole request. Without a `status` it is 400 wherever GraphQL over HTTP allows that. */
export function requestRefusal(error: InputError, status?: number): GraphQLError {
  const refusal = userErrorOf(error) as GraphQLError;
  return Object.assign(refusal, {
    extensions: { ...refusal.extensions, http: status ? { status } : { status: 400, spec: true } },
  });
}

/** The same, pointing at the places in the query that are at fault. */
export function refusalAt(nodes: readonly ASTNode[], error: InputError): GraphQLError {
  const { message, extensions } = requestRefusal(error);
  return new GraphQLError(message, { nodes, extensions });
}

/** Shows a user's mistake in full. Any other error is logged, and the client learns nothing of it. */
export function presentError(error: unknown, message: string, log: Log): Error {
  const mistake = userErrorOf(error);
  if (mistake) return mistake;
  const shown = maskError(error, message, false);
  if (shown !== error) {
    const { originalError, path } = error as Partial<GraphQLError>;
    const cause = originalError ?? error;
    // Only the stack: a database driver's error can carry its connection's settings.
    log.error({ path, stack: cause instanceof Error ? cause.stack : String(cause) }, 'a request failed');
  }
  return shown;
}
