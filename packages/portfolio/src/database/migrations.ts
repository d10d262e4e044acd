// Migration n takes the data from format n - 1 to format n. A released one never changes: add another.
import { type Database, type Sql, StorageError } from './database.ts';
import { toFormat1 } from './format-1.ts';
import { toFormat2 } from './format-2.ts';

type Migration = (sql: Sql, database: Database) => Promise<void>;

const MIGRATIONS: readonly Migration[] = [toFormat1, toFormat2];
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
