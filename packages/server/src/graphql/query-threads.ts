import { availableParallelism } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import type { ServedTable, Store } from '@cadangan/schema';
import { Piscina } from 'piscina';
import type { Grant } from '../http/access.ts';
import type { Limits } from '../limits.ts';
import { lendStore } from './lent-store.ts';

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
  readonly storePort: MessagePort;
}

export interface Answer {
  readonly status: number;
  readonly headers: [string, string][];
  readonly body: Uint8Array<ArrayBuffer>;
}

/** When a client leaves, work that is nearly done may finish: a new thread would cost more. */
const GRACE_MS = 300;

/** Threads for heavy queries, so that the main one stays free to answer, and so that a query can be stopped. */
export class QueryThreads {
  private readonly pool: Piscina;
  private readonly store: Store;

  constructor(data: QueryThreadData, store: Store) {
    this.store = store;
    this.pool = new Piscina({
      filename: new URL('./query-thread.js', import.meta.url).href,
      workerData: data,
      // One is always ready, so that a refusal never waits for a thread to start.
      minThreads: 1,
      maxThreads: Math.max(2, availableParallelism()),
      idleTimeout: 60_000,
      atomics: 'disabled',
      // Twice the usual room, so that most of a request's objects are dead before they would be copied.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    // A thread that fails while it has a task fails that task; one that fails idle is replaced.
    this.pool.on('error', () => {});
  }

  /** Null if the request is not a query: only the main thread changes or watches stored data. */
  async answer(posted: Posted, clientGone: AbortSignal): Promise<Answer | null> {
    clientGone.throwIfAborted();
    const stop = new AbortController();
    const stopSoon = (): unknown => setTimeout(() => stop.abort(), GRACE_MS).unref();
    clientGone.addEventListener('abort', stopSoon);
    const { port, close } = lendStore(this.store);
    try {
      const task: QueryTask = { ...posted, storePort: port };
      return await this.pool.run(task, { signal: stop.signal, transferList: [port] as never });
    } catch (error) {
      // Yoga knows this error as a client's leaving, and would log the pool's own as a fault.
      if (stop.signal.aborted) clientGone.throwIfAborted();
      throw error;
    } finally {
      clientGone.removeEventListener('abort', stopSoon);
      close();
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
