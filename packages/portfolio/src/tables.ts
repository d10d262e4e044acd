// Imported mortality tables. Nothing is cached: another process may delete an id and import other rates under it.
import {
  checkName,
  type ImportedTable,
  isStorable,
  type Mortality,
  ratesOnly,
  refuse,
  requireSameRates,
  sameRates,
} from '@cadangan/core';
import type { Database, Sql } from './database/database.ts';
import { write } from './database/migrations.ts';

/** Well within the parameters that either database allows a statement. */
const IDS_A_QUERY = 20_000;

function tableOf(row: { id: string; description: string; mortality: string }): ImportedTable {
  return { id: row.id, ...JSON.parse(row.description), ...JSON.parse(row.mortality) };
}

/** Oldest first. */
export async function listTables({ sql }: Database): Promise<ImportedTable[]> {
  return (await sql.selectFrom('mortality_table').selectAll().orderBy('created_at').orderBy('id').execute()).map(
    tableOf,
  );
}

/** Those of `ids` that exist, in no order. */
export async function findTables({ sql }: Database, ids: readonly string[]): Promise<ImportedTable[]> {
  const storable = ids.filter(isStorable);
  const tables: ImportedTable[] = [];
  for (let from = 0; from < storable.length; from += IDS_A_QUERY) {
    const some = storable.slice(from, from + IDS_A_QUERY);
    tables.push(
      ...(await sql.selectFrom('mortality_table').selectAll().where('id', 'in', some).execute()).map(tableOf),
    );
  }
  return tables;
}

/** Stores a table, or answers with the one that already has these rates under this id. */
export async function importTable(database: Database, table: ImportedTable): Promise<ImportedTable> {
  const { id, name, source, notes } = table;
  checkName(['id'], id);
  const row = {
    id,
    description: JSON.stringify({ name, source, notes }),
    mortality: JSON.stringify(ratesOnly(table)),
    created_at: database.now,
  };
  const stored = await write(database, (sql) =>
    sql
      .insertInto('mortality_table')
      .values(row)
      // An update that changes nothing, so that the row already there is returned.
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ id }))
      .returningAll()
      .executeTakeFirstOrThrow(),
  );
  requireSameRates(id, tableOf(stored), table);
  return tableOf(stored);
}

/** Holds a table's row until the transaction ends. Both databases lock what is updated. */
async function lockTable(sql: Sql, id: string): Promise<string | undefined> {
  const locked = sql.updateTable('mortality_table').set({ id }).where('id', '=', id).returning('mortality');
  return (await locked.executeTakeFirst())?.mortality;
}

/** Whether the table still has these rates. If so, it keeps them until the transaction ends. */
export async function keepTable(sql: Sql, id: string, mortality: Mortality): Promise<boolean> {
  const stored = await lockTable(sql, id);
  return stored !== undefined && sameRates(JSON.parse(stored), mortality);
}

/** False if there is no such table. */
export async function deleteTable(database: Database, id: string): Promise<boolean> {
  if (!isStorable(id)) return false;
  return write(database, async (sql) => {
    if ((await lockTable(sql, id)) === undefined) return false;
    const user = await sql
      .selectFrom('table_use')
      .innerJoin('valuation', 'valuation.serial', 'table_use.valuation')
      .innerJoin('portfolio', 'portfolio.serial', 'valuation.portfolio')
      .select('portfolio.name')
      .where('mortality_table', '=', id)
      .limit(1)
      .executeTakeFirst();
    if (user) {
      refuse(['id'], {
        en: `The table "${id}" cannot be deleted: a valuation of the portfolio "${user.name}" used it. Delete that valuation first.`,
        id: `Tabel "${id}" tidak dapat dihapus karena dipakai oleh valuasi portofolio "${user.name}". Hapus dahulu valuasi itu.`,
      });
    }
    await sql.deleteFrom('mortality_table').where('id', '=', id).execute();
    return true;
  });
}
