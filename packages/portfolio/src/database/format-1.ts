// From nothing to format 1.
import { type Database, required, type Sql } from './database.ts';

export async function toFormat1({ schema }: Sql, { addSerial }: Database): Promise<void> {
  await schema.createTable('format').addColumn('version', 'integer', required).execute();
  await schema
    .createTable('mortality_table')
    .addColumn('id', 'text', (column) => column.notNull().primaryKey())
    .addColumn('description', 'text', required)
    .addColumn('mortality', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();
  await addSerial(schema.createTable('portfolio'))
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('name', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('policy_count', 'integer', required)
    .addColumn('rejected_count', 'integer', required)
    .addColumn('notes', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('attended_at', 'bigint', required)
    .execute();
  await addSerial(schema.createTable('valuation'))
    .addColumn('id', 'text', (column) => column.notNull().unique())
    .addColumn('portfolio', 'integer', (column) => column.notNull().references('portfolio.serial'))
    .addColumn('method', 'text', required)
    .addColumn('mortality_table', 'text', (column) => column.references('mortality_table.id'))
    .addColumn('settings', 'text', required)
    .addColumn('state', 'text', required)
    .addColumn('tally', 'text', required)
    .addColumn('error', 'text')
    .addColumn('created_at', 'bigint', required)
    .addColumn('attended_at', 'bigint', required)
    .addColumn('finished_at', 'bigint')
    .execute();
  for (const column of ['portfolio', 'state', 'mortality_table']) {
    await schema.createIndex(`valuation_by_${column}`).on('valuation').column(column).execute();
  }
  const owners = { policy_chunk: 'portfolio', rejected_chunk: 'portfolio', result_chunk: 'valuation' };
  for (const [table, owner] of Object.entries(owners)) {
    await schema
      .createTable(table)
      .addColumn('owner', 'integer', (column) => column.notNull().references(`${owner}.serial`))
      .addColumn('start', 'integer', required)
      .addColumn('count', 'integer', required)
      .addColumn('records', 'text', required)
      .addPrimaryKeyConstraint(`${table}_key`, ['owner', 'start'])
      .execute();
  }
}
