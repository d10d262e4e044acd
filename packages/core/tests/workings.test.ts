import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  commutation,
  evaluateLatex,
  givenRates,
  policyWorkings,
  scheduleOf,
  scheduleWorkings,
  spreadAllowance,
} from '../src/index.ts';
import { lineIsTrue, policies, refusal, sample, valueOnBuiltInTables } from './sample.ts';

function expectTrue(policy, pick) {
  const schedule = scheduleOf(policy);
  const duration = pick % schedule.reserves.length;
  const [premium, reserve] = [policyWorkings(policy), scheduleWorkings(schedule, duration)];
  for (const line of [...premium, ...reserve]) lineIsTrue(line, policy.sumInsured);
  expect(premium.at(-1).value).toBe(policy.netPremium);
  expect(reserve.at(-1).value).toBe(schedule.reserves[duration]);
}

test('Every substitution evaluates to its value and renders, and the last line is the answer', () => {
  fc.assert(
    fc.property(policies, fc.nat(131), (input, pick) => expectTrue(valueOnBuiltInTables(input), pick)),
    { seed: 3, numRuns: 300 },
  );
});

test.each([
  ['under extrapolate', { lives: [{ age: 45 }, { age: 40 }], basis: { fractionalAge: 'BALDUCCI', extrapolate: true } }],
  ['on a partial table', { basis: { mortality: givenRates({ firstAge: 40, qx: Array(20).fill(0.002) }) } }],
  [
    'on a select table',
    {
      basis: {
        mortality: {
          unisex: { firstAge: 41, qx: Array(70).fill(0.02), select: { firstAge: 40, qx: [[0.001, 0.005]] } },
        },
      },
    },
  ],
])('The lines are true %s', (_, changes) => {
  for (const duration of [0, 1, 7, 20]) expectTrue(sample(changes), duration);
});

test('A plain policy is worked from the commutation columns that the API reports', () => {
  const policy = sample();
  const rows = commutation(policy.terms);
  const annuity = policyWorkings(policy).at(-2);
  expect(annuity).toMatchObject({
    symbol: '\\ddot{a}_{40:\\overline{20|}}',
    formula: '\\frac{N_{40} - N_{60}}{D_{40}}',
  });
  expect(annuity.substitution.match(/[\d.]+/g).map((digits) => Number(digits).toPrecision(9))).toEqual(
    [rows[0].Nx, rows[20].Nx, rows[0].Dx].map((value) => value.toPrecision(9)),
  );
});

test('Each line follows the lines that it uses, and stands once', () => {
  const policy = sample({ premiumTerm: 15 });
  const lines = scheduleWorkings(scheduleOf(policy, spreadAllowance(policy, 25, 10), { floorAtZero: true }), 3);
  const symbols = lines.map(({ symbol }) => symbol);
  expect(new Set(symbols).size).toBe(symbols.length);
  for (const [index, { uses }] of lines.entries())
    for (const { symbol } of uses) expect(symbols.slice(0, index)).toContain(symbol);
  expect(lines.at(-3).formula).toBe(
    '\\beta \\cdot \\ddot{a}_{43:\\overline{7|}} + P \\cdot {}_{7|}\\ddot{a}_{43:\\overline{5|}}',
  );
});

test('A duration outside the schedule is refused', () => {
  expect(refusal(() => scheduleWorkings(scheduleOf(sample()), 21)).duration).toMatch(/0 to 20/);
});

test.each([
  ['1 + 2 \\cdot 3 - 4 / 2', 5],
  ['\\frac{1 + 2}{4} \\cdot \\left(-2\\right)', -1.5],
  ['-2^{2} + 4^{-1/2}', -3.5],
  ['\\left(2.5 \\times 10^{-7}\\right)', 2.5e-7],
  ['\\max\\left(0, \\min\\left(3, 2\\right)\\right) + \\ln\\left(1\\right)', 2],
  ['P + 1', NaN],
  ['(1 + 2', NaN],
  ['1 2', NaN],
])('%s evaluates to %s', (latex, value) => {
  expect(evaluateLatex(latex).toPrecision(12)).toBe(value.toPrecision(12));
});
