import { scheduleOf, sult, valuePolicy } from 'cadangan';
import { checkMethod } from 'cadangan/conformance';
import { expect, test } from 'vitest';
import method from '../src/index.ts';
import { ohio } from '../src/rule.ts';

test.each([true, false])('Ohio keeps the laws of reserves, with applyTest %s', (applyTest) => {
  expect(checkMethod(method, { options: { applyTest } }).valued).toBeGreaterThan(100);
});

test('SULT: an endowment at 20 gets the allowance of the whole life at 20, β − α = 2.58254637 − 0.23775146', () => {
  const policy = valuePolicy({
    plan: 'ENDOWMENT',
    sumInsured: 1000,
    term: 30,
    lives: [{ age: 20 }],
    basis: { mortality: sult, interest: 0.05 },
  });
  const schedule = scheduleOf(policy, ohio(policy, { applyTest: true }));
  expect(schedule.renewalPremium - schedule.firstYearPremium).toBeCloseTo(2.58254637 - 0.23775146, 7);
  expect(schedule.modificationPeriod).toBe(30);
});
