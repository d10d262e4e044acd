import { tmi2019 } from '@cadangan/core';
import { describe, expect, test } from 'vitest';
import { pairTables, tableAsCsv } from '../src/index.ts';
import { SELECT } from './made-up-files.ts';
import { ratesOf, refusalOf, tableOf } from './reading.ts';

const rates = (...qx) => ({ firstAge: 30, qx });
const UNISEX = { unisex: rates(0.00173, 0.002) };
const BY_SEX = { MALE: rates(0.1, 0.2), FEMALE: rates(0.05, 0.15) };
const codesOf = async (text) => (await tableOf(text)).notes.map(({ code }) => code);

test.each([
  ['clean CSV', 'age,qx\n30,0.00173\n31,0.002\n'],
  ['semicolons and decimal commas', 'Usia;q(x)\n30;0,00173\n31;0,002'],
  ['quoted decimal commas', 'UMUR,Q\n30,"0,00173"\n31,"0,002"'],
  ['exponents', 'x\tqx\n30\t1.73E-03\n31\t2e-3'],
  ['aligned text', '  Age      qx\n   30   0.00173\n   31   .002'],
  ['a Markdown table', '| Usia | qx |\n|---|---|\n| 30 | 0,00173 |\n| 31 | 0,002 |'],
  ['no header', '30,0.00173\n31,0.002'],
  ['a title, empty rows and a blank tail', 'Tabel Contoh;\n;\nUsia;qx\n\n30;0,00173\n;\n31;0,002\n32;\n33;'],
  ['a total and a source below', 'age,qx\n30,0.00173\n31,0.002\nTotal,0.00373\nSource: made up, 2025'],
  ['other columns', 'No,x,px,qx,lx,Lx,ex\n1,30,0.9,0.00173,9,8,7\n2,31,0.8,0.002,8,7,6'],
  ['1000qx', 'x,1000qx\n30,1.73\n31,2'],
  ['a per mille sign', 'x;qx (‰)\n30;1,73\n31;2,000'],
  ['a unit under the header', 'age,qx\n,"(per 1,000)"\n30,1.73\n31,2'],
  ['percentages', 'age,qx\n30,0.173%\n31,0.2%'],
  ['falling ages', 'age,qx\n31,0.002\n30,0.00173'],
  ['ages as intervals', 'age,qx\n30-31,0.00173\n31-32,0.002'],
  ['blocks side by side', 'x,qx,,x,qx\n30,0.00173,,31,0.002'],
  ['an interest rate just above the header', 'Bunga;5%\nx;qx\n30;0,00173\n31;0,002'],
  ['an interest rate in a heading', ';Bunga 5%\nx;qx\n30;0,00173\n31;0,002'],
  ['a radix in a heading', ';Radix 1000\nx;qx\n30;0,00173\n31;0,002'],
  ['inputs above the table', 'Bunga;5%\nUsia;45\n\nx;qx;Dx\n30;0,00173;9\n31;0,002;8'],
  ['inputs beside the table', 'Usia;45;;x;qx\nBunga;0,05;;30;0,00173\nUP;1000;;31;0,002'],
  ['each line in one cell', '"age,qx"\n"30,0.00173"\n"31,0.002"'],
])('reads one set of rates from %s', async (_, text) => {
  expect(await ratesOf(text)).toEqual(UNISEX);
});

