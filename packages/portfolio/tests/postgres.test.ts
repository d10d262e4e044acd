// What can go wrong with PostgreSQL alone.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { needs, SIGNALS } from '../../../tests/needs.ts';
import { openAndMigrate, outageOf, pingDatabase } from '../src/index.ts';
import { valueChunk } from '../src/valuing/index.ts';
import { PASSWORD, query } from './cluster.ts';
import { onPostgres } from './databases.ts';
import { eventually, open, reached, ruleOf, store, value, work } from './samples.ts';

const program = (name: string, flag: string) => ({
  what: `${name} on PATH`,
  isMet: spawnSync(name, [flag]).status === 0,
});

/** A pgbouncer with one connection to the server, which its clients take in turns. */
async function bounced(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const folder = mkdtempSync(join(tmpdir(), 'cadangan-pgbouncer-'));
  chmodSync(folder, 0o755);
  const settings = `[databases]
${url.pathname.slice(1)} = host=127.0.0.1 port=${url.port} user=cadangan password=${PASSWORD}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 1
query_wait_timeout = 1
`;
  writeFileSync(join(folder, 'ini'), settings);
  const user = process.getuid?.() === 0 ? ['-u', 'nobody'] : [];
  const bouncer = spawn('pgbouncer', [...user, join(folder, 'ini')], { stdio: 'ignore' });
  onTestFinished(() => {
    bouncer.kill('SIGKILL');
    rmSync(folder, { recursive: true });
  });
  url.port = String(port);
  await eventually(() => query(url.href, 'select 1'));
  return url.href;
}

onPostgres((newLocation) => {
  const newUrl = async () => ((await newLocation()) as { databaseUrl: string }).databaseUrl;

  it('gives up on a frozen server, and goes on when it thaws', needs(SIGNALS), async () => {
    const database = await open(await newLocation());
    const frozen = database.sql.transaction().execute(async (transaction) => {
      const [{ pid }] = (await sql<{ pid: number }>`select pg_backend_pid() as pid`.execute(transaction)).rows;
      process.kill(pid, 'SIGSTOP');
      await sql`select 1`.execute(transaction).finally(() => process.kill(pid, 'SIGCONT'));
    });
    expect(await frozen.catch(outageOf)).toMatchObject({ en: expect.stringContaining('cannot be reached') });
    expect(await store(database, 3)).toMatchObject({ policyCount: 3 });
  });

  it(
    'loses no connection behind a busy pgbouncer, and leaves it no setting',
    needs(program('pgbouncer', '-V')),
    async () => {
      const databaseUrl = await bounced(await newUrl());
      const [database, other] = [await open({ databaseUrl }), await open({ databaseUrl })];
      const limit = 'show idle_in_transaction_session_timeout';
      await other.sql.transaction().execute(async (transaction) => {
        expect((await sql.raw(limit).execute(transaction)).rows).toEqual([
          { idle_in_transaction_session_timeout: '30s' },
        ]);
        const refused = await Promise.all(Array.from({ length: 12 }, () => store(database, 1).catch(outageOf)));
        for (const outage of refused) expect(outage).toHaveProperty('en');
      });
      expect(database.pool.totalCount).toBe(database.pool.idleCount);
      expect(await store(database, 3)).toMatchObject({ policyCount: 3 });
      expect(await query(databaseUrl, limit)).toEqual([{ idle_in_transaction_session_timeout: '0' }]);
    },
  );

  it('queues again the jobs that pg-boss has dropped for their age', async () => {
    const databaseUrl = await newUrl();
    const database = await open({ databaseUrl });
    const queued = await value(database, await store(database, 30));
    const waiting = () => query(databaseUrl, "select from cadangan_jobs.job where state = 'created'");
    let isHeld = true;
    await work(
      { databaseUrl },
      {
        concurrency: 1,
        async valueChunk(settings, records) {
          await eventually(() => expect(isHeld).toBe(false));
          return valueChunk(records, ruleOf(settings));
        },
      },
    );
    await eventually(async () => expect(await waiting()).toHaveLength(2));
    await query(databaseUrl, "update cadangan_jobs.job set keep_until = now() - interval '1 day'");
    await eventually(async () => expect(await waiting()).toEqual([]));
    isHeld = false;
    expect(await reached(database, queued, 'DONE')).toMatchObject({ progress: 1 });
  });

  it('refuses a database that is not UTF-8, and makes nothing in it', async () => {
    const url = await newUrl();
    await query(url, `create database ${new URL(url).pathname.slice(1)}_latin encoding 'LATIN1' template template0`);
    await expect(openAndMigrate({ databaseUrl: `${url}_latin` })).rejects.toThrow(/encoding LATIN1.*--encoding=UTF8/);
    expect(await query(`${url}_latin`, "select from pg_namespace where nspname = 'cadangan'")).toEqual([]);
  });

  it(
    'refuses a certificate that it cannot verify, with two remedies that work',
    needs(program('openssl', 'version')),
    async () => {
      const url = (await newUrl()).replace('127.0.0.1', 'localhost');
      const [{ data_directory: folder }] = await query<{ data_directory: string }>(url, 'show data_directory');
      const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout server.key -out server.crt';
      execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' });
      const { uid, gid } = statSync(folder);
      for (const file of ['server.key', 'server.crt']) chownSync(join(folder, file), uid, gid);
      await query(url, 'alter system set ssl = on');
      await query(url, 'select pg_reload_conf()');

      const databaseUrl = `${url}?sslmode=require`;
      await eventually(() =>
        expect(openAndMigrate({ databaseUrl })).rejects.toThrow(/self.signed.*sslrootcert=.*no-verify/),
      );
      await pingDatabase(await open({ databaseUrl: `${databaseUrl}&sslrootcert=${join(folder, 'server.crt')}` }));
      await pingDatabase(await open({ databaseUrl: `${url}?sslmode=no-verify` }));
    },
  );
});
