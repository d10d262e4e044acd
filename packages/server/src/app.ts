import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Limits } from '@cadangan/engine/limits';
import { outageOf, pingDatabase, UNUSABLE } from '@cadangan/portfolio';
import { fixedTables } from '@cadangan/schema';
import type { Logger } from 'pino';
import { type AccessSettings, denialOf, grantFor } from './access/grants.ts';
import { replyWithError } from './access/reply.ts';
import { type SiteSettings, siteGuard } from './access/sites.ts';
import { DOWNLOADS, downloadHandler } from './http/downloads.ts';
import { graphqlHandler } from './http/graphql.ts';
import { dropOnStall } from './http/stall.ts';
import { sweepUploadFolders } from './http/upload-folders.ts';
import { serveWorkbench } from './http/workbench.ts';
import { loadApi } from './plugins.ts';
import { Readers } from './storage/readers.ts';
import { locationOf, startStorage, withoutStorage } from './storage/start.ts';
import { storeOn } from './storage/store.ts';
import { loadTables } from './table-folders.ts';
import { QueryThreads } from './threads/query-threads.ts';
import { valuingThreads } from './threads/threads.ts';

export interface AppSettings extends AccessSettings, SiteSettings {
  readonly tables: readonly string[];
  readonly plugins: readonly string[];
  readonly dataDir: string;
  /** A PostgreSQL database, used in place of `dataDir`. */
  readonly databaseUrl?: string;
  readonly limits: Limits;
  readonly log: Logger;
}

export interface App {
  /** Answers `/graphql`, `/downloads/…`, `/health`, `/ready`, and the workbench at `/`. */
  readonly handle: (request: IncomingMessage, response: ServerResponse) => void;
  /** Stops its threads and jobs, and closes the database. Unfinished valuations go on at the next start. */
  close(): Promise<void>;
}

function replyWithStatus(response: ServerResponse, cause?: string): void {
  response.writeHead(cause ? 503 : 200, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify({ status: cause ? 'unavailable' : 'ok', cause }));
}

/** Everything that a server does, as one request handler. */
export async function createApp(settings: AppSettings): Promise<App> {
  const { plugins, limits, log } = settings;
  const [api, tables] = await Promise.all([loadApi(plugins, log), loadTables(settings.tables, log)]);
  const threads = valuingThreads(plugins);
  const readers = new Readers(limits);
  const location = locationOf(settings.databaseUrl, settings.dataDir);
  const storage = await startStorage(location, api, threads, log).catch((error) =>
    withoutStorage(error, location, log),
  );
  const store = storeOn(storage, readers, log);
  for (const { id } of await store.findTables(tables.map(({ id }) => id))) {
    log.warn(`The imported table "${id}" is hidden by a built-in or --tables table with the same id.`);
  }
  await sweepUploadFolders();
  const queryThreads = new QueryThreads({ plugins, tables, limits }, store);
  const graphql = graphqlHandler({ api, tables: fixedTables(tables), store, threads: queryThreads, limits, log });
  const download = downloadHandler(storage.database, api.methods, log);
  const admit = siteGuard(settings);
  const grantOf = grantFor(settings);

  function guardedDownload(request: IncomingMessage, response: ServerResponse): void {
    const grant = grantOf(request);
    const denial = denialOf(grant);
    if (denial) replyWithError(response, denial.status, grant, denial.message);
    else download(request, response);
  }

  return {
    handle(request, response) {
      if (!admit(request, response)) return;
      const path = request.url?.split('?', 1)[0];
      dropOnStall(response, limits.stallSeconds);
      if (path === '/graphql') graphql(request, response, grantOf(request));
      else if (path?.startsWith(DOWNLOADS)) guardedDownload(request, response);
      else if (path === '/health') replyWithStatus(response);
      else if (path === '/ready')
        pingDatabase(storage.database).then(
          () => replyWithStatus(response),
          (error) => replyWithStatus(response, (outageOf(error) ?? UNUSABLE).en),
        );
      else serveWorkbench(request, response);
    },
    async close() {
      await Promise.all([queryThreads.close(), readers.close()]);
      await storage.close();
      await threads.close();
    },
  };
}
