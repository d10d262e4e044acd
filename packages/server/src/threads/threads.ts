import { availableParallelism } from 'node:os';
import type { tasks } from './entries/thread.ts';
import { Pool, type PoolSettings } from './pool.ts';

export type Threads = Pool<typeof tasks>;

/** The threads that value policies, each with its own copy of the methods and of these plugins. */
export function valuingThreads(plugins: readonly string[], settings?: Partial<PoolSettings>): Threads {
  return new Pool('thread', {
    // Twice the usual young generation: a batch's results are then seldom copied.
    resourceLimits: { maxYoungGenerationSizeMb: 96 },
    ...settings,
    workerData: plugins,
    maxThreads: settings?.maxThreads ?? availableParallelism(),
  });
}
