// Turns a query into JavaScript, with graphql-jit.
import { createRequire } from 'node:module';
import { InputError } from '@cadangan/core';
import type { Compiled } from '@cadangan/engine';
import {
  BREAK,
  type DocumentNode,
  type FieldNode,
  GraphQLError,
  GraphQLScalarType,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  parseType,
  visit,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';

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

// Compiled code reads properties unguarded. After a promise, a getter that throws would be heard by no one, and end
// the process. This reaches into graphql-jit, which is why its version is pinned.
const { jitRuntime }: typeof import('graphql-jit/dist/runtime') = createRequire(import.meta.url)(
  'graphql-jit/dist/runtime',
);
for (const step of ['handleResolverResult', 'handleListItemResult'] as const) {
  const unguarded = jitRuntime[step];
  jitRuntime[step] = (run, value, onValue, onError) => {
    if (!jitRuntime.isPromise(value)) return onValue(value);
    const guarded = (settled: unknown): void => {
      try {
        onValue(settled);
      } catch {
        run.errors.push(new GraphQLError('The compiled query threw.'));
      }
    };
    unguarded.call(jitRuntime, run, value, guarded, onError);
  };
}

/** Whether `error` is a user's mistake that cost its own field and no more. */
function isContained({ originalError, path = [] }: GraphQLError, data: unknown): boolean {
  const found = path.reduce((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], data);
  return originalError instanceof InputError && found === null;
}

/** Null for a query that only the interpreter can be trusted with. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Compiled | null {
  if (!isPlain(document)) return null;
  const getType: GraphQLSchema['getType'] = (name) => (name === COERCED.name ? COERCED : schema.getType(name));
  const compiled = compileQuery(
    Object.assign(Object.create(schema), { getType }),
    visit(document, { VariableDefinition: { leave: (node) => ({ ...node, type: parseType(COERCED.name) }) } }),
    operation.name?.value,
  );
  if (!isCompiledQuery(compiled)) return null;

  // Its errors have lines and columns, but Yoga prints only those of nodes.
  const fields = new Map<string, FieldNode>();
  visit(document, {
    Field: (node) => void fields.set(`${node.loc?.startToken.line}:${node.loc?.startToken.column}`, node),
  });
  function withNodes({ message, path, originalError, locations }: GraphQLError): GraphQLError {
    const nodes = locations?.flatMap(({ line, column }) => fields.get(`${line}:${column}`) ?? []);
    return new GraphQLError(message, { path, originalError, nodes });
  }

  return async (context, variables) => {
    try {
      const { data, errors } = await compiled.query(undefined, context, variables);
      if (!errors) return { data };
      return errors.every((error) => isContained(error, data)) ? { data, errors: errors.map(withNodes) } : undefined;
    } catch {
      return undefined;
    }
  };
}
