import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ExactSum } from '@cadangan/core';
import { describe, expect, test, vi } from 'vitest';
import { needs, SIGNALS } from '../../../tests/needs.ts';
import { workbook } from '../../files/tests/made-up-files.ts';
import { ROOT } from '../../server/tests/processes.ts';
import { cadangan, folderWith, start } from './command-line.ts';

const CLEAN = 'examples/files/portfolio-clean.csv';
const HEADER = 'policyId,plan,sumInsured,issueDate,age,sex,term\n';
const DATE = '2025-12-31';

const value = (file, ...flags) => [
  ...['value', file, '--date', DATE, '--table', 'tmi-2019', '--interest', '5%', '--method', 'illinois'],
  ...flags,
];
const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');
const linesOf = (csv) => csv.trimEnd().split(/\r?\n/).slice(1);
const rowsOf = (csv) => linesOf(csv).map((line) => line.split(','));

/** The sample's policies over and over, each under a new id. */
function repeated(count) {
  const [header, lines] = [textOf(CLEAN).split('\n')[0], linesOf(textOf(CLEAN))];
  return `${header}\n${Array.from({ length: count }, (_, at) => `${at}-${lines[at % lines.length]}\n`).join('')}`;
}

test.each(['clean.csv', 'indonesian.csv'].map((name) => `portfolio-${name}`).concat('portfolio.xlsx'))(
  '%s gives portfolio-reserves.csv, with the total and the counts',
  async (name) => {
    const { code, stdout, stderr } = await cadangan(value(`examples/files/${name}`));
    expect(code).toBe(0);
    expect(stdout).toMatch(/^policyId,state,duration,reserve,error\n/);
    const near = (text, digits) => (text === '' ? null : expect.closeTo(Number(text), digits));
    const numberIn = (text) => (text === '' ? null : Number(text));
    const rows = rowsOf(stdout).map(([id, state, duration, reserve]) => [
      id,
      state,
      numberIn(duration),
      numberIn(reserve),
    ]);
    const expected = rowsOf(textOf('examples/files/portfolio-reserves.csv'));
    expect(rows).toEqual(
      expected.map(([id, state, duration, reserve]) => [id, state, near(duration, 9), near(reserve, 2)]),
    );

    const total = new ExactSum();
    for (const row of rows) total.add(row[3] ?? 0);
    expect(stderr.split('\n').slice(-3)).toEqual([
      `Total reserve at ${DATE}: ${total.value}`,
      'Policies: 40 (34 IN_FORCE, 2 NOT_STARTED, 4 EXPIRED, 0 FAILED)',
      '',
    ]);
  },
);

