import { describe, expect, test, vi } from 'vitest';
import type { Server } from '../processes.ts';
import { IMPORT, POLICY, portfolioOf, scratchServer, send } from '../scratch-server.ts';

const TABLE = 'mutation { importTable(id: "own", source: { text: "age,qx\\n30,0.1\\n31,0.2\\n32,1" }) { id } }';
const PREMIUMS = 'query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { netPremium } }';
const ACCESS = '{ access { tokenRequired storedData } }';

async function post(server: Server, headers: object, query: string, variables = {}) {
  const body = JSON.stringify({ query, variables });
  const answer = await send(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { ...answer, ...JSON.parse(answer.body) };
}

describe('on loopback with no token', () => {
  const server = scratchServer({ args: ['--cors-origin', 'https://App.example/', '--allow-host', 'proxy.example'] });
  const isImported = async () => (await server.get('{ table(id: "own") { id } }')) !== null;

  test.each(['http://localhost:5173', 'http://127.0.0.1:8080', 'http://[::1]:3000', 'https://app.example'])(
    '%s passes CORS',
    async (origin) => {
      const headers = {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization',
      };
      expect(await send(`${server.url}/graphql`, { method: 'OPTIONS', headers })).toMatchObject({
        status: 204,
        headers: { 'access-control-allow-origin': origin, 'access-control-allow-headers': 'authorization' },
      });
      expect(await post(server, { origin }, ACCESS)).toMatchObject({
        headers: { 'access-control-allow-origin': origin },
        data: { access: { tokenRequired: false, storedData: true } },
      });
    },
  );

  test.each(['https://other.example', 'http://localhost.other.example', 'http://app.example', 'null'])(
    '%s does not, and changes nothing',
    async (origin) => {
      const { status, headers } = await post(server, { origin }, TABLE);
      expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined]);
      expect(await isImported()).toBe(false);
    },
  );

  test('a form post or a GET changes nothing', async () => {
    const url = `${server.url}/graphql`;
    const fields = new URLSearchParams({ query: TABLE });
    const multipart = new FormData();
    multipart.set('operations', JSON.stringify({ query: TABLE }));
    const answers = await Promise.all([
      fetch(`${url}?${fields}`),
      fetch(url, { method: 'POST', body: fields }),
      fetch(url, { method: 'POST', body: JSON.stringify({ query: TABLE }), headers: { 'content-type': 'text/plain' } }),
      fetch(url, { method: 'POST', body: multipart, headers: { origin: 'https://other.example' } }),
      fetch(url, { method: 'POST', body: multipart, headers: { 'sec-fetch-site': 'cross-site' } }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([405, 415, 415, 403, 403]);
    expect(await isImported()).toBe(false);
  });

  test.each(['/graphql?query={__typename}', '/', '/downloads/1.csv'])(
    'a foreign Host is refused at %s',
    async (path) => {
      const { status, body } = await send(server.url + path, { headers: { host: 'other.example:4000' } });
      expect([status, body]).toEqual([403, expect.stringContaining('--allow-host')]);
    },
  );

  test('through a reverse proxy, calculations are open and stored data is closed', async () => {
    expect((await post(server, { host: 'proxy.example' }, ACCESS)).data.access.storedData).toBe(false);
  });
});

describe('with CADANGAN_TOKEN', () => {
  const token = 'rahasia-0123456789';
  const server = scratchServer({ env: { CADANGAN_TOKEN: token } });
  const bearer = { authorization: `Bearer ${token}` };
  const wrong = { authorization: `Bearer ${token}x` };

  test.each([
    TABLE,
    'mutation { deleteTable(id: "own") }',
    'mutation { importPortfolio(name: "p", source: { text: "" }) { id } }',
    'mutation { deletePortfolio(id: "1") }',
    'mutation { cancelValuation(id: "1") { id } }',
    'mutation { valuePortfolio(portfolio: "1", date: "2025-12-31", basis: { interest: 0 }, method: { netLevel: {} }) { id } }',
    '{ portfolios { edges { cursor } } }',
    '{ portfolio(id: "1") { id } }',
    '{ valuation(id: "1") { id } }',
  ])('it is needed for %s', async (query) => {
    for (const headers of [{}, wrong]) {
      expect((await post(server, headers, query)).errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
    }
  });

  test('it is needed for a subscription and an upload', async () => {
    const { value } = await server.subscribe('subscription { valuation(id: "1") { id } }').next();
    const upload = await server.ask('mutation ($file: File) { importTable(id: "a", source: { file: $file }) { id } }', {
      file: new Blob(['x']),
    });
    for (const { errors } of [value, upload])
      expect(errors).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]);
  });

  test.each([1, 500])('imported tables are hidden without it, in a request for %i policies', async (count) => {
    await post(server, bearer, TABLE);
    const own = { ...POLICY, term: 2, lives: [{ age: 30 }], basis: { mortality: { table: 'own' }, interest: 0 } };
    const inputs = [POLICY, ...new Array(count).fill(own)];
    expect((await post(server, bearer, PREMIUMS, { inputs })).data.policies[count].netPremium).toBeCloseTo(
      1000 / 1.9,
      9,
    );
    const { data, errors } = await post(server, {}, PREMIUMS, { inputs });
    expect(data.policies.filter(Boolean)).toHaveLength(1);
    expect(errors[0].message).toContain('The tables are tmi-2019, sult, ilt.');
    expect((await post(server, {}, '{ tables { id } table(id: "own") { id } }')).body).not.toContain('own');
  });

  test('it is needed for a download, and reaches no log', async () => {
    const { id } = (await post(server, bearer, IMPORT, { text: portfolioOf(3) })).data.importPortfolio;
    const value = `mutation ($id: ID!, $basis: BasisInput!) {
      valuePortfolio(portfolio: $id, date: "2025-12-31", basis: $basis, method: { netLevel: {} }) { id } }`;
    const valuation = (await post(server, bearer, value, { id, basis: POLICY.basis })).data.valuePortfolio;
    const path = await vi.waitUntil(
      async () =>
        (await post(server, bearer, 'query ($id: ID!) { valuation(id: $id) { download } }', valuation)).data.valuation
          .download,
      { timeout: 50_000 },
    );
    const statuses = [{}, wrong, bearer].map(async (headers) => (await send(server.url + path, { headers })).status);
    expect(await Promise.all(statuses)).toEqual([401, 401, 200]);
    expect(server.output()).not.toContain(token);
  });
});

describe('beyond loopback with no token', () => {
  const server = scratchServer({ args: ['--host', '0.0.0.0'] });

  test('stored data is closed, even to this machine, and calculations are open under any name', async () => {
    expect((await post(server, {}, TABLE)).errors).toMatchObject([
      { message: expect.stringContaining('CADANGAN_TOKEN'), extensions: { code: 'FORBIDDEN' } },
    ]);
    expect((await send(`${server.url}/downloads/1.csv`)).status).toBe(403);
    expect(
      (await post(server, { host: 'office.example' }, PREMIUMS, { inputs: [POLICY] })).data.policies[0].netPremium,
    ).toBeGreaterThan(0);
  });
});
