import {
  closeDatabase,
  type Database,
  type Location,
  openAndMigrate,
  StorageError,
  startJobs,
} from '@cadangan/portfolio';
import type { Api } from '@cadangan/schema';
import type { Logger } from 'pino';
import { StartupError } from '../startup-error.ts';
import type { Threads } from '../threads.ts';

export interface Storage {
  readonly database: Database;
  wakeJobs(): void;
  /** Do this before closing the threads. */
  close(): Promise<void>;
}

/** PostgreSQL if there is a URL for it, and otherwise SQLite in the folder. */
export function locationOf(databaseUrl: string | undefined, dataDir: string): Location {
  return databaseUrl ? { databaseUrl } : { dataDir };
}

function refuseToStart(error: unknown): never {
  throw error instanceof StorageError ? new StartupError(error.message) : error;
}

/** Opens and migrates the stored data, and starts to work on its valuations. Once in a process. */
export async function startStorage(
  location: Location,
  { methods }: Api,
  threads: Threads,
  log: Logger,
): Promise<Storage> {
  const database = await openAndMigrate(location).catch(refuseToStart);
  const jobs = await startJobs(database, {
    methods: methods.all.map(({ id }) => id),
    valueChunk: ({ date, basis, method, interim }, records, signal) => {
      const settings = { date, basis, method: { [method.id]: method.options }, interim };
      return threads.run('valueStoredChunk', { settings, records }, signal);
    },
    // One more than the threads, so that none is idle while a chunk is read or written.
    concurrency: threads.size + 1,
    log,
  }).catch(async (error: unknown) => {
    await closeDatabase(database);
    return refuseToStart(error);
  });
  return {
    database,
    wakeJobs: jobs.wake,
    async close() {
      await jobs.stop();
      await closeDatabase(database);
    },
  };
}
