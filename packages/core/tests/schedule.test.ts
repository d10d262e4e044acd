import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountOf, preliminaryTerm, scheduleOf, spreadAllowance, tmi2019 } from '../src/index.ts';
import { codes, policies, refusal, sample, valueOnBuiltInTables } from './sample.ts';

test('Reserves start at exactly 0, and end at the sum for an endowment and at 0 for a term policy', () => {
  const ends = (plan) => scheduleOf(sample({ plan })).reserves.filter((_, t) => t % 20 === 0);
  expect([ends('ENDOWMENT'), ends('TERM')]).toEqual([
    [0, 1000],
    [0, 0],
  ]);
});

test('LINEAR joins the anniversaries, less the survival benefit just paid', () => {
  const schedule = scheduleOf(sample({ survivalBenefits: [{ duration: 5, amount: 100 }] }));
  const [before, after] = schedule.reserves.slice(5);
  expect(schedule.at(5.25, 'LINEAR').reserve).toBeCloseTo(0.75 * (before - 100) + 0.25 * after, 10);
  expect(schedule.at(5, 'LINEAR').reserve).toBe(before);
});

test('LINEAR_PLUS_UNEARNED adds the premium up to the next payment date, and nothing on one', () => {
  const schedule = scheduleOf(sample({ premiumFrequency: 'QUARTERLY' }));
  const unearned = (duration) =>
    schedule.at(duration, 'LINEAR_PLUS_UNEARNED').reserve - schedule.at(duration, 'LINEAR').reserve;
  expect(unearned(5.3)).toBeCloseTo(0.2 * schedule.policy.netPremium, 10);
  expect([unearned(5.25), unearned(5.25 + 5e-10), unearned(6 - 5e-10)]).toEqual([0, 0, 0]);
});

test('A duration a hair after a payment date is that date, so its premium is still to come', () => {
  const schedule = scheduleOf(sample({ premiumFrequency: 'MONTHLY' }));
  expect(schedule.at(5.0833333334).reserve).toBe(schedule.rows('MONTH')[61].reserve);
  expect(schedule.at(5.08334).reserve - schedule.at(5.0833333334).reserve).toBeCloseTo(
    schedule.policy.netPremium / 12,
    2,
  );
});

test('In a year that cannot be survived, the death benefit stands for the next reserve', () => {
  const schedule = scheduleOf(sample({ lives: [{ age: 110, sex: 'MALE' }], basis: { mortality: tmi2019 } }));
  expect(schedule.at(1.5, 'LINEAR').reserve).toBeCloseTo((schedule.reserves[1] + 1000) / 2, 10);
  expect(schedule.rows('MONTH').at(-1).duration).toBe(1);
  expect(refusal(() => schedule.at(2)).duration).toMatch(/just before 2/);
});

test('The savings premium is what the reserve grows by, and is null between anniversaries and at maturity', () => {
  const schedule = scheduleOf(sample({ premiumFrequency: 'MONTHLY', benefitTiming: 'IMMEDIATE' }));
  const { reserves } = schedule;
  expect(schedule.at(7).savingsPremium).toBeCloseTo(reserves[8] / 1.05 - reserves[7], 10);
  expect([schedule.at(7.5).riskPremium, schedule.at(20).savingsPremium]).toEqual([null, null]);
});

test('floorAtZero changes only the reserve, and last of all', () => {
  const policy = sample();
  const premiums = spreadAllowance(policy, 40, 20);
  const [plain, floored] = [scheduleOf(policy, premiums), scheduleOf(policy, premiums, { floorAtZero: true })];
  expect(plain.reserves[1]).toBeLessThan(0);
  expect(floored.reserves).toEqual(plain.reserves.map((reserve) => Math.max(0, reserve)));
  expect(floored.at(1.75, 'LINEAR').reserve).toBe(plain.at(1.75, 'LINEAR').reserve);
  expect(floored.at(1).pvPremiums).toBe(plain.at(1).pvPremiums);
  expect(codes(plain.notes())).toEqual(['NEGATIVE_RESERVE']);
});

test('The modification period is the last year with a modified premium', () => {
  const policy = sample();
  const periods = [spreadAllowance(policy, 25, 8), spreadAllowance(policy, 0, 8), preliminaryTerm(policy)].map(
    (premiums) => scheduleOf(policy, premiums).modificationPeriod,
  );
  expect(periods).toEqual([8, 0, 20]);
});

test('A method that gives no number is a fault, not a schedule', () => {
  expect(() => scheduleOf(sample(), { premium: (t) => (t === 3 ? NaN : 1) })).toThrow(RangeError);
});

test('An allowance is a rate or an amount, never both', () => {
  expect(amountOf({ rate: 0.025 }, sample())).toBe(25);
  expect(refusal(() => amountOf({ rate: 2.5 }, sample()))['allowance.rate']).toMatch(/write 0\.025/);
  expect(refusal(() => amountOf({ rate: 0.02, amount: 5 }, sample()))).toHaveProperty('allowance');
});

test('Under extrapolate, rows are yearly only', () => {
  const schedule = scheduleOf(sample({ basis: { fractionalAge: 'BALDUCCI', extrapolate: true } }));
  expect(codes(schedule.policy.notes())).toEqual(['EXTRAPOLATED']);
  expect(refusal(() => schedule.rows('MONTH'))).toHaveProperty('step');
  expect(refusal(() => schedule.at(1.5))).toHaveProperty('duration');
});

test('No row holds NaN, an infinity or −0', () => {
  fc.assert(
    fc.property(policies, fc.constantFrom('EXACT', 'LINEAR_PLUS_UNEARNED'), (input, interim) => {
      const rows = scheduleOf(valueOnBuiltInTables(input)).rows('HALF_YEAR', interim);
      const values = rows.flatMap((row) => [
        row.reserve,
        row.valuationPremium,
        row.pvBenefits,
        row.pvPremiums,
        row.inForce,
        row.riskPremium ?? 0,
        row.savingsPremium ?? 0,
      ]);
      expect(values.filter((value) => !Number.isFinite(value) || Object.is(value, -0))).toEqual([]);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('A row has its discount, its annuity of 1 and its paid-up sum, between anniversaries too', () => {
  const schedule = scheduleOf(
    sample({ premiumTerm: 10, premiumFrequency: 'MONTHLY', basis: { interestByYear: [0.1] } }),
  );
  expect(schedule.at(2.5).discount).toBeCloseTo(1.1 ** -1 * 1.05 ** -1.5, 14);
  for (const row of schedule.rows('QUARTER')) {
    expect(row.premiumAnnuity * schedule.policy.netPremium).toBeCloseTo(row.pvPremiums, 9);
    if (row.duration >= 10) expect(row.paidUpSum).toBeCloseTo(1000, 9);
  }
  expect(schedule.at(0).paidUpSum).toBe(0);
  expect(scheduleOf(sample({ plan: 'TERM' })).at(20).paidUpSum).toBeNull();
});