describe('rates by sex', () => {
  test.each([
    'age,male,female',
    'AGE,M,F',
    'usia,laki-laki,perempuan',
    'Umur,Pria,Wanita',
    'x,q_L,q_P',
    'x,P,W',
    'Usia,Laki_Laki_qx,Perempuan_qx',
    'Usia,qx Laki-laki,Perempuan',
    'Age, Male rate , Female rate',
    'Usia,Pria,Wanita\n(1),(2),(3)',
    'Usia,Pria,Wanita\n-1,-2,-3',
    ',Male,Female\nx,qx,qx',
  ])('under the header %j', async (header) => {
    expect(await ratesOf(`${header}\n30,0.1,0.05\n31,0.2,0.15`)).toEqual(BY_SEX);
  });

  test.each([
    ['merged headers', 'Age,Male,,Female,\n,qx,lx,qx,lx\n30,0.1,100,0.05,100\n31,0.2,90,0.15,95'],
    ['a column of sexes', 'sex,age,qx\nL,30,0.1\nL,31,0.2\nP,30,0.05\nP,31,0.15'],
    ['one table below the other', 'Pria\nx;qx\n30;0,1\n31;0,2\n\nWanita\nx;qx\n30;0,05\n31;0,15'],
    ['one table beside the other', 'Tabel Pria;;;Tabel Wanita\n\nx;qx;;x;qx\n30;0,1;;30;0,05\n31;0,2;;31;0,15'],
    ['text from a PDF', 'Tabel Mortalitas Contoh\nUsia (x) Laki - laki Perempuan\n30 0,1 0,05\n31 0,2 0,15'],
  ])('from %s', async (_, text) => {
    expect(await ratesOf(text)).toEqual(BY_SEX);
  });

  test('a blank tail ends only its own column', async () => {
    expect(await ratesOf('age,male,female\n30,0.5,0.4\n31,,1')).toEqual({ MALE: rates(0.5), FEMALE: rates(0.4, 1) });
  });

  test('from a file for each, unless they are swapped', async () => {
    const male = await tableOf('Made-up males\n\nage,qx\n30,0.1\n31,0.2');
    const female = await tableOf('Made-up females\n\nage,qx\n30,0.05\n31,0.15');
    expect(pairTables(male, female).mortality).toEqual(BY_SEX);
    expect(() => pairTables(female, male)).toThrow(/swapped/);
  });
});

describe('survivors', () => {
  test.each([
    'x,lx\n30,1000\n31,750\n32,375\n33,0',
    'x;l(x)\n30;1.000\n31;750\n32;375\n33;0',
    'x,lx\n30,"100,000"\n31,"75,000"\n32+,"37,500"',
    'x,lx,interest rate\n30,8,0.05\n31,6,0.05\n32,3,0.05\n33,0,0.05',
  ])('give 1 − l(x+1)/l(x): %j', async (text) => {
    expect(await ratesOf(text)).toEqual({ unisex: rates(0.25, 0.5, 1) });
  });
});

test('rates after the first 1 are dropped, with a note', async () => {
  const text = 'age,qx\n99,0.5\n100,1\n101,1\n102,#DIV/0!';
  expect((await ratesOf(text)).unisex.qx).toEqual([0.5, 1]);
  expect(await codesOf(text)).toContain('RATES_DROPPED');
});

test('an open age has the rate 1', async () => {
  expect((await ratesOf('age,qx\n109,0.5\n110+,0.6')).unisex.qx).toEqual([0.5, 1]);
});

test('only the header can make rates per mille; a title that says so gets a note', async () => {
  const text = 'Rates per 1000\n\nage,qx\n30,0.5\n31,0.6';
  expect(await ratesOf(text)).toEqual({ unisex: rates(0.5, 0.6) });
  expect(await codesOf(text)).toContain('TITLE_SAYS_PER_MILLE');
});

const falling = Array.from({ length: 12 }, (_, age) => `${age}\t0.01\t${0.99 - age / 100}\t0.02\t0.98`).join('\n');

