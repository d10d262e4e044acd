import { fixedTables } from '@cadangan/schema';
import type { Logger } from 'pino';
import { DOWNLOADS, downloadHandler } from './http/downloads.ts';
import { graphqlHandler, type Handler } from './http/graphql.ts';
import { sweepUploadFolders } from './http/upload-folders.ts';
import { serveWorkbench } from './http/workbench.ts';
import type { Limits } from './limits.ts';
import { loadApi } from './plugins.ts';
import { Readers } from './storage/readers.ts';
import { locationOf, startStorage } from './storage/start.ts';
import { storeOn } from './storage/store.ts';
import { loadTables } from './table-folders.ts';
import { Threads } from './threads.ts';

export interface AppSettings {
  readonly tables: readonly string[];
  readonly plugins: readonly string[];
  readonly dataDir: string;
  /** A PostgreSQL database, used in place of `dataDir`. */
  readonly databaseUrl?: string;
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
  const { limits, log } = settings;
  const threads = new Threads({ plugins: settings.plugins });
  const readers = new Readers(limits);
  const storage = await startStorage(locationOf(settings.databaseUrl, settings.dataDir), api, threads, log);
  const store = storeOn(storage.database, { readers, wakeJobs: storage.wakeJobs });
  for (const { id } of await store.findTables(tables.map(({ id }) => id))) {
    log.warn(`The imported table "${id}" is hidden by a built-in or --tables table with the same id.`);
  }
  await sweepUploadFolders();
  const graphql = graphqlHandler(api, { tables: fixedTables(tables), store }, limits, log);
  const download = downloadHandler(storage.database, log);
  return {
    handle(request, response) {
      const path = request.url?.split('?', 1)[0];
      if (path === '/graphql') return graphql(request, response);
      if (path?.startsWith(DOWNLOADS)) return download(request, response);
      if (path === '/health')
        return response.writeHead(200, { 'content-type': 'application/json' }).end('{"status":"ok"}');
      return serveWorkbench(request, response);
    },
    async close() {
      await readers.close();
      await storage.close();
      await threads.close();
    },
  };
}
