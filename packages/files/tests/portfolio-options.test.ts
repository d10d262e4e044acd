// What the user can say about a portfolio, and the questions that lead there.
import { expect, test } from 'vitest';
import { previewPortfolio } from '../src/index.ts';
import { columnOf, fileOf } from './made-up-files.ts';
import { importOf, portfolioOf, refusalOf } from './reading.ts';

const BRANDS = ['Dana Ceria', 'Proteksi Plus', 'Warisan Emas', 'Cerdas', 'Sejahtera'];
const BRANDED = columnOf('plan', ...Array.from({ length: 300 }, (_, at) => BRANDS[at % 5]));

test('five brand names in 300 rows are one question, even where bad rows may be left out', async () => {
  const { issues, text } = await refusalOf(portfolioOf(BRANDED));
  expect(issues).toHaveLength(1);
  for (const brand of BRANDS) expect(text.split(brand)).toHaveLength(2);
});

test('codes hold in any case and spacing', async () => {
  const codes = BRANDS.map((brand) => ({ field: 'plan', code: brand.toUpperCase().replace(' ', ''), value: 'term' }));
  expect(new Set((await importOf(BRANDED, { codes })).map(({ plan }) => plan))).toEqual(new Set(['TERM']));
});

test('a code may overrule a word that is known', async () => {
  const codes = [
    { field: 'sex', code: 'H', value: 'male' },
    { field: 'sex', code: 'M', value: 'female' },
  ];
  expect((await importOf(columnOf('sex', 'H', 'M'), { codes })).map(({ lives }) => lives[0].sex)).toEqual([
    'MALE',
    'FEMALE',
  ]);
});

test('all that is missing or unknown is listed at once', async () => {
  const file = fileOf({ issueDate: undefined, plan: 'WL', sumInsured: '250.000', 'Status Polis': 'QZ' });
  const { issues } = await refusalOf(importOf(file));
  expect(issues.map(({ path }) => path[0])).toEqual(['constants', 'decimalSeparator', 'codes', 'codes']);
});

test('constants fill what the file lacks', async () => {
  const constants = [
    { field: 'plan', value: 'term' },
    { field: 'issueDate', value: '2025-01-01' },
  ];
  const file = `${fileOf({ plan: undefined, issueDate: undefined })}Total;1000`;
  expect(await importOf(file, { constants })).toMatchObject([{ plan: 'TERM', issueDate: '2025-01-01' }]);
});

test('a constant that overrules a column gives a warning', async () => {
  const { warnings } = await portfolioOf(fileOf({}), { constants: [{ field: 'term', value: '5' }] });
  expect(warnings).toEqual(['COLUMN_OVERRULED']);
});

test.each([
  [{ constants: [{ field: 'issueDate', value: '03/04/2020' }] }, /"03\/04\/2020" cannot be the value of issueDate/],
  [{ constants: [{ field: 'sex', value: 'P' }] }, /male, female/],
  [{ constants: [{ field: 'policyId', value: '1' }] }, /"policyId" is not a field/],
  [{ codes: [{ field: 'plan', code: 'UL', value: 'unit link' }] }, /"unit link" cannot be the value of plan/],
  [{ columns: [{ field: 'age', header: '[Z]' }] }, /No column is headed "\[Z\]"/],
  [{ only: [{ header: 'Cabang', value: 'Solo' }] }, /No column is headed "Cabang"/],
  [{ only: [{ header: 'plan', value: 'term' }] }, /No row has "plan" = "term".*"endowment"/],
  [{ delimiter: 'ab' }, /"ab" cannot part cells/],
])('%j is refused', async (options, cause) => {
  expect((await refusalOf(importOf(fileOf({}), options))).text).toMatch(cause);
});

test('rows that are left out raise no question, and are counted', async () => {
  const file = fileOf({ Cabang: 'Medan' }, { Cabang: 'Solo', plan: 'unit link', issueDate: '03/04/2020' });
  const { rows, notes } = await portfolioOf(file, { only: [{ header: 'cabang', value: 'MEDAN' }] });
  expect(rows).toMatchObject([{ policy: { policyId: 'A1' } }]);
  expect(notes.ROWS_FILTERED).toMatch(/leaves out 1/);
});

test('a file without a header is read by its letters, first row and all', async () => {
  const columns = ['policyId', 'plan', 'sumInsured', 'issueDate', 'age', 'term'].map((field, at) => ({
    field,
    header: `[${'ABCDEF'[at]}]`,
  }));
  const file = fileOf({}, {});
  expect(await importOf(file.slice(file.indexOf('\n') + 1).replaceAll(';', '~'), { columns, delimiter: '~' })).toEqual(
    await importOf(file),
  );
});

test('a preview shows a file that would be refused', async () => {
  const preview = await previewPortfolio({ text: `Daftar Polis\n${BRANDED}` });
  expect(preview).toMatchObject({ headerRow: 2, questions: [{ path: ['codes'] }] });
  expect(preview.rows[2]).toEqual({ number: 3, cells: ['A1', 'Dana Ceria', '1000', '2020-12-31', '30', '20'] });
  expect(preview.columns[1]).toMatchObject({ letter: '[B]', header: 'plan', fields: ['plan', 'product'] });
  expect(preview.unknownCodes.map(({ code, rowCount }) => [code, rowCount])).toEqual(BRANDS.map((code) => [code, 60]));
});
