// A valuation's results, each with its policy. A chunk of results starts where its chunk of policies does.
import type {
  IssuedPolicy,
  Page,
  PageRequest,
  ResultFilter,
  ResultOfPolicy,
  ResultRecord,
  Valuation,
} from '@cadangan/core';
import { isStorable } from '@cadangan/core';
import { recordsAt, streamRecords } from './chunks.ts';
import type { Database, Sql } from './database/database.ts';
import type { RecordList } from './valuing/columns.ts';

const resultsAt = (sql: Sql, { serial }: Valuation, start: number): Promise<RecordList<ResultRecord>> =>
  recordsAt(sql, { table: 'result_chunk', owner: serial }, start);

async function withPoliciesAt(sql: Sql, valuation: Valuation, start: number): Promise<RecordList<ResultOfPolicy>> {
  const results = await resultsAt(sql, valuation, start);
  const policies = await recordsAt<IssuedPolicy>(
    sql,
    { table: 'policy_chunk', owner: valuation.portfolio.serial },
    start,
  );
  return {
    length: results.length,
    at: (index) => Object.assign(results.at(index) ?? {}, { policy: policies.at(index) }) as ResultOfPolicy,
  };
}

/** The starts of the chunks, from the one that holds position `from`, that may have such results. */
async function startsWith(
  sql: Sql,
  valuation: Valuation,
  from: number,
  { state, policyId }: ResultFilter,
): Promise<number[]> {
  let chunks = sql
    .selectFrom('result_chunk')
    .select('start')
    .where('owner', '=', valuation.serial)
    .where((is) => is(is('start', '+', is.ref('count')), '>', from));
  if (policyId != null) {
    // `_` stands for any one character, and so needs no escape on either database.
    const pattern = `%${JSON.stringify(policyId.slice(0, 200)).slice(0, -1).replace(/[%\\]/g, '_')}${policyId.length > 200 ? '' : '"'}%`;
    const withId = sql.selectFrom('id_chunk').select('start').where('owner', '=', valuation.portfolio.serial);
    chunks = chunks.where('start', 'in', withId.where('records', 'like', pattern));
  } else if (state) chunks = chunks.where('states', 'like', `%${state}%`);
  return (await chunks.orderBy('start').execute()).map(({ start }) => start);
}

/** In the file's order. Empty until DONE: before that, the results have gaps. */
export async function listResults(
  { sql }: Database,
  valuation: Valuation,
  { first, after }: PageRequest,
  filter: ResultFilter = {},
): Promise<Page<ResultOfPolicy>> {
  const items: Page<ResultOfPolicy>['items'][number][] = [];
  if (valuation.state !== 'DONE' || !isStorable(filter.policyId ?? '')) return { items, hasNextPage: false };
  const from = after === null ? 0 : after + 1;
  for (const start of await startsWith(sql, valuation, from, filter)) {
    const results = await withPoliciesAt(sql, valuation, start);
    for (let index = Math.max(0, from - start); index < results.length; index++) {
      const node = results.at(index) as ResultOfPolicy;
      if (node.state !== (filter.state ?? node.state) || node.policyId !== (filter.policyId ?? node.policyId)) continue;
      if (items.length === first) return { items, hasNextPage: true };
      items.push({ key: start + index, node });
    }
  }
  return { items, hasNextPage: false };
}

/** All results of a DONE valuation. */
export const streamResults = ({ sql }: Database, valuation: Valuation): AsyncGenerator<ResultRecord[]> =>
  streamRecords(valuation.portfolio.policyCount, (start) => resultsAt(sql, valuation, start));

export const streamResultsWithPolicies = ({ sql }: Database, valuation: Valuation): AsyncGenerator<ResultOfPolicy[]> =>
  streamRecords(valuation.portfolio.policyCount, (start) => withPoliciesAt(sql, valuation, start));
