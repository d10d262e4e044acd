import { type Context, measure, type Size } from '@cadangan/schema';
import type { ExecutionResult, FragmentDefinitionNode, GraphQLSchema, OperationDefinitionNode } from 'graphql';
import { fragmentsOf, type Parsed } from './parse.ts';
import { variablesCoercer } from './variables.ts';

type Variables = Record<string, unknown>;

/**
 * Takes variables that are already coerced. On any trouble but contained mistakes it gives undefined, and the query,
 * which changes nothing, is to be interpreted: a compiler words and spreads other errors in its own way.
 */
export type Compiled = (context: unknown, variables: Record<string, unknown>) => Promise<ExecutionResult | undefined>;

/** Null for a query that it cannot be trusted with. */
export type Compiler = (schema: GraphQLSchema, document: Parsed, operation: OperationDefinitionNode) => Compiled | null;

/** Compiling takes a time that grows with the fields; past this many it is not repaid. */
const MOST_COMPILED_FIELDS = 300;
/**
 * A query is compiled once it has been asked for this many bytes of answers, each run counting for some more.
 * V8 keeps compiled code long after we have let it go, so texts that come only a few times must not leave any.
 */
const REPAID_AFTER_BYTES = 2_000_000;
const BYTES_A_RUN = 20_000;

/** One operation of a valid document, with all that can be prepared for it once. */
export class Operation {
  readonly coerce: (given: Variables) => Variables;
  private readonly schema: GraphQLSchema;
  private readonly document: Parsed;
  private readonly node: OperationDefinitionNode;
  private readonly fragments: Record<string, FragmentDefinitionNode>;
  /** Null once it is known that it will not be compiled. */
  private compiled: Compiled | null | undefined;
  private askedBytes = 0;

  constructor(schema: GraphQLSchema, document: Parsed, node: OperationDefinitionNode) {
    this.coerce = variablesCoercer(schema, node);
    this.schema = schema;
    this.document = document;
    this.node = node;
    this.fragments = fragmentsOf(document);
    this.compiled = node.operation === 'query' && document.fields <= MOST_COMPILED_FIELDS ? undefined : null;
  }

  /** `check` is shown the size so far, and throws to refuse it. */
  measure(variables: Variables, context: Context, check: (size: Size) => void): Promise<Size> {
    const { schema, node: operation, fragments } = this;
    return measure({ schema, operation, fragments, variables, context }, check);
  }

  /** Runs as compiled code where that pays. Otherwise it gives undefined. */
  runCompiled(
    compile: Compiler,
    variables: Variables,
    context: Context,
    size: Size,
  ): Promise<ExecutionResult | undefined> | undefined {
    this.askedBytes += BYTES_A_RUN + size.answerBytes;
    if (this.compiled === undefined && this.askedBytes >= REPAID_AFTER_BYTES) {
      this.compiled = compile(this.schema, this.document, this.node);
    }
    return this.compiled?.(context, variables);
  }
}
