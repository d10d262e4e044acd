/** One chunk of one valuation. Doing it twice is harmless, so a queue need only deliver it at least once. */
export interface Job {
  /** The valuation's id. */
  readonly valuation: string;
  readonly start: number;
}

/** Jobs wait by method, so that a process never takes one that it cannot do. */
export interface Queue {
  /** A job that is there already is not added again. */
  add(method: string, jobs: readonly Job[]): Promise<void>;
  take(method: string): Promise<Job | undefined>;
  /** Lets a job that was taken be taken again. */
  giveBack(method: string, job: Job): Promise<void>;
  remove(method: string, jobs: readonly Job[]): Promise<void>;
  close(): Promise<void>;
}

/** For SQLite. It dies with its process, and the next one fills its own from the chunks that have no results. */
export function queueInMemory(): Queue {
  const byMethod = new Map<string, Job[]>();
  const waiting = (method: string): Job[] => byMethod.get(method) ?? [];
  const keyOf = ({ valuation, start }: Job): string => `${valuation} ${start}`;

  function allBut(method: string, jobs: readonly Job[]): Job[] {
    const keys = new Set(jobs.map(keyOf));
    return waiting(method).filter((job) => !keys.has(keyOf(job)));
  }

  async function add(method: string, jobs: readonly Job[]): Promise<void> {
    byMethod.set(
      method,
      [...allBut(method, jobs), ...jobs].sort((one, other) => one.start - other.start),
    );
  }

  return {
    add,
    take: async (method) => waiting(method).shift(),
    giveBack: (method, job) => add(method, [job]),
    remove: async (method, jobs) => void byMethod.set(method, allBut(method, jobs)),
    close: async () => {},
  };
}
