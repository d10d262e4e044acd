// Values a file's batches in order. Reading and writing take half the time, so one more thread is all that helps.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { type IssuedPolicy, type PolicyResult, type ValuationRule, valueAtDate } from '@cadangan/core';
import { locatedError, type PortfolioReader, type RejectedRow } from '@cadangan/files';
import type { ValuationSettings } from '@cadangan/server/valuation-rule';
import { Piscina } from 'piscina';
import { type PackedPolicies, type PackedResults, packPolicies, unpackResults } from './packed-batch.ts';

export interface ValueThreadData {
  readonly plugins: readonly string[];
  readonly settings: ValuationSettings;
}

/** A smaller file is done before a thread has started and warmed up. */
const POLICIES_WORTH_A_THREAD = 50_000;
/** Enough that the thread never waits while this one reads. */
const BATCHES_AT_THE_THREAD = 4;

/** It keeps little of its rows: whatever waits here, the garbage collector must copy. */
interface Batch {
  /** For each row, its result if it could not be read. */
  readonly failures: readonly (PolicyResult | null)[];
  /** Those of the sound rows, once they are known. */
  results?: PolicyResult[];
  valued?: Promise<void>;
}

function failureOf(row: RejectedRow): PolicyResult {
  return { policyId: row.policyId ?? '', state: 'FAILED', duration: null, reserve: null, error: locatedError(row) };
}

async function resultsOf(batch: Batch): Promise<PolicyResult[]> {
  await batch.valued;
  const { failures, results = [] } = batch;
  let next = 0;
  return failures.map((failure) => failure ?? results[next++]);
}

interface SecondThread {
  /** False while it starts, and while it has enough to do. */
  hasRoom(): boolean;
  value(policies: readonly IssuedPolicy[]): Promise<PolicyResult[]>;
  close(): Promise<void>;
}

function startThread(data: ValueThreadData): SecondThread {
  const pool = new Piscina<PackedPolicies, PackedResults>({
    filename: new URL('./value-thread.js', import.meta.url).href,
    workerData: data,
    minThreads: 1,
    maxThreads: 1,
    concurrentTasksPerWorker: BATCHES_AT_THE_THREAD,
    atomics: 'disabled',
  });
  let room = 0;
  const open = (): void => {
    room = BATCHES_AT_THE_THREAD;
  };
  // If it cannot start, it never has room, and the first thread does all the work.
  pool.on('error', () => {});
  pool.run(packPolicies([])).then(open, () => {});
  return {
    hasRoom: () => room > 0,
    value(policies) {
      const policyIds = policies.map(({ policyId }) => policyId);
      room--;
      return pool.run(packPolicies(policies)).then((packed) => {
        room++;
        return unpackResults(packed, policyIds);
      });
    },
    close: () => pool.destroy(),
  };
}

/** A result for every row, in the file's order. `data` must describe the same valuation as `rule`. */
export async function* valueBatches(
  reader: PortfolioReader,
  rule: ValuationRule,
  data: ValueThreadData,
): AsyncIterable<PolicyResult[]> {
  // A batch's rows die together, so V8 would take them for long-lived, and put them where they are costly to collect.
  setFlagsFromString('--no-allocation-site-pretenuring');
  const waiting: Batch[] = [];
  let thread: SecondThread | undefined;
  let count = 0;
  try {
    for await (const rows of reader.batches) {
      count += rows.length;
      if (!thread && count / reader.progress() - count > POLICIES_WORTH_A_THREAD && availableParallelism() > 1)
        thread = startThread(data);
      const policies = rows.filter((row) => 'policy' in row).map(({ policy }) => policy);
      const batch: Batch = { failures: rows.map((row) => ('policy' in row ? null : failureOf(row))) };
      if (thread?.hasRoom()) {
        batch.valued = thread.value(policies).then((results) => {
          batch.results = results;
        });
        // A failure is met when the batch's turn comes.
        batch.valued.catch(() => {});
      } else batch.results = policies.map((policy) => valueAtDate(policy, rule));
      waiting.push(batch);
      while (waiting[0]?.results || waiting.length > 2 * BATCHES_AT_THE_THREAD)
        yield resultsOf(waiting.splice(0, 1)[0]);
    }
    for (const batch of waiting) yield resultsOf(batch);
  } finally {
    await thread?.close();
  }
}
