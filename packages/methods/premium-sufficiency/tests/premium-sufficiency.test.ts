import { checkMethod } from '@cadangan/conformance';
import { scheduleOf, spreadAllowance } from '@cadangan/core';
import { expect, test } from 'vitest';
import { sample } from '../../../core/tests/sample.ts';
import method from '../src/index.ts';
import { premiumSufficiency } from '../src/rule.ts';

const policyOf = (changes) => sample({ term: 25, ...changes });
const expenses = {
  acquisition: { rate: 0.03 },
  collection: 0.05,
  maintenance: { rate: 0.002 },
  paidUpMaintenance: { rate: 0.001 },
};

test('Premium sufficiency keeps the laws', () => {
  expect(checkMethod(method, { options: expenses, runs: 80 }).refused).toBe(0);
});

test('So does a gross premium valuation, but for equivalence', () => {
  const options = (policy) => ({ ...expenses, grossPremium: policy.netPremium * 1.3 });
  expect(checkMethod(method, { options, equivalence: false, runs: 60 }).refused).toBe(0);
});

test('With premiums to the end, the level expenses cancel and it is Zillmer', () => {
  const policy = policyOf({});
  const zillmer = scheduleOf(policy, spreadAllowance(policy, 30, 25)).reserves;
  for (const [t, reserve] of scheduleOf(policy, premiumSufficiency(policy, expenses)).reserves.entries())
    expect(reserve).toBeCloseTo(zillmer[t], 9);
});

test('A gross premium 1 too low leaves its value, net of collection, as a reserve at issue', () => {
  const policy = policyOf({ premiumTerm: 10 });
  const grossPremium = premiumSufficiency(policy, expenses).grossPremium - 1;
  expect(scheduleOf(policy, premiumSufficiency(policy, { ...expenses, grossPremium })).reserves[0]).toBeCloseTo(
    0.95 * policy.premiumAnnuity,
    9,
  );
});

test('A percentage for collection is refused', () => {
  expect(() => premiumSufficiency(policyOf({}), { ...expenses, collection: 5 })).toThrow(/^collection: .*write 0\.05/);
});

test('An option in the wrong case is refused', () => {
  expect(() => premiumSufficiency(policyOf({}), { ...expenses, grosspremium: 50 })).toThrow('write grossPremium.');
});
