import { expect, test } from 'vitest';
import { commutation, extentOf, givenRates, listRates, scheduleOf, tmi2019 } from '../src/index.ts';
import { codes, refusal, sample } from './sample.ts';

const select = {
  unisex: {
    firstAge: 42,
    qx: [0.1, 0.2, 0.3, 1],
    select: {
      firstAge: 40,
      qx: [
        [0.01, 0.02],
        [0.03, 0.04],
        [0.05, 0.06],
      ],
    },
  },
};
const wholeLife = (life, mortality) => sample({ plan: 'WHOLE_LIFE', term: null, lives: [life], basis: { mortality } });

test('A selected life meets its select rates, then the ultimate ones', () => {
  expect(wholeLife({ age: 40 }, select).lives[0].qx).toEqual([0.01, 0.02, 0.1, 0.2, 0.3, 1]);
  expect(listRates(select, { issueAge: 41 }).map(({ qx }) => qx)).toEqual([0.03, 0.04, 0.2, 0.3, 1]);
  expect(extentOf(select)).toEqual({ firstAge: 40, lastAge: 45, selectPeriod: 2 });
});

test('An issue age without select rates gets the ultimate ones, and a note', () => {
  const policy = wholeLife({ age: 43 }, select);
  expect(policy.lives[0].qx).toEqual([0.2, 0.3, 1]);
  expect(codes(policy.notes())).toEqual(['NO_SELECT_RATES']);
});

test('Commutation follows the ultimate rates to the life’s age, and its own from there', () => {
  const rows = commutation({ lives: [{ age: 42 }], basis: { mortality: select, interest: 0 } });
  expect(rows.map(({ lx }) => Math.round(lx))).toEqual([100_000, 95_000, 89_300, 62_510]);
});

test('A mortality factor caps rates at 1, and leaves a rate of 1 alone', () => {
  expect(wholeLife({ age: 43, mortalityFactor: 4 }, select).lives[0].qx).toEqual([0.8, 1]);
  expect(wholeLife({ age: 44, mortalityFactor: 0.5 }, select).lives[0].qx).toEqual([0.15, 1]);
  expect(codes(sample({ lives: [{ age: 40, mortalityFactor: 150 }] }).notes())).toEqual(['MORTALITY_FACTOR_LARGE']);
});

test('An open table that reaches 99 is closed, with a note only for a policy that gets there', () => {
  const mortality = givenRates({ firstAge: 97, qx: [0.3, 0.35, 0.4] });
  expect(wholeLife({ age: 97 }, mortality).term).toBe(4);
  expect(codes(wholeLife({ age: 97 }, mortality).notes())).toEqual(['TABLE_CLOSED']);
  expect(sample({ term: 3, lives: [{ age: 97 }], basis: { mortality } }).notes()).toEqual([]);
});

test('A partial table serves the ages that it has, and names the first that it lacks', () => {
  const basis = { mortality: givenRates({ firstAge: 40, qx: [0.1, 0.1] }), interest: 0 };
  expect(sample({ plan: 'PURE_ENDOWMENT', term: 2, basis }).netSinglePremium).toBeCloseTo(810, 10);
  expect(refusal(() => sample({ term: 3, basis }))['lives.0.age']).toMatch(/age 42/);
  expect(refusal(() => commutation({ lives: [{ age: 40 }], basis }))['lives.0.age']).toMatch(/age 42/);
});

test('A term is cut to the years that the status can last', () => {
  const policy = sample({ lives: [{ age: 105, sex: 'MALE' }], basis: { mortality: tmi2019 } });
  expect([policy.term, policy.premiumTerm, scheduleOf(policy).reserves.length]).toEqual([7, 7, 7]);
});
