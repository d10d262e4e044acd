import { fixedTables } from '@cadangan/schema';
import type { Logger } from 'pino';
import { graphqlHandler, type Handler } from './http/graphql.ts';
import type { Limits } from './limits.ts';
import { loadApi } from './plugins.ts';
import { loadTables } from './table-folders.ts';

export interface AppSettings {
  readonly tables: readonly string[];
  readonly plugins: readonly string[];
  readonly dataDir: string;
  readonly limits: Limits;
  readonly log: Logger;
}

export interface App {
  readonly handle: Handler;
  close(): Promise<void>;
}

/** Everything that a server does, as one request handler. */
export async function createApp(settings: AppSettings): Promise<App> {
  const [api, tables] = await Promise.all([loadApi(settings.plugins), loadTables(settings.tables)]);
  const graphql = graphqlHandler(api, { tables: fixedTables(tables) }, settings.log);
  return {
    handle(request, response) {
      const path = request.url?.split('?', 1)[0];
      if (path === '/graphql') return graphql(request, response);
      if (path === '/health')
        return response.writeHead(200, { 'content-type': 'application/json' }).end('{"status":"ok"}');
      return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found. The API is at /graphql.\n');
    },
    close: async () => {},
  };
}
