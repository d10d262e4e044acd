import { expect, test } from 'vitest';
import { commutation, gompertzFromMoments, ilt, scheduleOf, sult, tmi2019 } from '../src/index.ts';
import { sample } from './sample.ts';

const wholeLife = (ages, changes = {}) =>
  sample({ plan: 'WHOLE_LIFE', term: null, sumInsured: 1, lives: ages.map((age) => ({ age })), ...changes });
const onIlt = { basis: { mortality: ilt, interest: 0.06 } };

test('SULT, whole life at 20 and at 100', () => {
  expect(wholeLife([20]).netSinglePremium).toBeCloseTo(0.04922, 5);
  expect(wholeLife([100]).netSinglePremium).toBeCloseTo(0.87068, 5);
});

test('SULT, endowment 34:10', () => {
  expect(sample({ sumInsured: 1, term: 10, lives: [{ age: 34 }] }).netSinglePremium).toBeCloseTo(0.6146, 5);
});

test('SULT, quarterly annuity 20:10', () => {
  expect(sample({ term: 10, lives: [{ age: 20 }], premiumFrequency: 'QUARTERLY' }).premiumAnnuity).toBeCloseTo(
    7.952,
    3,
  );
});

test('ILT, annuities at 65, on 40 and 40 jointly, and on the last survivor of 50 and 60', () => {
  expect(wholeLife([65], onIlt).premiumAnnuity).toBeCloseTo(9.89693, 4);
  expect(wholeLife([40, 40], onIlt).premiumAnnuity).toBeCloseTo(13.60357, 4);
  expect(wholeLife([50, 60], { ...onIlt, status: 'LAST_SURVIVOR' }).premiumAnnuity).toBeCloseTo(14.2178, 4);
});

test('The Fackler paper, g and c from the moments', () => {
  const { g, c } = gompertzFromMoments({ mean: 55.5, standardDeviation: 32.33032632 });
  expect(g).toBeCloseTo(0.939783143, 8);
  expect(c).toBeCloseTo(1.040467549, 8);
});

test('The monthly thesis, corrected: the single premium is 0.199 of the sum', () => {
  const policy = sample({
    sumInsured: 1,
    term: 30,
    lives: [{ age: 27, sex: 'MALE' }],
    benefitTiming: 'END_OF_MONTH',
    basis: { mortality: tmi2019, interest: 0.0575 },
  });
  expect(policy.netSinglePremium).toBeCloseTo(0.199, 3);
});

test('Commutation columns give the same premium and reserve as the recursion', () => {
  const lives = [{ age: 35 }, { age: 32, mortalityFactor: 1.5 }];
  const rows = commutation({ lives, basis: { mortality: sult, interest: 0.05 } });
  const insurance = (t) => (1000 * (rows[t].Mx - rows[20].Mx + rows[20].Dx)) / rows[t].Dx;
  const annuity = (t) => (rows[t].Nx - rows[20].Nx) / rows[t].Dx;
  const policy = sample({ lives });
  expect(policy.netPremium).toBeCloseTo(insurance(0) / annuity(0), 10);
  expect(scheduleOf(policy).reserves[8]).toBeCloseTo(insurance(8) - policy.netPremium * annuity(8), 9);
  expect(rows[0].Dx).toBeCloseTo(rows[0].lx / 1.05 ** 33.5, 3);
  expect(rows[0].Sx / rows.reduce((sum, { Nx }) => sum + Nx, 0)).toBeCloseTo(1, 12);
  expect(rows[0].Rx / rows.reduce((sum, { Mx }) => sum + Mx, 0)).toBeCloseTo(1, 12);
  expect(rows[0].ex).toBeCloseTo(rows.slice(1).reduce((sum, { lx }) => sum + lx, 0) / rows[0].lx, 10);
});
