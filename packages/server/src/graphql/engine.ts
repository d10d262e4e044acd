// How a request is parsed, measured and run: the same on the main thread and on the others.
import type { Api, Context, Size } from '@cadangan/schema';
import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLError,
  getOperationAST,
  type OperationDefinitionNode,
} from 'graphql';
import { createLRUCache, type Plugin, type YogaServerOptions } from 'graphql-yoga';
import type { Logger } from 'pino';
import type { Limits } from '../limits.ts';
import { presentError } from './errors.ts';
import { Operation } from './operation.ts';
import { parseWithin } from './parse.ts';

export interface EngineSettings<ServerContext> {
  readonly api: Api;
  readonly limits: Limits;
  readonly log: Logger;
  /** May answer in place of this thread. `work` says what the operation is. */
  divert(
    work: { isQuery: boolean; isHeavy: boolean },
    context: ServerContext,
  ): Promise<ExecutionResult> | ExecutionResult | undefined;
}

/** A request or a query longer than this is not read on the main thread, and not remembered on any. */
export const LONG_TEXT = 32 * 1024;

/** Whether it could hold a thread for more than a few milliseconds. */
function isHeavy({ policies, calculations, answerBytes }: Size): boolean {
  return policies + calculations > 100 || answerBytes > 500_000;
}

interface Cache<Value> {
  get(query: string): Value | undefined;
  set(query: string, value: Value): void;
}

function cacheOfShortQueries<Value extends object>(): Cache<Value> {
  const cache = createLRUCache<Value>({ max: 200 });
  return {
    get: (query) => cache.get(query),
    set: (query, value) => void (query.length <= LONG_TEXT && cache.set(query, value)),
  };
}

function useOperations<ServerContext>({ api, limits, log, divert }: EngineSettings<ServerContext>): Plugin {
  const operations = new WeakMap<OperationDefinitionNode, Operation>();

  /** Checks and measures a request before `run`, the ordinary executor, or something quicker is given it. */
  function guarded<Result>(
    run: (args: ExecutionArgs) => Result,
  ): (args: ExecutionArgs) => Promise<Result | ExecutionResult> {
    return async (args) => {
      const node = getOperationAST(args.document, args.operationName);
      if (!node) return run(args);
      const operation = operations.get(node) ?? new Operation(api.schema, args.document, node, limits);
      operations.set(node, operation);
      const context = args.contextValue as Context & ServerContext;
      try {
        const variables = operation.coerce(args.variableValues ?? {});
        const work = { isQuery: operation.isQuery, isHeavy: isHeavy(await operation.measure(variables, context)) };
        return await (divert(work, context) ?? operation.runCompiled(variables, context, work.isHeavy) ?? run(args));
      } catch (error) {
        return {
          errors: context.signal.aborted ? [] : [presentError(error, 'Unexpected error.', log) as GraphQLError],
        };
      }
    };
  }

  return {
    onParse: ({ setParseFn }) => setParseFn((source) => parseWithin(source, limits)),
    onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn(guarded(executeFn)),
    onSubscribe: ({ subscribeFn, setSubscribeFn }) => setSubscribeFn(guarded(subscribeFn)),
  };
}

/** The options that every Yoga of ours starts from. Origins and the sizes of bodies are checked outside it. */
export function engineOptions<ServerContext extends object>(
  settings: EngineSettings<ServerContext>,
): YogaServerOptions<ServerContext, Context> & { plugins: Plugin[] } {
  return {
    schema: settings.api.schema,
    plugins: [useOperations(settings)],
    parserAndValidationCache: {
      documentCache: cacheOfShortQueries<DocumentNode>(),
      errorCache: cacheOfShortQueries<Error>(),
    },
    maskedErrors: { maskError: (error, message) => presentError(error, message, settings.log) },
    maxRequestBodySize: false,
    disposeOnProcessTerminate: false,
    landingPage: false,
    multipart: false,
    graphiql: false,
    logging: false,
    cors: false,
  };
}
