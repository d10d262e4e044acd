import { InputError } from '@cadangan/core';
import { GraphQLError } from 'graphql';

/**
 * The error that a client sees for a user's mistake; undefined for any other error.
 * Each issue has the path to its input field, its message in English, and the same in Indonesian.
 */
export function userErrorOf(error: unknown): GraphQLError | undefined {
  const { originalError, path, nodes } = error as Partial<GraphQLError>;
  const cause = originalError ?? error;
  if (!(cause instanceof InputError)) return undefined;
  const issues = cause.issues.map(({ path, message, choices }) => ({
    path,
    message: message.en,
    translations: { id: message.id },
    ...(choices && {
      choices: choices.map(({ label, value }) => ({ value, label: label.en, translations: { id: label.id } })),
    }),
  }));
  return new GraphQLError(cause.message, { path, nodes, extensions: { code: 'BAD_USER_INPUT', issues } });
}

/** Maps a list so that a mistake in one item costs that item alone: GraphQL gives null and an error in its place. */
export function eachOnItsOwn<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
): Result[] {
  return items.map((item, index) => {
    try {
      return work(item, index);
    } catch (error) {
      return (error instanceof Error ? error : new Error(String(error))) as Result;
    }
  });
}
