import type { IssuedPolicy, Page, PageRequest, Portfolio, RejectedRow } from '@cadangan/core';
import { isStorable } from '@cadangan/core';
import type { Selectable } from 'kysely';
import { deleteChunks, pageOfRecords, recordsAt, streamRecords } from './chunks.ts';
import type { Database, Sql } from './database/database.ts';
import { write } from './database/migrations.ts';
import type { Rows } from './database/rows.ts';
import { pageOfRows } from './page.ts';

export function portfolioOf(row: Selectable<Rows['portfolio']>): Portfolio {
  return {
    serial: row.serial,
    id: row.id,
    name: row.name,
    policyCount: row.policy_count,
    rejectedCount: row.rejected_count,
    contents: JSON.parse(row.contents),
    source: JSON.parse(row.source),
    notes: JSON.parse(row.notes),
    createdAt: new Date(row.created_at),
  };
}

/** Newest first. */
export async function listPortfolios({ sql }: Database, { first, after }: PageRequest): Promise<Page<Portfolio>> {
  const ready = sql.selectFrom('portfolio').selectAll().where('state', '=', 'READY');
  const rest = after === null ? ready : ready.where('serial', '<', after);
  return pageOfRows(
    await rest
      .orderBy('serial', 'desc')
      .limit(first + 1)
      .execute(),
    first,
    portfolioOf,
  );
}

export async function findPortfolio({ sql }: Database, id: string): Promise<Portfolio | null> {
  if (!isStorable(id)) return null;
  const row = await sql
    .selectFrom('portfolio')
    .selectAll()
    .where('id', '=', id)
    .where('state', '=', 'READY')
    .executeTakeFirst();
  return row ? portfolioOf(row) : null;
}

export function listPolicies({ sql }: Database, portfolio: Portfolio, page: PageRequest): Promise<Page<IssuedPolicy>> {
  return pageOfRecords(sql, { table: 'policy_chunk', owner: portfolio.serial }, portfolio.policyCount, page);
}

export function listRejected({ sql }: Database, portfolio: Portfolio, page: PageRequest): Promise<Page<RejectedRow>> {
  return pageOfRecords(sql, { table: 'rejected_chunk', owner: portfolio.serial }, portfolio.rejectedCount, page);
}

export const streamRejected = (
  { sql }: Database,
  { serial, rejectedCount }: Portfolio,
): AsyncGenerator<RejectedRow[]> =>
  streamRecords(rejectedCount, (start) => recordsAt(sql, { table: 'rejected_chunk', owner: serial }, start));

/** Moves a READY portfolio to `state`, and holds its row until the transaction ends. */
export async function lockPortfolio(sql: Sql, id: string, state: 'READY' | 'DELETED'): Promise<Portfolio | null> {
  if (!isStorable(id)) return null;
  const row = await sql
    .updateTable('portfolio')
    .set({ state })
    .where('id', '=', id)
    .where('state', '=', 'READY')
    .returningAll()
    .executeTakeFirst();
  return row ? portfolioOf(row) : null;
}

/** Deletes a portfolio with its valuations, stopping any that run. False if there is no such portfolio. */
export async function deletePortfolio(database: Database, id: string): Promise<boolean> {
  const deleted = await write(database, async (sql) => {
    const portfolio = await lockPortfolio(sql, id, 'DELETED');
    if (!portfolio) return null;
    await sql.updateTable('valuation').set({ state: 'DELETED' }).where('portfolio', '=', portfolio.serial).execute();
    const valuations = sql.selectFrom('valuation').select('serial').where('portfolio', '=', portfolio.serial);
    await sql.deleteFrom('table_use').where('valuation', 'in', valuations).execute();
    return portfolio;
  });
  // It is gone for every reader by now. Rows that cannot be removed at once are left to sweepLeftovers.
  if (deleted) await purgePortfolio(database, deleted.serial).catch(() => {});
  return deleted !== null;
}

/** Removes the rows of a DELETED valuation. It may be cut short and run again, or run by two processes at once. */
export async function purgeValuation(database: Database, serial: number): Promise<void> {
  await deleteChunks(database, { table: 'result_chunk', owner: serial });
  await write(database, (sql) => sql.deleteFrom('valuation').where('serial', '=', serial).execute());
}

/** The same for a portfolio. */
export async function purgePortfolio(database: Database, serial: number): Promise<void> {
  const valuations = await database.sql
    .selectFrom('valuation')
    .select('serial')
    .where('portfolio', '=', serial)
    .execute();
  for (const valuation of valuations) await purgeValuation(database, valuation.serial);
  for (const table of ['policy_chunk', 'id_chunk', 'rejected_chunk'] as const)
    await deleteChunks(database, { table, owner: serial });
  await write(database, (sql) => sql.deleteFrom('portfolio').where('serial', '=', serial).execute());
}
