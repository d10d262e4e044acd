import { givenRates, mortalityKey } from '@cadangan/core';
import { expect, it } from 'vitest';
import { createValuation, deletePortfolio, deleteTable, findTables, importTable, listTables } from '../src/index.ts';
import { onBothDatabases } from './databases.ts';
import { open, SETTINGS, store } from './samples.ts';

const table = (id: string, ...qx: number[]) => ({ id, name: id, notes: [], ...givenRates({ firstAge: 30, qx }) });
const using = (portfolio: { id: string }, mortality: ReturnType<typeof table>) => ({
  portfolio: portfolio.id,
  settings: { ...SETTINGS, rates: { [mortalityKey({ table: mortality.id })]: mortality } },
  importedTables: [mortality.id],
  version: '1',
});

onBothDatabases((newLocation) => {
  it('keeps every bit of a table, with its select rates and any text from its file', async () => {
    const database = await open(await newLocation());
    const MALE = { firstAge: 1, qx: [0.1 + 0.2, 5e-324, 1], select: { firstAge: 0, qx: [[], [1 / 3]] } };
    const notes = [{ code: 'READ_AS', message: { en: 'a\0b', id: '\ud800' } }];
    const given = { id: "O'Neil ☂ 2011", name: 'x\0y', source: 'AAJI', notes, MALE };
    await importTable(database, given);
    expect(await listTables(database)).toEqual([given]);
    expect(await findTables(database, ['other', given.id, 'nul\0'])).toEqual([given]);
  });

  it('takes the same rates under an id again, and refuses other rates', async () => {
    const database = await open(await newLocation());
    await importTable(database, table('mine', 0.1));
    expect(await importTable(database, { ...table('mine', 0.1), name: 'Renamed' })).toEqual(table('mine', 0.1));
    await expect(importTable(database, table('mine', 0.2))).rejects.toThrow(/^id: .*already exists, with other rates/);
    expect(await listTables(database)).toEqual([table('mine', 0.1)]);
  });

  it('lets only one of two rival imports have an id', async () => {
    const location = await newLocation();
    const rivals = [await open(location), await open(location)];
    const outcomes = await Promise.allSettled(
      rivals.map((database, k) => importTable(database, table('mine', k / 10))),
    );
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  it('sees the new rates when another process deletes an id and imports it again', async () => {
    const location = await newLocation();
    const [one, other] = [await open(location), await open(location)];
    const portfolio = await store(one, 1);
    await importTable(one, table('mine', 0.1));
    await findTables(one, ['mine']);
    expect([await deleteTable(other, 'mine'), await deleteTable(other, 'mine')]).toEqual([true, false]);
    await importTable(other, table('mine', 0.2));
    expect(await findTables(one, ['mine'])).toEqual([table('mine', 0.2)]);
    await expect(createValuation(one, using(portfolio, table('mine', 0.1)))).rejects.toThrow(/was deleted just now/);
  });

  it('keeps a table for as long as a valuation that used it', async () => {
    const database = await open(await newLocation());
    const portfolio = await store(database, 1);
    await importTable(database, table('mine', 0.1));
    await createValuation(database, using(portfolio, table('mine', 0.1)));
    await expect(deleteTable(database, 'mine')).rejects.toThrow(/a valuation of the portfolio "Polis" used it/);
    await deletePortfolio(database, portfolio.id);
    expect(await deleteTable(database, 'mine')).toBe(true);
  });

  it('refuses an id that cannot be stored, saying why', async () => {
    const database = await open(await newLocation());
    await expect(importTable(database, table('a\0', 1))).rejects.toThrow('id: Character 2 is U+0000');
    await expect(importTable(database, table('\udc00', 1))).rejects.toThrow('id: Character 1 is U+DC00');
    await expect(importTable(database, table(' ', 1))).rejects.toThrow('id: This is blank');
    await expect(importTable(database, table('x'.repeat(201), 1))).rejects.toThrow('id: This has 201 characters');
    expect(await deleteTable(database, 'a\0')).toBe(false);
  });
});
