import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sweepLeftovers } from '../src/import.ts';
import {
  deletePortfolio,
  findPortfolio,
  type ImportPart,
  importPortfolio,
  listPolicies,
  listPortfolios,
  listRejected,
} from '../src/index.ts';
import { onBothDatabases } from './databases.ts';
import { ALL, badRow, open, partsOf, policies, policy, rowCount, rowsOf, store } from './samples.ts';

/** An import of 25 policies that halts after its first chunk is stored, until it is told to go on. */
function haltingParts() {
  let goOn = () => {};
  let onHalt = () => {};
  const halted = new Promise<void>((resolve) => {
    onHalt = resolve;
  });
  async function* parts(): AsyncGenerator<ImportPart> {
    let count = 0;
    for await (const part of partsOf(rowsOf(policies(25)))) {
      if (++count === 2) {
        await new Promise<void>((resolve) => {
          goOn = resolve;
          onHalt();
        });
      }
      yield part;
    }
  }
  return { parts: parts(), halted, goOn: () => goOn() };
}

onBothDatabases((newLocation) => {
  it('gives any page of policies as a slice of the file', async () => {
    const database = await open(await newLocation());
    const portfolio = await store(database, 35);
    const page = fc.record({ first: fc.nat(40), after: fc.option(fc.nat(40)) });
    const isSlice = fc.asyncProperty(page, async ({ first, after }) => {
      const from = after === null ? 0 : after + 1;
      const items = policies(35).map((node, key) => ({ key, node }));
      const expected = { items: items.slice(from, from + first), hasNextPage: from + first < 35 };
      expect(await listPolicies(database, portfolio, { first, after })).toEqual(expected);
    });
    await fc.assert(isSlice, { seed: 1 });
  });

  it('keeps odd text, and fields that only some policies have', async () => {
    const database = await open(await newLocation());
    const odd = { ...policy(1), policyId: '\0"\'; --\ud800', premiumFrequency: 'MONTHLY' as const };
    const portfolio = await importPortfolio(database, 'Polis', partsOf(rowsOf([policy(0), odd])));
    const { items } = await listPolicies(database, portfolio, ALL);
    expect(items.map(({ node }) => node)).toEqual([{ ...policy(0), premiumFrequency: null }, odd]);
  });

  it('lists portfolios newest first', async () => {
    const database = await open(await newLocation());
    const stored = [await store(database, 1), await store(database, 2), await store(database, 3)];
    const first = await listPortfolios(database, { first: 2, after: null });
    const second = await listPortfolios(database, { first: 2, after: first.items[1].key });
    expect([...first.items, ...second.items].map(({ node }) => node)).toEqual(stored.reverse());
    expect([first.hasNextPage, second.hasNextPage]).toEqual([true, false]);
  });

  it('refuses a file with a late bad row, and keeps none of it', async () => {
    const database = await open(await newLocation());
    const rows = [...rowsOf(policies(30)), badRow(32)];
    await expect(importPortfolio(database, 'Polis', partsOf(rows))).rejects.toThrow(/Bad rows/);
    expect(await rowCount(database)).toBe(0);
  });

  it('lists each row that skipInvalid left out', async () => {
    const database = await open(await newLocation());
    const bad = Array.from({ length: 23 }, (_, k) => badRow(k + 5));
    const portfolio = await importPortfolio(
      database,
      'Polis',
      partsOf([...rowsOf(policies(3)), ...bad], { skipInvalid: true }),
    );
    expect(portfolio).toMatchObject({ policyCount: 3, rejectedCount: 23, notes: [{ code: 'READ_AS' }] });
    expect((await listRejected(database, portfolio, ALL)).items.map(({ node }) => node)).toEqual(bad);
  });

  it('hides an import under way from other processes, which can still write and do not sweep it away', async () => {
    const location = await newLocation();
    const [one, other] = [await open(location), await open(location)];
    const { parts, halted, goOn } = haltingParts();
    const importing = importPortfolio(one, 'Slow', parts);
    await halted;
    const quick = await store(other, 1);
    await sweepLeftovers(other);
    expect((await listPortfolios(other, ALL)).items.map(({ node }) => node)).toEqual([quick]);
    goOn();
    const slow = await importing;
    expect((await listPolicies(other, slow, ALL)).items).toHaveLength(25);
  });

  it('sweeps away an import that has gone silent, which can then never become visible', async () => {
    const database = await open(await newLocation());
    const { parts, halted, goOn } = haltingParts();
    const importing = importPortfolio(database, 'Silent', parts);
    await halted;
    await database.sql.updateTable('portfolio').set({ attended_at: 0 }).execute();
    await sweepLeftovers(database);
    expect(await rowCount(database)).toBe(0);
    goOn();
    await expect(importing).rejects.toThrow(/given up/);
    expect(await rowCount(database)).toBe(0);
  });

  it('deletes a portfolio to the last row, and refuses a page of it to a reader who came too late', async () => {
    const database = await open(await newLocation());
    const portfolio = await store(database, 50, 1);
    expect([await deletePortfolio(database, portfolio.id), await deletePortfolio(database, portfolio.id)]).toEqual([
      true,
      false,
    ]);
    expect(await findPortfolio(database, portfolio.id)).toBeNull();
    expect(await rowCount(database)).toBe(0);
    await expect(listPolicies(database, portfolio, ALL)).rejects.toThrow(/was deleted/);
  });
});
