import katex from 'katex';
import type { Page } from 'playwright-core';
import { readSheet } from 'read-excel-file/node';
import { expect, it } from 'vitest';
import {
  button,
  card,
  cells,
  copied,
  downloaded,
  errorAt,
  eventually,
  expectAccessible,
  field,
  figure,
  inBrowser,
  money,
  PHONE,
} from './browser.ts';

const SAMPLE = {
  plan: 'ENDOWMENT',
  sumInsured: 1e8,
  term: 25,
  lives: [{ age: 35, sex: 'MALE' }],
  basis: { mortality: { table: 'tmi-2019' }, interest: 0.05 },
};

const plugins = ['./examples/ohio', './packages/workbench/tests/probe-method.ts'];

inBrowser('the Calculate page', { plugins }, (workbench) => {
  const { open, ask } = workbench;

  async function valued(changes = {}, method: object = { netLevel: {} }) {
    const { policy } = await ask(
      `query ($input: PolicyInput!, $method: MethodInput) { policy(input: $input) {
        netPremium schedule(method: $method) { reserves months: rows(step: MONTH) { reserve } } } }`,
      { input: { ...SAMPLE, ...changes }, method },
    );
    return { netPremium: policy.netPremium as number, ...policy.schedule };
  }

  async function column(page: Page, title: string, table = 'Reserves') {
    const [titles, ...rows] = await cells(page, table);
    return rows.map((row) => row[titles.indexOf(title)]);
  }
  const shown = (reserves: number[]) => reserves.map((reserve) => money(Math.abs(reserve) < 0.005 ? 0 : reserve));

  it('opens on the sample policy, its charts and its table', async () => {
    const page = await open();
    expect(await figure(page, 'Yearly net premium')).toBe(money((await valued()).netPremium));
    expect(await column(page, 'Illinois')).toEqual(shown((await valued({}, { illinois: {} })).reserves));
    for (const chart of ['Reserves', 'Difference from net level']) {
      const lines = card(page, chart).locator('g[aria-label=line]');
      await eventually(() => lines.count()).toBe(5);
      const dashes = await lines.evaluateAll((all) => all.map((line) => line.getAttribute('stroke-dasharray')));
      expect(new Set(dashes).size).toBe(5);
    }
    await expectAccessible(page);
  });

  it('follows Indonesian numbers as they are typed, and keeps their meaning in English', async () => {
    const page = await open('', { locale: 'id-ID' });
    await field(page, 'Uang pertanggungan').clear();
    await field(page, 'Uang pertanggungan').pressSequentially('Rp 250.000.000');
    await field(page, 'Tingkat bunga tahunan').fill('5,75');
    const { netPremium } = await valued({ sumInsured: 25e7, basis: { ...SAMPLE.basis, interest: 0.0575 } });
    await eventually(() => figure(page, 'Premi bersih tahunan')).toBe(money(netPremium, 'id'));

    await field(page, 'English').check();
    expect(await field(page, 'Sum insured').inputValue()).toBe('250,000,000');
    expect(await field(page, 'Yearly interest').inputValue()).toBe('5.75');
    expect(await figure(page, 'Yearly net premium')).toBe(money(netPremium));
  });

  it('sends the folded fields and a second life', async () => {
    const page = await open();
    await button(page, 'Add a life').click();
    await field(page, 'Age at issue (2)').fill('31');
    await field(page, 'Sex (2)').selectOption('Female');
    await field(page, 'Status').selectOption('LAST_SURVIVOR');
    expect(await field(page, 'Premiums paid').isVisible()).toBe(false);
    await page.getByText('More about the policy').click();
    await field(page, 'Premiums paid').selectOption('Monthly');
    await field(page, 'Mortality factor (2)').fill('150');
    await page.getByText('More about the basis').click();
    await field(page, 'Interest in the first years').fill('7; 6.5');
    const { reserves } = await valued({
      lives: [...SAMPLE.lives, { age: 31, sex: 'FEMALE', mortalityFactor: 1.5 }],
      status: 'LAST_SURVIVOR',
      premiumFrequency: 'MONTHLY',
      basis: { ...SAMPLE.basis, interestByYear: [0.07, 0.065] },
    });
    await eventually(() => column(page, 'Net level')).toEqual(shown(reserves));
  });

  it('starts a second life as the other sex, and keeps the focus as lives come and go', async () => {
    const page = await open('lives.0.sex=FEMALE');
    await button(page, 'Add a life').press('Enter');
    await eventually(() => page.locator(':focus').getAttribute('id')).toBe('field-lives.1.age');
    expect(await field(page, 'Sex (2)').inputValue()).toBe('MALE');
    await button(page, 'Remove life 2').press('Enter');
    await field(page, 'Sex').selectOption('MALE');
    await eventually(() => page.locator(':focus').innerText()).toBe('+ Add a life');
    await page.keyboard.press('Enter');
    expect(await field(page, 'Sex (2)').inputValue()).toBe('FEMALE');
    expect(await field(await open('lives=2'), 'Sex (2)').inputValue()).toBe('MALE');
  });

  it('shows an error at its field, and puts the old numbers out of reach', async () => {
    const page = await open();
    await card(page, 'Schedule').waitFor();
    await field(page, 'Premium term').fill('40');
    await eventually(() => errorAt(field(page, 'Premium term'))).toMatch(/40.*25/);
    expect(await page.locator('[inert] table').count()).toBeGreaterThan(0);
    await expectAccessible(page);

    await field(page, 'Premium term').clear();
    await field(page, 'Yearly interest').fill('5,75');
    await eventually(() => errorAt(field(page, 'Yearly interest'))).toContain('write 5.75');
    await field(page, 'Yearly interest').fill('5');
    await eventually(() => page.locator('[inert]').count()).toBe(0);
  });

  it('loses only the method whose option is wrong, and shows notes by the result', async () => {
    const page = await open('methods=netLevel,zillmer');
    const zillmer = page.getByRole('group', { name: 'Zillmer' });
    await field(zillmer, 'Allowance').fill('3');
    await page.getByText(/Zillmer: .*below 0.*“Show negative reserves as 0”/).waitFor();
    await zillmer.getByText('Options').click();
    await field(zillmer, 'Period (years)').fill('99');
    await eventually(() => errorAt(field(zillmer, 'Period (years)'))).toContain('from 2 to the premium term');
    expect((await cells(page, 'Reserves'))[0]).toEqual(['Year', 'Age', 'Net level']);
  });

  it('offers a plugin and its options', async () => {
    const page = await open('methods=&plan=TERM');
    await page.getByRole('checkbox', { name: 'Ohio' }).check();
    const [tested, untested] = await Promise.all(
      [true, false].map((applyTest) => valued({ plan: 'TERM' }, { ohio: { applyTest } })),
    );
    expect(shown(tested.reserves)).not.toEqual(shown(untested.reserves));
    await eventually(() => column(page, 'Ohio')).toEqual(shown(tested.reserves));
    await page.getByText('Options').click();
    await field(page, 'Apply the premium test').uncheck();
    await eventually(() => column(page, 'Ohio')).toEqual(shown(untested.reserves));

    await page.getByRole('checkbox', { name: 'Ohio' }).uncheck();
    await page.getByRole('checkbox', { name: '=Probe <b>' }).check();
    await page.getByText('Options').click();
    await field(page, 'Shape').selectOption('STEEP');
    await field(page, 'Weights').fill('0.5; 1,250');
    await field(page, 'Remark').fill('<i>hi');
    await page.getByText('=Probe <b>: ["STEEP",[0.5,1250],"<i>hi"]').waitFor();
    const { bytes } = await downloaded(button(card(page, 'Schedule'), 'CSV'));
    expect(String(bytes)).toContain("Year,Age,'=Probe <b>\r\n");
  });

  it('shows any method’s own fields, the labels of its choices, and its warnings first', async () => {
    const page = await open('methods=fackler,premiumSufficiency,probe&term=3&lang=id');
    const premiums = card(page, 'Premi valuasi');
    await eventually(() => premiums.locator('thead th').allTextContents()).toEqual(
      expect.arrayContaining(['Premi bruto', 'Porsi']),
    );
    expect(
      await premiums.getByRole('row', { name: 'Premium sufficiency' }).getByRole('cell').nth(3).textContent(),
    ).toMatch(/^3\d\.\d{3}\.\d{3},\d\d$/);
    expect(await premiums.getByRole('row', { name: 'Probe' }).getByRole('cell').last().textContent()).toBe(
      '0,00125000',
    );
    expect(await card(page, 'Fackler: Faktor').locator('tbody th').allTextContents()).toEqual(['0', '1', '2']);
    expect(await page.locator('option[value=STEEP]').textContent()).toBe('Curam');
    const notes = await page.getByRole('list', { name: 'Catatan' }).getByRole('listitem').allTextContents();
    expect(notes.at(-1)).toMatch(/^=Probe <b>: \[/);
    expect(notes[0]).toMatch(/^Peringatan · /);
    expect(notes).toContain('Peringatan · =Probe <b>: Hanya percobaan.');
  });

  it('saves a chart as SVG and as PNG', async () => {
    const page = await open();
    const chart = card(page, 'Difference from net level');
    const svg = await downloaded(button(chart, 'SVG'));
    expect(svg.name).toBe('differences.svg');
    const drawn = await page.evaluate((markup) => {
      const { documentElement: root } = new DOMParser().parseFromString(markup, 'image/svg+xml');
      return {
        root: root.namespaceURI,
        lines: root.querySelectorAll('[aria-label=line] path').length,
        text: root.textContent,
      };
    }, String(svg.bytes));
    expect(drawn).toEqual({
      root: 'http://www.w3.org/2000/svg',
      lines: 5,
      text: expect.stringMatching(/New Jersey.*Policy year/),
    });

    const { bytes } = await downloaded(button(chart, 'PNG'));
    expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual(['PNG', 2160]);
  });

  it('gives the monthly table to the clipboard, to CSV and to XLSX as numbers', async () => {
    const page = await open('methods=netLevel&term=3&lang=id');
    const schedule = card(page, 'Tabel cadangan');
    await field(schedule, 'Bulanan').check();
    await eventually(async () => (await cells(page, 'Cadangan premi')).length).toBe(38);
    const { months } = await valued({ term: 3 });
    const expected = months.map(({ reserve }, at) => [
      Math.floor(at / 12),
      at % 12,
      35 + Math.floor(at / 12),
      expect.closeTo(reserve, 6),
    ]);
    const parsed = (text: string, separator: string) => {
      expect(text).not.toContain('.');
      const rows = text.trim().split(/\r?\n/).slice(1);
      return rows.map((row) => row.split(separator).map((cell) => Number(cell.replace(',', '.'))));
    };

    expect(parsed(await copied(button(schedule, 'Salin untuk Excel')), '\t')).toEqual(expected);
    expect(await copied(button(schedule, 'Salin untuk Excel'), 'text/html')).toMatch(
      /x:num="(\d+)\.(\d+)"[^>]*>\1,\2</,
    );
    expect(parsed(String((await downloaded(button(schedule, 'CSV'))).bytes), ';')).toEqual(expected);
    const sheet = await readSheet((await downloaded(button(schedule, 'XLSX'))).bytes);
    expect(sheet).toEqual([['Tahun', 'Bulan', 'Usia', 'Net level'], ...expected]);
  });

  it('typesets the working of a year chosen by keyboard, and copies it as LaTeX', async () => {
    const page = await open('working.method=zillmer');
    await button(page, 'Show the working of year 5').press('Enter');
    const last = card(page, 'Working').getByRole('listitem').filter({ hasText: 'Reserve at duration 5' });
    const [whole] = String((await valued({}, { zillmer: { allowance: { rate: 0.015 } } })).reserves[5]).split('.');
    const result = () => last.locator('.katex-html').last().textContent();
    await eventually(async () => (await result())?.replace(/\s/g, '')).toContain(`=${whole}.`);
    expect(await page.locator('.katex-error').count()).toBe(0);
    await eventually(() => page.locator(':focus').getByRole('heading').allTextContents()).toEqual(['Working']);

    const latex = await copied(button(page, 'Copy as LaTeX'));
    expect(katex.renderToString(latex, { displayMode: true })).toContain('Reserve at duration 5');
    await expectAccessible(page);
  });

  it('says where a pasted column parts from ours, and why', async () => {
    const page = await open();
    const check = card(page, 'Check my spreadsheet');
    const paste = (values: number[]) =>
      field(check, 'Your reserves, one a line').fill(values.map((value) => `Rp ${money(value, 'id')}`).join('\n'));
    const { reserves } = await valued();

    await paste(reserves.slice(1));
    await check.getByText('All 25 reserves match ours.').waitFor();
    await paste(reserves.slice(1).with(6, 1234567));
    await check.getByText('Your reserves part from ours in year 7.').waitFor();
    await paste(reserves.slice(2));
    await check.getByText('Your reserves part from ours in year 1.').waitFor();
    expect(await check.getByRole('status').innerText()).toMatch(/shifted by a year/);
    await expectAccessible(page);

    await field(check, 'Your reserves, one a line').fill('2.162\n4.426');
    await button(check, '2162 (the comma marks decimals)').click();
    await eventually(() => column(page, 'Yours', 'Check my spreadsheet')).toEqual(['2,162.00', '4,426.00']);
  });

  it('shares the whole state in its address, whatever the language of the reader', async () => {
    const page = await open('', { locale: 'id-ID' });
    await field(page, 'Jenis asuransi').selectOption('Seumur hidup');
    await field(page, 'Tingkat bunga tahunan').fill('4,25');
    await page.getByRole('checkbox', { name: 'Commissioners' }).check();
    await eventually(() => page.url()).toContain('commissioners');
    expect(await copied(button(page, 'Salin tautan'))).toBe(page.url());

    const reader = await open(page.url());
    const changes = { plan: 'WHOLE_LIFE', term: null, basis: { ...SAMPLE.basis, interest: 0.0425 } };
    expect(await column(reader, 'Commissioners (CRVM)')).toEqual(
      shown((await valued(changes, { commissioners: {} })).reserves),
    );
  });

  it('opens the same query in GraphiQL', async () => {
    const page = await open('lives.0.age=41');
    const link = page.getByRole('link', { name: 'Open in GraphiQL' });
    const [graphiql] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
    await graphiql.locator('.graphiql-execute-button').waitFor();
    await eventually(() => graphiql.locator('.graphiql-query-editor').innerText()).toMatch(/query\sReserves/);

    const { policy } = await ask(String(new URL(graphiql.url()).searchParams.get('query')));
    expect(money(policy.netPremium)).toBe(await figure(page, 'Yearly net premium'));
  });

  it('says when the server does not answer, and recovers', async () => {
    const page = await open();
    await card(page, 'Schedule').waitFor();
    await page.context().setOffline(true);
    await field(page, 'Term').fill('10');
    // A card whose own query was under way may say the same.
    const overlay = page.locator('.overlay');
    await overlay.getByText('The server does not answer.').waitFor();
    await page.context().setOffline(false);
    await overlay.getByRole('button', { name: 'Try again' }).click();
    await eventually(() => figure(page, 'Yearly net premium')).toBe(money((await valued({ term: 10 })).netPremium));
  });

  it('opens on the answer on a phone, with the form a key press away', async () => {
    const page = await open('working.year=2&term=5', PHONE);
    await page.locator('.katex').last().waitFor();
    expect(await field(page, 'Jenis asuransi').isVisible()).toBe(false);
    await button(page, 'Ubah polis dan metode').press('Enter');
    // Past the two controls for cases.
    for (let stop = 0; stop < 3; stop++) await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    await page.getByRole('heading', { name: 'Berjangka 5 tahun sebesar 100.000.000' }).waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe('id');
    await expectAccessible(page);
  });
});
