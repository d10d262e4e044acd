import { availableParallelism } from 'node:os';
import type { tasks } from './entries/thread.ts';
import { Pool, type PoolSettings } from './pool.ts';

export type Threads = Pool<typeof tasks>;

/** The threads that value policies, each with its own copy of the methods and of these plugins. */
export function valuingThreads(plugins: readonly string[], settings?: Partial<PoolSettings>): Threads {
  return new Pool('thread', {
    ...settings,
    workerData: plugins,
    maxThreads: settings?.maxThreads ?? availableParallelism(),
  });
}
