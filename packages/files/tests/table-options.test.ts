// Tables that can be read in several ways, and what the user can say about them.
import { describe, expect, test } from 'vitest';
import { byAge, byAgeAnd, workbook, xtbml } from './made-up-files.ts';
import { ratesOf, refusalOf, tableOf } from './reading.ts';

const named = (headers) => ({ columns: Object.entries(headers).map(([field, header]) => ({ field, header })) });
const from60 = (...qx) => ({ firstAge: 60, qx });

describe('a grid of ages by duration', () => {
  const grid = 'Age,0,1,2+\n60,0.10,0.12,0.14\n61,0.11,0.13,0.15\n62,0.12,0.14,0.16';

  test('is asked about, with each way to read it', async () => {
    const { choices } = await refusalOf(tableOf(grid));
    const tables = await Promise.all(choices.map((columns) => ratesOf(grid, { columns })));
    for (const { unisex } of tables) expect(unisex).toMatchObject(from60(0.14, 0.15, 0.16));
    expect(tables.map(({ unisex }) => unisex.select?.qx[0])).toEqual([[0.1, 0.12], [0.1, 0.13], undefined]);
  });

  test('is never turned on its side', async () => {
    expect((await refusalOf(tableOf(grid, named({ qx: '60' })))).text).toMatch(/No column is headed "60"/);
  });

  test('needs no answer if its headers are the names of the fields', async () => {
    const { unisex } = await ratesOf(grid.replace('0,1,2+', 'duration0,duration1,qx'));
    expect(unisex.select.qx[0]).toEqual([0.1, 0.13]);
  });
});

test('select survivors, as textbooks print them', async () => {
  const { unisex } = await ratesOf('x,l[x],l[x]+1,lx+2,x+2\n60,1024,768,384,62\n61,800,400,96,63');
  expect(unisex).toEqual({
    firstAge: 62,
    qx: [0.75],
    select: from60([0.25, 0.5], [0.5, 0.76]),
  });
});

test('AM92 alone is read by attained age without saying so, and its missing select rate is a warning', async () => {
  const tables =
    byAgeAnd('Duration', { 60: { 1: 0.1, 2: 0.2 }, 61: { 1: 0.11, 2: 0.21 } }) + byAge({ 61: 0.3, 62: 0.4, 63: 1 });
  const [am92, other] = await Promise.all([2360, 2359].map((identity) => tableOf(xtbml(tables, { identity }))));
  expect(am92.mortality.unisex.select.qx).toEqual([[0.1, 0.21], [0.11]]);
  expect(am92.notes.at(-1)).toMatchObject({ code: 'SELECT_RATES_MISSING', warning: true });
  expect(other.mortality.unisex.select).toEqual(from60([0.1, 0.2], [0.11, 0.21]));
});

describe('two tables side by side', () => {
  const rows = [
    ['', 'TMI 2019', '', 'Tabel Mortalita 2011', ''],
    ['Usia', 'Pria', 'Wanita', 'Pria', 'Wanita'],
    [60, 0.1, 0.06, 0.14, 0.09],
    [61, 0.11, 0.07, 0.15, 0.1],
  ];

  test.each([
    ['as text', rows.join('\n')],
    ['under merged headings', workbook({ A: rows }, { merged: ['B1:C1', 'D1:E1'] })],
  ])('%s are asked about, and may be named by their letters', async (_, file) => {
    const { text, choices } = await refusalOf(tableOf(file));
    expect(text).toMatch(/TMI 2019.*Mortalita 2011/);
    const first = { MALE: from60(0.1, 0.11), FEMALE: from60(0.06, 0.07) };
    expect(await ratesOf(file, { columns: choices[0] })).toEqual(first);
    expect(await ratesOf(file, named({ male: '[B]', female: '[c]' }))).toEqual(first);
  });

  test('a word in a heading is no reason to prefer one', async () => {
    const { text } = await refusalOf(tableOf('age,CSO 1980,Mortality 2011\n60,0.1,0.2\n61,0.15,0.25'));
    expect(text).toMatch(/"CSO 1980", "Mortality 2011"/);
  });
});

test('rounded survivors give way to rates, and are asked about beside what may be rates', async () => {
  const rows = '\n60,0.47,9\n61,0.49,5\n62,0.52,2';
  expect(await ratesOf(`Age,m_p_death,m_alive${rows}`)).toEqual({ MALE: from60(0.47, 0.49, 0.52) });
  expect((await refusalOf(tableOf(`Age,Basis,lx${rows}`))).text).toMatch(/"Basis", "lx"/);
});

describe('ages', () => {
  test('in the first column need no header', async () => {
    expect(await ratesOf(',male\n60,0.1\n61,0.2')).toEqual({ MALE: from60(0.1, 0.2) });
  });

  test('may be left out, if the first is given', async () => {
    expect((await refusalOf(tableOf('qx\n0,1\n0,2'))).path).toEqual(['firstAge']);
    expect(await ratesOf('qx\n0,1\n0,2', { firstAge: 60 })).toEqual({ unisex: from60(0.1, 0.2) });
  });

  test('that are counted do not close up over an empty row', async () => {
    expect((await refusalOf(tableOf('qx\n0.1\n0.2\n\n0.3', { firstAge: 60 }))).text).toMatch(/age 62 is missing/);
  });

  test('that the file states are not overruled', async () => {
    expect((await refusalOf(tableOf('age,qx\n60,0.1\n61,0.2', { firstAge: 0 }))).text).toMatch(
      /its own column of ages/,
    );
  });
});

test('tables stacked by another column are asked about, and one is read with only', async () => {
  const file = 'age,smoker,qx\n60,N,0.1\n60,S,0.2\n61,N,0.11\n61,S,0.22';
  const { path, choices } = await refusalOf(tableOf(file));
  expect(path).toEqual(['only']);
  expect(await ratesOf(file, { only: choices[1] })).toEqual({ unisex: from60(0.2, 0.22) });
});

test('once H is male, M is not taken for male too', async () => {
  const file = 'age,sex,qx\n60,H,0.1\n60,M,0.06';
  const codes = [{ field: 'sex', code: 'H', value: 'male' }];
  expect((await refusalOf(tableOf(file, { codes }))).text).toMatch(/"M"/);
  codes.push({ field: 'sex', code: 'M', value: 'female' });
  expect(await ratesOf(file, { codes })).toEqual({ MALE: from60(0.1), FEMALE: from60(0.06) });
});

test('the delimiter settles a header with bars in it', async () => {
  const options = { delimiter: ',', ...named({ age: '[A]', qx: '[B]' }) };
  expect(await ratesOf('x|int,value|float\n60,0.1\n61,0.2', options)).toEqual({ unisex: from60(0.1, 0.2) });
});
