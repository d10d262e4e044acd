import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import {
  type Basis,
  type Interim,
  type IsoDate,
  type Note,
  POLICY_STATES,
  type PolicyResult,
  type PolicyState,
  refuse,
} from '@cadangan/core';
import type { Selectable } from 'kysely';
import { decodeRecords, pageOfRecords, readChunk, refuseDeleted } from './chunks.ts';
import type { Database } from './database/database.ts';
import { write } from './database/migrations.ts';
import type { Rows, ValuationState } from './database/rows.ts';
import { isStorable } from './names.ts';
import { type Page, type PageRequest, pageOfRows } from './page.ts';
import { lockPortfolio, type Portfolio, portfolioOf } from './portfolios.ts';
import { keepTable, ratesOnly } from './tables.ts';
import { countOf, EMPTY_TALLY, type PlanTotal, planTotalsOf, type Tally, totalReserveOf } from './tally.ts';

/** All that a valuation needs besides its policies and the code of its method, as plain JSON. */
export interface ValuationSettings {
  readonly date: IsoDate;
  /** With its defaults filled in and the rates themselves, so that no process needs the table. */
  readonly basis: Basis;
  /** How those rates were asked for, as in `{ table: 'sult' }` or `{ gompertz: { b, c } }`. */
  readonly mortalitySource: Readonly<Record<string, unknown>>;
  readonly method: { readonly id: string; readonly options: Readonly<Record<string, unknown>> };
  readonly interim: Interim;
}

export interface ValuationRequest {
  readonly portfolio: string;
  readonly settings: ValuationSettings;
  /** The id of the imported table that the rates came from, which then cannot be deleted. */
  readonly importedTable: string | null;
}

export interface Valuation {
  readonly serial: number;
  readonly id: string;
  readonly portfolio: Portfolio;
  readonly settings: ValuationSettings;
  readonly state: ValuationState;
  readonly progress: number;
  /** Null, as `byPlan` is empty, until DONE. */
  readonly totalReserve: number | null;
  readonly byPlan: readonly PlanTotal[];
  /** Of the policies valued so far. */
  readonly byState: readonly { readonly state: PolicyState; readonly policyCount: number }[];
  readonly failedCount: number;
  readonly error: Note | null;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

export const UNFINISHED: readonly ValuationState[] = ['QUEUED', 'RUNNING'];
const WATCH_EVERY_MS = 150;
const STREAMED_AT_A_TIME = 500;

function valuationOf(row: Selectable<Rows['valuation']>, portfolio: Portfolio, stall?: Note): Valuation {
  const tally: Tally = JSON.parse(row.tally);
  const isDone = row.state === 'DONE';
  return {
    serial: row.serial,
    id: row.id,
    portfolio,
    settings: JSON.parse(row.settings),
    state: row.state,
    progress: isDone ? 1 : countOf(tally) / portfolio.policyCount,
    totalReserve: isDone ? totalReserveOf(tally) : null,
    byPlan: isDone ? planTotalsOf(tally) : [],
    byState: POLICY_STATES.map((state) => ({ state, policyCount: tally.states[state] ?? 0 })),
    failedCount: tally.states.FAILED ?? 0,
    error: row.error === null ? (UNFINISHED.includes(row.state) && stall) || null : JSON.parse(row.error),
    createdAt: new Date(row.created_at),
    finishedAt: row.finished_at === null ? null : new Date(row.finished_at),
  };
}

/** Records a valuation as QUEUED. That row is all it takes: the processes that run jobs look for such rows. */
export function createValuation(database: Database, request: ValuationRequest): Promise<Valuation> {
  const { settings, importedTable } = request;
  const mortality = ratesOnly(settings.basis.mortality ?? {});
  return write(database, async (sql) => {
    const portfolio =
      (await lockPortfolio(sql, request.portfolio, 'READY')) ??
      refuse(['portfolio'], {
        en: `There is no portfolio ${JSON.stringify(request.portfolio.slice(0, 60))}. Give the id, not the name; the query portfolios lists both.`,
        id: `Tidak ada portofolio ${JSON.stringify(request.portfolio.slice(0, 60))}. Isi id-nya, bukan namanya; kueri portfolios menampilkan keduanya.`,
      });
    if (importedTable !== null && !(await keepTable(sql, importedTable, mortality))) {
      refuse(['basis', 'mortality', 'table'], {
        en: `The table "${importedTable}" was deleted just now.`,
        id: `Tabel "${importedTable}" baru saja dihapus.`,
      });
    }
    const isEmpty = portfolio.policyCount === 0;
    const row = await sql
      .insertInto('valuation')
      .values({
        id: randomUUID(),
        portfolio: portfolio.serial,
        method: settings.method.id,
        mortality_table: importedTable,
        settings: JSON.stringify({ ...settings, basis: { ...settings.basis, mortality } }),
        state: isEmpty ? 'DONE' : 'QUEUED',
        tally: JSON.stringify(EMPTY_TALLY),
        created_at: database.now,
        attended_at: database.now,
        finished_at: isEmpty ? database.now : null,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
    return valuationOf(row, portfolio);
  });
}

export async function findValuation({ sql, stall }: Database, id: string): Promise<Valuation | null> {
  if (!isStorable(id)) return null;
  const row = await sql.selectFrom('valuation').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) return null;
  const owner = await sql.selectFrom('portfolio').selectAll().where('serial', '=', row.portfolio).executeTakeFirst();
  return owner?.state === 'READY' ? valuationOf(row, portfolioOf(owner), stall) : null;
}

/** Newest first. */
export async function listValuations(
  { sql, stall }: Database,
  portfolio: Portfolio,
  { first, after }: PageRequest,
): Promise<Page<Valuation>> {
  const all = sql.selectFrom('valuation').selectAll().where('portfolio', '=', portfolio.serial);
  const rest = after === null ? all : all.where('serial', '<', after);
  const rows = await rest
    .orderBy('serial', 'desc')
    .limit(first + 1)
    .execute();
  return pageOfRows(rows, first, (row) => valuationOf(row, portfolio, stall));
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
    // While the database is away, nothing has changed. Deleting a portfolio cancels its valuations.
    const found = await findValuation(database, seen.id).catch(() => seen);
    const latest: Valuation = found ?? { ...seen, state: 'CANCELED' };
    if (latest.state === seen.state && latest.progress === seen.progress && latest.error?.code === seen.error?.code)
      continue;
    seen = latest;
    yield seen;
  }
}

/** Empty until DONE: before that, the results have gaps. */
export function listResults({ sql }: Database, valuation: Valuation, page: PageRequest): Promise<Page<PolicyResult>> {
  const total = valuation.state === 'DONE' ? valuation.portfolio.policyCount : 0;
  return pageOfRecords(sql, { table: 'result_chunk', owner: valuation.serial }, total, page);
}

/** All results of a DONE valuation, a few at a time, with a pause for other requests after each batch. */
export async function* streamResults({ sql }: Database, valuation: Valuation): AsyncGenerator<PolicyResult[]> {
  for (let start = 0; start < valuation.portfolio.policyCount; ) {
    const records = await readChunk(sql, { table: 'result_chunk', owner: valuation.serial }, start);
    const results = decodeRecords<PolicyResult>(records ?? refuseDeleted());
    start += results.length;
    for (let from = 0; from < results.length; from += STREAMED_AT_A_TIME) {
      yield results.slice(from, from + STREAMED_AT_A_TIME);
      await nextTurn();
    }
  }
}
