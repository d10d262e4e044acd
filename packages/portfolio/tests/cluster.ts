// A throw-away PostgreSQL cluster on a free loopback port, which a test may stop and start.
import { execFile, execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { type Need, SH } from '../../../tests/needs.ts';

const DEBIAN = '/usr/lib/postgresql';
const debianFolders = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
const folders = SH.isMet ? [...(process.env.PATH ?? '').split(delimiter), ...debianFolders] : [];
const binaries = folders.find((folder) => ['initdb', 'pg_ctl'].every((name) => existsSync(join(folder, name))));

export const POSTGRES: Need = {
  what: 'PostgreSQL on Linux or macOS, with initdb on PATH or under /usr/lib/postgresql',
  isMet: binaries !== undefined,
};
export const PASSWORD = 'kata-sandi-rahasia';

function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' })));
  return { uid, gid };
}

/** The rows of one statement, on a connection of its own. */
export async function query<Row extends object>(url: string, text: string, values: unknown[] = []): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query<Row>(text, values).finally(() => client.end())).rows;
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

export async function startCluster({ fsync = false } = {}) {
  if (binaries === undefined) throw new Error(`This needs ${POSTGRES.what}.`);
  const user = owner();
  const folder = mkdtempSync(join(tmpdir(), 'cadangan-postgres-'));
  if (user) chownSync(folder, user.uid, user.gid);
  writeFileSync(join(folder, 'password'), PASSWORD, { mode: 0o644 });
  const run = (name: string, ...args: string[]) =>
    promisify(execFile)(join(binaries, name), ['-D', 'data', ...args], { ...user, cwd: folder });

  const port = await freePort();
  const settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=${fsync}`;
  const start = () => run('pg_ctl', 'start', '-l', 'log', '-o', settings);
  /** As in a crash: no connection is warned, and the next start recovers from the log. */
  const stop = () => run('pg_ctl', 'stop', '-m', 'immediate');
  await run('initdb', '-U', 'cadangan', '--pwfile=password', '-A', 'scram-sha-256', '-E', 'UTF8', '--no-locale', '-N');
  await start();

  const urlOf = (database: string) => `postgres://cadangan:${PASSWORD}@127.0.0.1:${port}/${database}`;
  let databases = 0;
  return {
    start,
    stop,
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${++databases}`;
      await query(urlOf('postgres'), `create database ${name}`);
      return urlOf(name);
    },
    async remove() {
      if (existsSync(join(folder, 'data', 'postmaster.pid'))) await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
