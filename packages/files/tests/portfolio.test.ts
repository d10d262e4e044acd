import { describe, expect, test } from 'vitest';
import { columnOf, fileOf } from './made-up-files.ts';
import { example, policiesOf, portfolioOf, refusalOf } from './reading.ts';

const POLICY = {
  policyId: '007',
  plan: 'ENDOWMENT',
  sumInsured: 1e8,
  issueDate: '2020-12-31',
  lives: [{ age: 30, sex: 'MALE' }],
  status: 'JOINT',
  term: 20,
  premiumTerm: 10,
  premiumFrequency: 'MONTHLY',
};

const read = async (field, cells, options?) =>
  (await policiesOf(columnOf(field, ...cells), options)).map((policy) => policy[field] ?? policy.lives[0][field]);

test('the two sample files hold the same policies, and the notes say how each was read', async () => {
  const { policies, notes, progress } = await portfolioOf({ path: example('portfolio-indonesian.csv') });
  expect(policies).toHaveLength(40);
  const clean = await policiesOf({ path: example('portfolio-clean.csv') });
  expect(policies).toEqual(clean.map((policy) => ({ ...policy, product: expect.any(String), currency: 'IDR' })));
  expect(Object.keys(notes)).toEqual(['FILE_FORMAT', 'COLUMNS', 'DECIMAL_SEPARATOR', 'DATE_ORDER', 'MEANING_OF_P']);
  expect(progress).toBe(1);
});

describe('headers', () => {
  test.each([
    'policy no;product;sum assured;start date;age;gender;term;premium term;mode',
    'POLICY_ID; Plan ;Sum  Insured;IssueDate;Issue Age;SEX;Term (years);PPT;Frequency',
    'No. Polis;Jenis;UP (Rp);Tgl Terbit;Usia Masuk;Jenis Kelamin;Masa Pertanggungan;Masa Bayar;Cara Bayar',
    'Daftar Polis\n\nNomor;Jenis;Uang;Tanggal;Tertanggung;;Masa;;Cara\nPolis;Produk;Pertanggungan;Mulai;Usia;JK;Asuransi;Bayar;Bayar',
  ])('%j', async (header) => {
    expect(await policiesOf(`${header}\n007;dwiguna;100000000;2020-12-31;30;M;20;10;bulanan`)).toMatchObject([POLICY]);
  });

  test('a row number and a brand name give way to the id and the plan', async () => {
    const text = 'No;No Polis;Produk;Jenis;UP;Mulai;Usia\n1;007;Proteksi Plus;Seumur Hidup;5;2020-12-31;30';
    const { policies, notes } = await portfolioOf(text);
    expect(policies).toMatchObject([{ policyId: '007', plan: 'WHOLE_LIFE', product: 'Proteksi Plus' }]);
    expect(notes.COLUMNS_IGNORED).toBe('Columns not used: "No".');
  });

  test.each([
    ['the header', fileOf({ sumInsured: undefined, 'UP (juta)': '1,1' })],
    ['a title', `Daftar Polis\n(dalam jutaan rupiah)\n\n${fileOf({ sumInsured: '1,1' })}`],
  ])('amounts in millions, as %s says', async (_, text) => {
    const { policies, notes } = await portfolioOf(text);
    expect(policies[0].sumInsured).toBe(1_100_000);
    expect(notes.UNITS).toMatch(/multiplied by 1000000/);
  });

  test('terms in months', async () => {
    expect((await policiesOf(fileOf({ term: undefined, 'Masa (bulan)': 120 })))[0].term).toBe(10);
  });

  test.each([
    ['a missing field', { sumInsured: undefined, Nilai: 5 }, 'sumInsured', 'Nilai'],
    ['rival columns', { age: undefined, Usia: 30, Umur: 31 }, 'age', 'Usia'],
    ['a header like that of an optional field', { 'Lama Setor Premi': 5 }, 'premiumTerm', 'Lama Setor Premi'],
    ['cells like those of an optional field', { Setoran: 'Bulanan' }, 'premiumFrequency', 'Setoran'],
    ['a status under another name', { age2: 25, Kontrak: 'last survivor' }, 'status', 'Kontrak'],
  ])('%s is asked about', async (_, cells, field, header) => {
    const { path, choices } = await refusalOf(portfolioOf(fileOf(cells)));
    expect([path, choices[0]]).toEqual([['columns'], [{ field, header }]]);
    for (const columns of choices) expect(await policiesOf(fileOf(cells), { columns })).toHaveLength(1);
  });

  test.each([
    ['a header alone', 'policyId,plan,sumInsured,issueDate,age\n', /no rows of policies/],
    ['a mortality table', 'age,qx\n30,0.1', /No header of a portfolio/],
    [
      'a title at odds with the header',
      `in thousands\n\n${fileOf({}).replace('sumInsured', 'UP (Rp)')}`,
      /Row 1.*1000/,
    ],
    [
      'a second header in another order',
      fileOf({}) + fileOf({}).replace('age;term', 'term;age'),
      /Row 3 is a second header/,
    ],
  ])('refuses %s', async (_, text, cause) => {
    expect((await refusalOf(portfolioOf(text))).text).toMatch(cause);
  });
});

