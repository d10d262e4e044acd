import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import type * as tasks from './entries/thread.ts';

type Tasks = typeof tasks;

/** What every thread is given when it starts. */
export interface ThreadData {
  readonly plugins: readonly string[];
}

/** A pool of worker threads that run the functions of `entries/thread.ts`. They start when first needed. */
export class Threads {
  readonly size: number;
  private readonly pool: Piscina;

  constructor(data: ThreadData, size: number = availableParallelism()) {
    this.size = size;
    this.pool = new Piscina({
      filename: new URL('./thread.js', import.meta.url).href,
      workerData: data,
      minThreads: 0,
      maxThreads: size,
      idleTimeout: 60_000,
      // With atomics an idle thread blocks, and the connections that it holds would go unattended.
      atomics: 'disabled',
    });
  }

  /** Aborting `signal` ends the thread that runs the task. */
  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return this.pool.run(input, { name, signal });
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
