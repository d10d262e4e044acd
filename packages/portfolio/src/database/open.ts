import { causeOf, type Database, StorageError } from './database.ts';
import { migrate } from './migrations.ts';

/** Where data is stored: a PostgreSQL database, or a folder for the embedded SQLite. */
export type Location = { readonly databaseUrl: string } | { readonly dataDir: string };

/** Node's codes for a certificate that it does not trust. */
const UNTRUSTED = /CERT|UNABLE_TO_VERIFY/;
const CERTIFICATE_REMEDY =
  '. Unlike psql, cadangan verifies the certificate under sslmode=require. Add sslrootcert=FILE to the URL, with the ' +
  'certificate of the authority that signed it; or use sslmode=no-verify, which encrypts without verifying.';

/** Connects, and changes nothing. Only the driver in use is loaded. */
export async function openDatabase(location: Location): Promise<Database> {
  return 'databaseUrl' in location
    ? (await import('./postgres.ts')).openPostgres(location.databaseUrl)
    : (await import('./sqlite.ts')).openSqlite(location.dataDir);
}

export function closeDatabase(database: Database): Promise<void> {
  return database.sql.destroy();
}

/** Connects, and brings the data to this release's format. Every failure is a `StorageError`. */
export async function openAndMigrate(location: Location): Promise<Database> {
  let database: Database | undefined;
  try {
    database = await openDatabase(location);
    await migrate(database);
    return database;
  } catch (error) {
    if (database) await closeDatabase(database);
    if (error instanceof StorageError) throw error;
    const place = 'databaseUrl' in location ? 'the database of DATABASE_URL' : `the data folder ${location.dataDir}`;
    const remedy = UNTRUSTED.test((error as NodeJS.ErrnoException).code ?? '') ? CERTIFICATE_REMEDY : '';
    throw new StorageError(`Cannot open ${place}: ${causeOf(error)}${remedy}`);
  }
}

/** Rejects unless the database answers. */
export async function pingDatabase({ sql }: Database): Promise<void> {
  await sql.selectFrom('format').select('version').execute();
}
