// What callers of the library meet, who have no schema between them and core.
import { expect, test } from 'vitest';
import * as core from '../src/index.ts';
import { refusal, sample } from './sample.ts';

const { scheduleOf, sult } = core;
const policy = sample();
const schedule = scheduleOf(policy);
const viaJson = (value) => JSON.parse(JSON.stringify(value));

test.each([
  ['premiumterm', 'premiumTerm', () => sample({ premiumterm: 10 })],
  ['lives.1.Sex', 'sex', () => sample({ lives: [{ age: 40 }, { age: 40, Sex: 'MALE' }] })],
  ['basis.interestbyyear', 'interestByYear', () => sample({ basis: { interestbyyear: [0.01] } })],
  ['survivalBenefits.0.Amount', 'amount', () => sample({ survivalBenefits: [{ duration: 1, Amount: 1 }] })],
  [
    'basis.mortality.female',
    'FEMALE',
    () => sample({ basis: { mortality: { MALE: sult.unisex, female: sult.unisex } } }),
  ],
  ['unisex.Select', 'select', () => core.freezeMortality({ unisex: { ...sult.unisex, Select: {} } })],
  ['flooratzero', 'floorAtZero', () => scheduleOf(policy, core.levelPremiums(policy), { flooratzero: true })],
  ['allowance.Rate', 'rate', () => core.amountOf({ Rate: 0.01, amount: 1 }, policy)],
  ['firstduration', 'firstDuration', () => core.reconcile(schedule, { reserves: [0], firstduration: 0 })],
  [
    'lives.0.mortalityfactor',
    'mortalityFactor',
    () => core.commutation({ lives: [{ age: 40, mortalityfactor: 2 }], basis: policy.terms.basis }),
  ],
  ['SEX', 'sex', () => core.fitLaw({ law: 'GOMPERTZ', mortality: sult, SEX: 'MALE', fromAge: 30, toAge: 60 })],
  ['B', 'b', () => core.gompertz({ B: 1e-5, c: 1.1 })],
  ['firstage', 'firstAge', () => core.givenRates({ firstage: 0, qx: [1] })],
])('The key %s is refused, for %s', (path, meant, work) => {
  expect(refusal(work)).toEqual({ [path]: expect.stringContaining(`write ${meant}.`) });
});

test('Other extra keys are allowed', () => {
  const extra = sample({ owner: 'A', lives: [{ age: 40, name: 'B' }], basis: { note: 'C' } });
  expect(extra.netPremium).toBe(policy.netPremium);
});

test.each([
  () => policy.annuity(2.5),
  () => policy.annuity(),
  () => policy.annuity(2, -1),
  () => policy.annuity(2, 0.5),
  () => policy.netLevelReserve(2.5),
  () => policy.netLevelReserve(-1),
  () => policy.netLevelReserve(21),
  () => core.wholeLife(policy).netLevelReserve(NaN),
  () => core.linesOf(policy).annuity(2.5),
  () => core.linesOf(policy).yearBenefits(20),
  () => core.linesOf(policy).benefitsFrom(0.5),
  () => core.linesOf(policy).column('D', 0.5),
  () => schedule.valuationPremium(-1),
  () => schedule.valuationPremium(NaN),
  () => core.preliminaryTermAllowance(policy, 1),
  () => core.allowanceForRelief(policy, 1, 2.5),
  () => core.spreadAllowance(policy, undefined, 20),
])('A bad argument is no number: %s', (work) => {
  expect(work).toThrow(RangeError);
});

test('Arguments that have a meaning keep it', () => {
  expect([policy.annuity(Infinity), policy.annuity(99)]).toEqual([policy.premiumAnnuity, policy.premiumAnnuity]);
  expect([policy.annuity(-3, 23), policy.annuity(0)]).toEqual([0, 0]);
  expect(scheduleOf(policy, core.preliminaryTerm(policy)).valuationPremium(0.5)).toBeCloseTo(policy.firstYearCost, 9);
  expect(core.preliminaryTermAllowance(sample({ premiumTerm: 1 }))).toBe(0);
  expect(core.durationBetween('2020/01/01', '2021-01-01T08:00:00Z')).toBe(1);
});

test('A date or a hand-made table that would give no number is refused', () => {
  expect(refusal(() => core.durationBetween('2020-01-01', '1 May 2021'))).toHaveProperty('date');
  const on = (unisex) => refusal(() => sample({ term: 2, basis: { mortality: { unisex } } }));
  expect(on({ firstAge: 40, qx: [0.1, undefined] })['basis.mortality']).toMatch(/not a probability/);
  expect(on({ qx: [0.1, 0.2] })['basis.mortality.unisex.firstAge']).toMatch(/whole number/);
});

test('As JSON, a row is its figures', () => {
  const row = schedule.at(10);
  const names =
    'duration ages reserve valuationPremium pvBenefits pvPremiums premiumAnnuity paidUpSum discount inForce riskPremium savingsPremium states';
  expect(viaJson(row)).toEqual(Object.fromEntries(names.split(' ').map((name) => [name, row[name]])));
});

test('As JSON, a schedule is its figures, its method’s and its policy’s, and no table', () => {
  const modified = scheduleOf(sample({ reference: 'A-1' }), core.spreadAllowance(policy, 25, 20));
  expect(viaJson(modified)).toMatchObject({
    policy: { reference: 'A-1', plan: 'ENDOWMENT', term: 20, netPremium: policy.netPremium },
    premiums: { allowance: 25 },
    renewalPremium: modified.renewalPremium,
    reserves: modified.reserves,
  });
  expect(JSON.stringify(modified)).not.toMatch(/qx|carry|unfloored/);
});

test('Under extrapolate, JSON has the warning and no first-year cost', () => {
  expect(viaJson(sample({ basis: { fractionalAge: 'BALDUCCI', extrapolate: true } }))).toMatchObject({
    firstYearCost: null,
    notes: [{ code: 'EXTRAPOLATED', warning: true }],
  });
});