describe('values', () => {
  test.each([
    '100000000',
    'Rp 100.000.000,00',
    'Rp. 100.000.000,-',
    '100,000,000',
    'IDR 100,000,000.00',
    '100 000 000',
    '1E+08',
  ])('the amount %s', async (cell) => expect(await read('sumInsured', [cell])).toEqual([1e8]));

  test.each([
    '31/12/2020',
    '12/31/2020',
    '31.12.2020',
    '31-Des-2020',
    '31-Dec-20',
    '31 Desember 2020',
    'Kamis, 31 Desember 2020',
    'December 31, 2020',
    '2020/12/31',
    '20201231',
    '2020-12-31 00:00:00',
    '44196',
  ])('the date %s', async (cell) => expect(await read('issueDate', [cell])).toEqual(['2020-12-31']));

  test('plans', async () => {
    const cells = ['Berjangka', 'TERM', 'Asuransi Dwiguna', 'dwiguna murni', 'Pure_Endowment'];
    expect(await read('plan', cells)).toEqual(['TERM', 'TERM', 'ENDOWMENT', 'PURE_ENDOWMENT', 'PURE_ENDOWMENT']);
  });

  test('frequencies, in words or as payments a year', async () => {
    const expected = ['ANNUAL', 'SEMIANNUAL', 'QUARTERLY', 'MONTHLY'];
    expect(await read('premiumFrequency', ['Tahunan', 'semesteran', 'triwulanan', 'bulanan'])).toEqual(expected);
    expect(await read('premiumFrequency', [1, 2, 4, 12])).toEqual(expected);
  });

  test.each(['single', 'Sekaligus', 'tunggal'])('%s is one premium', async (premiumFrequency) => {
    expect(await policiesOf(fileOf({ premiumFrequency }))).toMatchObject([
      { premiumTerm: 1, premiumFrequency: 'ANNUAL' },
    ]);
  });

  test('a birth date gives the age last birthday at issue', async () => {
    const policies = await policiesOf(
      fileOf(...['31/12/1990', '01/01/1991', '15/06/45'].map((dob) => ({ age: undefined, dob }))),
    );
    expect(policies.map(({ lives }) => lives[0].age)).toEqual([30, 29, 75]);
  });

  test('a second life is optional in each row', async () => {
    const file = fileOf({ age2: 25, sex2: 'F', status: 'last survivor' }, { age2: '-', sex2: '', status: '' });
    expect(await policiesOf(file)).toMatchObject([
      { lives: [{ age: 30 }, { age: 25, sex: 'FEMALE' }], status: 'LAST_SURVIVOR' },
      { lives: [{ age: 30 }], status: 'JOINT' },
    ]);
  });

  test.each([
    ['a date of lapse that is not used', [{ 'Tanggal Lapse': '2022-01-31' }], 'STATUS_IGNORED'],
    ['a column of currencies under an unknown header', [{ MU: 'IDR' }, { MU: 'USD' }], 'CURRENCIES_UNREAD'],
    ['a column of extra mortality', [{ 'Extra Mortalita': '100%' }], 'RATING_IGNORED'],
    ['two currencies in the amounts', [{ sumInsured: 'Rp 5' }, { sumInsured: '$5' }], 'MIXED_CURRENCIES'],
    ['two currencies in a column', [{ 'Mata Uang': 'IDR' }, { 'Mata Uang': 'USD' }], 'MIXED_CURRENCIES'],
    ['a year in two digits', [{ issueDate: '31/12/20' }], 'TWO_DIGIT_YEARS'],
  ])('%s gets a note', async (_, rows, code) => {
    const { notes, faults } = await portfolioOf(fileOf(...rows));
    expect(faults).toEqual([]);
    expect(notes).toHaveProperty(code);
    expect((await portfolioOf(fileOf({ sumInsured: 'Rp 5' }, { sumInsured: 'IDR 5' }))).notes).not.toHaveProperty(code);
  });
});

