// How a request is parsed, measured and run: the same on every thread, and in a browser.
import { type Api, type Context, createContext, type Services } from '@cadangan/schema';
import { type APQStore, useAPQ } from '@graphql-yoga/plugin-apq';
import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  GraphQLError,
  getOperationAST,
  type OperationDefinitionNode,
} from 'graphql';
import {
  createYoga,
  type Plugin,
  type YogaInitialContext,
  type YogaServerInstance,
  type YogaServerOptions,
} from 'graphql-yoga';
import { LRUCache } from 'lru-cache';
import type { Demand } from './demand.ts';
import { type Log, presentError } from './errors.ts';
import type { Limits } from './limits.ts';
import { type Compiler, Operation } from './operation.ts';
import { type Parsed, parseWithin } from './parse.ts';

/** What Yoga is given with each request. */
export interface Visit {
  readonly demand: Demand;
  /** Called for each operation once all are measured. It may answer in place of this thread. */
  divert?(): Promise<ExecutionResult> | ExecutionResult | undefined;
}

export interface EngineSettings {
  readonly api: Api;
  readonly limits: Limits;
  readonly log: Log;
  /** The texts of persisted queries, by their hashes. */
  readonly persisted?: APQStore;
  /** Without one, every query is interpreted. */
  readonly compile?: Compiler;
}

/** A request or a query longer than this is not read on the main thread, and its document is not kept on any. */
export const LONG_TEXT = 32 * 1024;
const MOST_IN_A_BATCH = 1000;

/** A document takes about a hundred times the room of its text. */
const cacheByText = <Value extends object>(): LRUCache<string, Value> =>
  new LRUCache({
    max: 200,
    maxSize: 16 * LONG_TEXT,
    maxEntrySize: LONG_TEXT,
    sizeCalculation: (_, text) => text.length + 1,
  });

const badRequest = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });

function useOperations({ api, limits, log, compile }: EngineSettings): Plugin<Visit, Visit> {
  const operations = new WeakMap<OperationDefinitionNode, Operation>();

  /** Checks and measures a request before `run`, the ordinary executor, or something quicker is given it. */
  function guarded<Result>(
    run: (args: ExecutionArgs) => Result,
  ): (args: ExecutionArgs) => Promise<Result | ExecutionResult> {
    return async (args) => {
      const node = getOperationAST(args.document, args.operationName);
      if (!node) return run(args);
      const operation = operations.get(node) ?? new Operation(api.schema, args.document as Parsed, node);
      operations.set(node, operation);
      const context = args.contextValue as Context & Visit;
      const { demand } = context;
      try {
        if (demand.isBatch && node.operation === 'subscription')
          throw badRequest('Send a subscription by itself, not in a batch.');
        const variables = operation.coerce(args.variableValues ?? {});
        demand.onlyQueries &&= node.operation === 'query';
        const size = await operation.measure(variables, context, demand.check);
        await demand.add(context, size);
        return (
          (await (context.divert?.() ?? (compile && operation.runCompiled(compile, variables, context, size)))) ??
          (await run(args))
        );
      } catch (error) {
        return {
          errors: context.signal.aborted ? [] : [presentError(error, 'Unexpected error.', log) as GraphQLError],
        };
      }
    };
  }

  return {
    instrumentation: {
      async operation({ context }, run) {
        const { demand } = context as Visit;
        demand.expect(context);
        try {
          await run();
        } finally {
          demand.settle(context);
        }
      },
    },
    onRequestParse: ({ request, serverContext: { demand }, requestParser, setRequestParser }) => {
      if (request.method === 'GET' && requestParser) {
        setRequestParser(() => {
          try {
            return requestParser(request);
          } catch {
            throw badRequest('"variables" and "extensions" in the address must each be JSON.');
          }
        });
      }
      return {
        onRequestParseDone({ requestParserResult: sent, setRequestParserResult }) {
          demand.isBatch = Array.isArray(sent);
          if (Array.isArray(sent)) setRequestParserResult(sent.map((params) => params ?? {}));
        },
      };
    },
    onParse({ setParseFn, context: { demand } }) {
      demand.check(undefined);
      setParseFn((source) => parseWithin(source, limits));
      return ({ result }) => {
        if (result && !(result instanceof Error)) demand.addTokens(Math.max(result.tokenCount, result.fields));
      };
    },
    onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn(guarded(executeFn)),
    onSubscribe: ({ subscribeFn, setSubscribeFn }) => setSubscribeFn(guarded(subscribeFn)),
  };
}

/** What differs between the places where an engine runs. */
export interface Host<HostVisit extends Visit>
  extends Pick<YogaServerOptions<HostVisit, Context>, 'graphiql' | 'renderGraphiQL'> {
  services(visit: HostVisit & YogaInitialContext): Services;
  readonly plugins?: readonly Plugin<Context, HostVisit>[];
}

/** A request in, an answer out: call its `fetch` with a `Visit`. Origins and the sizes of bodies are checked outside it. */
export function createEngine<HostVisit extends Visit>(
  settings: EngineSettings,
  { services, plugins = [], graphiql = false, renderGraphiQL }: Host<HostVisit>,
): YogaServerInstance<HostVisit, Context> {
  const usePersisted = useAPQ({ store: settings.persisted, responseConfig: { forceStatusCodeOk: true } });
  return createYoga<HostVisit, Context>({
    schema: settings.api.schema,
    context: (visit) => createContext(services(visit)),
    plugins: [usePersisted, useOperations(settings), ...plugins],
    graphiql,
    renderGraphiQL,
    batching: { limit: MOST_IN_A_BATCH },
    parserAndValidationCache: { documentCache: cacheByText<DocumentNode>(), errorCache: cacheByText<Error>() },
    maskedErrors: { maskError: (error, message) => presentError(error, message, settings.log) },
    maxRequestBodySize: false,
    disposeOnProcessTerminate: false,
    landingPage: false,
    multipart: false,
    logging: false,
    cors: false,
  });
}
