import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { cadangan, folderWith } from '../../../cli/tests/command-line.ts';
import { onBothDatabases, onSqlite } from '../../../portfolio/tests/databases.ts';
import { startServer } from '../processes.ts';
import { cellsOf, done, nodesOf, sample, select } from './requests.ts';

const { source, ...SETTINGS } = parse(String(sample('month-end/asumsi.yaml')), { merge: true });
const NOVEMBER = String(sample('month-end/polis-november.csv'));
const MISFITS =
  'A_1;Proteksi Murni;Aktif;;1.000.000;;15/01/2020;30;L;10;10;Tahunan\nB;Proteksi Murni;Aktif;IDR;banyak;;15/01/2020;30;L;10;10;Tahunan\n';

const IMPORT = `mutation ($source: FileSource!) {
  importPortfolio(name: "November", source: $source, skipInvalid: true) { id products { name } currencies rejectedDownload(language: ID) }
}`;
const VALUE = `mutation ($portfolio: ID!, $basis: BasisInput!, $method: MethodInput!, $benefitTiming: BenefitTiming, $products: [ProductInput!], $exchangeRates: [ExchangeRateInput!]) {
  valuePortfolio(portfolio: $portfolio, date: "2025-11-30", basis: $basis, method: $method, benefitTiming: $benefitTiming, products: $products, exchangeRates: $exchangeRates) { id }
}`;

async function monthEnd(location, text = NOVEMBER) {
  const server = await startServer(location);
  onTestFinished(async () => void (await server.stop()));
  const portfolio = await server.get(IMPORT, { source: { ...source, text } });
  return { server, portfolio, valuation: await server.get(VALUE, { portfolio: portfolio.id, ...SETTINGS }) };
}

onBothDatabases((newLocation) => {
  it('explains every result by the schedule that gave it, and its cash flows add up to the total’s', async () => {
    const { server, valuation } = await monthEnd(await newLocation());
    const { results, cashFlows, byProduct, totalReserve } = await done(
      server,
      valuation,
      `totalReserve byProduct { product reserve } cashFlows { premiums surrenders }
       results(state: IN_FORCE) { edges { node { policyId duration reserve schedule { ... on GrossPremiumSchedule { options cashFlows { premiums surrenders } } } } } }`,
    );
    expect(byProduct.map(({ product }) => product)).toEqual([
      'Proteksi Murni',
      'Dana Pelajar',
      'Warisan Keluarga',
      'Lindung Kredit',
      'Tabungan Dolar',
    ]);
    expect(byProduct.reduce((sum, { reserve }) => sum + reserve, 0)).toBeCloseTo(totalReserve, 3);
    for (const name of ['premiums', 'surrenders']) {
      const secondYear = nodesOf(results).reduce(
        (sum, { schedule }) => sum + (schedule.cashFlows?.[1]?.[name] ?? 0),
        0,
      );
      expect(secondYear).toBeGreaterThan(0);
      expect(cashFlows[1][name]).toBeCloseTo(secondYear, 3);
    }
    for (const { policyId, duration, reserve, schedule } of nodesOf(results).slice(0, 6)) {
      const one = await select(
        server,
        valuation,
        `results(policyId: "${policyId}") { edges { node { schedule { at(duration: ${duration}) { reserve } } } } }`,
      );
      expect(nodesOf(one.results)).toEqual([{ schedule: { at: { reserve } } }]);
      if (schedule.options) expect(schedule.options.asAt).toBe(duration);
    }
  });

  it('finds the failed policies and one id, warns of them, and deletes a valuation', async () => {
    const { server, portfolio, valuation } = await monthEnd(await newLocation(), NOVEMBER + MISFITS);
    const ids = (filter) => `results(${filter}) { edges { node { policyId } } pageInfo { hasNextPage } }`;
    const found = await done(
      server,
      valuation,
      `notes { code warning } failed: ${ids('state: FAILED')} one: ${ids('policyId: "A_1"')} wild: ${ids('policyId: "A%"')} page: ${ids('state: TERMINATED, first: 2')}`,
    );
    expect([found.failed, found.one, found.wild].map(nodesOf)).toEqual([
      [{ policyId: 'A_1' }],
      [{ policyId: 'A_1' }],
      [],
    ]);
    expect([nodesOf(found.page).length, found.page.pageInfo.hasNextPage]).toEqual([2, true]);
    expect(found.notes.map(({ code, warning }) => `${code} ${warning}`)).toEqual([
      'ROWS_REJECTED true',
      'POLICIES_FAILED true',
      'POLICIES_TERMINATED false',
      'NEGATIVE_RESERVES true',
      'CASH_FLOWS_PARTIAL true',
    ]);
    expect(await (await fetch(server.url + portfolio.rejectedDownload)).text()).toMatch(
      /^63,B,Uang Pertanggungan,.*tidak dapat dibaca/m,
    );

    const remove = () => server.get('mutation ($id: ID!) { deleteValuation(id: $id) }', valuation);
    expect([await remove(), await remove(), await select(server, valuation, 'id')]).toEqual([true, false, null]);
    expect(nodesOf(await server.get('{ valuations { edges { node { id } } } }'))).toEqual([]);
  });
});

