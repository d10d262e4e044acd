import { expect, it } from 'vitest';
import {
  button,
  card,
  cells,
  downloaded,
  dropFile,
  errorAt,
  eventually,
  expectAccessible,
  field,
  figure,
  importShown,
  inBrowser,
  money,
  PHONE,
} from './browser.ts';

const COLUMNS = 'Rates and commutation columns';
const HOSTILE = '<img src=x onerror=alert(1)>';

/** Made-up rates from age 20 to 100, as the rows of a file. */
const rows = (row: (age: number, qx: number) => string) =>
  Array.from({ length: 81 }, (_, at) => row(20 + at, at === 80 ? 1 : Number((0.001 * 1.07 ** at).toFixed(6)))).join(
    '\n',
  );

inBrowser('the Tables page', {}, ({ open, ask }) => {
  it('shows rates and commutation columns', async () => {
    const page = await open();
    await page.getByRole('link', { name: 'Tables' }).click();
    await field(page, 'Sex').selectOption('Female');
    await field(page, 'Yearly interest').fill('6');
    const { commutation } = await ask(
      '{ commutation(lives: [{ age: 0, sex: FEMALE }], basis: { mortality: { table: "tmi-2019" }, interest: 0.06 }) { qx Sx } }',
    );
    const shown = async () => (await cells(page, COLUMNS)).map((row) => [row[1], row[6]]);
    await eventually(shown).toEqual([['qx', 'Sx'], ...commutation.map(({ qx, Sx }) => [qx.toFixed(5), money(Sx)])]);

    await page.goBack();
    await card(page, 'Schedule').waitFor();
  });

  it('draws a fitted law over the rates, and calculates with it', async () => {
    const page = await open('page=tables');
    await field(page, 'Law').selectOption('Gompertz');
    await field(page, 'To age').fill('200');
    await eventually(() => errorAt(field(page, 'To age'))).toContain('200');
    await field(page, 'To age').fill('80');
    const { fitLaw } = await ask(
      '{ fitLaw(law: GOMPERTZ, table: "tmi-2019", sex: MALE, fromAge: 30, toAge: 80) { parameters { c } } }',
    );
    await eventually(() => figure(page, 'c')).toBe(String(Number(fitLaw.parameters.c.toPrecision(6))));
    expect(await card(page, 'Rates of death').locator('g[aria-label=line]').count()).toBe(2);
    await expectAccessible(page);

    await button(page, 'Calculate with this law').click();
    await page.getByText('Male, 35 · Gompertz · 5% interest').waitFor();
    expect(await field(page, 'c').first().inputValue()).toBe(String(fitLaw.parameters.c));
    const forWomen = await ask(
      '{ fitLaw(law: GOMPERTZ, table: "tmi-2019", sex: FEMALE, fromAge: 30, toAge: 80) { parameters { c } } }',
    );
    expect(await field(page, 'c').last().inputValue()).toBe(String(forWomen.fitLaw.parameters.c));
  });

  it(`keeps a pasted table named ${HOSTILE} as text, everywhere`, async () => {
    const page = await open('page=tables');
    const expectText = async () => expect(await page.locator('img[src=x], [onerror]').count()).toBe(0);
    await button(page, 'Paste cells').click();
    await page
      .getByLabel('Cells from your spreadsheet')
      .fill(`Usia\tqx\n${rows((age, qx) => `${age}\t${String(qx).replace('.', ',')}`)}`);
    await field(page, 'Name').fill(HOSTILE);
    await field(page, 'Id').fill(HOSTILE);
    await button(page, 'Import').click();

    await page.getByRole('heading', { name: HOSTILE }).waitFor();
    await eventually(async () => (await cells(page, COLUMNS))[2].slice(0, 3)).toEqual(['21', '0.001070', '99,900.00']);
    await card(page, 'Rates of death').getByRole('img').hover();
    await page.locator('g[aria-label=tip]').getByText(HOSTILE).waitFor();
    await expectText();
    const svg = String((await downloaded(button(page, 'SVG'))).bytes);
    expect(svg).toContain('&lt;img src=x onerror=alert(1)&gt;');
    expect(svg).not.toContain('<img');

    await button(page, 'Calculate with this table').click();
    await page.getByText(`Male, 35 · ${HOSTILE} · 5% interest`).waitFor();
    await expectText();

    await page.goBack();
    await button(page, 'Delete').click();
    await page.getByRole('dialog').getByText(HOSTILE).waitFor();
    await expectText();
    await button(page, 'Delete for good').click();
    await page.getByRole('heading', { name: 'Tabel Mortalitas Indonesia IV' }).waitFor();
    expect(await ask('query ($id: ID!) { table(id: $id) { id } }', { id: HOSTILE })).toEqual({ table: null });
  });

  it('asks which year of a dropped file to read, on a phone', async () => {
    const page = await open('page=tables', PHONE);
    await page.getByRole('table').waitFor();
    const years = [2019, 2020].map((year) => rows((age, qx) => `${year},${age},${age === 20 ? year / 1e6 : qx}`));
    await dropFile(page, 'Dua Tahun.csv', `Year,Age,qx\n${years.join('\n')}`);
    await page.getByText('Tahun berapa yang hendak dibaca?').waitFor();
    expect(await page.getByRole('alert').innerText()).not.toContain('opsi');
    await expectAccessible(page);

    await button(page, '2020').click();
    await importShown(page, 'Impor');
    await page.getByRole('heading', { name: 'Dua Tahun' }).waitFor();
    expect((await ask('{ table(id: "dua-tahun") { rates { qx } } }')).table.rates[0].qx).toBe(0.00202);
  });

  it('keeps what was typed through a refusal, and takes the female rates from a second file', async () => {
    const page = await open('page=tables');
    async function choose(label: string, text: string) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
      await chooser.setFiles({ name: 'TMI 2019.csv', mimeType: 'text/csv', buffer: Buffer.from(`age,qx\n${text}`) });
    }
    await choose(
      'Choose a file',
      rows((age, qx) => `${age},${qx}`),
    );
    await choose(
      'Add the female file',
      rows((age, qx) => `${age},${age === 20 ? 0.0005 : qx}`),
    );
    await button(page, 'Import').click();
    await eventually(() => errorAt(field(page, 'Id'))).toContain('built-in');

    await field(page, 'Id').fill('pair');
    await button(page, 'Import').click();
    await page.getByText('Ages 20 to 100').waitFor();
    await field(page, 'Sex').selectOption('Female');
    await eventually(async () => (await cells(page, COLUMNS))[1].slice(0, 2)).toEqual(['20', '0.000500']);
  });
});
