import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSheet } from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { partsOf, valuesNamed } from '../../documents/tests/workbook-parts.ts';
import { workbook } from '../../files/tests/made-up-files.ts';
import {
  button,
  card,
  cells,
  downloaded,
  errorAt,
  eventually,
  expectAccessible,
  field,
  figure,
  importShown,
  inBrowser,
  money,
} from './browser.ts';

inBrowser('cadangan.html', {}, (workbench) => {
  /** Takes the file as a user does, and opens it from the disk with no network. */
  async function openOffline(state = '') {
    const served = await workbench.open();
    const { name, bytes } = await downloaded(served.getByRole('link', { name: 'Offline copy' }));
    expect([name, bytes.length < 5e6]).toEqual(['cadangan.html', true]);
    const path = join(workbench.folder, name);
    writeFileSync(path, bytes);
    return { served, page: await workbench.open(`${pathToFileURL(path)}#${state}`, { offline: true }) };
  }

  it('gives the server’s figures and errors, its workings and its documents', async () => {
    const { served, page } = await openOffline();
    expect(await cells(page, 'Reserves')).toEqual(await cells(served, 'Reserves'));
    expect(await page.getByRole('link').allInnerTexts()).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/Portfolios|API|GraphiQL/)]),
    );
    await button(page, 'Show the working of year 2').click();
    await page.locator('.working .katex').first().waitFor();

    const book = partsOf((await downloaded(button(page, 'Excel workbook'))).bytes);
    expect(money(valuesNamed(book, 'reserve_netLevel')[2])).toBe((await cells(page, 'Reserves'))[3][2]);
    expect(partsOf((await downloaded(button(page, 'Word report'))).bytes)['word/document.xml']).toContain('<m:oMath>');
    expect((await readSheet((await downloaded(button(card(page, 'Schedule'), 'XLSX'))).bytes))[0][0]).toBe('Year');

    for (const one of [page, served]) await field(one, 'Age at issue').fill('120');
    await eventually(() => errorAt(field(served, 'Age at issue'))).toContain('120');
    await eventually(() => errorAt(field(page, 'Age at issue'))).toBe(await errorAt(field(served, 'Age at issue')));
    await expectAccessible(page);
  });

  it('imports a workbook of rates, refuses a damaged one, and still has the table after a reload', async () => {
    const { page } = await openOffline('page=tables');
    async function choose(name, buffer) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose a file').click()]);
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
    }
    const saved = readFileSync(new URL('../../files/tests/saved/openpyxl.xlsx', import.meta.url));
    await choose('rusak.xlsx', Buffer.from(saved).fill(7, 600, 3000));
    await page.getByText('This workbook is damaged').waitFor();
    await choose('latin.csv', Buffer.from('Tabel \x93uji\x94\nUsia;qx\n30;0,01\n31;1', 'latin1'));
    await page.getByText('Tabel “uji”').waitFor();

    const rows = Array.from({ length: 81 }, (_, at) => [20 + at, at === 80 ? 1 : 0.001 * (at + 1)]);
    await choose('Tabelku.xlsx', Buffer.from(workbook({ Tabel: [['Usia', 'qx'], ...rows] })));
    await page.getByRole('table', { name: 'The first rows of the file' }).getByText('0.001').waitFor();
    await importShown(page);
    await button(page, 'Calculate with this table').click();
    await page.getByText('Male, 35 · Tabelku · 5% interest').waitFor();
    const premium = await figure(page, 'Yearly net premium');
    await eventually(() => page.url()).toContain('tabelku');
    await page.reload();
    expect(await figure(page, 'Yearly net premium')).toBe(premium);
  });
});
