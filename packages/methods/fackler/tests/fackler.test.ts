import { checkMethod } from '@cadangan/conformance';
import { makehamSgc, scheduleOf, sult, valuePolicy } from '@cadangan/core';
import { expect, test } from 'vitest';
import method from '../src/index.ts';
import { fackler } from '../src/rule.ts';

import { COUPLES, LAW } from './paper.ts';

test('Fackler equals prospective', () => {
  const also = ({ policy, reserves }) => {
    for (const [t, reserve] of scheduleOf(policy).reserves.entries())
      expect(Math.abs(reserves[t] - reserve)).toBeLessThan(1e-8 * policy.sumInsured);
  };
  expect(checkMethod(method, { also }).refused).toBe(0);
});

test.each(COUPLES)(
  'The Fackler paper, Makeham, couple $ages',
  ({ ages, premiumAnnuity, netSinglePremium, netPremium, reserves }) => {
    const policy = valuePolicy({
      plan: 'ENDOWMENT',
      sumInsured: 1e8,
      term: 20,
      lives: ages.map((age) => ({ age })),
      basis: { mortality: makehamSgc(LAW), interest: 0.05 },
    });
    // The paper prints its law to nine places, which moves an amount by a rupiah or two.
    expect(Math.abs(policy.premiumAnnuity - premiumAnnuity)).toBeLessThan(1e-7);
    expect(Math.abs(policy.netSinglePremium - netSinglePremium)).toBeLessThan(3);
    expect(Math.abs(policy.netPremium - netPremium)).toBeLessThan(0.3);
    const computed = scheduleOf(policy, fackler(policy)).reserves;
    for (const [index, reserve] of reserves.entries()) expect(Math.abs(computed[index + 1] - reserve)).toBeLessThan(3);
  },
);

const wholeLife = (basis) =>
  valuePolicy({ plan: 'WHOLE_LIFE', sumInsured: 1, lives: [{ age: 20 }], basis: { mortality: sult, ...basis } });

test('Each reserve is the one before, carried by u and k', () => {
  const policy = wholeLife({ interest: 0.05 });
  const { reserves, factors } = fackler(policy);
  for (const { duration, u, k } of factors.slice(0, 60))
    expect(reserves[duration + 1]).toBeCloseTo((reserves[duration] + policy.netPremium) * u - k, 14);
});

test.each([0.09, -0.09])(
  'At %s interest it hands over to prospective values before rounding shows, and says so',
  (interest) => {
    const policy = wholeLife({ interest });
    const schedule = scheduleOf(policy, fackler(policy));
    expect(schedule.notes().map(({ code }) => code)).toContain('FACKLER_UNSTABLE');
    for (const [t, reserve] of scheduleOf(policy).reserves.entries())
      expect(schedule.reserves[t]).toBeCloseTo(reserve, 8);
  },
);

test('It refuses extrapolate, under which no recursion holds', () => {
  const basis = { mortality: sult, interest: 0.05, fractionalAge: 'BALDUCCI', extrapolate: true };
  expect(() => fackler(valuePolicy({ plan: 'TERM', sumInsured: 1, term: 5, lives: [{ age: 40 }], basis }))).toThrow(
    /extrapolate/,
  );
});
