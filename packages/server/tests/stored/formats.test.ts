// Data that a release has stored must open in every later one. A new format adds its own files to formats/.
import { readFileSync } from 'node:fs';
import type { Location } from '@cadangan/portfolio';
import { expect, it, onTestFinished } from 'vitest';
import { onBothDatabases, restore } from '../../../portfolio/tests/databases.ts';
import { open } from '../../../portfolio/tests/samples.ts';
import { launch, startServer } from '../processes.ts';
import { done, importPortfolio, nodesOf, portfolioCsv } from './requests.ts';

const dumpOf = (format: number, location: Location) =>
  readFileSync(
    new URL(`formats/${format}.${'dataDir' in location ? 'sqlite' : 'postgres'}.sql`, import.meta.url),
    'utf8',
  );

const TABLE = `{ table(id: "contoh") {
  name source notes { code } female: rates(sex: FEMALE) { qx } selected: rates(sex: MALE, issueAge: 31) { age qx }
} }`;
const PORTFOLIOS = `{ portfolios { edges { node {
  name createdAt policyCount rejectedCount notes { code }
  rejected { edges { node { row policyId column error { code } } } }
  policies { edges { node { policyId plan sumInsured issueDate lives { age sex } status term premiumTerm premiumFrequency } } }
  valuations { edges { node { id } } }
} } } }`;
const VALUATION = `date interim method { id options } basis { table interest interestByYear fractionalAge }
  totalReserve failedCount byPlan { plan policyCount sumInsured }
  results { edges { node { policyId state reserve error { code } } } }`;

const EXPLAINED = `byProduct { product } results(policyId: "003") { edges { node { policy { count product } schedule { method { id } } } } }`;

/** `amount` says how nearly a figure must match. */
const valuation = (amount: (stored: number) => unknown) => ({
  date: '2025-12-31',
  interim: 'LINEAR',
  method: { id: 'zillmer', options: { allowance: { rate: 0.02 }, floorAtZero: false } },
  basis: { table: 'contoh', interest: 0.05, interestByYear: [0.06], fractionalAge: 'CONSTANT_FORCE' },
  totalReserve: amount(140980042.19619885),
  failedCount: 1,
  byPlan: [
    { plan: 'WHOLE_LIFE', policyCount: 1, sumInsured: 75e6 },
    { plan: 'ENDOWMENT', policyCount: 2, sumInsured: 130e6 },
  ],
  results: {
    edges: [
      { policyId: '001', state: 'IN_FORCE', reserve: 88230876.93696699, error: null },
      { policyId: '002', state: 'NOT_STARTED', reserve: null, error: null },
      { policyId: '003', state: 'IN_FORCE', reserve: 38619716.93120426, error: null },
      { policyId: '004', state: 'EXPIRED', reserve: null, error: null },
      { policyId: '006', state: 'FAILED', reserve: null, error: { code: 'CANNOT_VALUE' } },
      { policyId: '007', state: 'IN_FORCE', reserve: amount(14129448.328027595), error: null },
    ].map((node) => ({ node })),
  },
});

