import { availableParallelism } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import { type Limits, MB } from '@cadangan/engine/limits';
import type { ServedTable, Size, Store } from '@cadangan/schema';
import type { Grant } from '../access/grants.ts';
import { Lane } from './lane.ts';
import { type Lent, lend } from './lent.ts';
import { persistedQueries } from './persisted.ts';
import { Pool } from './pool.ts';

/** What every query thread is given when it starts. */
export interface QueryThreadData {
  readonly plugins: readonly string[];
  readonly tables: readonly ServedTable[];
  readonly limits: Limits;
}

/** A POST, as the main thread received it. */
export interface Posted {
  readonly headers: Record<string, string>;
  readonly body: Uint8Array<ArrayBuffer> | string;
  readonly grant: Grant;
}

export interface QueryTask extends Posted {
  /** The weight up to which the thread may go on. */
  readonly allowed: number;
  readonly port: MessagePort;
}

export interface Answer {
  readonly status: number;
  readonly headers: [string, string][];
  readonly pieces: Uint8Array<ArrayBuffer>[];
  readonly bytes: number;
}

/** The request weighs more than was allowed; or, with no weight, it is not a query. */
export interface Declined {
  readonly weight?: number;
  readonly bytes: 0;
}

type QueryPool = Pool<{ answer(task: QueryTask): Answer | Declined }>;

/** A query that weighs more takes long enough to hold up the others, and has threads apart from theirs. */
const MODEST = 16 * MB;
/** When a client leaves, work that is nearly done may finish: a new thread would cost more. */
const GRACE_MS = 300;

/** In bytes of answer. A calculation takes time even where its answer is short. */
export const weightOf = ({ answerBytes, calculations }: Size): number => Math.max(answerBytes, calculations * 1000);

/** Threads for heavy queries, so that the main one stays free to answer, and so that a query can be stopped. */
export class QueryThreads {
  private readonly modest: { readonly lane: Lane; readonly pool: QueryPool };
  private readonly large: { readonly lane: Lane; readonly pool: QueryPool };
  private readonly closed = new AbortController();
  readonly lent: Lent;

  constructor(data: QueryThreadData, store: Store) {
    const { answerBytes, waitingBytes } = data.limits;
    const cores = Math.max(2, availableParallelism());
    const open = (
      threads: number,
      minThreads: number,
      idleTimeout: number,
      heapBytes: number,
    ): QueryThreads['large'] => {
      const pool: QueryPool = new Pool('query-thread', {
        workerData: data,
        minThreads,
        maxThreads: threads,
        idleTimeout,
        // Twice the usual young generation, so that most of a request's objects are dead before they would be copied.
        // The bound on the old one makes V8 collect the last answer's objects before it grows for the next.
        resourceLimits: { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: Math.max(512, heapBytes / MB) },
      });
      return { pool, lane: new Lane({ threads, bytesUnderWay: answerBytes, bytesWaiting: waitingBytes }) };
    };
    // One is always ready, so that a refusal never waits for a thread to start.
    this.modest = open(cores, 1, 60_000, 0);
    this.large = open(cores - 1, 0, 5000, 2.5 * answerBytes);
    this.lent = { store, persisted: persistedQueries() };
  }

  /**
   * `weight` may be a guess: a thread that finds more says so, and the request lines up again.
   * Only the main thread changes or watches stored data, so anything else comes back as NOT_A_QUERY.
   */
  async answer(posted: Posted, weight: number, ended: AbortSignal): Promise<Answer | 'NOT_A_QUERY' | 'BUSY'> {
    const { lane, pool } = weight > MODEST ? this.large : this.modest;
    const task = { ...posted, allowed: Math.max(weight, MODEST) };
    const reply = await lane.run(Math.max(weight, MB), ended, () => this.run(pool, task, ended));
    // Yoga knows this error as a client's leaving.
    ended.throwIfAborted();
    if (!reply) return 'BUSY';
    if ('status' in reply) return reply;
    return reply.weight === undefined ? 'NOT_A_QUERY' : this.answer(posted, reply.weight, ended);
  }

  private async run(pool: QueryPool, task: Omit<QueryTask, 'port'>, ended: AbortSignal): Promise<Answer | Declined> {
    const stop = new AbortController();
    const stopSoon = (): unknown => setTimeout(() => stop.abort(), GRACE_MS).unref();
    ended.throwIfAborted();
    ended.addEventListener('abort', stopSoon);
    const { port, close } = lend(this.lent);
    try {
      return await pool.run('answer', { ...task, port }, stop.signal);
    } catch (error) {
      ended.throwIfAborted();
      // A server says that it has closed before its last requests hear of it.
      this.closed.signal.throwIfAborted();
      throw error;
    } finally {
      ended.removeEventListener('abort', stopSoon);
      close();
    }
  }

  async close(): Promise<void> {
    this.closed.abort();
    await Promise.all([this.modest.pool.close(), this.large.pool.close()]);
  }
}
