import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../processes.ts';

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
  expect(stdout).toMatch(/Net level +Fackler +New Jersey .* Ohio/);
  expect(stdout).toMatch(/^Reserve at 20( +100,000\.00){8}$/m);
});

test('CSV holds results alone, and notes go to stderr', () => {
  const { stdout, stderr } = reserve('--csv --method netLevel --method newJersey');
  expect(stdout).toMatch(/^duration,netLevel,newJersey\n0,0,0\n1,\d+\.\d{9,},0\n/);
  expect(stderr).toContain('note: New Jersey');
});

test.each([
  ['--interest 5', '--interest: 5 is not allowed'],
  ['--interest 5,75', 'decimal point'],
  ['--sum-insured 250.000', 'Write 250000'],
  ['--life 200', '--life (no. 2, age): 200 is not allowed'],
  ['--table tmi2019', 'Did you mean tmi-2019?'],
  ['--method zillmer', '"allowance"'],
])('%s is refused by name', (flags, cause) => {
  expect(reserve(flags)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
});

test('the examples in --help run', () => {
  const examples =
    shell('cadangan reserve --help')
      .stdout.replaceAll('\\\n', '')
      .match(/cadangan reserve --.*/g) ?? [];
  expect(examples.map((example) => shell(example).status)).toEqual([0, 0, 0]);
});
