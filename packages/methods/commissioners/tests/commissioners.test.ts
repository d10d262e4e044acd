import { checkMethod } from '@cadangan/conformance';
import { scheduleOf, tmi2019 } from '@cadangan/core';
import { expect, test } from 'vitest';
import { sample } from '../../../core/tests/sample.ts';
import method from '../src/index.ts';
import { commissioners } from '../src/rule.ts';

const policyOf = (changes) => sample({ term: 25, ...changes });

test('CRVM keeps the laws, and its allowance is never negative', () => {
  expect(
    checkMethod(method, { also: ({ premiums }) => expect(premiums.allowance).toBeGreaterThanOrEqual(0) }).valued,
  ).toBeGreaterThan(100);
});

test('A dear policy is capped by the 19-pay life a year older', () => {
  const policy = policyOf({});
  const nineteenPay = policyOf({ plan: 'WHOLE_LIFE', term: null, premiumTerm: 19, lives: [{ age: 41 }] });
  expect(commissioners(policy).allowance).toBeCloseTo(nineteenPay.netPremium - policy.firstYearCost, 10);
  expect(commissioners(policy).usesFullPreliminaryTerm).toBe(false);
});

test('A cheap policy is FPT, with no note', () => {
  const policy = policyOf({ plan: 'TERM' });
  const schedule = scheduleOf(policy, commissioners(policy));
  expect([schedule.reserves[1], schedule.premiums.usesFullPreliminaryTerm, schedule.notes()]).toEqual([0, true, []]);
});

test('An infant’s first year costs more than later ones, so nothing is allowed', () => {
  const policy = policyOf({
    plan: 'TERM',
    term: 10,
    lives: [{ age: 0, sex: 'MALE' }],
    basis: { mortality: tmi2019, interest: 0.05 },
  });
  expect(commissioners(policy)).toMatchObject({ allowance: 0, usesFullPreliminaryTerm: false });
});
