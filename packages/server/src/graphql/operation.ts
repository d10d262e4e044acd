import { type Context, measure, type Size } from '@cadangan/schema';
import type {
  DocumentNode,
  ExecutionResult,
  FragmentDefinitionNode,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql';
import type { CompiledQuery } from 'graphql-jit';
import { type Limits, overLimit, type RequestLimit } from '../limits.ts';
import { compile } from './compile.ts';
import { requestRefusal } from './errors.ts';
import { fragmentsOf } from './parse.ts';
import { variablesCoercer } from './variables.ts';

type Variables = Record<string, unknown>;

function limitPassed(size: Size, limits: Limits, isQuery: boolean): RequestLimit | undefined {
  if (size.policies > limits.policies || size.storedPolicies > limits.policies) return 'policies';
  if (size.rows > limits.rows) return 'rows';
  if (size.calculations > limits.calculations) return 'calculations';
  const answerLimit = isQuery ? 'answerBytes' : 'mutationAnswerBytes';
  return size.answerBytes > limits[answerLimit] ? answerLimit : undefined;
}

/** One operation of a valid document, with all that can be prepared for it once. */
export class Operation {
  readonly isQuery: boolean;
  readonly coerce: (given: Variables) => Variables;
  private readonly schema: GraphQLSchema;
  private readonly document: DocumentNode;
  private readonly node: OperationDefinitionNode;
  private readonly limits: Limits;
  private readonly fragments: Record<string, FragmentDefinitionNode>;
  /** Null once it is known that it will not be compiled. */
  private compiled: CompiledQuery | null | undefined = undefined;
  private hasRun = false;

  constructor(schema: GraphQLSchema, document: DocumentNode, node: OperationDefinitionNode, limits: Limits) {
    this.isQuery = node.operation === 'query';
    this.coerce = variablesCoercer(schema, node);
    this.schema = schema;
    this.document = document;
    this.node = node;
    this.limits = limits;
    this.fragments = fragmentsOf(document);
  }

  /** Refuses a request that is past a limit. */
  measure(variables: Variables, context: Context): Promise<Size> {
    const { schema, node: operation, fragments, limits } = this;
    return measure({ schema, operation, fragments, variables, context }, (size) => {
      const limit = limitPassed(size, limits, this.isQuery);
      if (limit) throw requestRefusal(overLimit(limits, limit));
    });
  }

  /** Runs as compiled code where that pays: when it is heavy, or asked for again. Otherwise it gives undefined. */
  runCompiled(
    variables: Variables,
    context: Context,
    isHeavy: boolean,
  ): Promise<ExecutionResult> | ExecutionResult | undefined {
    if (this.compiled === undefined && (this.hasRun || isHeavy)) {
      this.compiled = this.isQuery ? compile(this.schema, this.document, this.node, this.limits) : null;
    }
    this.hasRun = true;
    return this.compiled?.query(undefined, context, variables);
  }
}
