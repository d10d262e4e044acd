import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Api, createContext, type Services, userErrorOf } from '@cadangan/schema';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { createYoga, maskError } from 'graphql-yoga';
import type { Logger } from 'pino';
import { GRAPHIQL_TABS } from './graphiql-tabs.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => void;

export function graphqlHandler(api: Api, services: Services, log: Logger): Handler {
  return createYoga({
    schema: api.schema,
    context: () => createContext(services),
    logging: log,
    landingPage: false,
    maskedErrors: { maskError: (error, message) => userErrorOf(error) ?? maskError(error, message, false) },
    graphiql: { title: 'cadangan', defaultTabs: GRAPHIQL_TABS.map((query) => ({ query })) },
    renderGraphiQL,
  });
}
