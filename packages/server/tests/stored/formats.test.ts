// Data that a release has stored must open in every later one. A new format adds its own files to formats/.
import { readFileSync } from 'node:fs';
import type { Location } from '@cadangan/portfolio';
import { expect, it, onTestFinished } from 'vitest';
import { onBothDatabases, restore } from '../../../portfolio/tests/databases.ts';
import { open } from '../../../portfolio/tests/samples.ts';
import { launch, startServer } from '../processes.ts';
import { done, importPortfolio, nodesOf, portfolioCsv } from './requests.ts';

const formatOne = (location: Location) =>
  readFileSync(new URL(`formats/1.${'dataDir' in location ? 'sqlite' : 'postgres'}.sql`, import.meta.url), 'utf8');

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
    await restore(location, formatOne(location));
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
    expect(await importPortfolio(server, portfolioCsv(2))).toMatchObject({ policyCount: 2 });
  });

  it('migrates format 1 to the same tables as empty storage gets', async () => {
    const [old, empty] = [await newLocation(), await newLocation()];
    await restore(old, formatOne(old));
    const tablesAt = async (location: Location) =>
      (await open(location)).sql.withoutPlugins().introspection.getTables();
    const tables = await tablesAt(old);
    expect(tables.map(({ name }) => name)).toContain('valuation');
    expect(await tablesAt(empty)).toEqual(tables);
  });

  it('does not start on a newer format, and says why', async () => {
    const location = await newLocation();
    await restore(location, formatOne(location).replace(/(format"? VALUES ?)\(1\)/, '$1(99)'));
    const { exited, output } = launch('serve', location);
    expect(await exited).toBe(1);
    expect(output()).toMatch(/^error: The stored data has format 99, .* Upgrade cadangan to use it.\n$/);
  });
});