test('a row that cannot be read or valued is a FAILED line in its place, and the exit status is 1', async () => {
  const rows = [
    'A,term,1000,2020-01-01,30,M,10',
    'B,term,lots,2020-01-01,30,M,10',
    'C,term,1000,2020-01-01,30,,10',
    '=D,term,1000,2020-01-01,30,M,10',
  ];
  const { code, stdout, stderr } = await cadangan(value('-'), HEADER + rows.join('\n'));
  expect(code).toBe(1);
  expect(linesOf(stdout)).toEqual([
    expect.stringMatching(/^A,IN_FORCE,/),
    expect.stringMatching(/^B,FAILED,,,"Row 3, column ""sumInsured"": ""lots""/),
    expect.stringMatching(/^C,FAILED,,,.*sex/),
    expect.stringMatching(/^'=D,IN_FORCE,/),
  ]);
  expect(stderr).toMatch(/2 policies FAILED, and are not in the total.*"B"/);
});

test('an ambiguous file gives no results until a flag settles it', async () => {
  const file = `${HEADER}A,term,1000,01/07/2020,30,M,10`;
  const stderr = expect.stringContaining('Set --date-order to day-first or month-first.');
  expect(await cadangan(value('-'), file)).toMatchObject({ code: 1, stdout: '', stderr });
  expect((await cadangan(value('-', '--date-order', 'day-first'), file)).stdout).toContain('A,IN_FORCE,5.49');
});

test('the error for an unknown table says how to bring one in', async () => {
  const stderr = expect.stringMatching(/no table "tmi-2011".*put its file in a folder.*--tables/);
  expect(await cadangan(value(CLEAN, '--table', 'tmi-2011'))).toMatchObject({ code: 1, stdout: '', stderr });
});

test('--tables brings in a workbook', async () => {
  const folder = folderWith({
    'mine.xlsx': workbook({
      A: [
        ['Usia', 'qx'],
        [30, 0.2],
        [31, 0.5],
        [32, 1],
      ],
    }),
  });
  const flags = ['--tables', folder, '--table', 'mine', '--interest', '0', '--method', 'netLevel'];
  const { stdout } = await cadangan(value('-', ...flags), `${HEADER}A,term,1800,2024-12-31,30,M,2`);
  // With no interest, P = 1800 (0.2 + 0.8 × 0.5) / 1.8 = 600, and a year on the reserve is 1800 × 0.5 − P.
  expect(Number(rowsOf(stdout)[0][3])).toBeCloseTo(300, 9);
});

test('--plugin adds a method: Ohio is full preliminary term for term insurance, and above it for an endowment', async () => {
  const file = `${HEADER}A,term,1000,2020-12-31,30,M,10\nB,endowment,1000,2020-12-31,30,M,10`;
  const reserves = async (...flags) =>
    rowsOf((await cadangan(value('-', ...flags), file)).stdout).map((row) => Number(row[3]));
  const ohio = await reserves('--plugin', './examples/ohio', '--method', 'ohio');
  const preliminary = await reserves('--method', 'fullPreliminaryTerm');
  expect(ohio[0]).toBeCloseTo(preliminary[0], 9);
  expect(ohio[1]).toBeGreaterThan(preliminary[1]);
});

describe('a file large enough for a second thread', () => {
  test('gives each policy what it gets in a small file, in order', async () => {
    const count = 120_000;
    const flags = ['--plugin', './examples/ohio', '--method', 'ohio'];
    const small = linesOf((await cadangan(value(CLEAN, ...flags))).stdout);
    const { code, stdout } = await cadangan(value('-', ...flags), `${repeated(count)}X,term`);
    const lines = linesOf(stdout);
    expect([code, lines.length, lines.pop()]).toEqual([1, count + 1, expect.stringMatching(/^X,FAILED/)]);
    expect(lines.find((line, at) => line !== `${at}-${small[at % small.length]}`)).toBeUndefined();
  });

  test.skipIf(availableParallelism() < 2)('is really shared with it', async () => {
    const plugin = `import { threadId } from 'node:worker_threads';
      export default { id: 'thread', name: 'Thread', description: { en: 'x', id: 'x' },
        apply: (policy) => ({ premium: () => 0, reserves: Array(policy.term + 1).fill(threadId > 0 ? 7 : 5) }) };`;
    const flags = ['--plugin', join(folderWith({ 'thread.mjs': plugin }), 'thread.mjs'), '--method', 'thread'];
    const rows = Array.from({ length: 500_000 }, (_, at) => `${at},term,1000,2020-12-31,30,M,10\n`);
    const { stdout } = await cadangan(value('-', ...flags), HEADER + rows.join(''));
    expect(new Set(rowsOf(stdout).map((row) => row[3]))).toEqual(new Set(['5', '7']));
  });
});

describe('--output', () => {
  test('replaces a file with the results, as XLSX if it is so named', async () => {
    const folder = folderWith({ 'out.csv': 'old' });
    expect(await cadangan(value(CLEAN, '--output', `${folder}/out.csv`))).toMatchObject({ code: 0, stdout: '' });
    await cadangan(value(CLEAN, '--output', `${folder}/out.xlsx`));
    expect(linesOf(readFileSync(`${folder}/out.csv`, 'utf8'))).toHaveLength(40);
    expect(readFileSync(`${folder}/out.xlsx`, 'latin1')).toMatch(/^PK.*xl\/workbook\.xml/s);
    expect(readdirSync(folder)).toEqual(['out.csv', 'out.xlsx']);
  });

  test('is left as it was when the file is refused at its last row', async () => {
    const folder = folderWith({ 'out.csv': 'old' });
    const { code, stderr } = await cadangan(value('-', '--output', `${folder}/out.csv`), `${repeated(3000)}"X,term`);
    expect([code, stderr]).toEqual([1, expect.stringContaining('Row 3002 has a quotation mark')]);
    expect([readdirSync(folder), readFileSync(`${folder}/out.csv`, 'utf8')]).toEqual([['out.csv'], 'old']);
  });

  test.each([
    ['SIGINT', 0],
    ['SIGKILL', 1],
  ])('is left as it was after %s, with %i hidden files beside it', needs(SIGNALS), async (signal, leftovers) => {
    const folder = folderWith({ 'in.csv': repeated(300_000), 'out.csv': 'old' });
    const { child, ended } = start(value(`${folder}/in.csv`, '--output', `${folder}/out.csv`));
    const partials = () => readdirSync(folder).filter((name) => /^\..*\.partial$/.test(name));
    await vi.waitUntil(() => partials().some((name) => statSync(join(folder, name)).size > 0), { timeout: 50_000 });
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    expect([readFileSync(`${folder}/out.csv`, 'utf8'), partials().length]).toEqual(['old', leftovers]);
  });

  test('cannot be the input, or in a folder that is not there', async () => {
    const folder = folderWith({ 'in.csv': textOf(CLEAN) });
    const to = async (name) => (await cadangan(value(`${folder}/in.csv`, '--output', `${folder}/${name}`))).stderr;
    expect(await to('./in.csv')).toMatch(/is the file that is being read/);
    expect(await to('no/out.csv')).toMatch(/^error: Cannot write --output .*no such file or directory\.\n$/);
  });
});

test('a reader that leaves early, as head does, gets no error and no claim of success', async () => {
  const { child, ended } = start(value('-'), repeated(100_000));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 141, stderr: '' });
});

