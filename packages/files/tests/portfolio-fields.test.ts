// The optional fields of a portfolio, and those that stand in for others.
import { describe, expect, test } from 'vitest';
import { columnOf, dateCell, fileOf, workbook } from './made-up-files.ts';
import { importOf, policiesOf, portfolioOf, refusalOf } from './reading.ts';

const each = async (key, file, options?) => (await importOf(file, options)).map((policy) => policy[key]);

describe('counts', () => {
  test.each(['policy_count', 'Jumlah Polis'])('%s is read, and is 1 where it is blank', async (header) => {
    expect(await each('count', columnOf(header, 50, 0, '2,5', ''))).toEqual([50, 0, 2.5, 1]);
  });

  test.each(['-1', 'many', '-'])('%s is no count', async (cell) => {
    expect((await portfolioOf(columnOf('count', 1, cell))).faults).toEqual([expect.stringMatching(/0 or more/)]);
  });

  test('a column that may hold them is asked about, unless it is all ones', async () => {
    expect((await refusalOf(importOf(columnOf('Jumlah Peserta', 1, 30)))).text).toMatch(/"Jumlah Peserta".*count/);
    expect(await importOf(columnOf('Jumlah Peserta', 1, 1))).toHaveLength(2);
  });
});

describe('statuses', () => {
  test.each([
    ['ACTIVE', ['active', 'In Force', 'Aktif', '']],
    ['PAID_UP', ['Paid-up', 'Bebas Premi']],
    ['TERMINATED', ['Lapse', 'surrender', 'Tebus', 'batal', 'KLAIM', 'meninggal', 'matured']],
  ])('%s', async (status, cells) => {
    expect(await each('policyStatus', columnOf('Status Polis', ...cells))).toEqual(cells.map(() => status));
  });

  test('a bare "Status" is told by its cells', async () => {
    expect(await each('policyStatus', columnOf('Status', 'Aktif', 'Lapse'))).toEqual(['ACTIVE', 'TERMINATED']);
    expect(await each('policyStatus', columnOf('Status', 'Kawin', 'Lajang'))).toEqual([undefined, undefined]);
    expect(await each('status', fileOf({ age2: 25, Status: 'last survivor' }))).toEqual(['LAST_SURVIVOR']);
  });

  test('a smoking status is none, and gives no warning', async () => {
    expect(await portfolioOf(columnOf('smoking_status', 'Smoker'))).toMatchObject({ warnings: [], faults: [] });
  });

  test.each(['QZ', 'NA'])('%s is asked about', async (code) => {
    expect(await refusalOf(importOf(columnOf('Status Polis', 'Aktif', code)))).toMatchObject({
      path: ['codes'],
      text: expect.stringContaining(`"${code}" (row 3)`),
    });
  });

  test('under any header, they are asked about', async () => {
    expect((await refusalOf(importOf(columnOf('Ket', 'Aktif', 'Lapse')))).text).toMatch(/"Ket".*policyStatus/);
  });
});

describe('a second life', () => {
  test('as model points name it', async () => {
    expect(await each('lives', fileOf({ joint_age: 55, joint_sex: 'F' }, {}))).toMatchObject([
      [{ age: 30 }, { age: 55, sex: 'FEMALE' }],
      [{ age: 30 }],
    ]);
  });

  test('settles the P of the first', async () => {
    expect(await each('lives', fileOf({ sex: 'P', age2: 25, sex2: 'W' }))).toMatchObject([
      [{ sex: 'MALE' }, { sex: 'FEMALE' }],
    ]);
  });

  test('under an unknown header is asked about', async () => {
    expect((await refusalOf(importOf(fileOf({ 'Usia Istri': 28 })))).text).toMatch(/"Usia Istri".*age2/);
  });
});

test('two columns of frequency are asked about where they differ', async () => {
  const { text } = await refusalOf(importOf(fileOf({ PaymentMode: 1, PremFreq: 12 })));
  expect(text).toMatch(/"PremFreq", "PaymentMode"/);
  expect(await each('premiumFrequency', fileOf({ PaymentMode: 'monthly', PremFreq: 12 }))).toEqual(['MONTHLY']);
});

