import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { relayStylePagination } from '@apollo/client/utilities';
import { expect, test } from 'vitest';
import { twoValuations } from './two-valuations.ts';

const { server, ids } = twoValuations();

const clientWith = (config = {}) =>
  new ApolloClient({ link: new HttpLink({ uri: `${server.url}/graphql` }), cache: new InMemoryCache(config) });

/** The portfolio's valuations, newest first, as the cache gives them back. */
async function cached(fields: string, config = {}) {
  const client = clientWith(config);
  const query = gql(`{ portfolio(id: "${ids.portfolio}") { id valuations { edges { node { id ${fields} } } } } }`);
  await client.query({ query });
  return client.readQuery({ query }).portfolio.valuations.edges.map(({ node }) => node);
}

test('a cache with no settings keeps each valuation’s own options', async () => {
  expect(await cached('methodId methodOptions')).toMatchObject([
    { methodId: 'zillmer', methodOptions: { allowance: { rate: 0.03 } } },
    { methodId: 'zillmer', methodOptions: { allowance: { rate: 0.01 } } },
  ]);
});

test('the deprecated `method` is right only if the cache is told that its id is no identity', async () => {
  const rates = async (config = {}) =>
    (await cached('method { id options }', config)).map(({ method }) => method.options.allowance.rate);
  expect(new Set(await rates()).size).toBe(1);
  expect(await rates({ typePolicies: { ValuationMethod: { keyFields: false } } })).toEqual([0.03, 0.01]);
});

test('pages join up in the cache', async () => {
  const client = clientWith({ typePolicies: { Portfolio: { fields: { policies: relayStylePagination() } } } });
  const query = gql(`query ($after: String) { portfolio(id: "${ids.portfolio}") { id policies(first: 2, after: $after) {
    edges { cursor node { policyId } } pageInfo { hasPreviousPage hasNextPage startCursor endCursor } } } }`);
  const { data } = await client.query({ query });
  const after = data.portfolio.policies.pageInfo.endCursor;
  await client.query({ query, variables: { after }, fetchPolicy: 'network-only' });
  const { edges, pageInfo } = client.readQuery({ query }).portfolio.policies;
  expect(edges.map(({ node }) => node.policyId)).toEqual(['P0', 'P1', 'P2']);
  expect(pageInfo).toMatchObject({ hasPreviousPage: false, hasNextPage: false, startCursor: edges[0].cursor });
});

test('every type with an id is known to be identified by it, or is reached only by a deprecated field', async () => {
  const { types } = await server.get('{ __schema { types { name kind fields { name } } } }');
  const keyed = types.filter(({ kind, fields }) => kind === 'OBJECT' && fields.some(({ name }) => /^_?id$/.test(name)));
  expect(keyed.map(({ name }) => name).sort()).toEqual([
    'Method',
    'MortalityTable',
    'Portfolio',
    'Valuation',
    'ValuationMethod',
  ]);
});
