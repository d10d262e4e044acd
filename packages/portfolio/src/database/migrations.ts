// Migration n takes the data from format n - 1 to format n. A released one never changes: add another.
import { type Database, required, type Sql, StorageError } from './database.ts';

type Migration = (sql: Sql, database: Database) => Promise<void>;

const createTables: Migration = async ({ schema }, { addSerial }) => {
  await schema.createTable('format').addColumn('version', 'integer', required).execute();
  await schema
    .createTable('mortality_table')
    .addColumn('id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('description', 'text', required)
    .addColumn('mortality', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();
  await addSerial(schema.createTable('portfolio'))
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('name', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('policy_count', 'integer', required)
    .addColumn('rejected_count', 'integer', required)
    .addColumn('notes', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('attended_at', 'bigint', required)
    .execute();
  await addSerial(schema.createTable('valuation'))
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('portfolio', 'integer', (column) => column.notNull().references('portfolio.serial'))
    .addColumn('method', 'text', required)
    .addColumn('mortality_table', 'text', (column) => column.references('mortality_table.id'))
    .addColumn('settings', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('tally', 'text', required)
    .addColumn('error', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('attended_at', 'bigint', required)
    .addColumn('finished_at', 'bigint')
    .execute();
  for (const column of ['portfolio', 'state', 'mortality_table']) {
    await schema.createIndex(`valuation_by_${column}`).on('valuation').column(column).execute();
  }
  const owners = { policy_chunk: 'portfolio', rejected_chunk: 'portfolio', result_chunk: 'valuation' };
  for (const [table, owner] of Object.entries(owners)) {
    await schema
      .createTable(table)
      .addColumn('owner', 'integer', (column) => column.notNull().references(`${owner}.serial`))
      .addColumn('start', 'integer', required)
      .addColumn('count', 'integer', required)
      .addColumn('records', 'text', required)
      .addPrimaryKeyConstraint(`${table}_key`, ['owner', 'start'])
      .execute();
  }
};

const MIGRATIONS: readonly Migration[] = [createTables];
const FORMAT = MIGRATIONS.length;

/** The format of the stored data, which is refused if it is newer than this release's. */
async function checkedFormat(sql: Sql): Promise<number> {
  const { version } = await sql.selectFrom('format').select('version').executeTakeFirstOrThrow();
  if (version <= FORMAT) return version;
  throw new StorageError(
    `The stored data has format ${version}, which is newer than this release's format ${FORMAT}. ` +
      'Nothing was changed. Upgrade cadangan to use it.',
  );
}

/** Brings the data to this release's format, wholly or not at all. Any number of processes may do so at once. */
export async function migrate(database: Database): Promise<void> {
  const formatOn = async (sql: Sql): Promise<number> => ((await database.hasFormat(sql)) ? checkedFormat(sql) : 0);
  await formatOn(database.sql);
  await database.prepare();
  await database.exclusively(async (sql) => {
    const format = await formatOn(sql);
    if (format === FORMAT) return;
    for (const migration of MIGRATIONS.slice(format)) await migration(sql, database);
    await sql.deleteFrom('format').execute();
    await sql.insertInto('format').values({ version: FORMAT }).execute();
  });
}

/** Runs `work` as one transaction, unless a later release has migrated the data since this process started. */
export function write<Result>(database: Database, work: (sql: Sql) => Promise<Result>): Promise<Result> {
  return database.sql.transaction().execute(async (sql) => {
    await checkedFormat(sql);
    return work(sql);
  });
}
