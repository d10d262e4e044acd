import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { missingMethod, type Note, type ValuationSettings } from '@cadangan/core';
import { causeOf, type Database, StorageError } from '../database/database.ts';
import type { Postgres } from '../database/postgres.ts';
import { NEEDS_PARTED_BY } from '../database/rows.ts';
import { sweepLeftovers } from '../import.ts';
import { endValuation } from '../valuations.ts';
import type { ValuedChunk } from '../valuing/batch.ts';
import {
  attend,
  jobsLeft,
  listUnfinished,
  readJob,
  reportUnattended,
  storeResults,
  type Unfinished,
} from './progress.ts';
import { type Job, type Queue, queueInMemory } from './queue.ts';
import { repeat } from './repeat.ts';
import { type Log, watchTrouble } from './trouble.ts';

export interface JobOptions {
  /** The keys of the methods that `valueChunk` knows. */
  readonly methods: readonly string[];
  /** Should run off this thread, and give up when `signal` aborts. If its error has a `note`, clients are shown that. */
  valueChunk(settings: ValuationSettings, records: string, signal: AbortSignal): Promise<ValuedChunk>;
  /** Chunks in hand at one time. */
  readonly concurrency: number;
  readonly log: Log;
}

export interface Jobs {
  /** Looks for work now, in place of at the next poll. */
  wake(): void;
  /** Gives back the chunks in hand, for another process or the next start. */
  stop(): Promise<void>;
}

const POLL_MS = 250;
const ATTEND_MS = 2000;
const SWEEP_MS = 30_000;

const FAULT: Note = {
  code: 'INTERNAL_ERROR',
  message: {
    en: "The valuation stopped on a fault in the program or in the method's plugin. The server's log has the details.",
    id: 'Valuasi terhenti karena kesalahan pada program atau pada plugin metodenya. Rinciannya ada di log server.',
  },
};

/** An unfinished valuation that this process knows of. */
interface Followed {
  readonly valuation: Unfinished;
  /** Those that this process queued; none if it lacks the method. */
  readonly jobs: readonly Job[];
  readonly ended: AbortController;
  attendedAt: number;
}

async function openQueue(database: Database | Postgres, onError: (error: unknown) => void): Promise<Queue> {
  if (!('pool' in database)) return queueInMemory();
  const { queueInBoss } = await import('./boss-queue.ts');
  return queueInBoss(database, onError).catch((error: unknown) => {
    throw new StorageError(`Cannot set up the job queue in the database of DATABASE_URL: ${causeOf(error)}`);
  });
}

/** Works on every unfinished valuation whose method this process has, whichever process accepted it. */
export async function startJobs(database: Database, options: JobOptions): Promise<Jobs> {
  const { methods, concurrency, log } = options;
  const followed = new Map<string, Followed>();
  const lanes = new Set<Promise<void>>();
  let isStopping = false;
  const trouble = watchTrouble(database, log);
  const report = (error: unknown): void => void (isStopping || trouble.report(error));
  const queue = await openQueue(database, report);

  const lackOf = ({ method }: Unfinished): Note | undefined => missingMethod(method.split(NEEDS_PARTED_BY), methods);

  async function follow(valuation: Unfinished): Promise<Followed> {
    const { id, method } = valuation;
    const lack = lackOf(valuation);
    const jobs = lack ? [] : await jobsLeft(database, valuation);
    if (lack) log.warn(`Valuation ${id} is left to another process. ${lack.message.en}`);
    else await queue.add(method, jobs);
    const entry = { valuation, jobs, ended: new AbortController(), attendedAt: -Infinity };
    setMaxListeners(0, entry.ended.signal);
    followed.set(id, entry);
    return entry;
  }

  async function poll(): Promise<void> {
    const unfinished = await listUnfinished(database);
    for (const [id, { valuation, jobs, ended }] of followed) {
      if (unfinished.some((other) => other.id === id)) continue;
      ended.abort();
      await queue.remove(valuation.method, jobs);
      followed.delete(id);
    }
    for (const valuation of unfinished) {
      const entry = followed.get(valuation.id) ?? (await follow(valuation));
      if (performance.now() - entry.attendedAt < ATTEND_MS) continue;
      const lack = lackOf(valuation);
      await (lack ? reportUnattended(database, valuation, lack) : attend(database, valuation));
      // A queue can lose jobs: pg-boss drops those that have waited 14 days.
      if (lanes.size === 0 && entry.jobs.length > 0)
        await queue.add(valuation.method, await jobsLeft(database, valuation));
      entry.attendedAt = performance.now();
    }
  }

  /** False if the job is still to be done. */
  async function run(job: Job): Promise<boolean> {
    const work = await readJob(database, job);
    if (!work) return true;
    const signal = followed.get(job.valuation)?.ended.signal;
    // Another process queued it, and the next poll will learn of its valuation.
    if (!signal || signal.aborted) return false;
    let valued: ValuedChunk;
    try {
      valued = await options.valueChunk(work.settings, work.records, signal);
    } catch (error) {
      if (signal.aborted) return !isStopping;
      log.error(`Valuation ${job.valuation} failed: ${error instanceof Error ? error.stack : error}`);
      await endValuation(database, job.valuation, 'FAILED', (error as { note?: Note }).note ?? FAULT);
      return true;
    }
    if (await storeResults(database, job, valued)) log.info(`Valuation ${job.valuation} is done.`);
    database.stall = undefined;
    return true;
  }

  let turn = 0;
  /** The methods take turns, so that a slow one does not hold up the others. */
  async function take(): Promise<{ method: string; job: Job } | undefined> {
    const wanted = [
      ...new Set([...followed.values()].flatMap(({ valuation }) => (lackOf(valuation) ? [] : valuation.method))),
    ];
    const first = turn++;
    for (let tried = 0; tried < wanted.length && !isStopping; tried++) {
      const method = wanted[(first + tried) % wanted.length];
      const job = await queue.take(method);
      if (job) return { method, job };
    }
  }

  async function workUntilIdle(): Promise<void> {
    for (let taken = await take(); taken; taken = await take()) {
      const { method, job } = taken;
      const isDone = await run(job).catch(report);
      if (!isDone) return queue.giveBack(method, job);
      await queue.remove(method, [job]);
      await nextTurn();
    }
  }

  function fillLanes(): void {
    while (followed.size > 0 && lanes.size < concurrency) {
      const lane: Promise<void> = workUntilIdle()
        .catch(report)
        .finally(() => lanes.delete(lane));
      lanes.add(lane);
    }
  }

  const polling = repeat(POLL_MS, report, async () => {
    await poll();
    trouble.settle();
    fillLanes();
  });
  const sweeping = repeat(
    SWEEP_MS,
    (error) => trouble.report(error, SWEEP_MS),
    () => sweepLeftovers(database),
  );

  return {
    wake: polling.wake,
    async stop() {
      isStopping = true;
      await Promise.all([polling.stop(), sweeping.stop()]);
      for (const { ended } of followed.values()) ended.abort();
      await Promise.all(lanes);
      await queue.close();
    },
  };
}
