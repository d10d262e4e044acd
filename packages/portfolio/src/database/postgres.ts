import { CompiledQuery, Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { type Database, StorageError } from './database.ts';
import type { Rows } from './rows.ts';

const SCHEMA = 'cadangan';
/** Any number would do that no other program locks in the same database. */
const SETUP_LOCK = 0x63_61_64_61_6e;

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
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    types,
  });
  // A lost connection fails the query that meets it and is then replaced. Unheard, its event would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

export function openPostgres(url: string): Postgres {
  checkUrl(url);
  const pool = poolFor(url);
  // A machine that loses power in a transaction would otherwise hold its locks for hours.
  const freeLocks = CompiledQuery.raw("set idle_in_transaction_session_timeout = '30s'");
  const dialect = new PostgresDialect({
    pool,
    onCreateConnection: async (connection) => void (await connection.executeQuery(freeLocks)),
  });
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
    prepare: () => exclusively((on) => on.schema.createSchema(SCHEMA).ifNotExists().execute()),
  };
}
