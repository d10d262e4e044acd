// The half of an import that writes. Each chunk has a short transaction of its own, so other writers never wait long;
// the portfolio is unseen until one last update makes it READY.
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Portfolio } from '@cadangan/core';
import { checkName } from '@cadangan/core';
import type { UpdateObject } from 'kysely';
import { type Database, type Sql, StorageError } from './database/database.ts';
import { write } from './database/migrations.ts';
import type { Rows } from './database/rows.ts';
import type { ImportPart } from './import-parts.ts';
import { portfolioOf, purgePortfolio, purgeValuation } from './portfolios.ts';

const HEARTBEAT_MS = 5000;
/** An import that has been silent for this long has lost its process. */
const ABANDONED_AFTER_MS = 60_000;

/** Stores a portfolio whole, or if `parts` throws not at all. `source` is the options with which it is read. */
export async function importPortfolio(
  database: Database,
  name: string,
  parts: AsyncIterable<ImportPart>,
  source: object = {},
): Promise<Portfolio> {
  checkName(['name'], name);
  const { now } = database;
  const empty = { policy_count: 0, rejected_count: 0, notes: '[]', contents: '{}', created_at: now, attended_at: now };
  const { serial } = await write(database, (sql) =>
    sql
      .insertInto('portfolio')
      .values({ id: randomUUID(), name, state: 'IMPORTING', source: JSON.stringify(source), ...empty })
      .returning('serial')
      .executeTakeFirstOrThrow(),
  );

  async function update(sql: Sql, changes: UpdateObject<Rows, 'portfolio'> = {}): Promise<Portfolio> {
    const row = await sql
      .updateTable('portfolio')
      .set({ ...changes, attended_at: now })
      .where('serial', '=', serial)
      .where('state', '=', 'IMPORTING')
      .returningAll()
      .executeTakeFirstOrThrow(() => new StorageError('The import stood still for so long that it was given up.'));
    return portfolioOf(row);
  }

  // A missed beat needs no answer: if its cause lasts, the next chunk meets it too.
  const heartbeat = setInterval(() => write(database, update).catch(() => {}), HEARTBEAT_MS);
  try {
    const counts = { policy_chunk: 0, id_chunk: 0, rejected_chunk: 0 };
    let end: Extract<ImportPart, { notes: unknown }> | undefined;
    for await (const part of parts) {
      if ('notes' in part) {
        end = part;
        continue;
      }
      const { table, count, records } = part;
      await write(database, async (sql) => {
        await update(sql);
        await sql.insertInto(table).values({ owner: serial, start: counts[table], count, records }).execute();
      });
      counts[table] += count;
      await nextTurn();
    }
    if (!end) throw new Error('The parts of an import ended before the end of its file.');
    const whole = {
      policy_count: counts.policy_chunk,
      rejected_count: counts.rejected_chunk,
      notes: JSON.stringify(end.notes),
      contents: JSON.stringify(end.contents),
    };
    return await write(database, (sql) => update(sql, { ...whole, state: 'READY' }));
  } catch (error) {
    // What cannot be removed now is left to sweepLeftovers.
    await write(database, (sql) => update(sql, { state: 'DELETED' }))
      .then(() => purgePortfolio(database, serial))
      .catch(() => {});
    throw error;
  } finally {
    clearInterval(heartbeat);
  }
}

/** Removes what killed processes left of their imports and deletions. */
export async function sweepLeftovers(database: Database): Promise<void> {
  const leftovers = await database.sql.selectFrom('portfolio').select('serial').where('state', '!=', 'READY').execute();
  for (const { serial } of leftovers) {
    const { numUpdatedRows } = await write(database, (sql) =>
      sql
        .updateTable('portfolio')
        .set({ state: 'DELETED' })
        .where('serial', '=', serial)
        .where('state', '!=', 'READY')
        .where((is) => is('state', '=', 'DELETED').or(is('attended_at', '+', ABANDONED_AFTER_MS), '<', database.now))
        .executeTakeFirstOrThrow(),
    );
    if (numUpdatedRows > 0n) await purgePortfolio(database, serial);
  }
  const deleted = await database.sql.selectFrom('valuation').select('serial').where('state', '=', 'DELETED').execute();
  for (const { serial } of deleted) await purgeValuation(database, serial);
}
