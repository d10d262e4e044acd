import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  isStorable,
  mortalityKey,
  type Note,
  type Page,
  type PageRequest,
  type Portfolio,
  refuse,
  type Valuation,
  type ValuationSettings,
  type ValuationState,
  withDefaults,
} from '@cadangan/core';
import type { Selectable } from 'kysely';
import type { Database } from './database/database.ts';
import { write } from './database/migrations.ts';
import { NEEDS_PARTED_BY, type Rows } from './database/rows.ts';
import { pageOfRows } from './page.ts';
import { lockPortfolio, portfolioOf, purgeValuation } from './portfolios.ts';
import { keepTable } from './tables.ts';
import { settingsFor } from './valuing/contents.ts';
import { Tally, type TallyRecord } from './valuing/tally.ts';
import { NO_TOTALS, rowCountOf, stateCountsOf, totalsOf } from './valuing/totals.ts';

export interface ValuationRequest {
  readonly portfolio: string;
  readonly settings: ValuationSettings;
  /** The ids of the imported tables that rates came from, which then cannot be deleted. */
  readonly importedTables: readonly string[];
  /** Of this release. */
  readonly version: string;
}

export const UNFINISHED: readonly ValuationState[] = ['QUEUED', 'RUNNING'];
const WATCH_EVERY_MS = 150;

function valuationOf(row: Selectable<Rows['valuation']>, portfolio: Portfolio, stall?: Note): Valuation {
  const tally: TallyRecord = JSON.parse(row.tally);
  const settings = withDefaults(JSON.parse(row.settings));
  const state = row.state === 'DELETED' ? 'CANCELED' : row.state;
  return {
    serial: row.serial,
    id: row.id,
    portfolio,
    settings,
    version: row.version,
    state,
    progress: state === 'DONE' ? 1 : rowCountOf(tally) / portfolio.policyCount,
    ...(state === 'DONE' ? totalsOf(tally, settings, portfolio) : NO_TOTALS),
    byState: stateCountsOf(tally),
    failedCount: tally.counts.FAILED ?? 0,
    error: row.error === null ? (UNFINISHED.includes(state) && stall) || null : JSON.parse(row.error),
    createdAt: new Date(row.created_at),
    finishedAt: row.finished_at === null ? null : new Date(row.finished_at),
  };
}

