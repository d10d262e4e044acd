// Policies, rejected rows and results are stored some thousands to a database row. A million policies are then a few
// hundred short writes, and a chunk passes between the database and a thread as one string.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Page, type PageRequest, refuse } from '@cadangan/core';
import type { Database, Sql } from './database/database.ts';
import { write } from './database/migrations.ts';
import { decodeRecords, itemsOf, type RecordList } from './valuing/columns.ts';

export type ChunkTable = 'policy_chunk' | 'id_chunk' | 'rejected_chunk' | 'result_chunk';

/** The chunks of one portfolio or valuation. */
export interface Chunks {
  readonly table: ChunkTable;
  readonly owner: number;
}

const DELETED_AT_A_TIME = 20;
const STREAMED_AT_A_TIME = 500;

/** A page of records in their file's order. A record's key is its position. */
export async function pageOfRecords<Item>(
  sql: Sql,
  { table, owner }: Chunks,
  total: number,
  { first, after }: PageRequest,
): Promise<Page<Item>> {
  const from = Math.min(total, after === null ? 0 : after + 1);
  const to = Math.min(total, from + first);
  if (from === to) return { items: [], hasNextPage: to < total };
  const owned = sql.selectFrom(table).where('owner', '=', owner);
  const firstStart = owned.select('start').where('start', '<=', from).orderBy('start', 'desc').limit(1);
  const chunks = await owned
    .select(['start', 'records'])
    .where('start', '>=', firstStart)
    .where('start', '<', to)
    .orderBy('start')
    .execute();
  const items = chunks.flatMap(({ start, records }) =>
    itemsOf(decodeRecords<Item>(records))
      .map((node, index) => ({ key: start + index, node }))
      .slice(Math.max(0, from - start), to - start),
  );
  if (items.length < to - from) refuseDeleted();
  return { items, hasNextPage: to < total };
}

function refuseDeleted(): never {
  return refuse([], {
    en: 'The portfolio or valuation was deleted while it was being read.',
    id: 'Portofolio atau valuasi ini dihapus ketika sedang dibaca.',
  });
}

/** Undefined once the chunk has been deleted. */
async function readChunk(sql: Sql, { table, owner }: Chunks, start: number): Promise<string | undefined> {
  const chunk = sql.selectFrom(table).select('records').where('owner', '=', owner).where('start', '=', start);
  return (await chunk.executeTakeFirst())?.records;
}

/** Refuses if the chunk has been deleted. */
export async function recordsAt<Item>(sql: Sql, chunks: Chunks, start: number): Promise<RecordList<Item>> {
  return decodeRecords((await readChunk(sql, chunks, start)) ?? refuseDeleted());
}

/** All `total` records, a few at a time, with a pause for other requests after each batch. */
export async function* streamRecords<Item>(
  total: number,
  chunkAt: (start: number) => Promise<RecordList<Item>>,
): AsyncGenerator<Item[]> {
  for (let start = 0; start < total; ) {
    const records = itemsOf(await chunkAt(start));
    start += records.length;
    for (let from = 0; from < records.length; from += STREAMED_AT_A_TIME) {
      yield records.slice(from, from + STREAMED_AT_A_TIME);
      await nextTurn();
    }
  }
}

/** Deletes in short transactions, between which other writers have their turn. */
export async function deleteChunks(database: Database, { table, owner }: Chunks): Promise<void> {
  const some = database.sql.selectFrom(table).select('start').where('owner', '=', owner).limit(DELETED_AT_A_TIME);
  for (;;) {
    const starts = (await some.execute()).map(({ start }) => start);
    if (starts.length === 0) return;
    await write(database, (sql) =>
      sql.deleteFrom(table).where('owner', '=', owner).where('start', 'in', starts).execute(),
    );
    await nextTurn();
  }
}
