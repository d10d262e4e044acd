import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe } from 'vitest';
import { needs } from '../../../tests/needs.ts';
import { closeDatabase, type Location, openDatabase } from '../src/index.ts';
import { type Cluster, POSTGRES, startCluster } from './cluster.ts';

/** Makes a new, empty place to store data. */
export type NewLocation = () => Promise<Location>;

export function onSqlite(tests: (newLocation: NewLocation) => void) {
  describe('on SQLite', () => {
    let folder: string;
    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), 'cadangan-sqlite-'));
    });
    afterAll(() => rmSync(folder, { recursive: true, force: true }));
    tests(async () => ({ dataDir: join(mkdtempSync(join(folder, 'test-')), 'data') }));
  });
}

export function onPostgres(tests: (newLocation: NewLocation, cluster: () => Cluster) => void) {
  describe('on PostgreSQL', needs(POSTGRES), () => {
    let cluster: Cluster;
    beforeAll(async () => {
      cluster = await startCluster();
    });
    afterAll(() => cluster?.remove());
    tests(
      async () => ({ databaseUrl: await cluster.createDatabase() }),
      () => cluster,
    );
  });
}

export function onBothDatabases(tests: (newLocation: NewLocation) => void) {
  onSqlite(tests);
  onPostgres(tests);
}

/** Runs a dump of SQL statements in an empty place. */
export async function restore(location: Location, dump: string) {
  const database = await openDatabase(location);
  await sql
    .raw(dump)
    .execute(database.sql)
    .finally(() => closeDatabase(database));
}
