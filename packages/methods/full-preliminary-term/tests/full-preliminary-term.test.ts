import { checkMethod } from '@cadangan/conformance';
import { scheduleOf, sult, valuePolicy } from '@cadangan/core';
import { expect, test } from 'vitest';
import method from '../src/index.ts';
import { fullPreliminaryTerm } from '../src/rule.ts';

const wholeLife = (changes) =>
  valuePolicy({
    plan: 'WHOLE_LIFE',
    sumInsured: 1000,
    lives: [{ age: 20 }],
    basis: { mortality: sult, interest: 0.05 },
    ...changes,
  });

test('FPT has a first reserve of 0', () => {
  const also = ({ policy, reserves }) => {
    if (policy.premiumTerm > 1) expect(reserves[1] / policy.sumInsured).toBeCloseTo(0, 9);
  };
  expect(checkMethod(method, { also }).refused).toBe(0);
});

test('SULT, FPT whole life at 20', () => {
  const policy = wholeLife({});
  const schedule = scheduleOf(policy, fullPreliminaryTerm(policy));
  expect(schedule.firstYearPremium).toBeCloseTo(0.237751456, 8);
  expect(schedule.renewalPremium).toBeCloseTo(2.582546366, 8);
  expect(schedule.reserves[1]).toBe(0);
  expect(schedule.reserves[4]).toBeCloseTo(7.7409, 4);
});

test('A single premium is not modified', () => {
  const policy = wholeLife({ premiumTerm: 1 });
  const schedule = scheduleOf(policy, fullPreliminaryTerm(policy));
  expect(schedule.reserves).toEqual(scheduleOf(policy).reserves);
  expect(schedule.notes().map(({ code }) => code)).toEqual(['ONE_PREMIUM_YEAR']);
});
