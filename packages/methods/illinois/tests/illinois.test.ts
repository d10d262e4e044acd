import { checkMethod } from '@cadangan/conformance';
import { figure, preliminaryTerm, scheduleOf, tmi2019 } from '@cadangan/core';
import { expect, test } from 'vitest';
import { sample } from '../../../core/tests/sample.ts';
import method from '../src/index.ts';
import { illinois } from '../src/rule.ts';

const policyOf = (changes) => sample({ term: 25, ...changes });

test.each([{}, { applyTest: false }, { allowance: { rate: 0.03 } }])('Illinois keeps the laws with %j', (options) => {
  expect(checkMethod(method, { options, runs: 60 }).valued).toBeGreaterThan(40);
});

// Its abstract gives the figure alone. The table, interest, premium term and sexes were found by trial.
test('Chandra, Widana and Wijayakusuma, Jurnal Matematika 13(1), 2023', () => {
  const policy = policyOf({
    plan: 'ENDOWMENT',
    sumInsured: 1_130_000_000,
    term: 15,
    premiumTerm: 10,
    lives: [
      { age: 33, sex: 'MALE' },
      { age: 29, sex: 'FEMALE' },
    ],
    basis: { mortality: tmi2019, interest: 0.035 },
  });
  expect(scheduleOf(policy, illinois(policy)).reserves[1]).toBeCloseTo(62_902_458, 0);
});

test('A dear policy gets β − α of the 19-pay life a year older, for 20 years', () => {
  const policy = policyOf({});
  const schedule = scheduleOf(policy, illinois(policy));
  const nineteenPay = policyOf({ plan: 'WHOLE_LIFE', term: null, premiumTerm: 19, lives: [{ age: 41 }] });
  expect(schedule.renewalPremium - schedule.firstYearPremium).toBeCloseTo(
    nineteenPay.netPremium - policy.firstYearCost,
    10,
  );
  expect(schedule.modificationPeriod).toBe(20);
});

test('A cheap policy gets FPT, and a note with both premiums', () => {
  const policy = policyOf({ plan: 'TERM' });
  const premiums = illinois(policy);
  expect(scheduleOf(policy, premiums).reserves).toEqual(scheduleOf(policy, preliminaryTerm(policy)).reserves);
  const [{ code, message }] = premiums.notes();
  expect(code).toBe('USES_FPT');
  for (const premium of [policy.netPremium, premiums.twentyPayLifePremium])
    expect(message.id).toContain(figure(premium).id);
});

test('The 20-pay life itself is not dearer than the 20-pay life', () => {
  const policy = policyOf({
    plan: 'WHOLE_LIFE',
    term: null,
    premiumTerm: 20,
    lives: [{ age: 33, sex: 'FEMALE' }],
    basis: { mortality: tmi2019, interest: 0.06 },
  });
  expect(illinois(policy).usesFullPreliminaryTerm).toBe(true);
});

test('An annuity has no reference policy, so it needs an allowance of its own', () => {
  const annuity = policyOf({ plan: 'LIFE_ANNUITY', deferment: 10 });
  expect(() => illinois(annuity)).toThrow(/life annuity/);
  expect(illinois(annuity, { allowance: { amount: 30 } })).toMatchObject({ allowance: 30, twentyPayLifePremium: null });
});

test('An option in the wrong case is refused', () => {
  expect(() => illinois(policyOf({}), { applytest: false })).toThrow('write applyTest.');
});
