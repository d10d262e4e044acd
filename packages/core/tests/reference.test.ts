import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  freezeMortality,
  preliminaryTermAllowance,
  scheduleOf,
  sult,
  tmi2019,
  twentyPayLife,
  wholeLife,
} from '../src/index.ts';
import { policies, sample, valueOnBuiltInTables } from './sample.ts';

const figures = (policy) => [
  policy.term,
  policy.premiumTerm,
  policy.netPremium,
  policy.firstYearCost,
  policy.annuity(3, 1),
  policy.netLevelReserve(1),
  preliminaryTermAllowance(policy),
  ...scheduleOf(policy).reserves,
];

test('A reference policy is the whole life policy that one could value oneself', () => {
  fc.assert(
    fc.property(policies, fc.boolean(), (input, isLimited) => {
      fc.pre(input.plan !== 'LIFE_ANNUITY');
      const { sumInsured, lives, status, premiumFrequency, benefitTiming, basis } = input;
      const shared = { sumInsured, lives, status, premiumFrequency, benefitTiming, basis };
      const own = figures(valueOnBuiltInTables({ ...shared, plan: 'WHOLE_LIFE', premiumTerm: isLimited ? 20 : null }));
      const scaled = figures((isLimited ? twentyPayLife : wholeLife)(valueOnBuiltInTables(input)));
      expect(scaled).toHaveLength(own.length);
      expect(Math.max(...own.map((value, k) => Math.abs(scaled[k] - value))) / sumInsured).toBeLessThan(1e-12);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('No digit of a reference policy depends on what was asked before', () => {
  const [man, woman] = [
    { age: 40, sex: 'MALE' },
    { age: 40, sex: 'FEMALE' },
  ];
  const changes = [
    {},
    { sumInsured: 777 },
    { lives: [woman] },
    { lives: [{ ...man, mortalityFactor: 2 }] },
    { lives: [man, woman] },
    { lives: [man, man] },
    { lives: [man, woman], status: 'LAST_SURVIVOR' },
    { premiumFrequency: 'QUARTERLY' },
    { benefitTiming: 'IMMEDIATE' },
    { basis: { interest: 0.04 } },
    { basis: { interestByYear: [0.04] } },
    { basis: { interestByYear: [0.03] } },
    { basis: { fractionalAge: 'BALDUCCI' } },
    { basis: { annuityApproximation: 'WOOLHOUSE' } },
  ];
  const on = (mortality, { basis, ...change }, reference) =>
    figures(
      reference(sample({ lives: [man], premiumFrequency: 'MONTHLY', ...change, basis: { mortality, ...basis } })),
    );
  for (const change of [...changes, ...changes.toReversed()]) {
    for (const reference of [twentyPayLife, wholeLife]) {
      expect(on(tmi2019, change, reference)).toEqual(on({ ...tmi2019 }, change, reference));
    }
  }
});

test('A unit is kept for frozen mortality, however that came, and only for a while', () => {
  const unitOn = (mortality, interest = 0.05) => twentyPayLife(sample({ basis: { mortality, interest } })).unit;
  const stored = JSON.parse(JSON.stringify({ unisex: sult.unisex }));
  expect(unitOn(stored)).not.toBe(unitOn(stored));

  const frozen = freezeMortality(stored);
  const first = unitOn(frozen);
  expect(unitOn(freezeMortality(frozen))).toBe(first);
  for (let k = 0; k < 16; k++) unitOn(frozen, k / 1000);
  expect(unitOn(frozen)).not.toBe(first);
});

test('A caller’s own table and rates may change between policies, even under an id', () => {
  const mortality = structuredClone(sult);
  const frozen = freezeMortality(mortality);
  const interestByYear = [0.05];
  const premiumOn = (basis) => twentyPayLife(sample({ basis })).netPremium;
  const before = premiumOn({ mortality });
  expect(premiumOn({ mortality: frozen, interestByYear })).toBe(before);

  mortality.unisex.qx[25] *= 2;
  interestByYear[0] = 0.01;
  expect(premiumOn({ mortality })).toBeGreaterThan(before);
  expect(premiumOn({ mortality: frozen, interestByYear })).toBeGreaterThan(before);
  expect(premiumOn({ mortality: frozen })).toBe(before);
  expect(() => frozen.unisex.qx.fill(0)).toThrow(TypeError);
});