onSqlite((newLocation) => {
  it('gives from its own settings, on the command line, the same file as it stored', async () => {
    const { server, valuation } = await monthEnd(await newLocation());
    const { settings, totalReserve, download } = await done(
      server,
      valuation,
      'settings totalReserve download(detail: true)',
    );
    const file = join(folderWith({ 'settings.json': JSON.stringify(settings) }), 'settings.json');
    const { code, stdout, stderr } = await cadangan(
      ['value', '-', '--date', '2025-11-30', '--settings', file, '--detail'],
      NOVEMBER,
    );
    expect([code, stdout]).toEqual([0, await (await fetch(server.url + download)).text()]);
    expect(stderr).toContain(`Total reserve at 2025-11-30: ${totalReserve}\n`);
    expect(stderr).toMatch(/warning: \d+ policies have negative reserves/);
    expect(cellsOf(stdout)[4].slice(4, 9)).toEqual(['Tabungan Dolar', 'ENDOWMENT', 'ACTIVE', '1', 'USD']);
  });

  it('opens its workbook on a summary of the assumptions and warnings, in Indonesian', async () => {
    const { server, valuation } = await monthEnd(await newLocation(), NOVEMBER + MISFITS);
    const { download, totalReserve } = await done(
      server,
      valuation,
      'totalReserve download(format: XLSX, detail: true, language: ID)',
    );
    const parts = unzipSync(new Uint8Array(await (await fetch(server.url + download)).arrayBuffer()));
    const names = strFromU8(parts['xl/workbook.xml']).match(/(?<=<sheet name=")[^"]+/g);
    expect(names).toEqual(['Ringkasan', 'Cadangan', 'Arus kas', 'Baris ditolak']);
    const summary = strFromU8(parts['xl/worksheets/sheet4.xml']);
    for (const text of [
      `<v>${totalReserve}</v>`,
      'Kurs: USD',
      'Produk: Dana Pelajar',
      'Biaya: Inflasi biaya',
      ': Kurva spot',
      'tmi-2019',
      'bercadangan negatif',
    ]) {
      expect(summary).toContain(text);
    }
  });

  it('refuses bad settings before any work, naming the product and the field', async () => {
    const { server, portfolio } = await monthEnd(await newLocation());
    const pathOf = async (changes) => {
      const { errors } = await server.ask(VALUE, { portfolio: portfolio.id, ...SETTINGS, ...changes });
      return `${errors[0].extensions.issues[0].path.join('.')} ${errors[0].extensions.issues[0].message}`;
    };
    const product = (fields) => ({ products: [{ name: 'dana  pelajar', ...fields }] });
    expect(await pathOf(product({ method: { grossPremium: { lapses: [15] } } }))).toMatch(
      /^products.0.method.grossPremium.lapses.0 Product "dana {2}pelajar": 15 /,
    );
    expect(await pathOf(product({ basis: { mortality: { table: 'none' }, interest: 0.05 } }))).toMatch(
      /^products.0.basis.mortality.table Product/,
    );
    expect(await pathOf(product({ name: 'Dana' }))).toMatch(/^products.0.name .*The file has "Proteksi Murni"/);
    expect(await pathOf({ exchangeRates: [] })).toMatch(/^exchangeRates .*IDR, USD/);
    expect(await pathOf({ method: { grossPremium: { asAt: 1 } } })).toMatch(/^method.grossPremium.asAt /);
  });
});
