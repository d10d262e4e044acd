import {
  given,
  levelPremiums,
  refuse,
  scheduleOf,
  spreadAllowance,
  tex,
  withCashFlows,
  withReserves,
  working,
} from '@cadangan/core';
import { expect, test } from 'vitest';
import { checkMethod } from '../src/index.ts';

const text = { en: 'Trial', id: 'Percobaan' };
const methodOf = (apply) => ({ id: 'trial', name: 'Trial', description: text, apply });
const withLine = (expression) => (policy) => ({
  ...levelPremiums(policy),
  workings: () => [working(text, 'x', expression, 2)],
});

test('A sound method passes', () => {
  expect(checkMethod(methodOf(withLine(tex`${given('y', 1)} + 1`)), { runs: 20 })).toEqual({ valued: 20, refused: 0 });
});

test.each([
  [
    'premiums that fall short',
    (policy) => ({ premium: (t) => 0.99 * levelPremiums(policy).premium(t) }),
    /worth the benefits/,
  ],
  [
    'its own wrong reserves',
    (policy) => ({ ...levelPremiums(policy), reserves: scheduleOf(policy).reserves.map((reserve) => reserve * 1.01) }),
    /equals the prospective/,
  ],
  [
    'money written into the rule',
    (policy) => spreadAllowance(policy, 0.025, policy.premiumTerm),
    /scales with the sum/,
  ],
  ['a false working', withLine(tex`1 + 2`), /gives its value/],
  ['LaTeX that does not render', withLine(tex`\nonsense{2}`), /KaTeX/],
  [
    'a note in one language',
    (policy) => ({ ...levelPremiums(policy), notes: () => [{ code: 'X', message: { en: 'x' } }] }),
    /en and id/,
  ],
  ['a period past the premium term', (policy) => spreadAllowance(policy, policy.sumInsured / 50, 20), /not 20/],
  ['a refusal of everything', () => refuse([], text), /refused 30 of 30/],
])('It catches %s', (_, apply, message) => {
  expect(() => checkMethod(methodOf(apply), { runs: 30 })).toThrow(message);
});

test.each([
  ['a misspelled field', (t) => ({ beta: t.exposeFloat('betta') }), /field beta, of type Float!, is undefined/],
  ['a field of the wrong type', (t) => ({ beta: t.exposeInt('beta') }), /field beta, of type Int!, is 0.5/],
])('It catches %s', (_, fields, message) => {
  const method = { ...methodOf((policy) => ({ ...levelPremiums(policy), beta: 0.5 })), fields };
  expect(() => checkMethod(method, { runs: 5 })).toThrow(message);
});

test.each([
  ['a premium that is no number', () => ({ premium: () => undefined }), /premium\(0\) is undefined/],
  ['notes that are not a function', (policy) => ({ ...levelPremiums(policy), notes: [] }), /must be functions/],
  ['a refusal without a path', () => refuse('years', 'Too few'), /Call refuse\(\['option'\]/],
  ['a year past the term', (policy) => policy.year(policy.term), /years start at durations 0 to/],
])('An author is told of %s', (_, apply, message) => {
  expect(() => checkMethod(methodOf(apply), { runs: 30 })).toThrow(message);
});

const withUpkeep = (shown: number) => (policy) =>
  withCashFlows(policy, { premium: levelPremiums(policy).premium, expense: () => policy.sumInsured / 1000 }, () => ({
    expense: () => tex`${shown} \cdot ${given('S', policy.sumInsured)}`,
  }));
const withHalf = (shown: number) => (policy) => {
  const reserveAt = (duration) => scheduleOf(policy).at(duration).reserve;
  const explain = (duration) => tex`${shown} \cdot ${given('W', reserveAt(duration))}`;
  return withReserves(levelPremiums(policy), (duration) => reserveAt(duration) / 2, explain);
};

test.each([
  ['dated cash flows', withUpkeep, 0.001],
  ['reserves of its own', withHalf, 0.5],
])('A method with %s passes, and fails with a false formula', (_, ruleWith, share) => {
  const settings = { runs: 30, equivalence: false };
  expect(checkMethod(methodOf(ruleWith(share)), settings).valued).toBeGreaterThan(10);
  expect(() => checkMethod(methodOf(ruleWith(2 * share)), settings)).toThrow(/gives its value/);
});

test('The plainest cash flows pass, on policies whose term no life reaches too', () => {
  const method = methodOf((policy) => withCashFlows(policy, { premium: levelPremiums(policy).premium }));
  const only = ({ lastDuration, term, terms }) => lastDuration < term && terms.plan === 'LIFE_ANNUITY';
  expect(checkMethod(method, { only, runs: 8 }).valued).toBeGreaterThan(0);
});

test.each([
  ['a misspelled payment', (policy) => withCashFlows(policy, { premium: () => 1, lapses: () => 0.1 }), /no lapses/],
  [
    'a replaced premium',
    (policy) => ({ ...withCashFlows(policy, { premium: () => 1 }), premium: () => 2 }),
    /not that of/,
  ],
])('Cash flows with %s are refused', (_, rule, message) => {
  expect(() => checkMethod(methodOf(rule), { runs: 10, equivalence: false })).toThrow(message);
});

test('It catches a false promise of steady growth', () => {
  const growingAt = (steadyGrowth: number) =>
    methodOf((policy) => {
      const expense = (duration) => (policy.sumInsured / 100) * 1.05 ** duration;
      return withCashFlows(policy, { premium: levelPremiums(policy).premium, expense, steadyGrowth });
    });
  const settings = { runs: 30, equivalence: false };
  expect(checkMethod(growingAt(0.05), settings).valued).toBeGreaterThan(10);
  expect(() => checkMethod(growingAt(0), settings)).toThrow(/steadyGrowth/);
});

test('A method for some policies only is tried on as many of those, and on no other', () => {
  const only = ({ terms }) => terms.plan === 'TERM' && terms.lives.length === 1;
  const method = methodOf((policy) => (only(policy) ? levelPremiums(policy) : refuse([], text)));
  expect(() => checkMethod(method, { runs: 30 })).toThrow(/the setting only/);
  expect(checkMethod(method, { runs: 30, only })).toEqual({ valued: 30, refused: 0 });
  expect(() => checkMethod(method, { runs: 2, only: () => false })).toThrow(/chose 0 of \d+ policies/);
});

test('A failure shows a policy that can be pasted into a query', () => {
  expect(() => checkMethod(methodOf(() => ({ premium: () => 0 })))).toThrow(
    /The policy: \{"plan":"[A-Z_]+",.*"basis":\{"mortality"/,
  );
});
