import type { Socket } from 'node:net';
import { CompiledQuery, type DatabaseConnection, Kysely, PostgresDialect, PostgresDriver, sql } from 'kysely';
import pg from 'pg';
import { type Database, type Sql, StorageError } from './database.ts';
import type { Rows } from './rows.ts';

const SCHEMA = 'cadangan';
/** Any number would do that no other program locks in the same database. */
const SETUP_LOCK = 0x63_61_64_61_6e;
/** Every statement is short, so a server that is silent for this long is frozen or cut off. */
const PATIENCE_MS = 10_000;

export interface Postgres extends Database {
  readonly pool: pg.Pool;
}

/** A password with `/`, `?` or `#` in it would be read as a host or a database, and then be quoted in errors. */
function checkUrl(url: string): void {
  const credentials = /^postgres(?:ql)?:\/\/(?:(.*)@)?/s.exec(url);
  if (credentials && !/[/?#]/.test(credentials[1] ?? '')) return;
  throw new StorageError(
    'DATABASE_URL must look like postgres://user:password@host:5432/database. ' +
      'Percent-encode any / ? # in the password, and any @ after it.',
  );
}

function poolFor(url: string): pg.Pool {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'cadangan',
    connectionTimeoutMillis: PATIENCE_MS,
    idleTimeoutMillis: PATIENCE_MS / 2,
    types,
  });
  // A lost connection fails the query that meets it and is then replaced. Unheard, its event would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => {
    client.on('error', () => {});
    // Not pg's query_timeout, which gives the connection back to the pool while it is still waiting.
    const socket = client.connection.stream as Socket;
    socket.setTimeout(PATIENCE_MS, () =>
      socket.destroy(Object.assign(new Error('The server does not answer.'), { code: 'ETIMEDOUT' })),
    );
  });
  return pool;
}

/**
 * A machine that loses power in a transaction would hold its locks for hours, so each has a time limit. It is not
 * set for the session, which behind pgbouncer is shared with other clients.
 */
class TimedDriver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw("begin; set local idle_in_transaction_session_timeout = '30s'"));
  }
}

async function checkEncoding(on: Sql): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(on);
  if (rows[0].server_encoding === 'UTF8') return;
  throw new StorageError(
    `The database of DATABASE_URL has the encoding ${rows[0].server_encoding}, and cadangan needs UTF8 to store any name. ` +
      'Make one with: createdb --encoding=UTF8 --locale=C --template=template0 NAME',
  );
}

export function openPostgres(url: string): Postgres {
  checkUrl(url);
  const pool = poolFor(url);
  const dialect = Object.assign(new PostgresDialect({ pool }), { createDriver: () => new TimedDriver({ pool }) });
  const kysely = new Kysely<Rows>({ dialect }).withSchema(SCHEMA);
  const exclusively: Database['exclusively'] = (work) =>
    kysely.transaction().execute(async (transaction) => {
      await sql`select pg_advisory_xact_lock(${SETUP_LOCK})`.execute(transaction);
      return work(transaction);
    });
  return {
    pool,
    sql: kysely,
    now: sql`(extract(epoch from clock_timestamp()) * 1000)::bigint`,
    addSerial: (table) =>
      table.addColumn('serial', 'integer', (column) => column.primaryKey().generatedByDefaultAsIdentity()),
    exclusively,
    async hasFormat(on) {
      const found = sql`select 1 from pg_tables where schemaname = ${SCHEMA} and tablename = 'format'`;
      return (await found.execute(on)).rows.length > 0;
    },
    async prepare() {
      await checkEncoding(kysely);
      await exclusively((on) => on.schema.createSchema(SCHEMA).ifNotExists().execute());
    },
  };
}
