import { givenRates } from '@cadangan/core';
import { createContext, fixedTables } from '@cadangan/schema';
import { graphql } from 'graphql';
import { pino } from 'pino';
import { expect, it } from 'vitest';
import { DEFAULT_LIMITS } from '../../../engine/src/limits.ts';
import { importTable } from '../../../portfolio/src/index.ts';
import { onBothDatabases } from '../../../portfolio/tests/databases.ts';
import { open, store } from '../../../portfolio/tests/samples.ts';
import { loadApi } from '../../src/plugins.ts';
import { Readers } from '../../src/storage/readers.ts';
import { storeOn } from '../../src/storage/store.ts';
import { nodesOf } from './requests.ts';

const QUERY = `query ($id: ID!, $first: Int) { portfolio(id: $id) { policies(first: $first) { edges { node {
  valued(basis: { mortality: { table: "mine" }, interest: 0.05 }) { schedule { rows { reserve } } }
} } } } }`;

onBothDatabases((newLocation) => {
  it('reads the portfolio, the page and the table once each, however many policies are valued', async () => {
    const [database, { schema }] = await Promise.all([newLocation().then(open), loadApi([])]);
    const { id } = await store(database, 200);
    await importTable(database, {
      id: 'mine',
      name: 'Mine',
      notes: [],
      ...givenRates({ firstAge: 0, qx: [...Array(110).fill(0.01), 1] }),
    });
    let queries = 0;
    const sql = database.sql.withPlugin({
      transformQuery: ({ node }) => node,
      async transformResult({ result }) {
        queries++;
        return result;
      },
    });
    const storage = { database: { ...database, sql }, isLoaded: true, wakeJobs() {}, async close() {} };
    const counted = storeOn(storage, new Readers(DEFAULT_LIMITS), pino({ enabled: false }));

    for (const first of [1, 200]) {
      queries = 0;
      const contextValue = createContext({ tables: fixedTables([]), store: counted });
      const { data, errors } = await graphql({ schema, source: QUERY, variableValues: { id, first }, contextValue });
      expect(errors).toBeUndefined();
      expect(nodesOf(data.portfolio.policies).filter(({ valued }) => valued.schedule.rows.length > 10)).toHaveLength(
        first,
      );
      expect(queries).toBe(3);
    }
  });
});