test.each([
  ['unsaid per mille', 'x,qx\n30,1.5\n31,1.75', /Row 2, column "qx".*per mille/],
  ['per mille rates that pass through 1', 'x,qx\n30,0.9\n31,1\n32,1.1', /Row 4.*per mille/],
  ['a negative rate', 'x,qx\n30,-0.1', /Row 2.*not a probability/],
  ['a missing age', 'Title\n\nage,qx\n30,0.1\n32,0.2', /Row 5.*age 31 is missing/],
  ['a repeated age', 'age,qx\n30,0.1\n31,0.2\n31,0.3', /Row 4.*age 31 is repeated/],
  ['a blank among the rates', 'age,qx\n30,0.1\n31,\n32,0.3', /Row 3.*missing/],
  ['text among the rates', 'age,qx\n30,0.1\n31,#REF!\n32,0.3', /Row 3.*"#REF!" is not a number/],
  ['groups of ages', 'age,qx\n0,0.1\n1-4,0.2', /Row 3.*abridged/],
  ['rising survivors', 'x,lx\n30,100\n31,101', /Row 3.*never rises/],
  ['unquoted decimal commas between commas', 'age,qx\n30,0,1\n31,0,2', /Row 2.*quotation marks/],
  ['mixed number styles', 'age;qx\n30;0,1\n31;0.2', /mixes two styles/],
  ['px under a header that has slid', `age\tmale\tfemale\n${falling}`, /"female".*look like px/],
  ['central rates', 'age,mx\n30,0.1\n31,0.2', /no column of death rates/],
  ['central rates by sex', 'Utopia, Death rates (period 1x1)\n\nAge Female Male\n0 0.1 0.2', /mx, are not qx/],
  ['a header alone', 'age,qx\n', /no rows/],
  ['an empty file', ' \n', /empty/],
])('refuses %s', async (_, text, cause) => {
  expect((await refusalOf(tableOf(text))).text).toMatch(cause);
});

describe('what a file leaves open is asked, and the choices offered settle it', () => {
  const hmd = `Utopia, Life tables (period 1x1), Total

  Year   Age       mx       qx      lx
  2020   109     0.51     0.40    1000
  2020   110+    0.90     1.00     600
  2021   109     0.62     0.50    1000
  2021   110+    0.90     1.00     500`;

  test.each([
    [
      'stacked years',
      hmd,
      'year',
      [
        [0.5, 1],
        [0.4, 1],
      ],
    ],
    [
      'a column for each year',
      'age,2020,2021\n30,0.1,0.2\n31,0.3,0.4',
      'year',
      [
        [0.2, 0.4],
        [0.1, 0.3],
      ],
    ],
    [
      'a row for each year',
      'Year,0,1,2\n2020,0.1,0.2,0.3\n2021,0.4,0.5,0.6',
      'year',
      [
        [0.4, 0.5, 0.6],
        [0.1, 0.2, 0.3],
      ],
    ],
    ['rival columns', 'age,qx smoker,qx nonsmoker\n30,0.2,0.1', 'columns', [[0.2], [0.1]]],
    ['unknown columns', 'age,Basis A,Basis B\n30,0.2,1000\n31,0.3,500', 'columns', [[0.2, 0.3], [0.5]]],
  ])('%s', async (_, text, option, expected) => {
    const { path, choices, text: message } = await refusalOf(tableOf(text));
    expect(path).toEqual([option]);
    expect(message).toContain(`option ${option}`);
    const tables = await Promise.all(choices.map((choice) => ratesOf(text, { [option]: choice })));
    expect(tables.map(({ unisex }) => unisex.qx)).toEqual(expected);
  });

  test('a lone P', async () => {
    const { choices } = await refusalOf(tableOf('age,q_P\n30,0.1'));
    expect(choices.map(([{ field }]) => field)).toEqual(['female', 'male']);
  });

  test('a year or a field that does not exist', async () => {
    expect((await refusalOf(tableOf(hmd, { year: 1999 }))).text).toMatch(/no year 1999.*2020, 2021/);
    const { path } = await refusalOf(tableOf(hmd, { columns: [{ field: 'rate', header: 'qx' }] }));
    expect(path).toEqual(['columns', 0, 'field']);
  });
});

describe('clean CSV reads back to the same table', () => {
  test.each([
    ['TMI 2019', { MALE: tmi2019.MALE, FEMALE: tmi2019.FEMALE }],
    ['select and ultimate', SELECT],
    ['select rates for each sex', { MALE: SELECT.unisex, FEMALE: SELECT.unisex }],
    ['rates with every digit', { unisex: rates(1e-9, 1 / 3, 0.1 + 0.2) }],
  ])('%s', async (_, mortality) => {
    expect(await ratesOf(tableAsCsv(mortality))).toEqual(mortality);
  });

  test('as does the layout of textbooks', async () => {
    expect(await ratesOf('x,q[x],q[x]+1,q(x+2),x+2\n40,0.1,0.2,0.3,42\n41,0.15,0.25,1,43')).toEqual(SELECT);
  });
});
