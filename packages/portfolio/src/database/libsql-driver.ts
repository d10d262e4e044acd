import { mkdirSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CompiledQuery, type DatabaseConnection, type Driver, DummyDriver, type QueryResult } from 'kysely';
import type Libsql from 'libsql/promise';
import { DriverError } from './database.ts';

const LOCK_PATIENCE_MS = 30_000;
const MAX_STATEMENTS = 200;
const PAGE_BYTES = 4096;
/** With more free space than this, any one transaction and the log before it fit on the disk twice. */
const AMPLE_BYTES = 64 * 2 ** 20;
/** Enough for the log of a deletion. */
const SPARE_BYTES = 2 ** 19;

/** With this API of libsql a commit waits for the disk on another thread. After a large upload that can take seconds. */
type Handle = Libsql & { readonly inTransaction: boolean };

interface Statement {
  readonly reader: boolean;
  all(parameters: readonly unknown[]): Promise<unknown[]>;
  run(parameters: readonly unknown[]): { changes: number };
}

/** SQLite's own wait for a lock would stop the whole thread, so the wait is done here. */
async function whenUnlocked<Result>(attempt: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + LOCK_PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      const isLocked = error instanceof Error && 'code' in error && String(error.code).startsWith('SQLITE_BUSY');
      if (!isLocked || performance.now() > deadline) throw error;
      await sleep(1 + Math.random() * 4);
    }
  }
}

function connectionTo(file: Handle, statements: Map<string, Statement>): DatabaseConnection {
  async function execute<Row>({ sql: text, parameters, query }: CompiledQuery): Promise<QueryResult<Row>> {
    if (query.kind === 'RawNode' && parameters.length === 0) {
      await file.exec(text);
      return { rows: [] };
    }
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    const statement: Statement = statements.get(text) ?? (await file.prepare(text));
    statements.set(text, statement);
    if (statement.reader) return { rows: (await statement.all(parameters)) as Row[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  }

  return {
    executeQuery: (query) => whenUnlocked(() => execute(query)),
    async *streamQuery(query) {
      yield await this.executeQuery(query);
    },
  };
}

/**
 * What to run before each transaction, so that the file stops growing short of a full disk. A page is written to the
 * log and then to the file; once the log holds pages that the file has no room for, not even a deletion can be written.
 */
function roomKeeper(path: string, run: (text: string) => Promise<void>): () => Promise<void> {
  function freeBytes(): number {
    const { blocks, bavail, bsize } = statfsSync(path);
    // Some file systems report no size at all.
    return blocks > 0 ? bavail * bsize : Infinity;
  }
  let isLimited = false;
  return async () => {
    if (freeBytes() < AMPLE_BYTES) {
      isLimited = true;
      // If another program has filled the disk this fails, yet a deletion may still fit in the log.
      await run('pragma wal_checkpoint').catch(() => {});
      const most = statSync(path).size + Math.max(0, freeBytes() - SPARE_BYTES) / 2;
      await run(`pragma max_page_count = ${Math.ceil(most / PAGE_BYTES)}`);
    } else if (isLimited) {
      await run(`pragma max_page_count = ${2 ** 32 - 2}`);
      isLimited = false;
    }
  };
}

/** libsql keeps its file open until every statement has been collected, and has no way to close one. */
async function collectGarbage(): Promise<void> {
  setFlagsFromString('--expose-gc');
  await nextTurn();
  runInNewContext('gc')();
  await nextTurn();
}

/** Unlike Kysely's own driver, it takes the write lock when a transaction begins, so that none fails midway for it. */
async function driverFor(Sqlite: typeof Libsql, dataDir: string): Promise<Driver> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const path = join(dataDir, 'cadangan.db');
  const file = new Sqlite(path, {}) as Handle;
  // A statement keeps its last parameters outside the JavaScript heap; reusing it frees them at once.
  const statements = new Map<string, Statement>();
  const connection = connectionTo(file, statements);
  const run = async (text: string): Promise<void> => void (await connection.executeQuery(CompiledQuery.raw(text)));
  const keepRoom = roomKeeper(path, run);
  let lastTurn = Promise.resolve();
  let endTurn = (): void => {};
  async function destroy(): Promise<void> {
    await lastTurn;
    statements.clear();
    file.close();
    await collectGarbage();
  }
  // Not in `init`: Kysely never destroys a driver whose `init` failed, and Windows keeps an open file locked.
  await run('pragma foreign_keys = on; pragma synchronous = full').catch(async (error: unknown) => {
    await destroy();
    throw error;
  });
  return {
    init: async () => {},
    acquireConnection: () =>
      new Promise((acquired) => {
        lastTurn = lastTurn.then(
          () =>
            new Promise((released) => {
              endTurn = released;
              acquired(connection);
            }),
        );
      }),
    releaseConnection: async () => endTurn(),
    beginTransaction: () => keepRoom().then(() => run('begin immediate')),
    commitTransaction: () => run('commit'),
    // On a full disk SQLite has rolled back already, and a second try would hide the cause.
    rollbackTransaction: async () => (file.inTransaction ? run('rollback') : undefined),
    destroy,
  };
}

/** Answers every statement with why libsql did not load, and what to do about it. */
function missingDriver(cause: NodeJS.ErrnoException): Driver {
  const machine = `${process.platform}-${process.arch}`;
  const { en, id } =
    cause.code === 'ERR_DLOPEN_FAILED'
      ? {
          en: 'the system refused to load it. On Windows, install the Microsoft Visual C++ Redistributable (x64)',
          id: 'sistem menolak memuatnya. Di Windows, pasang Microsoft Visual C++ Redistributable (x64)',
        }
      : {
          en: `it has no binary installed for ${machine}. On Windows on ARM, use the x64 build of Node; elsewhere, install cadangan again`,
          id: `binernya untuk ${machine} tidak terpasang. Di Windows ARM, pakai Node versi x64; di sistem lain, pasang ulang cadangan`,
        };
  const text = {
    en: `Calculations work, but nothing can be stored. Storage needs libsql, and ${en}. Or set DATABASE_URL to a PostgreSQL database. Then start again.`,
    id: `Perhitungan tetap berjalan, tetapi data tidak dapat disimpan. Penyimpanan memerlukan libsql, dan ${id}. Atau isi DATABASE_URL dengan basis data PostgreSQL. Lalu jalankan ulang.`,
  };
  return Object.assign(new DummyDriver(), { init: () => Promise.reject(new DriverError(text, cause)) });
}

export function libsqlDriver(dataDir: string): Promise<Driver> {
  return import('libsql/promise').then((libsql) => driverFor(libsql.default, dataDir), missingDriver);
}
