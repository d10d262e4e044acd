import { checkMethod } from '@cadangan/conformance';
import { preliminaryTerm, scheduleOf } from '@cadangan/core';
import { expect, test } from 'vitest';
import { sample } from '../../../core/tests/sample.ts';
import method from '../src/index.ts';
import { newJersey } from '../src/rule.ts';

const policyOf = (changes) => sample({ term: 25, ...changes });

test('New Jersey has a first reserve of 0, and meets net level at year 20', () => {
  const also = ({ policy, reserves }) => {
    if (policy.premiumTerm > 1) expect(reserves[1] / policy.sumInsured).toBeCloseTo(0, 9);
    for (let t = 20; t < reserves.length; t++)
      expect((reserves[t] - policy.netLevelReserve(t)) / policy.sumInsured).toBeCloseTo(0, 9);
  };
  expect(checkMethod(method, { also }).refused).toBe(0);
});

test('With 20 premiums or fewer it is full preliminary term, and says so', () => {
  const [twenty, longer] = [policyOf({ premiumTerm: 20 }), policyOf({ premiumTerm: 21 })];
  expect(scheduleOf(twenty, newJersey(twenty)).reserves).toEqual(scheduleOf(twenty, preliminaryTerm(twenty)).reserves);
  expect(
    [twenty, longer].map((policy) =>
      scheduleOf(policy, newJersey(policy))
        .notes()
        .map(({ code }) => code),
    ),
  ).toEqual([['USES_FPT'], []]);
});
