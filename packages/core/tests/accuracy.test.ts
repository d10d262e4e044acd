import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { directSum } from '../../conformance/src/direct-sum.ts';
import { givenRates, scheduleOf } from '../src/index.ts';
import { policies, sample, valueOnBuiltInTables } from './sample.ts';

function totals(policy, start, fraction, alive) {
  const { years, inForce } = directSum(policy, start, fraction, alive);
  const paying = years.slice(0, Math.max(0, policy.premiumTerm - start));
  return {
    pvBenefits: years.reduce((sum, { benefits }) => sum + benefits, 0),
    annuity: paying.reduce((sum, { premiums }) => sum + premiums, 0),
    inForce,
  };
}

function expectDirectSum(policy, year, fraction) {
  const near = (actual, expected, what) =>
    expect(Math.abs(actual - expected) / policy.sumInsured, what).toBeLessThan(1e-9);
  const atIssue = totals(policy, 0);
  near(policy.netSinglePremium, atIssue.pvBenefits, 'single premium');
  expect(policy.premiumAnnuity / atIssue.annuity).toBeCloseTo(1, 10);

  const row = scheduleOf(policy).at(year + fraction);
  const { pvBenefits, annuity, inForce } = totals(policy, year, fraction);
  near(row.pvBenefits, pvBenefits, 'benefits');
  near(row.pvPremiums, policy.netPremium * annuity, 'premiums');
  near(row.reserve, pvBenefits - policy.netPremium * annuity, 'reserve');
  expect(row.inForce / inForce).toBeCloseTo(1, 10);
  for (const { alive, reserve } of row.states) {
    const state = totals(policy, year, fraction, alive);
    near(reserve, state.pvBenefits - policy.netPremium * state.annuity, `state ${alive}`);
  }
}

test('Every value equals a direct summation of its payments, at and between anniversaries', () => {
  fc.assert(
    fc.property(policies, fc.nat(130), fc.constantFrom(0, 0.25, 0.5, 0.4921875, 0.96875), (input, pick, fraction) => {
      const policy = valueOnBuiltInTables(input);
      expectDirectSum(policy, pick % policy.term, fraction);
    }),
    { seed: 1, numRuns: 250 },
  );
});

describe.each(['UDD', 'CONSTANT_FORCE', 'BALDUCCI'])('At the edges, under %s', (fractionalAge) => {
  const harsh = givenRates({ firstAge: 40, qx: [0, 0.5, 1 - 1e-12, 0.999, 1 - 1e-14, 1 - 1e-14, 0, 0.9, 1] });

  test.each([
    ['JOINT', 'CONTINUOUS', 'IMMEDIATE', -0.09],
    ['JOINT', 'MONTHLY', 'END_OF_MONTH', 0.9],
    ['LAST_SURVIVOR', 'CONTINUOUS', 'IMMEDIATE', 0.05],
    ['LAST_SURVIVOR', 'QUARTERLY', 'MID_YEAR', 0],
  ])(
    'rates of 0 and 1 and survival below 1e-40: %s, %s, %s, interest %s',
    (status, premiumFrequency, benefitTiming, interest) => {
      const lives = [{ age: 40 }, { age: 40 }, { age: 41 }];
      const policy = sample({
        plan: 'WHOLE_LIFE',
        term: null,
        lives,
        status,
        premiumFrequency,
        benefitTiming,
        basis: { mortality: harsh, interest, fractionalAge },
      });
      expect(scheduleOf(policy).at(policy.lastDuration).inForce).toBeLessThan(1e-40);
      for (let year = 0; year < policy.term; year++)
        for (const fraction of [0, 0.375]) expectDirectSum(policy, year, fraction);
    },
  );
});

test('A last survivor is still valued where its chance of holding underflows', () => {
  const mortality = givenRates({ firstAge: 0, qx: [...Array(60).fill(1 - 2 ** -40), 1] });
  const policy = sample({
    plan: 'WHOLE_LIFE',
    term: null,
    lives: [{ age: 0 }, { age: 0 }],
    status: 'LAST_SURVIVOR',
    premiumTerm: 1,
    basis: { mortality },
  });
  const { reserves } = scheduleOf(policy);
  expect(reserves).toHaveLength(61);
  for (const reserve of reserves.slice(1)) expect(reserve).toBeCloseTo(1000 / 1.05, 8);
});

test('The last-survivor reserve is the mean over its states', () => {
  const policy = sample({ lives: [{ age: 60 }, { age: 70 }, { age: 80 }], status: 'LAST_SURVIVOR' });
  const { states, reserve, inForce } = scheduleOf(policy).at(7.3);
  expect(states.map(({ alive }) => alive.map(Number).join(''))).toEqual([
    '111',
    '110',
    '101',
    '011',
    '100',
    '010',
    '001',
  ]);
  expect(states.reduce((sum, state) => sum + state.probability, 0)).toBeCloseTo(inForce, 12);
  expect(states.reduce((sum, state) => sum + state.probability * state.reserve, 0) / inForce).toBeCloseTo(reserve, 9);
});

test('Extrapolation sums the stretched Balducci formula afresh at each duration', () => {
  const qx = [0.01, 0.02, 0.04, 0.08];
  const policy = sample({
    term: 4,
    basis: { mortality: givenRates({ firstAge: 40, qx }), fractionalAge: 'BALDUCCI', extrapolate: true },
  });
  const annuityAt = (t) => qx.slice(t).reduce((sum, _, k) => sum + (1 - qx[t]) / (1 - (1 - k) * qx[t]) / 1.05 ** k, 0);
  expect(policy.premiumAnnuity).toBeCloseTo(annuityAt(0), 12);
  // For an endowment, V = S·(1 − ä(t)/ä(0)).
  for (const [t, reserve] of scheduleOf(policy).reserves.entries())
    expect(reserve).toBeCloseTo(1000 * (1 - annuityAt(t) / annuityAt(0)), 9);
});