describe('--settings', () => {
  const FOLDER = 'examples/files/month-end';
  const monthEnd = (...flags) =>
    cadangan([
      'value',
      `${FOLDER}/polis-november.csv`,
      '--date',
      '2025-11-30',
      '--settings',
      `${FOLDER}/asumsi.yaml`,
      ...flags,
    ]);
  const reserves = ({ stderr }) => stderr.match(/^Reserve of .*/gm);

  test('is overridden by flags, except where a product has its own', async () => {
    const [plain, heavier, lapsing] = [
      await monthEnd(),
      await monthEnd('--mortality-factor', '1.2'),
      await monthEnd('--option', 'lapses=0.3'),
    ];
    const changed = (other) => reserves(other).map((line, at) => line !== reserves(plain)[at]);
    expect(changed(heavier)).toEqual([true, true, true, true, false]);
    expect(changed(lapsing)).toEqual([true, false, false, false, false]);
    expect(heavier.stderr).toContain('with its own basis: "Tabungan Dolar".');
    expect(lapsing.stderr).toContain('with its own method: "Dana Pelajar", "Warisan Keluarga", "Tabungan Dolar".');
    expect(plain.stderr).not.toMatch(/Flags|yield curve|converted nothing|no currency/);
    expect((await monthEnd('--method', 'grossPremium')).stdout).toBe(plain.stdout);
  });

  test('warns beside the total of a curve that only some products got, and of the method’s own doubts', async () => {
    const { stderr } = await monthEnd('--option', 'discount.spotRates=7%', '--option', 'expenses.ofClaim=2');
    expect(stderr).toMatch(/warning: Another yield curve .* "Dana Pelajar", "Warisan Keluarga"\./);
    expect(stderr).toMatch(/warning: \d+ policies, such as ".+": expenses.ofClaim has 2, which is 200%/);
  });

  test('warns of dollars that were not read as such, and of a factor that looks like a percentage', async () => {
    const text = 'exchangeRates: [{ currency: IDR, rate: 1 }, { currency: USD, rate: 16000 }]';
    const settings = join(folderWith({ 'settings.yaml': text }), 'settings.yaml');
    const file = `${HEADER.trim()},currency\nA,term,1000,2020-01-01,30,M,10,IDR\nB,term,1000,2020-01-01,30,M,10,`;
    const { stderr } = await cadangan(value('-', '--settings', settings, '--mortality-factor', '1100%'), file);
    for (const words of ['1 policy names no currency', 'being in USD', 'mortalityFactor has 11,'])
      expect(stderr).toContain(words);
  });

  test.each([
    ['interest: 0.05', /There is no setting "interest"/],
    ['products: [{ name: X, deathBenefit: [1] }]', /Product "X".*deathBenefit/],
    ['exchangeRates: [{ currency: USD, rate: 16.655 }]', /Line 1: 16.655 can be read in two ways/],
    ['basis: { mortalityFactor: 90% }', /as a fraction: 0.9/],
    ['products: [{ name: X }]', /Product "X": No policy has this product/],
    ['basis: [', /neither JSON nor YAML/],
  ])('refuses %s before any result', async (text, message) => {
    const file = join(folderWith({ 'settings.yaml': text }), 'settings.yaml');
    expect(await cadangan(value(CLEAN, '--settings', file))).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test('--extrapolate without BALDUCCI, or two currencies without rates, is refused in place of a wrong total', async () => {
  expect(await cadangan(value(CLEAN, '--extrapolate'))).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('BALDUCCI'),
  });
  const file = `${HEADER.trim()},currency\nA,term,1000,2020-01-01,30,M,10,IDR\nB,term,1000,2020-01-01,30,M,10,USD`;
  expect(await cadangan(value('-'), file)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: .*IDR, USD.*\n$/),
  });
});
