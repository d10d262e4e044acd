import { initGraphQLTada } from 'gql.tada';
// Generated from the repository's schema.graphql by every type check, and never committed.
import type { introspection } from './schema.d.ts';

/** Parses a query, and gives it the types of its variables and of its result. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  scalars: { ID: string; Date: string; DateTime: string; File: File; JSON: unknown };
}>();

/** The type of one of the schema's inputs or enums. */
export type Input<Name extends Parameters<typeof graphql.scalar>[0]> = ReturnType<typeof graphql.scalar<Name>>;
