import { checkMethod } from '@cadangan/conformance';
import { scheduleOf, sult, valuePolicy } from '@cadangan/core';
import { expect, test } from 'vitest';
import method from '../src/index.ts';
import { netLevel } from '../src/rule.ts';

test('Net level keeps the laws, and modifies no year', () => {
  expect(
    checkMethod(method, { runs: 80, also: (schedule) => expect(schedule.modificationPeriod).toBe(0) }).refused,
  ).toBe(0);
});

test('SULT, whole life at 20: the net premium is 2.46510929 per mille', () => {
  const policy = valuePolicy({
    plan: 'WHOLE_LIFE',
    sumInsured: 1000,
    lives: [{ age: 20 }],
    basis: { mortality: sult, interest: 0.05 },
  });
  expect(scheduleOf(policy, netLevel(policy)).renewalPremium).toBeCloseTo(2.46510929, 8);
});
