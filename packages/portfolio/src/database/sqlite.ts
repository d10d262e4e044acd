import { Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, sql } from 'kysely';
import type { Database } from './database.ts';
import { libsqlDriver } from './libsql-driver.ts';
import type { Rows } from './rows.ts';

export async function openSqlite(dataDir: string): Promise<Database> {
  const driver = await libsqlDriver(dataDir);
  const kysely = new Kysely<Rows>({
    dialect: {
      createDriver: () => driver,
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
