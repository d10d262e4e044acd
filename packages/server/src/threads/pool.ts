import type { MessagePort, ResourceLimits } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { OutOfMemory, outcomeOf, settle } from './failures.ts';

/** What the threads of one pool can do. Each task takes one input. */
type Tasks = Readonly<Record<string, (input: never) => unknown>>;

export interface PoolSettings {
  /** What each thread finds in `Piscina.workerData`. */
  readonly workerData?: unknown;
  readonly maxThreads: number;
  /** By default a thread starts when it is first needed. */
  readonly minThreads?: number;
  /** The milliseconds after which a thread with no work ends. */
  readonly idleTimeout?: number;
  readonly concurrentTasksPerWorker?: number;
  readonly resourceLimits?: ResourceLimits;
}

/** The default export of a file in `entries`. */
export function serveTasks(tasks: Tasks): (call: { name: string; input: never }) => Promise<unknown> {
  return ({ name, input }) => outcomeOf(() => tasks[name](input));
}

/** Worker threads whose tasks return and throw as if they had run on this one. */
export class Pool<Served extends Tasks> {
  readonly size: number;
  private readonly piscina: Piscina;

  /** `entry` is the stem of a file in `entries`. */
  constructor(entry: string, settings: PoolSettings) {
    this.size = settings.maxThreads;
    this.piscina = new Piscina({
      filename: new URL(`./${entry}.js`, import.meta.url).href,
      minThreads: 0,
      idleTimeout: 60_000,
      // With atomics an idle thread blocks, and the ports that it holds would go unattended.
      atomics: 'disabled',
      ...settings,
    });
    // A thread that fails while it has a task fails that task; one that fails idle is replaced.
    this.piscina.on('error', () => {});
  }

  /** Aborting `signal` ends the thread that runs the task. A `port` in the input is handed over. */
  async run<Name extends keyof Served>(
    name: Name,
    input: Parameters<Served[Name]>[0],
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    const { port } = input as { port?: MessagePort };
    try {
      return settle(await this.piscina.run({ name, input }, { signal, transferList: (port ? [port] : []) as never }));
    } catch (error) {
      signal?.throwIfAborted();
      throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' ? new OutOfMemory() : error;
    }
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }
}