/** Records a valuation as QUEUED. That row is all it takes: the processes that run jobs look for such rows. */
export function createValuation(database: Database, request: ValuationRequest): Promise<Valuation> {
  return write(database, async (sql) => {
    const portfolio =
      (await lockPortfolio(sql, request.portfolio, 'READY')) ??
      refuse(['portfolio'], {
        en: `There is no portfolio ${JSON.stringify(request.portfolio.slice(0, 60))}. Give the id, not the name; the query portfolios lists both.`,
        id: `Tidak ada portofolio ${JSON.stringify(request.portfolio.slice(0, 60))}. Isi id-nya, bukan namanya; kueri portfolios menampilkan keduanya.`,
      });
    const settings = settingsFor(portfolio.contents, request.settings);
    // In one order, so that two requests cannot each wait for a table that the other holds.
    const tables = request.importedTables.toSorted();
    for (const table of tables) {
      if (await keepTable(sql, table, settings.rates[mortalityKey({ table })])) continue;
      refuse(['basis', 'mortality', 'table'], {
        en: `The table "${table}" was deleted just now.`,
        id: `Tabel "${table}" baru saja dihapus.`,
      });
    }
    const isEmpty = portfolio.policyCount === 0;
    const row = await sql
      .insertInto('valuation')
      .values({
        id: randomUUID(),
        portfolio: portfolio.serial,
        method: settings.needs.join(NEEDS_PARTED_BY),
        settings: JSON.stringify(settings),
        version: request.version,
        state: isEmpty ? 'DONE' : 'QUEUED',
        tally: JSON.stringify(new Tally()),
        created_at: database.now,
        attended_at: database.now,
        finished_at: isEmpty ? database.now : null,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    for (const table of tables)
      await sql.insertInto('table_use').values({ valuation: row.serial, mortality_table: table }).execute();
    return valuationOf(row, portfolio);
  });
}

export async function findValuation({ sql, stall }: Database, id: string): Promise<Valuation | null> {
  if (!isStorable(id)) return null;
  const row = await sql.selectFrom('valuation').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row || row.state === 'DELETED') return null;
  const owner = await sql.selectFrom('portfolio').selectAll().where('serial', '=', row.portfolio).executeTakeFirst();
  return owner?.state === 'READY' ? valuationOf(row, portfolioOf(owner), stall) : null;
}

/** Newest first: those of one portfolio, or of all. */
export async function listValuations(
  { sql, stall }: Database,
  portfolio: Portfolio | null,
  { first, after }: PageRequest,
): Promise<Page<Valuation>> {
  const ready = sql.selectFrom('portfolio').where('state', '=', 'READY');
  const owners = portfolio ? ready.where('serial', '=', portfolio.serial) : ready;
  const all = sql
    .selectFrom('valuation')
    .selectAll()
    .where('state', '!=', 'DELETED')
    .where('portfolio', 'in', owners.select('serial'));
  const rest = after === null ? all : all.where('serial', '<', after);
  const rows = await rest
    .orderBy('serial', 'desc')
    .limit(first + 1)
    .execute();
  const serials = [...new Set(rows.map((row) => row.portfolio))];
  const found = serials.length === 0 ? [] : await ready.selectAll().where('serial', 'in', serials).execute();
  const portfolios = new Map(found.map((row) => [row.serial, portfolioOf(row)]));
  const kept = rows.filter((row) => portfolios.has(row.portfolio));
  return pageOfRows(kept, first, (row) => valuationOf(row, portfolios.get(row.portfolio) as Portfolio, stall));
}

/** Deletes a valuation with its results, stopping it if it runs. False if there is none. */
export async function deleteValuation(database: Database, id: string): Promise<boolean> {
  if (!isStorable(id)) return false;
  const deleted = await write(database, async (sql) => {
    const marked = sql
      .updateTable('valuation')
      .set({ state: 'DELETED' })
      .where('id', '=', id)
      .where('state', '!=', 'DELETED');
    const row = await marked.returning('serial').executeTakeFirst();
    if (row) await sql.deleteFrom('table_use').where('valuation', '=', row.serial).execute();
    return row;
  });
  // It is gone for every reader by now. Rows that cannot be removed at once are left to sweepLeftovers.
  if (deleted) await purgeValuation(database, deleted.serial).catch(() => {});
  return deleted !== undefined;
}

/** Ends a valuation short of DONE. One that has ended already is left as it is, and the answer is false. */
export async function endValuation(
  database: Database,
  id: string,
  state: 'CANCELED' | 'FAILED',
  error?: Note,
): Promise<boolean> {
  if (!isStorable(id)) return false;
  const ended = { state, error: error ? JSON.stringify(error) : null, finished_at: database.now };
  const { numUpdatedRows } = await write(database, (sql) =>
    sql
      .updateTable('valuation')
      .set(ended)
      .where('id', '=', id)
      .where('state', 'in', UNFINISHED)
      .executeTakeFirstOrThrow(),
  );
  return numUpdatedRows > 0n;
}

/** The valuation as given, then at each change until it ends or `signal` aborts. It sees the work of every process. */
export async function* watchValuation(
  database: Database,
  valuation: Valuation,
  signal: AbortSignal,
): AsyncGenerator<Valuation> {
  let seen = valuation;
  yield seen;
  while (UNFINISHED.includes(seen.state)) {
    await sleep(WATCH_EVERY_MS);
    if (signal.aborted) return;
    // While the database is away, nothing has changed. One that has been deleted was canceled.
    const found = await findValuation(database, seen.id).catch(() => seen);
    const latest: Valuation = found ?? { ...seen, state: 'CANCELED' };
    if (latest.state === seen.state && latest.progress === seen.progress && latest.error?.code === seen.error?.code)
      continue;
    seen = latest;
    yield seen;
  }
}
