import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitInterestModel, interestCurve } from '../src/index.ts';

const price = (model, years) => {
  const curve = interestCurve(model);
  return Array.from({ length: years }, (_, t) => curve.at(t)).reduce((value, rate) => value / (1 + rate), 1);
};
const between = (min, max) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((k) => min + ((max - min) * k) / 1e6);
const shortRates = fc.record({
  initial: between(0, 0.12),
  mean: between(0.01, 0.1),
  speed: between(0.1, 2),
  volatility: between(0.005, 0.03),
});

test('Bond prices are those of the textbooks’ closed forms', () => {
  const law = (parameters, t) => {
    const { initial: r, mean: b, speed: a, volatility: sigma } = parameters;
    const B = (1 - Math.exp(-a * t)) / a;
    const vasicek = Math.exp((b - sigma ** 2 / (2 * a * a)) * (B - t) - (sigma * B) ** 2 / (4 * a) - B * r);
    expect(price({ vasicek: parameters }, t) / vasicek).toBeCloseTo(1, 11);
    const g = Math.sqrt(a * a + 2 * sigma ** 2);
    const below = (g + a) * Math.expm1(g * t) + 2 * g;
    const A = ((2 * g * Math.exp(((a + g) * t) / 2)) / below) ** ((2 * a * b) / sigma ** 2);
    expect(price({ cir: parameters }, t) / (A * Math.exp((-2 * Math.expm1(g * t) * r) / below))).toBeCloseTo(1, 8);
  };
  fc.assert(fc.property(shortRates, fc.integer({ min: 1, max: 60 }), law), { seed: 1 });
});

test('With next to no speed, Vasicek is a random walk: P(t) = exp(−r·t + σ²·t³/6)', () => {
  const vasicek = { initial: 0.05, mean: 0.09, speed: 1e-15, volatility: 0.01 };
  expect(price({ vasicek }, 30)).toBeCloseTo(Math.exp(-1.5 + (1e-4 * 30 ** 3) / 6), 12);
});

test.each([0, 1e-200, 1e-9])('At a volatility of %s, CIR is Vasicek', (volatility) => {
  const parameters = { initial: 0.03, mean: 0.06, speed: 8, volatility };
  expect(price({ cir: parameters }, 130) / price({ vasicek: parameters }, 130)).toBeCloseTo(1, 13);
});

test('Spot rates discount each date, and the last holds on', () => {
  const spotRates = [0.03, 0.045, 0.04];
  for (const t of [1, 2, 3, 4, 132]) {
    expect(price({ spotRates }, t) * (1 + spotRates[Math.min(t, 3) - 1]) ** t).toBeCloseTo(1, 13);
  }
});

test('Expected rates ignore the volatility, and start a year on', () => {
  const cir = { initial: 0.08, mean: 0.04, speed: Math.LN2, volatility: 0.5, discounting: 'EXPECTED_RATES' };
  expect([0, 1, 2].map((t) => interestCurve({ cir }).at(t))).toEqual(
    [0.06, 0.05, 0.045].map((i) => expect.closeTo(i, 15)),
  );
});

test('A year whose rate is not allowed is refused only when it is needed', () => {
  const curve = interestCurve({ spotRates: [0.05, 0.05, 0.5] });
  curve.requireYears(2, ['discount']);
  expect(() => curve.requireYears(3, ['discount'])).toThrow(/^discount.spotRates: .* year 3 .* 2\.06122/);
});

test('Equal models share a curve, a changed one does not, and few are kept', () => {
  const spotRates = [0.05, 0.06];
  const first = interestCurve({ spotRates });
  expect(interestCurve({ spotRates: [0.05, 0.06] })).toBe(first);
  spotRates[0] = 0.04;
  expect(interestCurve({ spotRates }).at(0)).toBe(0.04);
  for (let k = 0; k < 100; k++) interestCurve({ spotRates: [k / 1000] });
  expect(interestCurve({ spotRates: [0.05, 0.06] })).not.toBe(first);
});

const usual = { initial: 0.05, mean: 0.05, speed: 0.3, volatility: 0.01 };

test.each([
  [{}, /exactly one/],
  [{ vasicek: usual, cir: usual }, /exactly one/],
  [{ spotRates: [] }, /^spotRates: /],
  [{ spotRates: [0.05, 6] }, /^spotRates.1: .* write 0.06/],
  [{ vasicek: { ...usual, mean: 5.5, speed: 0 } }, /^vasicek.mean: .*0.055.*\nvasicek.speed: /],
  [{ cir: { ...usual, initial: -0.01 } }, /^cir.initial: /],
  [{ cir: { ...usual, Discounting: 'EXPECTED_RATES' } }, /write discounting/],
  [{ vasicek: { ...usual, volatility: 1e200 } }, /^vasicek: .* year 1 /],
])('%j is refused', (model, message) => {
  expect(() => interestCurve(model)).toThrow(message);
});

test.each(['VASICEK', 'CIR'])('A fit of %s finds the model that made the series', (model) => {
  const [speed, mean, volatility] = [3, 0.06, model === 'CIR' ? 0.04 : 0.01];
  const rates = [0.05];
  for (const shock of fc.sample(between(-Math.sqrt(3), Math.sqrt(3)), { seed: 1, numRuns: 20_000 })) {
    const r = rates.at(-1);
    rates.push(r + (speed * (mean - r)) / 12 + volatility * Math.sqrt((model === 'CIR' ? r : 1) / 12) * shock);
  }
  const fit = fitInterestModel({ model, rates });
  expect(fit).toMatchObject({ initial: rates.at(-1), notes: [] });
  expect(fit.speed / speed).toBeCloseTo(1, 1);
  expect(fit.mean / mean).toBeCloseTo(1, 2);
  expect(fit.volatility / volatility).toBeCloseTo(1, 1);
});

test('A fit by hand: three pairs about the line r′ = 0.075 − r/2', () => {
  const fit = fitInterestModel({ model: 'VASICEK', rates: [0.04, 0.06, 0.05, 0.04], perYear: 4 });
  expect(fit.speed).toBeCloseTo(1.5 * 4, 12);
  expect(fit.mean).toBeCloseTo(0.05, 14);
  expect(fit.volatility).toBeCloseTo(Math.sqrt(4 * (0.005 ** 2 * 2 + 0.01 ** 2)), 14);
});

test.each([
  [[0.05, 0.06, 0.05], /at least 4/],
  [[0.05, 0.05, 0.05, 0.06], /before the last/],
  [[0.01, 0.02, 0.03, 0.04, 0.05], /toward a mean/],
  [[0.05, 5.75, 0.05, 0.06], /^rates.1: .* write 0.0575/],
  [[0.05, 0.04, 0, 0.06], /^rates.2: /],
])('CIR cannot be fitted to %j', (rates, message) => {
  expect(() => fitInterestModel({ model: 'CIR', rates })).toThrow(message);
});

test.each([
  ['CIR', [0.001, 0.2, 0.001, 0.002, 0.3, 0.25, 0.001], 'RATE_CAN_REACH_ZERO'],
  ['VASICEK', [0.1, 0.09, 0.0801, 0.0703, 0.0606], 'MEAN_NOT_ALLOWED'],
])('A fit of %s to %j warns %s', (model, rates, code) => {
  expect(fitInterestModel({ model, rates }).notes).toMatchObject([{ code, warning: true }]);
});
