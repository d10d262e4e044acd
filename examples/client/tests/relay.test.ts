import { exec } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createOperationDescriptor, Environment, fetchQuery, Network, RecordSource, Store } from 'relay-runtime';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../packages/server/tests/scratch-server.ts';
import { needs } from '../../../tests/needs.ts';
import { twoValuations } from './two-valuations.ts';

// Fetched here, and not with the other packages: it is 43 MB, which `npm start` should not have to wait for.
const COMPILER = 'npx --yes --prefer-offline relay-compiler@21.0.1';
const HAS_BINARY = {
  what: 'relay-compiler, which has no binary for this machine',
  isMet: process.arch === 'x64' || (process.arch === 'arm64' && process.platform !== 'win32'),
};

const paged = (name: string, type: string, field: string, fields: string) => `
  fragment app_${name} on ${type} @refetchable(queryName: "${name}Page")
  @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
    ${field}(first: $first, after: $after) @connection(key: "app_${field}") { edges { node { ${fields} } } }
  }`;

const DOCUMENTS = [
  paged('portfolios', 'Query', 'portfolios', 'name'),
  paged('policies', 'Portfolio', 'policies', 'policyId'),
  paged('rejected', 'Portfolio', 'rejected', 'row'),
  paged('valuations', 'Portfolio', 'valuations', 'methodId methodOptions'),
  paged('results', 'Valuation', 'results', 'policyId'),
  'query appNamesQuery { methods { id name } table(id: "zillmer") { name } }',
];

describe('Relay', needs(HAS_BINARY), () => {
  const { server, ids } = twoValuations();
  const folder = scratchFolder();
  const compiled = (name: string) =>
    createRequire(import.meta.url)(join(folder, '__generated__', `${name}.graphql.js`));

  beforeAll(async () => {
    const config = { src: '.', schema: 'schema.graphql', language: 'javascript', eagerEsModules: false };
    writeFileSync(join(folder, 'relay.config.json'), JSON.stringify(config));
    writeFileSync(join(folder, 'schema.graphql'), readFileSync(new URL('../../../schema.graphql', import.meta.url)));
    writeFileSync(join(folder, 'app.js'), DOCUMENTS.map((text) => `graphql\`${text}\`;`).join('\n'));
    await promisify(exec)(COMPILER, { cwd: folder });
  }, 600_000);

  function environmentWith(config = {}) {
    const network = Network.create(({ text }, variables) => server.ask(text, variables));
    return new Environment({ network, store: new Store(new RecordSource()), ...config });
  }

  /** Runs the query that the compiler wrote for a fragment, and reads that fragment from Relay's store. */
  async function refetch(environment: Environment, name: string, variables: { id: string; after?: string }) {
    const query = compiled(`${name}Page`);
    await fetchQuery(environment, query, variables).toPromise();
    const { request } = createOperationDescriptor(query, variables);
    const selector = { node: compiled(`app_${name}`), dataID: variables.id, variables: request.variables };
    return environment.lookup({ ...selector, owner: request }).data[name];
  }

  test('its store keeps each valuation’s own options', async () => {
    const { edges } = await refetch(environmentWith(), 'valuations', { id: ids.portfolio });
    expect(edges.map(({ node }) => node.methodOptions.allowance.rate)).toEqual([0.03, 0.01]);
  });

  test.each(['policies', 'results'])('it pages through %s by way of `node`', async (name) => {
    const environment = environmentWith();
    const id = name === 'policies' ? ids.portfolio : ids.valuations[0];
    const { pageInfo } = await refetch(environment, name, { id });
    const { edges } = await refetch(environment, name, { id, after: pageInfo.endCursor });
    expect(edges.map(({ node }) => node.policyId)).toEqual(['P0', 'P1', 'P2']);
  });

  test('the manual’s getDataID keeps a table apart from a method with its id', async () => {
    const text = JSON.stringify('age,qx\n0,0.1\n1,0.5\n2,1');
    await server.get(`mutation { importTable(id: "zillmer", name: "Mine", source: { text: ${text} }) { id } }`);
    const getDataID = ({ id }, type) => (type === 'MortalityTable' ? `table:${id}` : id);
    const { methods, table } = await fetchQuery(
      environmentWith({ getDataID }),
      compiled('appNamesQuery'),
      {},
    ).toPromise();
    expect([table.name, methods.find(({ id }) => id === 'zillmer').name]).toEqual(['Mine', 'Zillmer']);
  });
});
