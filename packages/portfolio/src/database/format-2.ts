// From format 1 to format 2, which has products, currencies and several tables and methods to a valuation.
// It spells out both shapes itself, so that no later change to the code can change what it does.
import { ExactSum } from '@cadangan/core';
import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import { required, type Sql } from './database.ts';

type Loose = Kysely<Record<string, Record<string, unknown>>>;
type Columns = Record<string, unknown[]>;

/** Any other method of format 1 came from a plugin. */
const BUILT_IN =
  'netLevel fackler zillmer newJersey illinois canadian fullPreliminaryTerm commissioners premiumSufficiency';

async function addTablesAndColumns({ schema }: Loose): Promise<void> {
  const filled = (text: string) => (column: ColumnDefinitionBuilder) => column.notNull().defaultTo(text);
  await schema.alterTable('portfolio').addColumn('contents', 'text', filled('{}')).execute();
  await schema.alterTable('portfolio').addColumn('source', 'text', filled('{}')).execute();
  await schema.alterTable('valuation').addColumn('version', 'text', filled('0.1.0')).execute();
  await schema.alterTable('result_chunk').addColumn('states', 'text', filled('')).execute();
  await schema
    .createTable('id_chunk')
    .addColumn('owner', 'integer', (column) => column.notNull().references('portfolio.serial'))
    .addColumn('start', 'integer', required)
    .addColumn('count', 'integer', required)
    .addColumn('records', 'text', required)
    .addPrimaryKeyConstraint('id_chunk_key', ['owner', 'start'])
    .execute();
  await schema
    .createTable('table_use')
    .addColumn('valuation', 'integer', (column) => column.notNull().references('valuation.serial'))
    .addColumn('mortality_table', 'text', (column) => column.notNull().references('mortality_table.id'))
    .addPrimaryKeyConstraint('table_use_key', ['valuation', 'mortality_table'])
    .execute();
}

async function columnsAt(sql: Loose, table: string, owner: unknown, start: unknown): Promise<Columns> {
  const row = await sql
    .selectFrom(table)
    .select('records')
    .where('owner', '=', owner)
    .where('start', '=', start)
    .executeTakeFirst();
  // A deletion that was cut short leaves gaps.
  return row ? JSON.parse(String(row.records)) : {};
}

/** One chunk at a time, since a portfolio need not fit in memory. */
async function* chunksOf(sql: Loose, table: string, owner: unknown): AsyncGenerator<[start: unknown, Columns]> {
  const starts = await sql.selectFrom(table).select('start').where('owner', '=', owner).orderBy('start').execute();
  for (const { start } of starts) yield [start, await columnsAt(sql, table, owner, start)];
}

/** A policy of format 1 names no product, so its plan is its product. */
async function migratePortfolio(sql: Loose, owner: unknown): Promise<void> {
  const plans = new Set<unknown>();
  for await (const [start, { policyId, plan }] of chunksOf(sql, 'policy_chunk', owner)) {
    for (const one of plan) plans.add(one);
    await sql
      .insertInto('id_chunk')
      .values({ owner, start, count: policyId.length, records: JSON.stringify(policyId) })
      .execute();
  }
  const contents = { products: [...plans].map((plan) => ({ name: plan, plans: [plan] })), currencies: [] };
  await sql
    .updateTable('portfolio')
    .set({ contents: JSON.stringify(contents) })
    .where('serial', '=', owner)
    .execute();
}

/** The sums of format 1 are kept bit for bit. Only the negative reserves are counted afresh, from the stored results. */
async function tallyOf(sql: Loose, { serial, portfolio, tally }: Record<string, unknown>): Promise<object> {
  const { states, plans } = JSON.parse(String(tally));
  const negatives = new Map(Object.keys(plans).map((plan) => [plan, new ExactSum()]));
  let negative = 0;
  for await (const [start, { state, reserve }] of chunksOf(sql, 'result_chunk', serial)) {
    const chunk = sql.updateTable('result_chunk').where('owner', '=', serial).where('start', '=', start);
    await chunk.set({ states: [...new Set(state)].join() }).execute();
    const { plan = [] } = await columnsAt(sql, 'policy_chunk', portfolio, start);
    for (const [index, amount] of reserve.entries()) {
      if (!(Number(amount) < 0)) continue;
      negative++;
      negatives.get(String(plan[index]))?.add(Number(amount));
    }
  }
  const groups = [...negatives].map(([plan, sum]) => ({
    product: plan,
    plan,
    ...plans[plan],
    negativeReserve: sum.partials,
    currencies: [],
  }));
  return { counts: { ...states, negative }, groups, cashFlows: [] };
}

async function migrateValuation(sql: Loose, row: Record<string, unknown>): Promise<void> {
  const { date, basis, mortalitySource, method, interim } = JSON.parse(String(row.settings));
  const key = BUILT_IN.split(' ').includes(method.id) ? method.id : `${method.id}-plugin`;
  const settings = {
    date,
    basis: { ...basis, mortality: mortalitySource },
    method: { [method.id]: method.options },
    interim,
    rates: { [JSON.stringify(mortalitySource)]: basis.mortality },
    needs: [key],
  };
  const changes = { method: key, settings: JSON.stringify(settings), tally: JSON.stringify(await tallyOf(sql, row)) };
  await sql.updateTable('valuation').set(changes).where('serial', '=', row.serial).execute();
  if (row.mortality_table === null) return;
  await sql.insertInto('table_use').values({ valuation: row.serial, mortality_table: row.mortality_table }).execute();
}

export async function toFormat2(typed: Sql): Promise<void> {
  const sql = typed as unknown as Loose;
  await addTablesAndColumns(sql);
  for (const { serial } of await sql.selectFrom('portfolio').select('serial').execute())
    await migratePortfolio(sql, serial);
  for (const row of await sql.selectFrom('valuation').selectAll().execute()) await migrateValuation(sql, row);
  await sql.schema.dropIndex('valuation_by_mortality_table').execute();
  await sql.schema.alterTable('valuation').dropColumn('mortality_table').execute();
}
