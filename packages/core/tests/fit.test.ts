import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitLaw, givenRates, listRates, makeham, sult, tmi2019 } from '../src/index.ts';
import { codes, refusal } from './sample.ts';

test('A Makeham fit recovers the law behind a table', () => {
  const { parameters, rmse } = fitLaw({ law: 'MAKEHAM', mortality: sult, fromAge: 20, toAge: 100 });
  expect(parameters.a / 0.00022).toBeCloseTo(1, 8);
  expect(parameters.b / 2.7e-6).toBeCloseTo(1, 8);
  expect(parameters.c).toBeCloseTo(1.124, 10);
  expect(rmse).toBeLessThan(1e-10);
});

test('No nearby law with a ≥ 0 fits TMI 2019 better', () => {
  const ranges = fc.record({
    sex: fc.constantFrom('MALE', 'FEMALE'),
    fromAge: fc.integer({ min: 5, max: 80 }),
    span: fc.integer({ min: 15, max: 90 }),
  });
  fc.assert(
    fc.property(ranges, ({ sex, fromAge, span }) => {
      const { parameters, rmse, rows } = fitLaw({
        law: 'MAKEHAM',
        mortality: tmi2019,
        sex,
        fromAge,
        toAge: Math.min(110, fromAge + span),
      });
      const scale = (q) => Math.log(-Math.log(1 - q));
      const errorOf = (law) => {
        const rates = listRates(makeham(law));
        return Math.sqrt(
          rows.reduce((sum, { age, observed }) => sum + (scale(rates[age].qx) - scale(observed)) ** 2, 0) / rows.length,
        );
      };
      expect(errorOf(parameters)).toBeCloseTo(rmse, 9);
      const { a, b, c } = parameters;
      for (const step of [-1, 1]) {
        for (const near of [
          { a: Math.max(0, a + step * 1e-8), b, c },
          { a, b: b * (1 + step * 1e-5), c },
          { a, b, c: c + step * 1e-7 },
        ]) {
          expect(errorOf(near)).toBeGreaterThan(rmse - 1e-12);
        }
      }
    }),
    { seed: 4, numRuns: 40 },
  );
});

test('A rate of 1 is left out of the fit, with a note', () => {
  const fit = (toAge) => fitLaw({ law: 'GOMPERTZ', mortality: tmi2019, sex: 'MALE', fromAge: 30, toAge });
  expect(fit(111).parameters).toEqual(fit(110).parameters);
  expect(codes(fit(111).notes)).toEqual(['AGES_LEFT_OUT']);
});

test('Falling rates get a note, and level rates or too few a refusal', () => {
  expect(codes(fitLaw({ law: 'GOMPERTZ', mortality: tmi2019, sex: 'MALE', fromAge: 0, toAge: 8 }).notes)).toEqual([
    'RATES_DO_NOT_RISE',
  ]);
  const level = givenRates({ firstAge: 0, qx: [0.1, 0.1, 0.1] });
  expect(refusal(() => fitLaw({ law: 'GOMPERTZ', mortality: level, fromAge: 0, toAge: 2 }))).toHaveProperty('fromAge');
  expect(refusal(() => fitLaw({ law: 'MAKEHAM', mortality: sult, fromAge: 30, toAge: 31 }))).toHaveProperty('toAge');
});

test('A Makeham fit that would have a below 0 stops there, and says so', () => {
  const qx = listRates(sult).map(({ qx }) => 1 - (1 - qx) * Math.exp(0.00023));
  const mortality = givenRates({ firstAge: 20, qx: qx.slice(0, 80) });
  const { parameters, notes } = fitLaw({ law: 'MAKEHAM', mortality, fromAge: 20, toAge: 90 });
  expect([parameters.a, codes(notes)]).toEqual([0, ['FIT_AT_BOUND']]);
  expect(fitLaw({ law: 'MAKEHAM', mortality: sult, fromAge: 20, toAge: 90 }).notes).toEqual([]);
});
