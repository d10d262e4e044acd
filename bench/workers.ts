// A stored valuation on a throw-away PostgreSQL, by two workers and by one. Each worker has one thread.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { POSTGRES, query, startCluster } from '../packages/portfolio/tests/cluster.ts';
import { inTurns, type Line, median, requireSame } from './measure.ts';
import { CLI, stopProcess } from './processes.ts';
import { startValuation, withServer } from './stored.ts';
import { writeVariedPortfolio } from './varied-portfolio.ts';

const POLICIES = 400_000;
/** Above this share of their time at work, the cores are what limits the rate. */
const SATURATED = 0.85;

/** The seconds from a valuation's creation to its end, by the database's clock. */
async function secondsOf(databaseUrl: string, id: string): Promise<number> {
  const text =
    'select state, (finished_at - created_at) / 1000.0::float as seconds from cadangan.valuation where id = $1';
  for (;;) {
    await sleep(500);
    const [{ state, seconds }] = await query<{ state: string; seconds: number }>(databaseUrl, text, [id]);
    if (state === 'DONE') return seconds;
    if (state === 'FAILED') throw new Error('The valuation failed.');
  }
}

/** Adds the row that `valuePortfolio` would, with the settings of an earlier valuation. */
async function queueAgain(databaseUrl: string, earlier: string): Promise<string> {
  const id = randomUUID();
  await query(
    databaseUrl,
    `insert into cadangan.valuation (id, portfolio, method, settings, version, state, tally, created_at, attended_at)
     select $1, portfolio, method, settings, version, 'QUEUED', '{"counts":{},"groups":[],"cashFlows":[]}', moment, moment
     from cadangan.valuation, cast(extract(epoch from now()) * 1000 as bigint) as moment where id = $2`,
    [id, earlier],
  );
  return id;
}

async function withWorker<Result>(DATABASE_URL: string, work: () => Promise<Result>): Promise<Result> {
  const child = spawn(process.execPath, [CLI, 'worker', '--threads', '1'], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, CADANGAN_LOG_LEVEL: 'info', DATABASE_URL },
  });
  await new Promise((resolve, reject) => {
    child.once('exit', (code) => reject(new Error(`A worker ended with ${code}.`)));
    child.stderr.on('data', (text) => String(text).includes('"working"') && resolve(null));
  });
  return work().finally(() => stopProcess(child));
}

const idleSeconds = (): number => cpus().reduce((sum, { times }) => sum + times.idle / 1000, 0) / cpus().length;

async function measureIn(folder: string, databaseUrl: string): Promise<Line[]> {
  const path = join(folder, 'portfolio.csv');
  await writeVariedPortfolio(path, POLICIES);
  // A server would take chunks too, so one runs only before and after the timed part.
  const first = await withServer({ DATABASE_URL: databaseUrl }, async (ask) => {
    const id = await startValuation(ask, path);
    await secondsOf(databaseUrl, id);
    return id;
  });

  const ids = [first];
  async function pace(): Promise<{ rate: number; busy: number }> {
    const busyShares: number[] = [];
    async function round(): Promise<number> {
      const [idle, start] = [idleSeconds(), performance.now()];
      const id = await queueAgain(databaseUrl, first);
      const seconds = await secondsOf(databaseUrl, id);
      // The wait ends a little after the valuation, and the cores rest meanwhile.
      busyShares.push(Math.min(1, ((performance.now() - start) / 1000 - (idleSeconds() - idle)) / seconds));
      ids.push(id);
      return POLICIES / seconds;
    }
    const [rate] = await inTurns([round], 3);
    return { rate, busy: median(busyShares.slice(1)) };
  }
  const [one, two] = await withWorker(databaseUrl, async () => [await pace(), await withWorker(databaseUrl, pace)]);

  const totals = await withServer({ DATABASE_URL: databaseUrl }, (ask) =>
    Promise.all(ids.map((id) => ask<{ totalReserve: number }>(`{ valuation(id: "${id}") { totalReserve } }`))),
  );
  for (const { totalReserve } of totals) requireSame('The total reserve', totalReserve, totals[0].totalReserve, 0);

  const limit =
    two.busy > SATURATED
      ? 'the cores, which PostgreSQL shares'
      : 'the workers’ own threads or the database, not the cores';
  const percent = (share: number): string => `${Math.round(share * 100)}%`;
  return [
    {
      work: 'Stored valuation on PostgreSQL, 400,000 policies, two workers',
      baseline: 'one worker',
      unit: 'policies',
      ourRate: two.rate,
      baselineRate: one.rate,
      remark: `limited by ${limit}: ${availableParallelism()} cores ${percent(one.busy)} busy with one worker, ${percent(two.busy)} with two`,
    },
  ];
}

export async function workerLines(): Promise<Line[]> {
  if (!POSTGRES.isMet) {
    console.error(`The group "workers" is skipped. It needs ${POSTGRES.what}.`);
    return [];
  }
  const cluster = await startCluster({ fsync: true });
  const folder = await mkdtemp(join(tmpdir(), 'cadangan-bench-'));
  try {
    return await measureIn(folder, await cluster.createDatabase());
  } finally {
    await Promise.all([cluster.remove(), rm(folder, { recursive: true })]);
  }
}
