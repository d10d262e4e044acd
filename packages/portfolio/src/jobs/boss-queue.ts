import PgBoss from 'pg-boss';
import type { Postgres } from '../database/postgres.ts';
import type { Job, Queue } from './queue.ts';

/** A chunk takes a fraction of a second. One that is held this long is offered again: its process has probably died. */
const EXPIRE_SECONDS = 10;
const EXPIRY_CHECK_SECONDS = 2;
/** A fault of the method fails the valuation at once, so a retry only ever follows a lost process or connection. */
const RETRY_LIMIT = 2 ** 31 - 1;

/** The same for every process that adds this job: the valuation's UUID, ending in the chunk's position. */
function idOf({ valuation, start }: Job): string {
  return valuation.slice(0, -8) + start.toString(16).padStart(8, '0');
}

const queueOf = (method: string): string => `value-${method}`;

/** For PostgreSQL: pg-boss, shared by every process on the database. */
export async function queueInBoss(database: Postgres, onError: (error: unknown) => void): Promise<Queue> {
  const boss = new PgBoss({
    db: { executeSql: (text, values) => database.pool.query(text, values) },
    schema: 'cadangan_jobs',
    schedule: false,
    maintenanceIntervalSeconds: EXPIRY_CHECK_SECONDS,
  });
  boss.on('error', onError);
  await database.exclusively(() => boss.start());

  return {
    async add(method, jobs) {
      const name = queueOf(method);
      if (!(await boss.getQueue(name))) await database.exclusively(() => boss.createQueue(name));
      const retries = { retryLimit: RETRY_LIMIT, expireInSeconds: EXPIRE_SECONDS };
      // Early chunks go first, so a small valuation does not wait for the end of a large one.
      await boss.insert(jobs.map((job) => ({ id: idOf(job), name, data: job, priority: -job.start, ...retries })));
    },
    // Not boss.work: it rests between jobs, and when the database is away its rejections go unhandled.
    take: async (method) => (await boss.fetch<Job>(queueOf(method)))[0]?.data,
    giveBack: (method, job) => boss.fail(queueOf(method), idOf(job)),
    async remove(method, jobs) {
      if (jobs.length > 0) await boss.deleteJob(queueOf(method), jobs.map(idOf));
    },
    close: () => boss.stop({ graceful: false }),
  };
}
