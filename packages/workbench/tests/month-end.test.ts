import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { cadangan, folderWith } from '../../cli/tests/command-line.ts';
import { workbook } from '../../files/tests/made-up-files.ts';
import { ROOT } from '../../server/tests/processes.ts';
import {
  button,
  card,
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
} from './browser.ts';

const FOLDER = join(ROOT, 'examples/files/month-end');
const PLANS = {
  'Proteksi Murni': 'term',
  'Dana Pelajar': 'endowment',
  'Warisan Keluarga': 'whole life',
  'Lindung Kredit': 'term',
  'Tabungan Dolar': 'endowment',
};

async function totalByCommand(month, date, settings) {
  const { stderr } = await cadangan([
    'value',
    join(FOLDER, `polis-${month}.csv`),
    '--date',
    date,
    '--settings',
    settings,
  ]);
  return Number(/Total reserve at \S+ (\S+)/.exec(stderr)[1]);
}

async function choose(trigger, files) {
  const [chooser] = await Promise.all([trigger.page().waitForEvent('filechooser'), trigger.click()]);
  await chooser.setFiles(files);
}

inBrowser('a month-end', {}, ({ open }) => {
  it('shows a workbook with brand names, statuses and merged cells, and takes corrections', async () => {
    const page = await open('page=portfolios');
    const rows = [
      ['Daftar polis'],
      [
        'No. Polis',
        'Produk',
        'Status Polis',
        'Nilai Kontrak',
        'Tanggal Mulai',
        'Usia',
        'Jenis Kelamin',
        'Masa Pertanggungan',
        'Masa Bayar',
      ],
      ['A1', 'Dana Sejahtera', 'Aktif', 1e8, '2020-01-15', 30, 'L', 20, 10],
      ['A2', '', 'Cuti Premi', 2e8, '2021-03-15', 35, 'P', 20, ''],
      ['A3', 'Lindung Diri', 'Lapse', 3e8, '2022-05-15', 40, 'L', 10, 10],
    ];
    const buffer = Buffer.from(workbook({ Polis: rows }, { merged: ['B3:B4', 'I3:I4'] }));
    await choose(button(page, 'Choose a file'), { name: 'polis.xlsx', mimeType: 'application/octet-stream', buffer });
    await eventually(async () => (await cells(page, 'The first rows of the file'))[4]).toEqual([
      '4',
      'A2',
      'Dana Sejahtera',
      'Cuti Premi',
      '200000000',
      '2021-03-15',
      '35',
      'P',
      '20',
      '10',
    ]);
    await expectAccessible(page);
    expect(await button(page, 'Import').isDisabled()).toBe(true);
    await field(page, 'What “Nilai Kontrak” holds').selectOption('Sum insured');
    await field(page, 'Dana Sejahtera').selectOption('endowment');
    await field(page, 'Lindung Diri').selectOption('term');
    await field(page, 'Cuti Premi').selectOption('paid up');
    await page.getByText('Every word is explained.').waitFor();
    await importShown(page);
    await field(page, 'Valuation date').fill('2025-12-31');
    await button(page, 'Value the portfolio').click();
    expect([await figure(page, 'In force'), await figure(page, 'Terminated')]).toEqual(['2', '1']);
    await button(page, 'Delete valuation').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Delete for good' }).click();
    await card(page, 'Results by policy').waitFor({ state: 'detached' });
  });

  it('takes November from a file of settings, December from November, and compares them', async () => {
    const page = await open('page=portfolios');
    await dropFile(page, 'November.csv', readFileSync(join(FOLDER, 'polis-november.csv'), 'utf8'));
    for (const [product, plan] of Object.entries(PLANS)) await field(page, product).selectOption(plan);
    await page.getByText('Every word is explained.').waitFor();
    await importShown(page);
    await field(page, 'Valuation date').fill('2025-11-30');
    await choose(button(page, 'Load settings'), {
      name: 'bad.json',
      mimeType: 'text/plain',
      buffer: Buffer.from('{"basis":{"interes":1}}'),
    });
    await page.getByText(/bad.json was not loaded. basis: .*interes/).waitFor();
    await choose(button(page, 'Load settings'), join(FOLDER, 'asumsi.yaml'));
    await page.getByText('Loaded asumsi.yaml.').waitFor();
    await button(page, 'Value the portfolio').click();
    const november = await totalByCommand('november', '2025-11-30', join(FOLDER, 'asumsi.yaml'));
    expect(await figure(page, 'Total reserve')).toBe(money(november));
    await page.getByText(/policies have negative reserves/).waitFor();

    await field(page, 'Find a policy no').fill('000002');
    await eventually(async () => (await cells(page, 'Results by policy')).length).toBe(2);
    await button(page, 'Explain policy 000002').click();
    await card(page, 'Policy 000002').locator('.working .katex').first().waitFor();
    await expectAccessible(page);
    const summary = await readSheet((await downloaded(button(page, 'Download XLSX'))).bytes);
    expect(summary[5].slice(0, 2)).toEqual(['Total reserve', november]);
    const saved = await downloaded(button(page, 'Save settings'));
    const file = join(folderWith({ [saved.name]: saved.bytes }), saved.name);

    await page.goto(`${page.url().split('#')[0]}#page=portfolios`);
    await page.reload();
    await dropFile(page, 'Desember.csv', readFileSync(join(FOLDER, 'polis-desember.csv'), 'utf8'));
    await button(page, 'Use the same answers').click();
    await page.getByText('Every word is explained.').waitFor();
    await importShown(page);
    await page.getByText('These settings were taken from the last valuation, at November 30, 2025.').waitFor();
    await field(page, 'Valuation date').fill('2025-12-31');
    await button(page, 'Value the portfolio').click();
    const december = await totalByCommand('desember', '2025-12-31', file);
    await eventually(async () => (await cells(page, 'Two valuations side by side')).at(-1).slice(3)).toEqual(
      [november, december, december - november].map((amount) => money(amount)),
    );
  });
});
