import { beforeAll, vi } from 'vitest';
import { IMPORT, portfolioOf, scratchServer } from '../../../packages/server/tests/scratch-server.ts';

const VALUE = `mutation ($id: ID!, $rate: Float!) {
  valuePortfolio(portfolio: $id, date: "2025-12-31", method: { zillmer: { allowance: { rate: $rate } } },
    basis: { mortality: { table: "sult" }, interest: 0.05 }) { id } }`;

/** A server with a portfolio of three policies, valued by Zillmer's method at 1% and then at 3%. */
export function twoValuations() {
  const server = scratchServer();
  const ids = { portfolio: '', valuations: [] as string[] };
  beforeAll(async () => {
    ids.portfolio = (await server.get(IMPORT, { text: portfolioOf(3) })).id;
    for (const rate of [0.01, 0.03]) {
      const { id } = await server.get(VALUE, { id: ids.portfolio, rate });
      const isDone = async () => (await server.get(`{ valuation(id: "${id}") { state } }`)).state === 'DONE';
      await vi.waitUntil(isDone, { timeout: 50_000 });
      ids.valuations.push(id);
    }
  });
  return { server, ids };
}
