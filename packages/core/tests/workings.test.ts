import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  commutation,
  evaluate,
  evaluateLatex,
  fallBackToPreliminaryTerm,
  formulaOf,
  given,
  givenRates,
  identityOf,
  policyWorkings,
  scheduleOf,
  scheduleWorkings,
  spreadAllowance,
  spreadsheetFormula,
  tex,
  twentyPayLife,
  working,
} from '../src/index.ts';
import { lineIsTrue, policies, refusal, sample, valueOnBuiltInTables } from './sample.ts';

/** Roughly the characters that LaTeX prints side by side. */
const printedLength = (latex) => latex.replace(/\\[a-zA-Z]+|[{}_^ ]/g, '').length;

function expectTrue(policy, pick) {
  const schedule = scheduleOf(policy);
  const duration = pick % schedule.reserves.length;
  const [premium, reserve] = [policyWorkings(policy), scheduleWorkings(schedule, duration)];
  for (const line of [...premium, ...reserve]) {
    lineIsTrue(line, policy.sumInsured);
    const tolerance = 1e-7 * Math.abs(line.value) + 1e-11 * policy.sumInsured;
    expect(Math.abs(evaluate(formulaOf(line)) - line.value)).toBeLessThanOrEqual(tolerance);
  }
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
    symbol: '\\ddot{a}_{40:\\overline{20}|}',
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
  expect(lines.at(-2).formula.split(' - ')).toEqual([
    String.raw`S \cdot A_{43:\overline{17}|}`,
    String.raw`\beta^{\mathrm{mod}} \cdot \ddot{a}_{43:\overline{7}|}`,
    String.raw`{}_{15}P_{40:\overline{20}|} \cdot {}_{7|}\ddot{a}_{43:\overline{5}|}`,
  ]);
});

test('A working between anniversaries is true, and ends in the row’s reserve', () => {
  const interims = fc.constantFrom('EXACT', 'LINEAR', 'LINEAR_PLUS_UNEARNED');
  fc.assert(
    fc.property(policies, fc.nat(131), fc.integer({ min: 1, max: 23 }), interims, (input, pick, part, interim) => {
      const policy = valueOnBuiltInTables(input);
      const premiums = policy.premiumTerm > 1 ? spreadAllowance(policy, policy.sumInsured / 50, 2) : undefined;
      const schedule = scheduleOf(policy, premiums);
      const duration = (pick % policy.term) + part / 24;
      const lines = scheduleWorkings(schedule, duration, interim);
      for (const line of lines) lineIsTrue(line, policy.sumInsured);
      expect(lines.at(-1).value).toBe(schedule.at(duration, interim).reserve);
    }),
    { seed: 4, numRuns: 150 },
  );
});

test('A month’s reserve is named by its month, and marked with the premiums’ frequency', () => {
  const schedule = scheduleOf(sample({ premiumFrequency: 'MONTHLY' }));
  expect(scheduleWorkings(schedule, 2 + 3 / 12).at(-1)).toMatchObject({
    symbol: String.raw`{}_{2+3/12}V^{(12)}_{40:\overline{20}|}`,
    label: { id: 'Cadangan akhir bulan ke-3 pada tahun ke-3' },
  });
});

test('A last survivor’s insurance is each life’s, less the joint one', () => {
  const couple = { plan: 'WHOLE_LIFE', term: null, status: 'LAST_SURVIVOR', lives: [{ age: 30 }, { age: 27 }] };
  const insurance = policyWorkings(sample(couple)).find(({ symbol }) => symbol === String.raw`A_{\overline{30:27}}`);
  expect(insurance.formula).toBe('A_{30} + A_{27} - A_{30:27}');
});

test('No side of a line on one or two lives is longer than two lines of print', () => {
  fc.assert(
    fc.property(policies, fc.nat(131), (input, pick) => {
      const schedule = scheduleOf(valueOnBuiltInTables({ ...input, lives: input.lives.slice(0, 2) }));
      for (const { formula, substitution } of scheduleWorkings(schedule, pick % schedule.reserves.length)) {
        expect(Math.max(printedLength(formula), printedLength(substitution)), substitution).toBeLessThan(180);
      }
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('The premium test is a step that says how it came out', () => {
  const policy = sample({ plan: 'TERM' });
  const lines = scheduleWorkings(scheduleOf(policy, fallBackToPreliminaryTerm(policy, twentyPayLife(policy))), 1);
  expect(lines.filter(({ symbol }) => symbol === '\\Delta P')).toMatchObject([
    {
      label: { en: 'Premium test: the net premium is not above that of the 20-pay life policy' },
      formula: String.raw`P_{\overset{1}{40}:\overline{20}|} - {}_{20}P_{40}`,
      value: policy.netPremium - twentyPayLife(policy).netPremium,
    },
  ]);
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

const label = { en: 'A line', id: 'Sebuah baris' };
const [a, b, c] = [given('a', 2), given('b', 3), given('c', -4)];

test.each([
  ['a-(b-c)', tex`${a} - \left(${b} - ${c}\right)`, -5],
  ['(a+b)/(b*c)', tex`\frac{${a} + ${b}}{${b} \cdot ${c}}`, -5 / 12],
  ['-(a^2)', tex`-${a}^{2}`, -4],
  ['(a^b)^((-1)/b)', tex`\left(${a}^{${b}}\right)^{-1/${b}}`, 0.5],
  ['MAX(0,c)+SQRT(a*8)*(-2)', tex`\max(0, ${c}) + \sqrt{${a} \times 8} \cdot ${-2}`, -8],
])('A line is also the spreadsheet formula %s, and its value', (printed, expression, value) => {
  const formula = formulaOf(working(label, 'x', expression, value));
  expect(spreadsheetFormula(formula, ({ symbol }) => symbol)).toBe(printed);
  expect(evaluate(formula)).toBeCloseTo(value, 14);
});

test('The quantities in a formula say what they are', () => {
  const policy = sample();
  const printed = spreadsheetFormula(formulaOf(policyWorkings(policy).at(-2)), (quantity) => {
    const identity = identityOf(quantity);
    expect(identity.policy).toBe(policy);
    return `${identity.name}${identity.at}`;
  });
  expect(printed).toBe('(N0-N20)/D0');
});

test('LaTeX that is not arithmetic has no formula, and still prints', () => {
  const line = working(label, 'x', tex`\lfloor ${a} \rfloor`, 2);
  expect(formulaOf(line)).toBeNull();
  expect(line).toMatchObject({ formula: '\\lfloor a \\rfloor', substitution: '\\lfloor 2 \\rfloor' });
});
