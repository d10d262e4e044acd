import { expect, test } from 'vitest';
import { byAge, byAgeAnd, SELECT, SOA_EXPORT, workbook, xtbml } from './made-up-files.ts';
import { example, portfolioOf, ratesOf, refusalOf, tableOf } from './reading.ts';

const ULTIMATE = byAge({ 42: 0.3, 43: 1 });

test('an aggregate table, with stray spaces, bare points and empty cells', async () => {
  expect(await tableOf(xtbml(byAge({ 0: '', ' 1 ': ' .00384 ', 2: '9E-05', 3: '' })))).toMatchObject({
    mortality: { unisex: { firstAge: 1, qx: [0.00384, 0.00009] } },
    name: 'Made-up Table',
    source: 'Society of Actuaries table 99001',
  });
});

test.each([0, 1])('select and ultimate, with durations from %i', async (first) => {
  const rows = { 40: { [first]: 0.1, [first + 1]: 0.2 }, 41: { [first]: 0.15, [first + 1]: 0.25, [first + 2]: '' } };
  expect(await ratesOf(xtbml(byAgeAnd('Duration', rows) + ULTIMATE))).toEqual(SELECT);
});

test('the CSV export, also once it has been saved as a workbook', async () => {
  expect(await tableOf(SOA_EXPORT)).toMatchObject({ mortality: SELECT, name: 'Made-up Table, ANB' });
  const rows = SOA_EXPORT.replaceAll(/"(.*), (.*)"/g, '$1 $2').split('\n');
  const cells = rows.map((row) => row.split(',').map((cell) => Number(cell) || cell));
  expect(await ratesOf(workbook({ Export: cells }))).toEqual(SELECT);
});

test('XTbML in UTF-16, or in the code page that it declares', async () => {
  const xml = xtbml(ULTIMATE, { name: 'Décalé' });
  for (const bytes of [
    Buffer.from(`\ufeff${xml}`, 'utf16le'),
    Buffer.from(xml.replace('utf-8', 'iso-8859-1'), 'latin1'),
  ])
    expect((await tableOf(bytes)).name).toBe('Décalé');
});

test('of several tables for the same ages, the option sheet chooses one', async () => {
  const xml = xtbml(byAge({ 60: 0.1 }, 'Employees') + byAge({ 60: 0.2 }, 'Retirees'));
  expect(await refusalOf(tableOf(xml))).toMatchObject({
    path: ['sheet'],
    text: expect.stringContaining('2: Retirees'),
  });
  expect((await ratesOf(xml, { sheet: '2' })).unisex.qx).toEqual([0.2]);
});

test.each([
  ['lapse rates', xtbml(ULTIMATE, { type: 'Termination Voluntary' }), /lapse/],
  ['an improvement scale', xtbml(ULTIMATE, { type: 'Projection Scale' }), /improvement/],
  ['claim rates', xtbml(ULTIMATE, { type: 'Claim Incidence' }), /claim rates/],
  ['factors classed as mortality', xtbml(ULTIMATE, { name: 'Made-up Selection Factors' }), /factors/],
  ['an abridged table', xtbml(byAge({ 0: 0.1, 5: 0.2 })), /abridged.*0 to 5/],
  ['rates by calendar year', xtbml(byAgeAnd('Year', { 40: { 2000: 0.1, 2001: 0.2 } })), /calendar year/],
  ['select rates alone', xtbml(byAgeAnd('Duration', { 40: { 1: 0.1, 2: 0.2 } })), /ultimate/],
  ['a file cut short', xtbml(ULTIMATE).slice(0, -20), /damaged or cut short/],
  ['a web page', '<!DOCTYPE html><html><body></body></html>', /web page/],
])('says that it is given %s', async (_, xml, cause) => {
  expect((await refusalOf(tableOf(xml))).text).toMatch(cause);
});

test('XTbML is no portfolio', async () => {
  expect((await refusalOf(portfolioOf(xtbml(ULTIMATE)))).text).toMatch(/not a list of policies/);
});

test.each([
  ['an internal entity', '<!ENTITY a "ha"><!ENTITY name "&a;&a;&a;">'],
  ['an external entity', `<!ENTITY name SYSTEM "${example('portfolio-clean.csv')}">`],
])('%s is never expanded', async (_, declarations) => {
  const xml = xtbml(ULTIMATE, { name: '&name;', prolog: `<!DOCTYPE XTbML [${declarations}]>` });
  expect((await refusalOf(tableOf(xml))).text).toMatch(/undefined entity/);
});

test("XML's own entities are", async () => {
  expect((await tableOf(xtbml(ULTIMATE, { name: 'Select &amp; Ultimate &#233;' }))).name).toBe('Select & Ultimate é');
});
