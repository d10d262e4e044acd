import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Api, type Context, createContext, type Services, userErrorOf } from '@cadangan/schema';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { createYoga, maskError, type Plugin, type YogaServerOptions } from 'graphql-yoga';
import type { Logger } from 'pino';
import type { Limits } from '../limits.ts';
import { GRAPHIQL_TABS } from './graphiql-tabs.ts';
import { isMultipart, readMultipart } from './uploads.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => void;

interface NodeContext {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
}

export function graphqlHandler(api: Api, services: Services, limits: Limits, log: Logger): Handler {
  const options: YogaServerOptions<NodeContext, Context> = {
    schema: api.schema,
    context: ({ request }) => createContext({ ...services, signal: request.signal }),
    logging: log,
    landingPage: false,
    multipart: false,
    maskedErrors: { maskError: (error, message) => userErrorOf(error) ?? maskError(error, message, false) },
    graphiql: { title: 'cadangan', defaultTabs: GRAPHIQL_TABS.map((query) => ({ query })) },
    renderGraphiQL,
  };
  const plain = createYoga(options);
  // Yoga has one limit for bodies of every kind, and uploads have their own.
  const withUploads = createYoga<NodeContext, Context>({
    ...options,
    maxRequestBodySize: false,
    plugins: [
      {
        onRequestParse: ({ serverContext: { req, res }, setRequestParser }) =>
          setRequestParser(() => readMultipart(req, res, limits)),
      } satisfies Plugin<Context, NodeContext>,
    ],
  });
  return (request, response) => (isMultipart(request) ? withUploads : plain)(request, response);
}
