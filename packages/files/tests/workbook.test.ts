import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dateCell, PERCENT, SEVEN_DIGITS, workbook, workbookParts, zipped } from './made-up-files.ts';
import { example, policiesOf, portfolioOf, ratesOf, refusalOf, tableOf } from './reading.ts';

const table = (rate) => [
  ['age', 'qx'],
  [30, rate],
];
const HEADER = ['policyId', 'plan', 'sumInsured', 'issueDate', 'age'];
const issuedOn = (...dates) =>
  workbook({ Polis: [HEADER, ...dates.map((date, at) => [at, 'whole life', 1000, date, 30])] });
const saved = (name) => readFileSync(new URL(`saved/${name}`, import.meta.url));

test.each([
  ['LibreOffice, with a title, formulas, a total and a second sheet', { path: example('portfolio.xlsx') }],
  ['openpyxl', saved('openpyxl.xlsx')],
  ['XlsxWriter, with days counted from 1904', saved('xlsxwriter-1904.xlsx')],
])('the sample portfolio as saved by %s', async (_, file) => {
  expect(await policiesOf(file)).toEqual(await policiesOf({ path: example('portfolio-clean.csv') }));
});

describe('cells', () => {
  test.each([
    ['a number keeps every digit', 0.1 + 0.2, 0.1 + 0.2],
    ['a percentage', { value: 0.00173, style: PERCENT }, 0.00173],
    ['a number stored as text', '0,25', 0.25],
    ["a formula's result", { xml: '<c><f>1/4</f><v>0.25</v></c>' }, 0.25],
  ])('%s', async (_, cell, rate) => {
    expect((await ratesOf(workbook({ A: table(cell) }))).unisex.qx).toEqual([rate]);
  });

  test.each([
    ['an error', '<c t="e"><v>#N/A</v></c>', '#N/A'],
    ['a formula that was never computed', '<c><f>B1/4</f></c>', '=B1/4'],
  ])('%s is not a blank', async (_, xml, shown) => {
    expect((await refusalOf(tableOf(workbook({ A: table({ xml }) })))).text).toContain(`"${shown}" is not a number`);
  });

  test('an id is what the cell shows', async () => {
    const ids = [{ value: 7, style: SEVEN_DIGITS }, '007', { xml: '<c t="s"><v>0</v></c>' }];
    const rows = ids.map((id) => [id, 'whole life', 1000, dateCell('2020-04-03'), 30]);
    const strings = '<si><r><t>A&amp;</t></r><r><t>B</t></r><rPh><t>guide</t></rPh></si>';
    const policies = await policiesOf(workbook({ A: [HEADER, ...rows] }, { strings }));
    expect(policies.map(({ policyId }) => policyId)).toEqual(['0000007', '007', 'A&B']);
  });

  test('dates as cells, as bare serial numbers and as text', async () => {
    const policies = await policiesOf(issuedOn(dateCell('2020-12-31T23:00Z'), 44_196, '31/12/2020'));
    expect(policies.map(({ issueDate }) => issueDate)).toEqual(Array(3).fill('2020-12-31'));
  });

  test('dates whose day and month Excel has probably swapped are asked about', async () => {
    const file = issuedOn('31/12/2020', dateCell('2020-03-04'), dateCell('2020-05-01'));
    const { text, choices } = await refusalOf(portfolioOf(file));
    expect(text).toMatch(/"31\/12\/2020" in row 2.*"2020-03-04" in row 3.*swapped/);
    expect(await policiesOf(file, { dateOrder: choices[0] })).toHaveLength(3);
  });

  test('CSV lines that were pasted into one column', async () => {
    expect((await ratesOf(workbook({ A: [['Usia;qx'], ['30;0,1'], ['31;0,2']] }))).unisex.qx).toEqual([0.1, 0.2]);
  });
});

describe('sheets', () => {
  test('the only visible one that fits is read', async () => {
    const file = workbook({ Notes: [['Read me']], Empty: [], Old: table(0.1), Final: table(0.2) }, { hidden: ['Old'] });
    expect((await ratesOf(file)).unisex.qx).toEqual([0.2]);
  });

  test('rivals are listed, and the option sheet chooses', async () => {
    const file = workbook({ Notes: [['Read me']], Pria: table(0.1), Wanita: table(0.2) });
    expect(await refusalOf(tableOf(file))).toMatchObject({ path: ['sheet'], choices: ['Pria', 'Wanita'] });
    expect((await ratesOf(file, { sheet: 'wanita' })).unisex.qx).toEqual([0.2]);
    expect((await refusalOf(tableOf(file, { sheet: 'Anak' }))).text).toMatch(/no sheet "Anak".*"Pria"/);
  });
});

describe('guards', () => {
  const parts = workbookParts({ A: table(0.1) });
  const padded = zipped({ ...parts, 'xl/sheet0.xml': parts['xl/sheet0.xml'] + ' '.repeat(2_000_000) });

  /** The same archive, with another size for its sheet in the central directory. */
  function declaring(size) {
    const bytes = Buffer.from(padded);
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/sheet0.xml') - 22);
    return bytes;
  }

  test('a workbook may unpack to no more than the bound', async () => {
    expect(padded.length).toBeLessThan(10_000);
    expect((await ratesOf(padded, { maxUnpackedBytes: 2_100_000 })).unisex.qx).toEqual([0.1]);
    expect((await refusalOf(tableOf(padded, { maxUnpackedBytes: 1_000_000 }))).text).toMatch(
      /limit of 1,000,000 bytes/,
    );
  });

  test('there is a bound by default', async () => {
    for (const read of [tableOf, portfolioOf])
      expect((await refusalOf(read(declaring(2 ** 31)))).text).toMatch(/more than the limit/);
  });

  test('the bound holds when the declared size is false', async () => {
    expect((await refusalOf(tableOf(declaring(500)))).text).toMatch(/more than it declares/);
  });

  test('entities are not expanded', async () => {
    const sheet = `<!DOCTYPE worksheet [<!ENTITY rate "0.1">]>${parts['xl/sheet0.xml'].replace('0.1', '&rate;')}`;
    expect((await refusalOf(tableOf(zipped({ ...parts, 'xl/sheet0.xml': sheet })))).text).toMatch(/undefined entity/);
  });

  test('a workbook that is cut short, or another kind of archive, is named as such', async () => {
    expect((await refusalOf(tableOf(padded.subarray(0, -30)))).text).toMatch(/damaged or cut short/);
    expect((await refusalOf(tableOf(zipped({ 'content.xml': '<a/>' })))).text).toMatch(/ODS/);
  });
});
