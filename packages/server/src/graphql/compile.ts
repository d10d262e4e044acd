// Turns a query into JavaScript, with graphql-jit.
import {
  BREAK,
  type DocumentNode,
  GraphQLScalarType,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  parseType,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import type { Limits } from '../limits.ts';
import { expandedSize } from './parse.ts';

/** Compiling takes a time that grows with the fields; past this many it is not repaid. */
const MOST_COMPILED_FIELDS = 300;

/**
 * graphql-jit writes arguments and directives into code by rules of its own. It gets only documents that leave it
 * nothing to interpret: no directives, no variable inside a literal, and no name or number that code would misread.
 */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const stopIf = (isOdd: boolean): typeof BREAK | undefined => {
    plain &&= !isOdd;
    return isOdd ? BREAK : undefined;
  };
  visit(document, {
    Directive: () => stopIf(true),
    VariableDefinition: ({ variable, defaultValue }) => stopIf(!!defaultValue || variable.name.value in {}),
    ObjectField: ({ value }) => stopIf(value.kind === Kind.VARIABLE),
    ListValue: ({ values }) => stopIf(values.some(({ kind }) => kind === Kind.VARIABLE)),
    FloatValue: ({ value }) => stopIf(!Number.isFinite(Number(value))),
    IntValue: ({ value }) => stopIf(!Number.isFinite(Number(value))),
    Field: ({ alias }) => stopIf(!!alias && alias.value in {}),
  });
  return plain;
}

/** graphql-jit would coerce the variables a second time, so it is told that all are of this type, which takes anything. */
const COERCED = new GraphQLScalarType({ name: 'CoercedVariable' });

/** The compiled query takes variables that are already coerced. Null for a query that is better interpreted. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  limits: Limits,
): CompiledQuery | null {
  if (!isPlain(document) || expandedSize(document, limits) > MOST_COMPILED_FIELDS) return null;
  const getType: GraphQLSchema['getType'] = (name) => (name === COERCED.name ? COERCED : schema.getType(name));
  const compiled = compileQuery(
    Object.assign(Object.create(schema), { getType }),
    visit(document, { VariableDefinition: { leave: (node) => ({ ...node, type: parseType(COERCED.name) }) } }),
    operation.name?.value,
  );
  return isCompiledQuery(compiled) ? compiled : null;
}