describe('a style is decided from the whole column', () => {
  test.each([
    ['issueDate', '03/04/2020', '31/12/2020', '2020-04-03'],
    ['issueDate', '03/04/2020', '12/31/2020', '2020-03-04'],
    ['sumInsured', '250.000', '1.250.000', 250_000],
    ['sumInsured', '250.000', '12.5', 250],
    ['sex', 'P', 'L', 'FEMALE'],
    ['sex', 'P', 'W', 'MALE'],
  ])('%s %s, with %s thousands of rows later, is %s', async (field, cell, last, expected) => {
    const values = await read(field, [...Array(3000).fill(cell), last]);
    expect(new Set(values.slice(0, -1))).toEqual(new Set([expected]));
  });

  test.each([
    ['issueDate', '03/04/2020', 'dateOrder', ['2020-04-03', '2020-03-04']],
    ['sumInsured', '250.000', 'decimalSeparator', [250, 250_000]],
  ])('%s %s alone needs the option %s', async (field, cell, option, expected) => {
    const { path, text, choices } = await refusalOf(portfolioOf(columnOf(field, cell)));
    expect(path).toEqual([option]);
    expect(text).toContain(`"${cell}" in row 2, column "${field}", is ambiguous`);
    expect((await Promise.all(choices.map((style) => read(field, [cell], { [option]: style })))).flat()).toEqual(
      expected,
    );
  });

  test('another column may settle it', async () => {
    const policies = await policiesOf(fileOf({ issueDate: '03/04/2020', 'Tanggal Akhir': '13/04/2040' }));
    expect(policies[0].issueDate).toBe('2020-04-03');
  });

  test('two styles in a column are refused', async () => {
    const { text } = await refusalOf(portfolioOf(columnOf('issueDate', '31/12/2020', '12/31/2020')));
    expect(text).toMatch(/mixes two styles.*row 2.*row 3/);
  });

  test('P alone is ambiguous, unless the header says which pair it is from', async () => {
    expect((await refusalOf(portfolioOf(columnOf('sex', 'P')))).text).toMatch(/"P" in row 2.*ambiguous/);
    expect((await policiesOf(columnOf('JK (P/W)', 'P')))[0].lives[0].sex).toBe('MALE');
  });
});

describe('no policy vanishes', () => {
  test.each([
    [{ policyId: '' }, 'policyId', /empty/],
    [{ policyId: 'A1' }, 'policyId', /duplicate: row 2/],
    [{ policyId: '1,23457E+15' }, 'policyId', /rounded/],
    [{ plan: 'unit link' }, 'plan', /"unit link"/],
    [{ sumInsured: '-5' }, 'sumInsured', /above 0/],
    [{ sumInsured: '1e999' }, 'sumInsured', /cannot be read/],
    [{ issueDate: '2021-02-29' }, 'issueDate', /a date that exists/],
    [{ policyId: 'TOTAL-7', issueDate: '' }, 'issueDate', /no value/],
    [{ age: '30,5' }, 'age', /whole number/],
    [{ birthDate: '1970-01-01' }, 'age', /by the birth date it was 50/],
    [{ term: '' }, 'term', /needs a term/],
    [{ premiumTerm: '25' }, 'premiumTerm', /outlast/],
    [{ premiumTerm: '#N/A' }, 'premiumTerm', /#N\/A/],
    [{ premiumTerm: '5', premiumFrequency: 'single' }, 'premiumTerm', /paid once/],
    [{ premiumFrequency: '3' }, 'premiumFrequency', /1, 2, 4 or 12/],
  ])('%j is rejected at %s', async (cells, column, cause) => {
    const { rows } = await portfolioOf(fileOf({ birthDate: '', premiumTerm: '', premiumFrequency: '' }, cells, {}));
    expect(rows).toMatchObject([
      { row: 2, policy: {} },
      { row: 3, column },
      { row: 4, policy: {} },
    ]);
    expect(rows[1].error.message.en).toMatch(cause);
  });

  test('a row whose cells have slid is rejected', async () => {
    const { faults } = await portfolioOf(fileOf({}, { sumInsured: '1,000' }).replaceAll(';', ','));
    expect(faults).toEqual([expect.stringMatching(/^Row 3: The row has 7 cells and the header has 6/)]);
  });

  test('a duplicate is found among thousands, and 7 is not 007', async () => {
    const ids = [...Array(5000).keys(), '007', 7];
    expect((await portfolioOf(columnOf('policyId', ...ids))).faults).toEqual([
      expect.stringMatching(/^Row 5003.*row 9 /),
    ]);
  });

  test('repeated headers, totals and remarks are passed over, with a note', async () => {
    const text = `${fileOf({})}${fileOf({ policyId: 'B2' })}Jumlah;;2000\n\nCatatan: data per 31/12/2025\nJakarta, 5 Januari 2026`;
    const { rows, notes } = await portfolioOf(text);
    expect(rows.map(({ policy }) => policy.policyId)).toEqual(['A1', 'B2']);
    expect(notes.ROWS_SKIPPED).toMatch(/4 rows: 3, 5, 7, 8/);
  });

  test('a refusal counts the bad rows and lists the first', async () => {
    const { refusal } = await portfolioOf(columnOf('age', ...Array(12).fill('x')));
    expect(refusal.message).toMatch(/12 rows are invalid.*skipInvalid.*\nRow 2, column "age": "x"/);
  });
});
