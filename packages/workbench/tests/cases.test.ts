import { expect, it } from 'vitest';
import { partsOf } from '../../documents/tests/workbook-parts.ts';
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
  inBrowser,
  money,
  PHONE,
} from './browser.ts';

const COMPARED = 'Cases side by side';
const POLICY = { plan: 'ENDOWMENT', sumInsured: 1e8, term: 25, lives: [{ age: 35, sex: 'MALE' }] };
const BASIS = { mortality: { table: 'tmi-2019' }, interest: 0.05 };

inBrowser('a chapter', {}, ({ open, ask }) => {
  const valued = async (changes, fields = 'netPremium') =>
    (
      await ask(`query ($input: PolicyInput!) { policy(input: $input) { ${fields} } }`, {
        input: { ...POLICY, basis: BASIS, ...changes },
      })
    ).policy;
  const premiumOf = async (changes) => money((await valued(changes)).netPremium);

  it('compares couples, varies the interest, keeps both in its link, and writes them all', async () => {
    const page = await open('methods=fackler');
    await button(page, 'Add a life').click();
    await button(page, 'Add a case to compare').click();
    await field(page, 'Age at issue (1)').fill('45');
    const couple = (age) => [
      { age, sex: 'MALE' },
      { age: 35, sex: 'FEMALE' },
    ];
    await eventually(async () => (await cells(page, COMPARED))[0]).toEqual(['Year', 'M 35 + F 35', 'M 45 + F 35']);
    await field(page, 'Name of this case').fill('<b>Tua');
    await field(page, 'Vary one input').selectOption('Yearly interest');
    await field(page, 'Over these values').fill('4; 6');
    const premiums = [];
    for (const age of [35, 45]) {
      for (const interest of [0.04, 0.06])
        premiums.push(await premiumOf({ lives: couple(age), basis: { ...BASIS, interest } }));
    }
    await eventually(async () => (await cells(page, COMPARED))[3].slice(1)).toEqual(premiums);
    await expectAccessible(page);
    expect(partsOf((await downloaded(button(page, 'Word report'))).bytes)['word/document.xml']).toContain(
      '&lt;b&gt;Tua, Yearly interest 6%',
    );

    await eventually(() => page.url()).toContain('4;6');
    const shared = await open(page.url());
    await eventually(() => cells(shared, COMPARED)).toEqual(await cells(page, COMPARED));
    await button(shared, 'Case 1').click();
    expect(await field(shared, 'Age at issue (1)').inputValue()).toBe('35');
    await button(shared, 'Remove Case 1').click();
    await eventually(async () => (await cells(shared, COMPARED))[3].slice(1)).toEqual(premiums.slice(2));
  });

  it('labels a last survivor’s reserve as a mean, and shows the states and joint columns, in the dark', async () => {
    const page = await open('lives=2&lives.1.sex=FEMALE&status=LAST_SURVIVOR', { colorScheme: 'dark' });
    await page.getByText('A last-survivor reserve is a mean').waitFor();
    await eventually(async () => (await cells(page, 'Who is alive'))[0].filter((_, at) => at % 2 === 0)).toEqual([
      'Year',
      'Alive: 1 + 2',
      'Alive: 1',
      'Alive: 2',
    ]);
    await expectAccessible(page);
    await page.getByRole('radio', { name: 'Commutation' }).check();
    expect((await cells(page, 'Commutation'))[0].slice(0, 4)).toEqual(['Age 1', 'Age 2', 'qx', 'lx']);
  });

  it('gives a wife the fit of her own sex, and opens Tables on the table in use', async () => {
    const page = await open('page=tables&table.law=GOMPERTZ&lives=2&lives.1.sex=FEMALE');
    await page.locator('.results[data-freshness=current]').waitFor();
    await button(page, 'Calculate with this law').click();
    const fit = async (sex) => ({
      gompertz: (
        await ask(
          `{ fitLaw(law: GOMPERTZ, table: "tmi-2019", sex: ${sex}, fromAge: 30, toAge: 90) { parameters { b c } } }`,
        )
      ).fitLaw.parameters,
    });
    const lives = [
      { age: 35, mortality: await fit('MALE') },
      { age: 35, mortality: await fit('FEMALE') },
    ];
    expect(await figure(page, 'Yearly net premium')).toBe(await premiumOf({ lives }));
    await field(page, 'Mortality').selectOption('sult');
    await page.getByRole('link', { name: 'Tables' }).click();
    await eventually(() => field(page, 'Table').inputValue()).toBe('sult');
  });

  it('finds that a column with ages down its left is right for the other sex', async () => {
    const page = await open('methods=netLevel');
    const { schedule } = await valued({ lives: [{ age: 35, sex: 'FEMALE' }] }, 'schedule { reserves }');
    await field(page, 'Your reserves, one a line').fill(
      schedule.reserves.map((reserve, t) => `${35 + t}\t${reserve}`).join('\n'),
    );
    await card(page, 'Check my spreadsheet')
      .getByRole('status')
      .getByText(/female/i)
      .waitFor();
  });

  it('fits Vasicek to a pasted series, starts a law from Rayleigh, and charts both', async () => {
    const page = await open('methods=retrospective');
    await field(page, 'Interest model').selectOption('Vasicek');
    await page.getByText('Fit to a series of rates').click();
    const rates = [7.5, 6.5, 6, 5.25, 5.5, 4.75, 5, 4.5];
    await field(page, 'Rates, oldest first').fill(rates.join('\n'));
    await button(page, 'Use these values').click();
    await field(page, 'Mortality').selectOption('Rayleigh');
    await field(page, 'Chance of living to age x').fill('exp(-x^2/0,5)');
    await eventually(() => errorAt(field(page, 'Chance of living to age x'))).toMatch(/point/);
    const survival = 'exp(-x^2/9000)';
    await field(page, 'Chance of living to age x').fill(survival);
    const { fitInterestModel: fit } = await ask(
      `{ fitInterestModel(model: VASICEK, rates: [${rates.map((rate) => rate / 100)}]) { initial mean speed volatility } }`,
    );
    const vasicek = Object.fromEntries(
      Object.entries(fit).map(([name, value]) => [name, Number(value.toPrecision(8))]),
    );
    await eventually(() => figure(page, 'Yearly net premium')).toBe(
      await premiumOf({ basis: { mortality: { survival }, interestModel: { vasicek } } }),
    );
    await eventually(async () => (await cells(page, 'Interest in each year')).length).toBe(26);
    await card(page, 'Rates of death under the law').getByRole('img').waitFor();
    await expectAccessible(page);
  });

  it('takes gross premium assumptions from a pasted column, and shows their cash flows, on a phone', async () => {
    const page = await open(
      'methods=netLevel,grossPremium&method.grossPremium.expenses.perPolicy=150000&method.grossPremium.surrenderValues.basis=true&method.grossPremium.surrenderValues.ofReserve=0.9',
      PHONE,
    );
    await button(page, 'Ubah polis dan metode').click();
    const lapses = field(page, 'Tingkat lapse tahunan');
    const paste = async (text) => {
      await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
      await lapses.press('ControlOrMeta+v');
    };
    await paste('\n0,05');
    await eventually(() => errorAt(lapses)).toMatch(/kosong/);
    await paste('Tahun\tLapse\n1\t10%\n2\t0,05\n');
    await eventually(() => lapses.inputValue()).toBe('10%; 5%');
    const method =
      '{ grossPremium: { expenses: { perPolicy: [150000] }, lapses: [0.1, 0.05], surrenderValues: { ofReserve: [0.9] } } }';
    const { schedule } = await valued(
      {},
      `schedule(method: ${method}) { reserves ... on GrossPremiumSchedule { cashFlows { surrenders } } }`,
    );
    await eventually(async () => (await cells(page, 'Gross premium: Arus kas'))[3][5]).toBe(
      money(schedule.cashFlows[2].surrenders, 'id'),
    );
    expect((await cells(page, 'Cadangan premi'))[6][3]).toBe(money(schedule.reserves[5], 'id'));
    await expectAccessible(page);
  });
});