onBothDatabases((newLocation) => {
  it('reads format 1, finishes the valuation that it left half done, and adds to it', async () => {
    const location = await newLocation();
    await restore(location, dumpOf(1, location));
    const server = await startServer(location);
    onTestFinished(async () => void (await server.stop()));

    expect(await server.get(TABLE)).toEqual({
      name: 'Tabel contoh',
      source: 'Made up',
      notes: [{ code: 'READ_AS' }],
      female: [0.008, 0.016, 0.032, 0.064, 0.128, 1].map((qx) => ({ qx })),
      selected: [0.012, 0.03, 0.08, 0.16, 1].map((qx, k) => ({ age: 31 + k, qx })),
    });

    const [{ rejected, policies, valuations, ...portfolio }] = nodesOf(await server.get(PORTFOLIOS));
    expect(portfolio).toEqual({
      name: 'Polis 2025',
      createdAt: expect.stringMatching(/^2026-12-21T/),
      policyCount: 6,
      rejectedCount: 1,
      notes: [{ code: 'FILE_FORMAT' }, { code: 'COLUMNS' }],
    });
    expect(nodesOf(rejected)).toEqual([{ row: 6, policyId: '005', column: 'age', error: { code: 'INVALID_ROW' } }]);
    expect(nodesOf(policies)[0]).toMatchObject({ term: 4, premiumFrequency: 'MONTHLY' });
    expect(nodesOf(policies)[2]).toEqual({
      policyId: '003',
      plan: 'WHOLE_LIFE',
      sumInsured: 75e6,
      issueDate: '2024-02-29',
      lives: [
        { age: 31, sex: 'MALE' },
        { age: 30, sex: 'FEMALE' },
      ],
      status: 'LAST_SURVIVOR',
      term: null,
      premiumTerm: 3,
      premiumFrequency: 'ANNUAL',
    });

    const [halfDone, finished] = nodesOf(valuations);
    expect(await done(server, finished, VALUATION)).toEqual(valuation((stored) => stored));
    expect(await done(server, halfDone, VALUATION)).toEqual(valuation((stored) => expect.closeTo(stored, 4)));
    const { byProduct, results } = await done(server, finished, EXPLAINED);
    expect(byProduct.map(({ product }) => product)).toEqual(['ENDOWMENT', 'WHOLE_LIFE']);
    expect(nodesOf(results)).toMatchObject([
      { policy: { count: 1, product: null }, schedule: { method: { id: 'zillmer' } } },
    ]);
    expect((await server.ask('mutation { deleteTable(id: "contoh") }')).errors[0].message).toContain('a valuation');
    expect(await importPortfolio(server, portfolioCsv(2))).toMatchObject({ policyCount: 2 });
  });

  it('reads format 2, with its products, currencies and cash flows', async () => {
    const location = await newLocation();
    await restore(location, dumpOf(2, location));
    const server = await startServer(location);
    onTestFinished(async () => void (await server.stop()));
    const [stored] = nodesOf(await server.get('{ valuations { edges { node { id } } } }'));
    const fields = `totalReserve settings portfolio { currencies rejectedCount } byProduct { product } cashFlows { premiums } notes { code }
      results(policyId: "001") { edges { node { reserve policy { count grossPremium } schedule { at(duration: 1.5) { reserve } } } } }`;
    const { results, ...rest } = await done(server, stored, fields);
    expect(rest).toMatchObject({
      totalReserve: 86959092.75961305,
      settings: {
        source: { codes: [{ code: 'Dana' }] },
        products: [{ name: 'Dana' }],
        exchangeRates: [{ rate: 1 }, { rate: 16000 }],
      },
      portfolio: { currencies: ['IDR', 'USD'], rejectedCount: 1 },
      byProduct: [{ product: 'Dana' }, { product: 'term' }],
      cashFlows: [44545454.54545455, 38487272.727272734, 0].map((premiums) => ({ premiums })),
      notes: ['ROWS_REJECTED', 'POLICIES_TERMINATED', 'CASH_FLOWS_PARTIAL'].map((code) => ({ code })),
    });
    const [{ reserve, policy, schedule }] = nodesOf(results);
    expect([policy, 2 * schedule.at.reserve]).toEqual([{ count: 2, grossPremium: 25e6 }, expect.closeTo(reserve, 4)]);
  });

  it('migrates format 1 to the same tables as empty storage gets', async () => {
    const [old, empty] = [await newLocation(), await newLocation()];
    await restore(old, dumpOf(1, old));
    const tablesAt = async (location: Location) =>
      (await open(location)).sql.withoutPlugins().introspection.getTables();
    const tables = await tablesAt(old);
    expect(tables.map(({ name }) => name)).toContain('valuation');
    expect(await tablesAt(empty)).toEqual(tables);
  });

  it('does not start on a newer format, and says why', async () => {
    const location = await newLocation();
    await restore(location, dumpOf(1, location).replace(/(format"? VALUES ?)\(1\)/, '$1(99)'));
    const { exited, output } = launch('serve', location);
    expect(await exited).toBe(1);
    expect(output()).toMatch(/^error: The stored data has format 99, .* Upgrade cadangan to use it.\n$/);
  });
});
