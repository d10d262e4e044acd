import { checkMethod } from '@cadangan/conformance';
import { scheduleOf } from '@cadangan/core';
import { expect, test } from 'vitest';
import { sample } from '../../../core/tests/sample.ts';
import method from '../src/index.ts';
import { zillmer } from '../src/rule.ts';

const policyOf = (changes) => sample({ term: 25, ...changes });

test.each([
  ['a rate over the premium term', { allowance: { rate: 0.025 } }],
  [
    'an amount over half of it',
    (policy) => ({ allowance: { amount: policy.sumInsured / 50 }, period: Math.max(2, policy.premiumTerm >> 1) }),
  ],
])('Zillmer keeps the laws with %s', (_, options) => {
  expect(checkMethod(method, { options, runs: 60 }).refused).toBe(0);
});

test('The reserve is net level less the allowance still to be recovered', () => {
  const policy = policyOf({});
  const { reserves } = scheduleOf(policy, zillmer(policy, { allowance: { rate: 0.025 }, period: 10 }));
  expect(reserves[4]).toBeCloseTo(policy.netLevelReserve(4) - (25 * policy.annuity(6, 4)) / policy.annuity(10), 10);
  expect(reserves[10]).toBeCloseTo(policy.netLevelReserve(10), 10);
});

test('An amount that looks like a rate gets a note', () => {
  const codes = (allowance) =>
    zillmer(policyOf({ sumInsured: 1e8 }), { allowance })
      .notes()
      .map(({ code }) => code);
  expect([codes({ amount: 0.025 }), codes({ rate: 0.025 })]).toEqual([['ALLOWANCE_TINY'], []]);
});

test.each([1, 26])('A period of %i is refused', (period) => {
  expect(() => zillmer(policyOf({}), { allowance: { rate: 0.025 }, period })).toThrow(/^period: .* which is 25/);
});

test('An option in the wrong case is refused', () => {
  expect(() => zillmer(policyOf({}), { allowance: { rate: 0.02 }, Period: 5 })).toThrow('write period.');
});