describe('terms', () => {
  const ending = (issueDate, end, more = {}) => fileOf({ term: undefined, issueDate, 'Tanggal Akhir': end, ...more });

  test.each([
    ['2020-06-30', '2040-06-30', 20],
    ['2020-06-30', '2040-06-29', 20],
    ['2020-01-01', '2029-12-31', 10],
    ['2020-02-29', '2025-02-28', 5],
    ['2020-06-30', '30-Jun-55', 35],
  ])('from %s to %s is %i years', async (start, end, years) => {
    expect(await each('term', ending(start, end))).toEqual([years]);
  });

  test.each(['2040-01-15', '2040-07-01', '2020-06-30'])('an end on %s is no anniversary', async (end) => {
    expect((await portfolioOf(ending('2020-06-30', end))).faults[0]).toMatch(/"Tanggal Akhir".*anniversary/);
  });

  test('whole life that reaches age 99 is for life', async () => {
    const rows = [69, 99].map((term) => ({ plan: 'whole life', term, premiumTerm: term }));
    expect(await policiesOf(fileOf(...rows))).toMatchObject(rows.map(() => ({ term: null, premiumTerm: null })));
    expect(await each('term', ending('2020-06-30', '9999-12-31', { plan: 'whole life' }))).toEqual([null]);
    expect((await portfolioOf(fileOf({ plan: 'whole life', term: 68 }))).faults).toHaveLength(1);
  });

  test('a term under an unknown header is asked about once', async () => {
    const { issues } = await refusalOf(importOf(fileOf(...Array(30).fill({ term: undefined, lama: 20 }))));
    expect(issues).toMatchObject([{ choices: [{ value: [{ field: 'term', header: 'lama' }] }] }]);
  });
});

describe('a duration in place of the issue date', () => {
  const constants = [{ field: 'asAt', value: '2025-03-31' }];

  test.each([
    ['duration', 5, '2020-03-31'],
    ['durasi', '2,5', '2022-09-30'],
    ['duration_mth', 13, '2024-02-29'],
    ['duration_mth', -3, '2025-06-30'],
  ])('%s %s', async (header, cell, date) => {
    expect(await each('issueDate', fileOf({ issueDate: undefined, [header]: cell }), { constants })).toEqual([date]);
  });

  test('needs its date', async () => {
    expect((await refusalOf(importOf(fileOf({ issueDate: undefined, duration: 5 })))).text).toMatch(/asAt/);
  });
});

test('the product has its own column, or is the text of the plan', async () => {
  expect(await each('product', fileOf({ 'Nama Produk': 'Dana Ceria' }))).toEqual(['Dana Ceria']);
  const codes = [{ field: 'plan', code: 'dana ceria', value: 'endowment' }];
  expect(await each('product', fileOf({ plan: 'Dana Ceria' }), { codes })).toEqual(['Dana Ceria']);
});

describe('premiums and currencies', () => {
  test.each([
    ['Premi Tahunan', 'bulanan', 120],
    ['modal premium', 'bulanan', 1440],
    ['Premi per Bayar', 'sekaligus', 120],
    ['Premi', 'tahunan', 120],
    ['premium', 'single', 120],
  ])('%s, paid %s', async (header, mode, yearly) => {
    expect(await each('grossPremium', fileOf({ [header]: 120, mode }))).toEqual([yearly]);
  });

  test('a bare premium is unused if any policy pays more often, until the user says which it is', async () => {
    const file = fileOf(...Array(3000).fill({ Premi: 10, mode: 1 }), { Premi: 10, mode: 12 });
    const { policies, warnings } = await portfolioOf(file);
    expect([policies[0].grossPremium, warnings]).toEqual([null, ['PREMIUM_UNCLEAR']]);
    const columns = [{ field: 'installment', header: 'Premi' }];
    expect((await each('grossPremium', file, { columns })).slice(-2)).toEqual([10, 120]);
  });

  test('what cannot be read gives a warning, and costs no row', async () => {
    const file = fileOf({ 'annual premium': 'lunas', currency: 'koin emas' }, { 'annual premium': 5, currency: 'Rp' });
    const { policies, warnings } = await portfolioOf(file);
    expect(policies.map(({ grossPremium, currency }) => [grossPremium, currency])).toEqual([
      [null, undefined],
      [5, 'IDR'],
    ]);
    expect(warnings).toEqual(['PREMIUMS_UNREAD', 'CURRENCIES_UNREAD']);
  });
});

describe('in a workbook', () => {
  const header = ['No Polis', 'Produk', 'UP', 'Mulai', 'Usia', 'Masa', 'Masa Bayar'];
  const row = (id, ...rest) => [id, 'dwiguna', 1000, dateCell('2020-06-30'), 40, ...rest];

  test('a merged cell holds its value in every row and column that it spans', async () => {
    const rows = [['Daftar Polis'], header, row('A', 20, 10), row('B', 20), row('C', 15), row('D'), ['Sumber: 2025']];
    const file = workbook({ Polis: rows }, { merged: ['A1:G1', 'G3:G4', 'F5:G6', 'A7:G7'] });
    expect(await each('term', file)).toEqual([20, 20, 15, 15]);
    expect(await each('premiumTerm', file)).toEqual([10, 10, 15, 15]);
  });

  test('an id of more than 15 digits has been rounded', async () => {
    const { rows } = await portfolioOf(
      workbook({ Polis: [header, row(1234567890123450, 20), row(123456789012340, 20)] }),
    );
    expect(rows).toMatchObject([{ column: 'No Polis' }, { policy: { policyId: '123456789012340' } }]);
  });
});

test('spaces within quoted text stay', async () => {
  expect(await each('product', fileOf({ 'product name': '"Dana; ""Ceria""  Plus"' }))).toEqual(['Dana; "Ceria"  Plus']);
});
