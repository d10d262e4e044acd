import { expect, test } from 'vitest';
import { IMPORT, POLICY, portfolioOf, scratchServer } from '../scratch-server.ts';

const server = scratchServer({ args: ['--limit', 'rows=100'] });
const imported = async (count: number) => (await server.get(IMPORT, { text: portfolioOf(count) })).id;

async function valued(portfolio: string) {
  const query = `mutation ($portfolio: ID!, $basis: BasisInput!) {
    valuePortfolio(portfolio: $portfolio, date: "2025-12-31", basis: $basis, method: { netLevel: {} }) { id } }`;
  return (await server.get(query, { portfolio, basis: POLICY.basis })).id;
}

test('`node` finds a portfolio or a valuation by its own id, and nothing by any other', async () => {
  const portfolio = await imported(1);
  const valuation = await valued(portfolio);
  const node = (id: string) => server.get('query ($id: ID!) { node(id: $id) { __typename id } }', { id });
  expect(await node(portfolio)).toEqual({ __typename: 'Portfolio', id: portfolio });
  expect(await node(valuation)).toEqual({ __typename: 'Valuation', id: valuation });
  expect(await Promise.all(['', 'sult', 'zillmer'].map(node))).toEqual([null, null, null]);
});

test.each(['Portfolio', 'Valuation'])('what is asked of a %s through `node` counts as it really is', async (type) => {
  const query = `query ($id: ID!, $basis: BasisInput!) {
      node(id: $id) { ...Reserves ... on Valuation { portfolio { ...Reserves } } } }
    fragment Reserves on Portfolio { policies { edges { node { valued(basis: $basis) { schedule { reserves } } } } } }`;
  async function ask(count: number) {
    const portfolio = await imported(count);
    return server.ask(query, { id: type === 'Portfolio' ? portfolio : await valued(portfolio), basis: POLICY.basis });
  }
  // Each policy has ten reserves.
  expect((await ask(10)).errors).toBeUndefined();
  expect((await ask(11)).errors[0].message).toContain('(rows)');
});

test('a page says where it starts and ends, in cursors that keep their values', async () => {
  const id = await imported(3);
  const query = `query ($id: ID!, $after: String) { portfolio(id: $id) { policies(first: 2, after: $after) {
    pageInfo { hasPreviousPage hasNextPage startCursor endCursor } } } }`;
  const page = async (after?: string) => Object.values((await server.get(query, { id, after })).policies.pageInfo);
  const cursor = (key: number) => Buffer.from(`StoredPolicy:${key}`).toString('base64url');
  expect(await page()).toEqual([false, true, cursor(0), cursor(1)]);
  expect(await page(cursor(1))).toEqual([true, false, cursor(2), cursor(2)]);
  expect(await page(cursor(2))).toEqual([true, false, null, null]);
  await expect(page('é!')).rejects.toThrow('is not a cursor of this list');
});
