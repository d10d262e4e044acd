import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { ROOT } from '../../server/tests/processes.ts';
import {
  button,
  cells,
  downloaded,
  dropFile,
  eventually,
  expectAccessible,
  field,
  figure,
  importShown,
  inBrowser,
  money,
  PHONE,
} from './browser.ts';

const example = (name: string) => readFileSync(join(ROOT, 'examples/files', name), 'utf8');
const HEADER = 'Policy no,Product,Sum insured,Issue date,Age,Sex,Term';

inBrowser('the Portfolios page', { plugins: ['./packages/workbench/tests/probe-method.ts'] }, (workbench) => {
  const { open, ask } = workbench;

  it('values a dropped file, shows its totals, and downloads the results', async () => {
    const page = await open('page=portfolios&detail=false');
    await dropFile(page, 'Polis.csv', example('portfolio-indonesian.csv'));
    await importShown(page);
    await field(page, 'Valuation date').fill('2025-12-31');
    await field(page, 'Method').selectOption('Illinois');
    await button(page, 'Value the portfolio').click();

    const [titles, ...expected] = example('portfolio-reserves.csv')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    const reserves = expected.map((row) => Number(row[titles.indexOf('reserve')]));
    const total = Number((await figure(page, 'Total reserve')).replaceAll(',', ''));
    expect(total).toBeCloseTo(
      reserves.reduce((sum, reserve) => sum + reserve),
      0,
    );
    await eventually(async () => (await cells(page, 'Results by policy'))[1]?.[3]).toBe(money(reserves[0]));
    await eventually(async () => (await cells(page, 'Valuations'))[1]).toEqual([
      'December 31, 2025',
      'Illinois · Tabel Mortalitas Indonesia IV (2019) · 5% interest',
      'Done',
      '0',
      money(total),
    ]);
    await expectAccessible(page);

    const csv = await downloaded(button(page, 'Download CSV'));
    expect([csv.name, String(csv.bytes).trim().split('\n').length]).toEqual(['Polis-illinois-2025-12-31.csv', 41]);
    const sheet = await readSheet((await downloaded(button(page, 'Download XLSX'))).bytes);
    expect(sheet[1]).toEqual(expect.arrayContaining(['0000001', expect.closeTo(reserves[0], 1)]));

    await eventually(() => page.url()).toContain('valuation=');
    expect(await figure(await open(page.url()), 'Total reserve')).toBe(money(total));
  });

  it('asks how to read ambiguous dates, lists bad rows, and says what the total lacks', async () => {
    const page = await open('page=portfolios&date=2021-04-03', PHONE);
    const policies = [
      'A,Endowment,1000,03/04/2020,35,M,20',
      '<b>B,Endowmint,1000,03/04/2020,35,M,20',
      'C,Term,1000,03/04/2020,120,M,5',
    ];
    await dropFile(page, 'campur.csv', [HEADER, ...policies].join('\n'));
    await page.getByText('Bagaimana format tanggalnya?').waitFor();
    await page.getByRole('button', { name: 'tanggal di depan' }).click();
    await importShown(page, 'Impor');
    expect((await cells(page, '1 baris bermasalah dilewati'))[1]).toEqual([
      '3',
      '<b>B',
      'Product',
      expect.stringContaining('Endowmint'),
    ]);

    expect((await readSheet((await downloaded(button(page, 'Unduh XLSX'))).bytes))[1].slice(0, 2)).toEqual([3, '<b>B']);

    await button(page, 'Mulai valuasi').click();
    await page.getByText('1 polis tidak dapat dihitung, sehingga tidak masuk dalam total.').waitFor();
    await page.getByText('1 baris berkas tidak dapat dibaca, sehingga tidak masuk dalam total.').waitFor();
    await eventually(async () => (await cells(page, 'Hasil per polis')).slice(1)).toEqual([
      ['A', 'Aktif', '1,0000', expect.stringMatching(/^\d+,\d\d$/), 'Endowment', ''],
      ['C', 'Gagal dihitung', '', '', 'Term', expect.stringContaining('120')],
    ]);
    await expectAccessible(page);
  });

  it.each(['en-US', 'id-ID'])('reads its own sample in %s, and deletes it', async (locale) => {
    const page = await open('page=portfolios', { locale });
    await page.getByRole('button', { name: /^(Try these|Coba dengan)/ }).click();
    await importShown(page, locale === 'en-US' ? 'Import' : 'Impor');
    await page.getByText(/^3 (policies · imported|polis · diimpor)/).waitFor();
    await eventually(() => page.url()).toContain('portfolio=');
    const id = new URLSearchParams(new URL(page.url()).hash).get('portfolio');

    await page.getByRole('button', { name: /^(Delete|Hapus)$/ }).click();
    await page.getByRole('button', { name: /^(Delete for good|Hapus permanen)$/ }).click();
    await page.getByRole('button', { name: /^(Try these|Coba dengan)/ }).waitFor();
    expect(await ask('query ($id: ID!) { portfolio(id: $id) { id } }', { id })).toEqual({ portfolio: null });
  });

  it('shows the progress of a valuation, stops one, and pages through results', async () => {
    const page = await open('page=portfolios&method=probe&date=2025-12-31');
    const policy = (at: number) => `P${at},Term,${at === 5999 ? 777 : 1000},2024-01-31,35,M,5`;
    await dropFile(page, 'many.csv', [HEADER, ...Array.from({ length: 6000 }, (_, at) => policy(at))].join('\n'));
    await importShown(page);
    await button(page, 'Value the portfolio').click();
    const progress = () => page.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value);
    await eventually(progress).toBeGreaterThan(0);
    expect(await progress()).toBeLessThan(1);
    await button(page, 'Stop').click();
    await page.getByText('This valuation was stopped').waitFor();

    await button(page, 'Value the portfolio').click();
    await page.getByRole('progressbar').waitFor();
    writeFileSync(join(workbench.folder, 'release'), '');
    expect(await figure(page, 'In force')).toBe('6,000');
    await button(page, 'Next').click();
    await eventually(async () => (await cells(page, 'Results by policy'))[1][0]).toBe('P100');
  });
});
