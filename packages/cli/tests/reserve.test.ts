import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitInterestModel, sult, valuePolicy } from '@cadangan/core';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../server/tests/processes.ts';
import { folderWith } from './command-line.ts';

const shell = (command: string) =>
  spawnSync(command.replace('cadangan', `"${process.execPath}" dist/bin.js`), {
    cwd: ROOT,
    shell: true,
    encoding: 'utf8',
  });
const reserve = (flags: string) =>
  shell(
    `cadangan reserve --plan endowment --sum-insured 100000 --term 20 --life 40 --table sult --interest 5% ${flags}`,
  );

// Dickson, Hardy and Waters give the annuity ä(40:20) as 12.9935 and the endowment insurance as 0.38126.
test('SULT, endowment 40:20, as JSON', () => {
  const { netSinglePremium, premiumAnnuity, schedules } = JSON.parse(
    reserve('--json --method fackler --step half-year').stdout,
  );
  expect(netSinglePremium).toBeCloseTo(38126, 0);
  expect(premiumAnnuity).toBeCloseTo(12.9935, 4);
  expect(schedules[0].rows).toHaveLength(41);
});

test('methods stand side by side, a plugin’s among them', () => {
  const { status, stdout } = reserve('--plugin ./examples/ohio');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Net level +Fackler +New Jersey .* Retrospective +Gross premium +Ohio/);
  expect(stdout).toMatch(/^Reserve at 20( +100,000\.00){10}$/m);
});

test('CSV holds results alone, and notes go to stderr', () => {
  const { stdout, stderr } = reserve('--csv --method netLevel --method newJersey');
  expect(stdout).toMatch(/^duration,netLevel,newJersey\n0,0,0\n1,\d+\.\d{9,},0\n/);
  expect(stderr).toContain('note: New Jersey');
});

test('an --option goes to the --method before it, or to the only one', () => {
  const optionsOf = (flags) => JSON.parse(reserve(`--json ${flags}`).stdout).schedules.map(({ options }) => options);
  expect(
    optionsOf(
      '--method zillmer --option allowance.rate=2.5% --option period=5 --method zillmer --option allowance.amount=900',
    ),
  ).toEqual([
    { allowance: { rate: 0.025 }, period: 5, floorAtZero: false },
    { allowance: { amount: 900 }, floorAtZero: false },
  ]);
  expect(optionsOf('--option floorAtZero --method netLevel')).toEqual([{ floorAtZero: true }]);
});

test('value takes options too, and never drops one', () => {
  const value = (flags) =>
    shell(
      `cadangan value examples/files/portfolio-clean.csv --date 2025-12-31 --table tmi-2019 --interest 5% ${flags}`,
    );
  const { status, stdout } = value('--method zillmer --option allowance.rate=0.025');
  expect(status).toBe(0);
  expect(stdout).toBe(value(`--method ${JSON.stringify('{"zillmer":{"allowance":{"rate":0.025}}}')}`).stdout);
  expect(value('--method illinois --option floorAtZero --method netLevel').stderr).toContain('error: --option');
});

test('SULT’s law, given by its parameters, has its annuity', () => {
  const policy = 'cadangan reserve --plan endowment --sum-insured 1 --term 20 --life 40 --interest 5% --json';
  const law = '--mortality makeham.a=0.00022 --mortality makeham.b=2.7e-6';
  expect(JSON.parse(shell(`${policy} ${law} --mortality makeham.c=1.124`).stdout).premiumAnnuity).toBeCloseTo(
    12.9935,
    4,
  );
  expect(shell(`${policy} ${law}`).stderr).toContain('Add --mortality makeham.c=VALUE');
});

