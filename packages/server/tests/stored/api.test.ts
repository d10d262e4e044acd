import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { onBothDatabases } from '../../../portfolio/tests/databases.ts';
import { ROOT, type Server, startServer } from '../processes.ts';
import { createGate, GATED, GATED_CSV } from './gate.ts';
import {
  BASIS,
  cellsOf,
  done,
  download,
  IMPORT_PORTFOLIO,
  IMPORT_TABLE,
  importPortfolio,
  nodesOf,
  portfolioCsv,
  sample,
  select,
  VALUE,
  valuationOf,
  value,
} from './requests.ts';

const CLEAN = sample('portfolio-clean.csv');
const RESULTS = 'results { edges { node { policyId state duration reserve error { code } } } }';
const WATCH = 'subscription ($id: ID!) { valuation(id: $id) { state progress totalReserve } }';
const pathsOf = ({ errors }) => errors.flatMap(({ extensions }) => extensions.issues.map(({ path }) => path.join('.')));

onBothDatabases((newLocation) => {
  let server: Server;
  let gate: ReturnType<typeof createGate>;
  beforeAll(async () => {
    gate = createGate();
    server = await startServer(await newLocation(), {
      ...gate.launch,
      args: [...gate.launch.args, '--plugin', './examples/ohio'],
    });
  });
  afterAll(async () => {
    expect(await server.stop()).toBe(0);
    gate.remove();
  });

  it.each(['portfolio-clean.csv', 'portfolio-indonesian.csv'])('gives the expected reserves for %s', async (name) => {
    const valuation = await value(server, await importPortfolio(server, sample(name)));
    const { results, totalReserve, byPlan } = await done(
      server,
      valuation,
      `${RESULTS} totalReserve byPlan { reserve }`,
    );
    const expected = cellsOf(String(sample('portfolio-reserves.csv')));
    expect(nodesOf(results)).toEqual(
      expected.map(([policyId, state, duration, reserve]) => ({
        policyId,
        state,
        duration: duration ? expect.closeTo(Number(duration), 8) : null,
        reserve: reserve ? expect.closeTo(Number(reserve), 1.9) : null,
        error: null,
      })),
    );
    expect(totalReserve).toBeCloseTo(
      expected.reduce((sum, row) => sum + Number(row[3]), 0),
      0,
    );
    expect(byPlan.reduce((sum, { reserve }) => sum + reserve, 0)).toBeCloseTo(totalReserve, 3);
  });

  it('gives the same lines and total as cadangan value, to the last bit', async () => {
    const valuation = await value(server, await importPortfolio(server, CLEAN));
    const flags = '--date 2025-12-31 --table tmi-2019 --interest 0.05 --method illinois'.split(' ');
    const args = ['dist/bin.js', 'value', 'examples/files/portfolio-clean.csv', ...flags];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: ROOT });
    expect(await (await download(server, valuation)).text()).toBe(stdout);
    expect(stderr).toContain(`: ${(await done(server, valuation)).totalReserve}\n`);
  });

  it.each([
    ['a plugin’s method', { method: { ohio: { applyTest: false } } }],
    [
      'options within options',
      { method: { zillmer: { allowance: { rate: 0.02 }, floorAtZero: true } }, interim: 'LINEAR' },
    ],
    [
      'a law',
      {
        basis: {
          mortality: { gompertz: { b: 0.0003, c: 1.07 } },
          interest: 0.04,
          interestByYear: [0.07],
          fractionalAge: 'CONSTANT_FORCE',
        },
      },
    ],
  ])('values with %s as each policy’s own schedule does', async (_, changes) => {
    const { portfolio, basis, method, interim } = valuationOf(await importPortfolio(server, CLEAN), changes);
    const results = nodesOf((await done(server, await value(server, { id: portfolio }, changes), RESULTS)).results);
    const query = `query ($portfolio: ID!, $basis: BasisInput!, $method: MethodInput, $interim: Interim, $duration: Float!) {
      portfolio(id: $portfolio) { policies(first: 2) { edges { node { valued(basis: $basis) {
        schedule(method: $method) { at(duration: $duration, interim: $interim) { reserve } }
      } } } } }
    }`;
    for (const [index, { duration, reserve }] of results.slice(0, 2).entries()) {
      const { policies } = await server.get(query, { portfolio, basis, method, interim, duration });
      expect(nodesOf(policies)[index].valued.schedule.at.reserve).toBe(reserve);
    }
  });

  it('keeps a valuation’s date, basis and method, with their defaults', async () => {
    const valuation = await value(server, await importPortfolio(server, CLEAN), { method: { ohio: {} } });
    expect(
      await done(server, valuation, 'date interim basis { table interest fractionalAge } method { id options }'),
    ).toEqual({
      date: '2025-12-31',
      interim: 'EXACT',
      basis: { table: 'tmi-2019', interest: 0.05, fractionalAge: 'UDD' },
      method: { id: 'ohio', options: { applyTest: true, floorAtZero: false } },
    });
  });

  it('imports a table, values on it, and deletes it only after the portfolio', async () => {
    const file = new Blob(['usia;qx\n20;0,01\n21;0,02\n22;0,03\n']);
    const { rates } = await server.get(IMPORT_TABLE, { id: 'pendek', file });
    expect(rates).toEqual([0.01, 0.02, 0.03].map((qx, k) => ({ age: 20 + k, qx })));
    expect(await server.get('{ tables { id } }')).toContainEqual({ id: 'pendek' });

    const portfolio = await importPortfolio(server, portfolioCsv(2));
    const valuation = await value(server, portfolio, {
      basis: { ...BASIS, mortality: { table: 'pendek' } },
      method: { netLevel: {} },
    });
    const { failedCount, results, totalReserve } = await done(server, valuation, `failedCount totalReserve ${RESULTS}`);
    expect(failedCount).toBe(1);
    expect(nodesOf(results)).toMatchObject([
      { state: 'IN_FORCE', reserve: totalReserve },
      { state: 'FAILED', error: { code: 'CANNOT_VALUE' } },
    ]);

    const deleteTable = 'mutation { deleteTable(id: "pendek") }';
    await expect(server.get(deleteTable)).rejects.toThrow(/a valuation of the portfolio .*Polis.* used it/);
    expect(await server.get('mutation ($id: ID!) { deletePortfolio(id: $id) }', portfolio)).toBe(true);
    expect(await select(server, valuation, 'id')).toBeNull();
    expect((await fetch(`${server.url}/downloads/${valuation.id}.csv`)).status).toBe(404);
    expect([await server.get(deleteTable), await server.get('{ table(id: "pendek") { id } }')]).toEqual([true, null]);
    await expect(server.get('mutation { deleteTable(id: "sult") }')).rejects.toThrow(/built-in table/);
  });

  it('stores nothing of a file with a bad row, or with skipInvalid lists the row', async () => {
    const csv = `${portfolioCsv(2600)}X,ENDOWMENT,1000,2023-01-15,tua,MALE,5\n`;
    const newest = () => server.get('{ portfolios(first: 1) { edges { node { id } } } }');
    const before = await newest();
    const refused = await server.ask(IMPORT_PORTFOLIO, { file: new Blob([csv]) });
    expect(refused.errors[0].message).toMatch(/Row 2602, column "age"/);
    expect(await newest()).toEqual(before);

    const portfolio = await importPortfolio(server, csv, { skipInvalid: true });
    expect(portfolio).toMatchObject({ policyCount: 2600, rejectedCount: 1 });
    const { rejected } = await server.get(
      'query ($id: ID!) { portfolio(id: $id) { rejected { edges { node { row policyId column } } } } }',
      portfolio,
    );
    expect(nodesOf(rejected)).toEqual([{ row: 2602, policyId: 'X', column: 'age' }]);
  });

  it.each([
    ['portfolio', 'policies'],
    ['valuation', 'results'],
  ])('pages a %s’s %s in the file’s order', async (owner, list) => {
    const portfolio = await importPortfolio(server, portfolioCsv(2600));
    const { id } = owner === 'portfolio' ? portfolio : await done(server, await value(server, portfolio), 'id');
    const query = `query ($id: ID!, $first: Int = 1100, $after: String) { ${owner}(id: $id) {
      page: ${list}(first: $first, after: $after) { edges { node { policyId } } pageInfo { hasNextPage endCursor } }
    } }`;
    const ids = [];
    for (let pageInfo = { hasNextPage: true, endCursor: null }; pageInfo.hasNextPage; ) {
      const { page } = await server.get(query, { id, after: pageInfo.endCursor });
      ids.push(...nodesOf(page).map(({ policyId }) => policyId));
      pageInfo = page.pageInfo;
    }
    expect(ids).toEqual(Array.from({ length: 2600 }, (_, k) => `P${k}`));
    expect(pathsOf(await server.ask(query, { id, after: 'P7' }))).toEqual(['after']);
    expect(pathsOf(await server.ask(query, { id, first: -1 }))).toEqual(['first']);
  });

  it.each([
    ['portfolio', { portfolio: 'Polis' }],
    ['date', { date: '2025-02-30' }],
    ['basis.interest', { basis: { ...BASIS, interest: 5 } }],
    ['basis.mortality', { basis: { interest: 0.05 } }],
    ['basis.mortality.table', { basis: { ...BASIS, mortality: { table: 'tmi-1900' } } }],
    ['method.zillmer.allowance.rate', { method: { zillmer: { allowance: { rate: -1 } } } }],
  ])('refuses a valuation with a bad %s before it starts', async (path, changes) => {
    const portfolio = await importPortfolio(server, portfolioCsv(1));
    expect(pathsOf(await server.ask(VALUE, valuationOf(portfolio, changes)))).toEqual([path]);
    const { valuations } = await server.get(
      'query ($id: ID!) { portfolio(id: $id) { valuations { edges { cursor } } } }',
      portfolio,
    );
    expect(valuations.edges).toEqual([]);
  });

  it('answers before the work is done, stays healthy meanwhile, and sends progress until the end', async () => {
    gate.shut();
    const valuation = await value(server, await importPortfolio(server, GATED_CSV), GATED);
    expect(valuation.state).toBe('QUEUED');
    const events = [];
    for await (const { data } of server.subscribe(WATCH, valuation)) {
      events.push(data.valuation);
      if (data.valuation.progress !== 2 / 3) continue;
      await gate.reached();
      expect((await fetch(`${server.url}/health`)).status).toBe(200);
      gate.open();
    }
    expect(events.slice(-2)).toEqual([
      { state: 'RUNNING', progress: 2 / 3, totalReserve: null },
      { state: 'DONE', progress: 1, ...(await done(server, valuation)) },
    ]);
  });

  it('cancels a valuation, tells its subscriber, and has no results to give', async () => {
    gate.shut();
    const valuation = await value(server, await importPortfolio(server, GATED_CSV), GATED);
    await gate.reached();
    const states = [];
    for await (const { data } of server.subscribe(WATCH, valuation)) {
      if (states.push(data.valuation.state) > 1) continue;
      const canceled = await server.get(
        'mutation ($id: ID!) { cancelValuation(id: $id) { state download totalReserve } }',
        valuation,
      );
      expect(canceled).toEqual({ state: 'CANCELED', download: null, totalReserve: null });
    }
    expect(states.at(-1)).toBe('CANCELED');
    expect((await fetch(`${server.url}/downloads/${valuation.id}.csv`)).status).toBe(409);
    gate.open();
  });

  it('refuses a subscription to no valuation', async () => {
    const { value: event } = await server.subscribe(WATCH, { id: 'none' }).next();
    expect(pathsOf(event)).toEqual(['id']);
  });

  it('downloads CSV and XLSX in which text stays text, under a safe name', async () => {
    const csv = portfolioCsv(2).replace('P0', '=1+1').replace('P1', '007');
    const valuation = await value(server, await importPortfolio(server, csv, { name: 'Polis "José"/2025' }));
    const [first, second] = nodesOf((await done(server, valuation, RESULTS)).results);

    const text = await download(server, valuation);
    expect(text.headers.get('content-disposition')).toBe(
      'attachment; filename="Polis-Jose-2025-illinois-2025-12-31.csv"',
    );
    expect(cellsOf(await text.text()).map(([id, , , reserve]) => [id, Number(reserve)])).toEqual([
      ["'=1+1", first.reserve],
      ['007', second.reserve],
    ]);

    const workbook = unzipSync(new Uint8Array(await (await download(server, valuation, 'XLSX')).arrayBuffer()));
    const sheet = strFromU8(workbook['xl/worksheets/sheet1.xml']);
    for (const cell of ['<t>=1+1</t>', '<t>007</t>', `<v>${first.reserve}</v>`]) expect(sheet).toContain(cell);
  });
});
