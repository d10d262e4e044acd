import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely';
import Libsql from 'libsql/promise';
import type { Database } from './database.ts';
import type { Rows } from './rows.ts';

const LOCK_PATIENCE_MS = 30_000;
const MAX_STATEMENTS = 200;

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

function connectionTo(file: Handle): DatabaseConnection {
  // A statement keeps its last parameters outside the JavaScript heap; reusing it frees them at once.
  const statements = new Map<string, Statement>();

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

/** Unlike Kysely's own driver, it takes the write lock when a transaction begins, so that none fails midway for it. */
function driverFor(file: Handle): Driver {
  const connection = connectionTo(file);
  const run = async (text: string): Promise<void> => void (await connection.executeQuery(CompiledQuery.raw(text)));
  let lastTurn = Promise.resolve();
  let endTurn = (): void => {};
  return {
    init: () => run('pragma foreign_keys = on; pragma synchronous = full'),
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
    beginTransaction: () => run('begin immediate'),
    commitTransaction: () => run('commit'),
    // On a full disk SQLite has rolled back already, and a second try would hide the cause.
    rollbackTransaction: async () => (file.inTransaction ? run('rollback') : undefined),
    async destroy() {
      await lastTurn;
      file.close();
    },
  };
}

export function openSqlite(dataDir: string): Database {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const file = new Libsql(join(dataDir, 'cadangan.db'), {}) as Handle;
  const kysely = new Kysely<Rows>({
    dialect: {
      createDriver: () => driverFor(file),
      createAdapter: () => new SqliteAdapter(),
      createIntrospector: (database) => new SqliteIntrospector(database),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  });
  return {
    sql: kysely,
    now: sql`cast(unixepoch('subsec') * 1000 as integer)`,
    addSerial: (table) => table.addColumn('serial', 'integer', (column) => column.primaryKey().autoIncrement()),
    exclusively: (work) => kysely.transaction().execute(work),
    hasFormat: async (on) =>
      (await sql`select 1 from sqlite_master where name = ${'format'}`.execute(on)).rows.length > 0,
    prepare: async () => void (await sql`pragma journal_mode = wal`.execute(kysely)),
  };
}
