import { type Context, measure, type Size } from '@cadangan/schema';
import {
  BREAK,
  type DocumentNode,
  type ExecutionResult,
  type FragmentDefinitionNode,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { type Limits, overLimit, type RequestLimit } from '../limits.ts';
import { requestRefusal } from './errors.ts';
import { expandedSize, fragmentsOf } from './parse.ts';
import { variablesCoercer } from './variables.ts';

type Variables = Record<string, unknown>;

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

function limitPassed(size: Size, limits: Limits): RequestLimit | undefined {
  if (size.policies > limits.policies || size.storedPolicies > limits.policies) return 'policies';
  if (size.rows > limits.rows) return 'rows';
  if (size.calculations > limits.calculations) return 'calculations';
  return size.answerBytes > limits.answerBytes ? 'answerBytes' : undefined;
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
      const limit = limitPassed(size, limits);
      if (limit) throw requestRefusal(overLimit(limits, limit));
    });
  }

  /** Runs as compiled code where that pays: when it is heavy, or asked for again. Otherwise it gives undefined. */
  runCompiled(
    variables: Variables,
    context: Context,
    isHeavy: boolean,
  ): Promise<ExecutionResult> | ExecutionResult | undefined {
    if (this.compiled === undefined && (this.hasRun || isHeavy)) this.compiled = this.compile();
    this.hasRun = true;
    return this.compiled?.query(undefined, context, variables);
  }

  private compile(): CompiledQuery | null {
    const { schema, document, node, limits } = this;
    if (!this.isQuery || !isPlain(document) || expandedSize(document, limits) > MOST_COMPILED_FIELDS) return null;
    const compiled = compileQuery(schema, document, node.name?.value);
    return isCompiledQuery(compiled) ? compiled : null;
  }
}
