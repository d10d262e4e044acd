import { aboveFault, atLeastFault, choiceFault, type Fault, interestFault } from '../faults.ts';
import { InputError, type Issue, refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import { cirLogPrice, DISCOUNTINGS, expectedRate, type ShortRate, vasicekLogPrice } from './short-rate.ts';

/** A way to give each year's interest rate. Exactly one field is given. */
export interface InterestModel {
  /** Effective yearly rates for 1, 2, 3, ... years. The last holds for any longer time. */
  readonly spotRates?: readonly number[] | null;
  readonly vasicek?: ShortRate | null;
  readonly cir?: ShortRate | null;
}

const KINDS = ['spotRates', 'vasicek', 'cir'] as const;
const MODEL_KEYS = new Keys<InterestModel>({ spotRates: 1, vasicek: 1, cir: 1 });
const SHORT_RATE_KEYS = new Keys<ShortRate>({ initial: 1, mean: 1, speed: 1, volatility: 1, discounting: 1 });
const MOST_SPOT_RATES = 1000;

export function checkModelKeys(model: InterestModel): void {
  MODEL_KEYS.check(model);
  if (model.vasicek) SHORT_RATE_KEYS.check(model.vasicek, ['vasicek']);
  if (model.cir) SHORT_RATE_KEYS.check(model.cir, ['cir']);
}

function checkedSpotRates(rates: readonly number[]): readonly number[] {
  if (!(rates.length >= 1 && rates.length <= MOST_SPOT_RATES)) {
    refuse(['spotRates'], {
      en: `This list has ${rates.length} rates; give 1 to ${MOST_SPOT_RATES}, for 1, 2, 3, … years.`,
      id: `Daftar ini berisi ${rates.length} tingkat bunga; isi 1 sampai ${MOST_SPOT_RATES}, untuk jangka 1, 2, 3, … tahun.`,
    });
  }
  for (const [index, rate] of rates.entries()) {
    const fault = interestFault(rate);
    if (fault) refuse(['spotRates', index], fault);
  }
  return [...rates];
}

function checkedShortRate(given: ShortRate, kind: 'vasicek' | 'cir'): ShortRate {
  const { initial, mean, speed, volatility } = given;
  const discounting = given.discounting ?? 'BOND_PRICES';
  const rateFault = (rate: number): Fault =>
    interestFault(rate) ?? (kind === 'cir' ? atLeastFault(rate, 0) : undefined);
  const faults: Record<keyof ShortRate, Fault> = {
    initial: rateFault(initial),
    mean: rateFault(mean),
    speed: aboveFault(speed, 0),
    volatility: atLeastFault(volatility, 0),
    discounting: choiceFault(discounting, DISCOUNTINGS),
  };
  const issues = Object.entries(faults).flatMap<Issue>(([key, message]) =>
    message ? [{ path: [kind, key], message }] : [],
  );
  if (issues.length > 0) throw new InputError(issues);
  return Object.freeze({ initial, mean, speed, volatility, discounting });
}

/** A copy with its defaults filled in. The path of a refusal starts within the model. */
export function checkedModel(model: InterestModel): InterestModel {
  const { spotRates, vasicek, cir } = model;
  if (KINDS.filter((kind) => model[kind] != null).length === 1) {
    if (spotRates) return Object.freeze({ spotRates: checkedSpotRates(spotRates) });
    if (vasicek) return Object.freeze({ vasicek: checkedShortRate(vasicek, 'vasicek') });
    if (cir) return Object.freeze({ cir: checkedShortRate(cir, 'cir') });
  }
  return refuse([], { en: `Give exactly one of ${KINDS.join(', ')}.`, id: `Isi tepat satu dari ${KINDS.join(', ')}.` });
}

function sameSpotRates(given: InterestModel['spotRates'], checked: InterestModel['spotRates']): boolean {
  if (given == null || checked == null) return given == null && checked == null;
  if (given.length !== checked.length) return false;
  for (let k = 0; k < given.length; k++) if (given[k] !== checked[k]) return false;
  return true;
}

function sameShortRate(given: ShortRate | null | undefined, checked: ShortRate | null | undefined): boolean {
  if (given == null || checked == null) return given == null && checked == null;
  return (
    given.initial === checked.initial &&
    given.mean === checked.mean &&
    given.speed === checked.speed &&
    given.volatility === checked.volatility &&
    (given.discounting ?? 'BOND_PRICES') === checked.discounting
  );
}

export function sameModel(given: InterestModel, checked: InterestModel): boolean {
  return (
    sameShortRate(given.vasicek, checked.vasicek) &&
    sameShortRate(given.cir, checked.cir) &&
    sameSpotRates(given.spotRates, checked.spotRates)
  );
}

/** The effective rate of the year from `t`: `P(t)/P(t+1) − 1`, where `P(t)` is the price at time 0 of 1 at `t`. */
export function rateOfYear({ spotRates, vasicek, cir }: InterestModel, t: number): number {
  if (spotRates) {
    const spot = (years: number): number => spotRates[Math.min(years, spotRates.length) - 1];
    if (t === 0 || spot(t) === spot(t + 1)) return spot(t + 1);
    return Math.expm1((t + 1) * Math.log1p(spot(t + 1)) - t * Math.log1p(spot(t)));
  }
  const shortRate = (vasicek ?? cir) as ShortRate;
  if (shortRate.discounting === 'EXPECTED_RATES') return expectedRate(shortRate, t + 1);
  const logPrice = vasicek ? vasicekLogPrice : cirLogPrice;
  return Math.expm1(logPrice(shortRate, t) - logPrice(shortRate, t + 1));
}
