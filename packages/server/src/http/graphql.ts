// The /graphql route. Light requests are answered here; long or heavy queries go to another thread.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { createEngine, Demand, LONG_TEXT, type Visit } from '@cadangan/engine';
import type { Limits } from '@cadangan/engine/limits';
import type { Api, Context, Size, Store, TableSource } from '@cadangan/schema';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import type { FetchAPI, GraphQLParams, Plugin } from 'graphql-yoga';
import type { Logger } from 'pino';
import { denialOf, type Grant, servicesFor } from '../access/grants.ts';
import { replyWithError } from '../access/reply.ts';
import { compile } from '../compile.ts';
import { type Answer, type Posted, type QueryThreads, weightOf } from '../threads/query-threads.ts';
import { bodyReader, busy } from './body.ts';
import { GRAPHIQL_TABS } from './graphiql-tabs.ts';
import { dropOnStall } from './stall.ts';
import { isMultipart, readMultipart } from './uploads.ts';

export interface GraphqlSettings {
  readonly api: Api;
  readonly tables: TableSource;
  readonly store: Store;
  readonly threads: QueryThreads;
  readonly limits: Limits;
  readonly log: Logger;
}

interface HttpVisit extends Visit {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly grant: Grant;
  /** What a request's operations share. Each has its own copy of the rest. */
  readonly shared: { sent?: GraphQLParams | GraphQLParams[]; answer?: Promise<Answer | null> };
}

/** The memory that reading JSON takes, for each of its bytes. */
const WEIGHT_OF_JSON = 8;

/** Whether it could hold a thread for more than a few milliseconds. */
function isHeavy({ policies, calculations, answerBytes }: Size): boolean {
  return policies + calculations > 100 || answerBytes > 500_000;
}

/** Null if the request is not a query. */
async function askThread(
  threads: QueryThreads,
  { req, res, grant }: HttpVisit,
  { type, body, weight }: { type: string; body: Posted['body']; weight: number },
): Promise<Answer | null> {
  const ended = new AbortController();
  if (res.destroyed) ended.abort();
  res.once('close', () => ended.abort());
  const headers = { 'content-type': type, accept: req.headers.accept ?? '*/*' };
  const answer = await threads.answer({ headers, body, grant }, weight, ended.signal);
  if (answer === 'BUSY') throw busy();
  return answer === 'NOT_A_QUERY' ? null : answer;
}

function responseOf({ status, headers, pieces, bytes }: Answer, { Response }: FetchAPI): Response {
  // Each piece is let go as it is sent.
  function* emptying(): Generator<Uint8Array> {
    while (pieces.length > 0) yield* pieces.splice(0, 1);
  }
  const body = pieces.length === 1 ? pieces[0] : Readable.from(emptying(), { objectMode: false });
  return new Response(body as never, { status, headers: [...headers, ['content-length', String(bytes)]] });
}

/** Reads uploads to disk, keeps long bodies off this thread, and sends on what other threads have answered. */
function useThreads({ threads, limits }: GraphqlSettings): Plugin<Context, HttpVisit> {
  const readBody = bodyReader(limits);
  return {
    onRequestParse({ request, serverContext: visit, requestParser, setRequestParser, fetchAPI }) {
      const { req, res, shared } = visit;
      const isShort = Number(req.headers['content-length']) <= Math.min(LONG_TEXT, limits.jsonBytes);
      if (isMultipart(req)) setRequestParser(() => readMultipart(req, res, limits));
      // A framework that mounts us may have read the body already, within a limit of its own.
      else if (req.method === 'POST' && requestParser && !isShort && !req.readableEnded) {
        setRequestParser(async () => {
          const [type = '', body] = [req.headers['content-type'], await readBody(req, res)];
          const weight = body.length * WEIGHT_OF_JSON;
          const answer = body.length > LONG_TEXT && (await askThread(threads, visit, { type, body, weight }));
          if (answer) return responseOf(answer, fetchAPI);
          const headers = { 'content-type': type };
          return requestParser(new fetchAPI.Request(request.url, { method: 'POST', headers, body }));
        });
      }
      return {
        onRequestParseDone({ requestParserResult }) {
          shared.sent = requestParserResult;
        },
      };
    },
    onResponse({ serverContext: { res } }) {
      // Yoga lifts the socket's timeout as it starts to send.
      setImmediate(() => res.writableFinished || dropOnStall(res, limits.stallSeconds));
    },
    onResultProcess({ serverContext: { shared }, setResultProcessor }) {
      const { answer } = shared;
      shared.answer = undefined;
      // If it fails, Yoga comes here again with the error, as that of the whole request.
      return answer?.then((found) => {
        if (found) setResultProcessor((_, fetchAPI) => responseOf(found, fetchAPI), '*/*');
      });
    },
  };
}

export function graphqlHandler(
  settings: GraphqlSettings,
): (request: IncomingMessage, response: ServerResponse, grant: Grant) => void {
  const { tables, store, threads, limits } = settings;

  function divert(this: HttpVisit): object | undefined {
    const { demand, shared } = this;
    if (!demand.onlyQueries || !isHeavy(demand.size)) return undefined;
    if (!shared.answer) {
      const posted = { type: 'application/json', body: JSON.stringify(shared.sent), weight: weightOf(demand.size) };
      shared.answer = askThread(threads, this, posted);
      // A failure is met when the result is processed.
      shared.answer.catch(() => {});
    }
    return {};
  }

  const yoga = createEngine<HttpVisit>(
    { ...settings, compile, persisted: threads.lent.persisted },
    {
      plugins: [useThreads(settings)],
      services: ({ request, grant }) => ({ tables, signal: request.signal, ...servicesFor(grant, store) }),
      graphiql: {
        title: 'cadangan',
        defaultEditorToolsVisibility: false,
        defaultTabs: GRAPHIQL_TABS.map((query) => ({ query })),
      },
      renderGraphiQL,
    },
  );

  return (req, res, grant) => {
    // A page that framed GraphiQL could trick its visitor into running a mutation.
    if (req.method === 'GET') res.setHeader('content-security-policy', "frame-ancestors 'self'");
    if (req.headers['content-type']?.toLowerCase().includes('x-www-form-urlencoded')) {
      const message = 'A form is not accepted. Send JSON, with the header "Content-Type: application/json".';
      return replyWithError(res, 415, 'BAD_REQUEST', message);
    }
    const denial = isMultipart(req) ? denialOf(grant) : undefined;
    if (denial) return replyWithError(res, denial.status, grant, denial.message);
    // Under a path prefix, Express keeps the whole address here, and Yoga would look for /graphql in it.
    if ('originalUrl' in req) req.originalUrl = req.url;
    void yoga(req, res, { grant, demand: new Demand(limits), divert, shared: {} });
  };
}
