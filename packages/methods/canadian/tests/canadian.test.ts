import { checkMethod } from '@cadangan/conformance';
import { scheduleOf, tmi2019, wholeLife } from '@cadangan/core';
import { expect, test } from 'vitest';
import { sample } from '../../../core/tests/sample.ts';
import method from '../src/index.ts';
import { canadian } from '../src/rule.ts';

const policyOf = (changes) => sample({ term: 25, ...changes });

test.each([true, false])('Canadian keeps the laws with applyTest %s', (applyTest) => {
  const also = ({ policy, premiums, firstYearPremium }) => {
    if (premiums.wholeLifePremium === null || premiums.usesFullPreliminaryTerm) return;
    const reference = wholeLife(policy);
    expect(
      (policy.netPremium - firstYearPremium - reference.netPremium + reference.firstYearCost) / policy.sumInsured,
    ).toBeCloseTo(0, 9);
  };
  expect(checkMethod(method, { options: { applyTest }, runs: 80, also }).valued).toBeGreaterThan(50);
});

test('The monthly thesis, corrected', () => {
  const policy = policyOf({
    sumInsured: 50_000_000,
    term: 30,
    lives: [{ age: 27, sex: 'MALE' }],
    premiumFrequency: 'MONTHLY',
    benefitTiming: 'END_OF_MONTH',
    basis: { mortality: tmi2019, interest: 0.0575, annuityApproximation: 'WOOLHOUSE' },
  });
  const schedule = scheduleOf(policy, canadian(policy));
  expect(schedule.firstYearPremium).toBeCloseTo(493717.18, 2);
  expect(schedule.renewalPremium).toBeCloseTo(709236.2, 2);
  expect(schedule.reserves[30]).toBe(50_000_000);
});

test('A policy no dearer than whole life gets FPT', () => {
  const policy = policyOf({ plan: 'TERM' });
  const schedule = scheduleOf(policy, canadian(policy));
  expect([schedule.reserves[1], schedule.notes()[0].code]).toEqual([0, 'USES_FPT']);
});

test('An option in the wrong case is refused', () => {
  expect(() => canadian(policyOf({}), { applytest: false })).toThrow('write applyTest.');
});
