// What a job reads and writes. The valuation's row and its result chunks are the truth; a queue only shares out work.
import { type Note, type ValuationSettings, withDefaults } from '@cadangan/core';
import type { Database } from '../database/database.ts';
import { write } from '../database/migrations.ts';
import { UNFINISHED } from '../valuations.ts';
import type { ValuedChunk } from '../valuing/batch.ts';
import { Tally } from '../valuing/tally.ts';
import { rowCountOf, stateCountsOf } from '../valuing/totals.ts';
import type { Job } from './queue.ts';

export interface Unfinished {
  readonly id: string;
  readonly serial: number;
  readonly portfolio: number;
  /** The methods that it needs, as one name for their queue. */
  readonly method: string;
}

/** A valuation that no process has attended for this long has none that can do it. */
const UNATTENDED_AFTER_MS = 8000;

export function listUnfinished({ sql }: Database): Promise<Unfinished[]> {
  return sql
    .selectFrom('valuation')
    .select(['id', 'serial', 'portfolio', 'method'])
    .where('state', 'in', UNFINISHED)
    .orderBy('serial')
    .execute();
}

/** One job for each chunk that has no results yet. */
export async function jobsLeft({ sql }: Database, { id, serial, portfolio }: Unfinished): Promise<Job[]> {
  const valued = sql.selectFrom('result_chunk').select('start').where('owner', '=', serial);
  const left = await sql
    .selectFrom('policy_chunk')
    .select('start')
    .where('owner', '=', portfolio)
    .where('start', 'not in', valued)
    .execute();
  return left.map(({ start }) => ({ valuation: id, start }));
}

/** Undefined if the job has been done, or its valuation has ended. */
export async function readJob(
  { sql }: Database,
  job: Job,
): Promise<{ settings: ValuationSettings; records: string } | undefined> {
  const row = await sql
    .selectFrom('valuation')
    .innerJoin('policy_chunk', 'policy_chunk.owner', 'valuation.portfolio')
    .leftJoin('result_chunk', (join) =>
      join.onRef('result_chunk.owner', '=', 'valuation.serial').on('result_chunk.start', '=', job.start),
    )
    .select(['valuation.settings', 'policy_chunk.records'])
    .where('valuation.id', '=', job.valuation)
    .where('valuation.state', 'in', UNFINISHED)
    .where('policy_chunk.start', '=', job.start)
    .where('result_chunk.start', 'is', null)
    .executeTakeFirst();
  return row && { settings: withDefaults(JSON.parse(row.settings)), records: row.records };
}

/** Stores a chunk's results and counts them in, both or neither, and only the first time. True if it was the last. */
export function storeResults(database: Database, job: Job, { results, tally }: ValuedChunk): Promise<boolean> {
  const states = stateCountsOf(tally).flatMap(({ state, policyCount }) => (policyCount > 0 ? state : []));
  return write(database, async (sql) => {
    const valuation = sql.updateTable('valuation').where('id', '=', job.valuation);
    // This update locks the row, so chunks are counted in one after another and never after a cancellation.
    const row = await valuation
      .set({ state: 'RUNNING', error: null })
      .where('state', 'in', UNFINISHED)
      .returning(['serial', 'portfolio', 'tally'])
      .executeTakeFirst();
    if (!row) return false;
    const { numInsertedOrUpdatedRows } = await sql
      .insertInto('result_chunk')
      .values({
        owner: row.serial,
        start: job.start,
        count: rowCountOf(tally),
        records: results,
        states: states.join(),
      })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (numInsertedOrUpdatedRows === 0n) return false;

    const merged = new Tally().merge(JSON.parse(row.tally)).merge(tally).toJSON();
    const portfolio = await sql
      .selectFrom('portfolio')
      .select('policy_count')
      .where('serial', '=', row.portfolio)
      .executeTakeFirstOrThrow();
    const isLast = rowCountOf(merged) === portfolio.policy_count;
    const end = isLast ? ({ state: 'DONE', finished_at: database.now } as const) : {};
    await valuation.set({ tally: JSON.stringify(merged), ...end }).execute();
    return isLast;
  });
}

/** Tells the other processes that one with its method is alive. */
export async function attend(database: Database, { id }: Unfinished): Promise<void> {
  const attended = { attended_at: database.now, error: null };
  await write(database, (sql) =>
    sql.updateTable('valuation').set(attended).where('id', '=', id).where('state', 'in', UNFINISHED).execute(),
  );
}

/** Says why a valuation stands still, if no process attends it. It does not fail: one that can may yet start. */
export async function reportUnattended(database: Database, { id }: Unfinished, { code, message }: Note): Promise<void> {
  const error: Note = {
    code,
    message: {
      en: `No running process can go on with this valuation. ${message.en}`,
      id: `Tidak ada proses aktif yang dapat melanjutkan valuasi ini. ${message.id}`,
    },
  };
  await write(database, (sql) =>
    sql
      .updateTable('valuation')
      .set({ error: JSON.stringify(error) })
      .where('id', '=', id)
      .where('state', 'in', UNFINISHED)
      .where('error', 'is', null)
      .where((is) => is(is('attended_at', '+', UNATTENDED_AFTER_MS), '<', database.now))
      .execute(),
  );
}
