import { existsSync, mkdirSync, readdirSync, readFileSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { LINUX, needs } from '../../../tests/needs.ts';
import { sweepLeftovers } from '../src/import.ts';
import {
  closeDatabase,
  deletePortfolio,
  listPortfolios,
  openAndMigrate,
  openDatabase,
  outageOf,
  StorageError,
} from '../src/index.ts';
import { PASSWORD } from './cluster.ts';
import { onBothDatabases, onPostgres, onSqlite } from './databases.ts';
import { ALL, open, rowCount, store } from './samples.ts';

onBothDatabases((newLocation) => {
  it('migrates once when several connections start together', async () => {
    const location = await newLocation();
    const databases = await Promise.all([1, 2, 3, 4].map(() => open(location)));
    await Promise.all(databases.map((database) => store(database, 1)));
    expect(await databases[0].sql.selectFrom('format').selectAll().execute()).toHaveLength(1);
    expect((await listPortfolios(databases[0], ALL)).items).toHaveLength(4);
  });

  it('does not take a faulty query for an outage', async () => {
    const database = await open(await newLocation());
    expect(await sql`select none from nowhere`.execute(database.sql).catch(outageOf)).toBeUndefined();
  });

  it('makes no table when it is only opened', async () => {
    const database = await openDatabase(await newLocation());
    expect(await database.hasFormat(database.sql)).toBe(false);
    await closeDatabase(database);
  });

  it('refuses a newer format, at start and in a process that is already running', async () => {
    const location = await newLocation();
    const running = await open(location);
    await store(running, 1);
    await running.sql.updateTable('format').set({ version: 99 }).execute();
    await expect(openAndMigrate(location)).rejects.toThrow(/format 99, which is newer.*Nothing was changed/);
    await expect(store(running, 1)).rejects.toThrow(/format 99/);
    expect(await running.sql.selectFrom('format').selectAll().execute()).toEqual([{ version: 99 }]);
    expect(await rowCount(running)).toBe(3);
  });
});

onSqlite((newLocation) => {
  async function newFile() {
    const { dataDir } = (await newLocation()) as { dataDir: string };
    mkdirSync(dataDir);
    return { dataDir, file: join(dataDir, 'cadangan.db') };
  }

  it('says that the disk is full, keeps what it had, and goes on when there is room', async () => {
    const database = await open(await newLocation());
    const kept = await store(database, 1);
    await sql`pragma max_page_count = 40`.execute(database.sql);
    expect(await store(database, 3000, 100).catch((error) => outageOf(error)?.en)).toBe(
      'The disk of the database is full.',
    );
    expect((await listPortfolios(database, ALL)).items.map(({ node }) => node)).toEqual([kept]);
    await sql`pragma max_page_count = 4000`.execute(database.sql);
    expect(await store(database, 3000, 100)).toMatchObject({ policyCount: 3000 });
  });

  it('lets go of its files when it is closed', async () => {
    const { dataDir } = await newFile();
    const database = await openAndMigrate({ dataDir });
    await store(database, 30);
    expect(readdirSync(dataDir)).toContain('cadangan.db-wal');
    await closeDatabase(database);
    // SQLite removes its log when the last connection closes.
    expect(readdirSync(dataDir)).toEqual(['cadangan.db']);
  });

  it('says that a portfolio is deleted once it is, though its rows cannot be removed yet', async () => {
    const database = await open(await newLocation());
    const { id } = await store(database, 30);
    await sql`create trigger held before delete on policy_chunk begin select raise(fail, 'held'); end`.execute(
      database.sql,
    );
    expect(await deletePortfolio(database, id)).toBe(true);
    expect((await listPortfolios(database, ALL)).items).toEqual([]);
    await sql`drop trigger held`.execute(database.sql);
    await sweepLeftovers(database);
    expect(await rowCount(database)).toBe(0);
  });

  it('leaves every byte of a newer file as it was', async () => {
    const { dataDir, file } = await newFile();
    const later = await openDatabase({ dataDir });
    await later.sql.schema.createTable('format').addColumn('version', 'integer').execute();
    await later.sql.insertInto('format').values({ version: 99 }).execute();
    await closeDatabase(later);
    const before = readFileSync(file);
    await expect(openAndMigrate({ dataDir })).rejects.toThrow(/format 99/);
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it('refuses a file that is no database, naming its folder, and leaves it as it was', async () => {
    const { dataDir, file } = await newFile();
    const text = 'policyId,plan\n'.repeat(100);
    writeFileSync(file, text);
    await expect(openAndMigrate({ dataDir })).rejects.toThrow(
      `Cannot open the data folder ${dataDir}: file is not a database`,
    );
    expect(readFileSync(file, 'utf8')).toBe(text);
  });

  it('lets go of a file that it refuses, which Windows would keep locked', needs(LINUX), async () => {
    const { dataDir, file } = await newFile();
    writeFileSync(file, 'policyId,plan\n'.repeat(100));
    await expect(openAndMigrate({ dataDir })).rejects.toThrow(StorageError);
    const handles = readdirSync('/proc/self/fd').map((handle) => join('/proc/self/fd', handle));
    expect(handles.filter(existsSync).map((handle) => readlinkSync(handle))).not.toContain(realpathSync(file));
  });
});

onPostgres((newLocation) => {
  it.each([
    ['an unknown database', (url: string) => `${url}_none`, /does not exist/],
    ['another scheme', (url: string) => url.replace('postgres:', 'mysql:'), /must look like/],
    ['a slash in the password', (url: string) => url.replace(PASSWORD, `1/${PASSWORD}`), /Percent-encode/],
    ['a stray % in the password', (url: string) => url.replace(PASSWORD, `${PASSWORD}%ff`), /DATABASE_URL/],
    ['a port that is no number', (url: string) => url.replace(/:\d+\//, ':port/'), /Invalid URL/],
  ])('refuses a URL with %s, and does not repeat its password', async (_, spoil, cause) => {
    const { databaseUrl } = (await newLocation()) as { databaseUrl: string };
    const error = await openAndMigrate({ databaseUrl: spoil(databaseUrl) }).catch((error) => error);
    expect(error).toBeInstanceOf(StorageError);
    expect(error.message).toMatch(cause);
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain(PASSWORD);
  });
});
