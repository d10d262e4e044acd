// The /graphql route. Light requests are answered here; long or heavy queries go to another thread.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Api, type Context, createContext, type Store, type TableSource } from '@cadangan/schema';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { createYoga, type FetchAPI, type Plugin, type YogaInitialContext } from 'graphql-yoga';
import type { Logger } from 'pino';
import { engineOptions, LONG_TEXT } from '../graphql/engine.ts';
import { GRAPHIQL_TABS } from '../graphql/graphiql-tabs.ts';
import type { Answer, QueryThreads } from '../graphql/query-threads.ts';
import type { Limits } from '../limits.ts';
import { denialOf, type Grant, servicesFor } from './access.ts';
import { readBody } from './body.ts';
import { replyWithError } from './reply.ts';
import { isMultipart, readMultipart } from './uploads.ts';

export interface GraphqlSettings {
  readonly api: Api;
  readonly tables: TableSource;
  readonly store: Store;
  readonly threads: QueryThreads;
  readonly limits: Limits;
  readonly log: Logger;
}

interface Visit {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly grant: Grant;
}

const responseOf = ({ status, headers, body }: Answer, { Response }: FetchAPI): Response =>
  new Response(body, { status, headers });

/** Reads uploads to disk, and keeps long bodies off this thread. */
function useBodies({ threads, limits }: GraphqlSettings): Plugin<Context, Visit> {
  return {
    onRequestParse({ request, serverContext: { req, res, grant }, requestParser, setRequestParser, fetchAPI }) {
      if (isMultipart(req)) return setRequestParser(() => readMultipart(req, res, limits));
      const isShort = Number(req.headers['content-length']) <= Math.min(LONG_TEXT, limits.jsonBytes);
      // A framework that mounts us may have read the body already, within a limit of its own.
      if (req.method !== 'POST' || !requestParser || isShort || req.readableEnded) return;
      setRequestParser(async () => {
        const body = await readBody(req, limits);
        const headers = { 'content-type': req.headers['content-type'] ?? '', accept: req.headers.accept ?? '*/*' };
        const answer = body.length > LONG_TEXT && (await threads.answer({ headers, body, grant }, request.signal));
        if (answer) return responseOf(answer, fetchAPI);
        return requestParser(new fetchAPI.Request(request.url, { method: 'POST', headers, body }));
      });
    },
  };
}

export function graphqlHandler(
  settings: GraphqlSettings,
): (request: IncomingMessage, response: ServerResponse, grant: Grant) => void {
  const { tables, store, threads } = settings;
  const answers = new WeakMap<Request, Answer | null>();

  async function askThread({ request, params, req, grant }: Visit & YogaInitialContext): Promise<object> {
    const headers = { 'content-type': 'application/json', accept: req.headers.accept ?? '*/*' };
    answers.set(request, await threads.answer({ headers, body: JSON.stringify(params), grant }, request.signal));
    return {};
  }

  const useThreadAnswers: Plugin = {
    onResultProcess({ request, setResultProcessor }) {
      const answer = answers.get(request);
      if (answer) setResultProcessor((_, fetchAPI) => responseOf(answer, fetchAPI), '*/*');
    },
  };

  const engine = engineOptions<Visit>({
    ...settings,
    divert: ({ isQuery, isHeavy }, visit) =>
      isQuery && isHeavy ? askThread(visit as Visit & YogaInitialContext) : undefined,
  });
  const yoga = createYoga<Visit, Context>({
    ...engine,
    plugins: [...engine.plugins, useBodies(settings), useThreadAnswers],
    context: ({ request, grant }) => createContext({ tables, signal: request.signal, ...servicesFor(grant, store) }),
    graphiql: {
      title: 'cadangan',
      defaultEditorToolsVisibility: false,
      defaultTabs: GRAPHIQL_TABS.map((query) => ({ query })),
    },
    renderGraphiQL,
  });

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
    void yoga(req, res, { grant });
  };
}
