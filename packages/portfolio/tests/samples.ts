import {
  InputError,
  type IssuedPolicy,
  mortalityKey,
  scheduleOf,
  sult,
  type ValuationSettings,
  valuerOf,
  withDefaults,
} from '@cadangan/core';
import type { PortfolioRow } from '@cadangan/files';
import { onTestFinished, vi } from 'vitest';
import {
  closeDatabase,
  createValuation,
  type Database,
  findValuation,
  importParts,
  importPortfolio,
  type JobOptions,
  type Location,
  openAndMigrate,
  startJobs,
} from '../src/index.ts';
import { valueChunk } from '../src/valuing/index.ts';

export const ALL = { first: 10_000, after: null };

/** Closed when the test ends. */
export async function open(location: Location) {
  const database = await openAndMigrate(location);
  onTestFinished(() => closeDatabase(database));
  return database;
}

/** Sums of very different sizes, so that a total taken in another order would differ. Every state occurs. */
export function policy(k: number): IssuedPolicy {
  const plan = (['ENDOWMENT', 'TERM', 'WHOLE_LIFE'] as const)[k % 3];
  return {
    policyId: String(k).padStart(4, '0'),
    plan,
    sumInsured: 1000.01 * 10 ** (k % 9) + k,
    issueDate: `${2005 + ((k * 5) % 23)}-0${1 + (k % 9)}-1${k % 10}`,
    lives: [{ age: k % 17 === 16 ? 5 : 20 + ((7 * k) % 41) }],
    term: plan === 'WHOLE_LIFE' ? null : 10 + ((11 * k) % 21),
  };
}

export const policies = (count: number) => Array.from({ length: count }, (_, k) => policy(k));

export const badRow = (row: number): PortfolioRow => ({
  row,
  policyId: null,
  column: 'Usia',
  error: { code: 'BAD_CELL', message: { en: 'Not an age.', id: 'Bukan usia.' } },
});

export const rowsOf = (list: readonly IssuedPolicy[]): PortfolioRow[] =>
  list.map((policy, k) => ({ row: k + 2, policy }));

export function partsOf(rows: readonly PortfolioRow[], { skipInvalid = false, chunkSize = 10 } = {}) {
  async function* batches() {
    for (let from = 0; from < rows.length; from += 7) yield rows.slice(from, from + 7);
  }
  const notes = () => [{ code: 'READ_AS', message: { en: 'Read as CSV.', id: 'Dibaca sebagai CSV.' } }];
  const refusal = () => new InputError([{ path: [], message: { en: 'Bad rows.', id: 'Ada baris salah.' } }]);
  return importParts({ batches: batches(), notes, refusal, progress: () => 0 }, { skipInvalid, chunkSize });
}

export const store = (database: Database, count: number, chunkSize = 10) =>
  importPortfolio(database, 'Polis', partsOf(rowsOf(policies(count)), { chunkSize }));

export const SETTINGS = withDefaults({
  date: '2025-12-31',
  basis: { mortality: { table: 'sult' }, interest: 0.05 },
  method: { netLevel: {} },
  rates: { [mortalityKey({ table: 'sult' })]: sult },
  needs: ['netLevel'],
});

export const ruleOf = (settings: ValuationSettings) => valuerOf(settings, () => (policy) => scheduleOf(policy));

export const value = (database: Database, portfolio: { id: string }, key = 'netLevel') =>
  createValuation(database, {
    portfolio: portfolio.id,
    settings: { ...SETTINGS, needs: [key] },
    importedTables: [],
    version: '1',
  });

/** Runs jobs on a connection of its own, as another process would, until the test ends. */
export async function work(location: Location, options: Partial<JobOptions> = {}) {
  const lines: string[] = [];
  const note = (line: string) => void lines.push(line);
  const jobs = await startJobs(await open(location), {
    methods: ['netLevel'],
    valueChunk: async (settings, records) => valueChunk(records, ruleOf(settings)),
    concurrency: 2,
    log: { info: note, warn: note, error: note },
    ...options,
  });
  onTestFinished(() => jobs.stop());
  return { ...jobs, lines };
}

export const eventually = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 45_000, interval: 25 });

export function reached(database: Database, { id }: { id: string }, state: string) {
  return eventually(async () => {
    const valuation = await findValuation(database, id);
    if (valuation?.state !== state) throw new Error(`The valuation is ${valuation?.state}, not ${state}.`);
    return valuation;
  });
}

/** The rows in every table but `format`. */
export async function rowCount({ sql }: Database) {
  const tables = [
    'mortality_table',
    'portfolio',
    'policy_chunk',
    'id_chunk',
    'table_use',
    'rejected_chunk',
    'valuation',
    'result_chunk',
  ] as const;
  const rows = await Promise.all(tables.map((table) => sql.selectFrom(table).selectAll().execute()));
  return rows.flat().length;
}
