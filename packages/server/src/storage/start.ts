import {
  closeDatabase,
  type Database,
  DriverError,
  type Location,
  openAndMigrate,
  openDatabase,
  StorageError,
  startJobs,
} from '@cadangan/portfolio';
import type { Api } from '@cadangan/schema';
import type { Logger } from 'pino';
import { StartupError } from '../startup-error.ts';
import type { Threads } from '../threads/threads.ts';

export interface Storage {
  readonly database: Database;
  /** False where SQLite's driver cannot load. Every use of `database` then says why. */
  readonly isLoaded: boolean;
  wakeJobs(): void;
  /** Do this before closing the threads. */
  close(): Promise<void>;
}

/** PostgreSQL if there is a URL for it, and otherwise SQLite in the folder. */
export function locationOf(databaseUrl: string | undefined, dataDir: string): Location {
  return databaseUrl ? { databaseUrl } : { dataDir };
}

function refuseToStart(error: unknown): never {
  throw error instanceof StorageError ? new StartupError(error.message, { cause: error }) : error;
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
    methods: methods.all.map(({ key }) => key),
    valueChunk: (settings, records, signal) =>
      threads.run('valueChunk', { settings: JSON.stringify(settings), records }, signal),
    // One more than the threads, so that none is idle while a chunk is read or written.
    concurrency: threads.size + 1,
    log,
  }).catch(async (error: unknown) => {
    await closeDatabase(database);
    return refuseToStart(error);
  });
  return {
    database,
    isLoaded: true,
    wakeJobs: jobs.wake,
    async close() {
      await jobs.stop();
      await closeDatabase(database);
    },
  };
}

/** For a server, which has calculations to offer even on a machine where nothing can be stored. */
export async function withoutStorage(failure: Error, location: Location, log: Logger): Promise<Storage> {
  if (!(failure.cause instanceof DriverError)) throw failure;
  log.error({ cause: String(failure.cause.cause) }, failure.message);
  return { database: await openDatabase(location), isLoaded: false, wakeJobs() {}, async close() {} };
}