test('fit-interest prints flags that give its model to reserve', () => {
  const fit = shell('cadangan fit-interest --model cir --per-year 1 --rates 7.5%,4.75%,4.25%,6%,5%,3.75%,3.5%,5.5%');
  const model = fitInterestModel({
    model: 'CIR',
    perYear: 1,
    rates: [0.075, 0.0475, 0.0425, 0.06, 0.05, 0.0375, 0.035, 0.055],
  });
  const flags = fit.stdout.match(/--interest-model \S+/g)?.join(' ');
  const { stdout } = shell(
    `cadangan reserve --plan endowment --sum-insured 100000 --term 20 --life 40 --table sult ${flags} --method netLevel --json`,
  );
  const { initial, mean, speed, volatility } = model;
  const basis = { mortality: sult, interestModel: { cir: { initial, mean, speed, volatility } } };
  const expected = valuePolicy({ plan: 'ENDOWMENT', sumInsured: 100_000, term: 20, lives: [{ age: 40 }], basis });
  expect(JSON.parse(stdout).netPremium).toBeCloseTo(expected.netPremium, 3);
});

test('--output writes a workbook or a report, by its name, and nothing else', () => {
  const folder = folderWith();
  const write = (name) => reserve(`--method illinois --language id --output "${join(folder, name)}"`);
  for (const [name, part] of [
    ['bab.xlsx', 'xl/workbook.xml'],
    ['bab.docx', 'word/document.xml'],
  ]) {
    expect(write(name).status).toBe(0);
    expect(readFileSync(join(folder, name), 'latin1')).toContain(part);
  }
  expect(write('bab.pdf')).toMatchObject({ status: 1, stderr: expect.stringMatching(/--output.*\.xlsx/) });
  expect(readdirSync(folder).sort()).toEqual(['bab.docx', 'bab.xlsx']);
});

test('a method’s own fields are in the table and in the JSON', () => {
  const flags = '--method netLevel --method premiumSufficiency --option acquisition.rate=0 --option collection=20%';
  const { netPremium, schedules } = JSON.parse(reserve(`${flags} --json`).stdout);
  expect(schedules[1].grossPremium).toBeCloseTo(netPremium / 0.8, 6);
  expect(reserve(flags).stdout).toMatch(/^Gross premium +3,667\.83$/m);
  expect(reserve('--method fackler').stdout).toMatch(/^Fackler: Factors\nYear +u +k\n0 +1\.0505\d{4} /m);
});

describe('a plugin with a built-in method’s id', () => {
  const flags = '--plugin ./packages/cli/tests/old-plugin.ts --method illinois --json';

  test('replaces it, with a warning', () => {
    const { stdout, stderr } = reserve(flags);
    expect(JSON.parse(stdout).schedules).toMatchObject([{ method: { name: 'Mine' }, options: 3 }]);
    expect(stderr).toContain('warning: The plugin old-plugin.ts replaces the built-in method illinois.');
    expect(stderr).toContain('warning: Mine: Take care.');
  });

  test('keeps its reserves when a field of its own fails', () => {
    const { status, stderr } = reserve(`${flags} --option count=0.5`);
    expect([status, stderr]).toEqual([0, expect.stringContaining('warning: Mine: Its field options failed.')]);
  });
});

test.each([
  ['--interest 5', '--interest: 5 is not allowed'],
  ['--interest 5,75', 'decimal point'],
  ['--sum-insured 250.000', 'Write 250000'],
  ['--life 200', '--life (no. 2, age): 200 is not allowed'],
  ['--table tmi2019', 'Did you mean tmi-2019?'],
  ['--method zillmer', 'Add --option allowance.rate=VALUE or --option allowance.amount=VALUE'],
  ['--method zillmer --option allowance.rate=2.5', '--option allowance.rate (of zillmer): 2.5 is not allowed'],
  ['--method zillmer --option allowance.amount=250.000', 'Write 250000'],
  ['--option period=5 --method zillmer --method netLevel', '--option: Put it after the --method'],
])('%s is refused by name', (flags, cause) => {
  expect(reserve(flags)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});

test('the examples in --help run', () => {
  const examples = shell('cadangan reserve --help').stdout.match(/cadangan reserve --.*/g) ?? [];
  expect(examples.map((example) => shell(example).status)).toEqual([0, 0, 0]);
});

test.each(['serve', 'worker', 'reserve', 'table', 'value', 'fit-interest'])(
  '%s --help has nothing that cmd would mangle',
  (name) => {
    const { stdout } = shell(`cadangan ${name} --help`);
    expect(stdout).toContain(`Usage: cadangan ${name}`);
    expect(stdout).not.toMatch(/\\$|\{"/m);
  },
);
