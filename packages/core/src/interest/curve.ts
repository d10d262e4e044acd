import { interestFault } from '../faults.ts';
import { type Path, refuse } from '../input-error.ts';
import { FOR_LIFE } from '../mortality/life.ts';
import { checkedModel, checkModelKeys, type InterestModel, rateOfYear, sameModel } from './model.ts';

/** An interest model, worked out as a rate for each year. */
export class InterestCurve {
  /** The model, with its defaults filled in. */
  readonly model: InterestModel;
  /** The rates of years 1, 2, ...: as far as any policy can run, or until they stay the same or leave the allowed range. */
  readonly rates: readonly number[];
  /** The first years whose rates are allowed; Infinity if all are. */
  readonly usableYears: number;

  /** @internal */
  constructor(model: InterestModel) {
    this.model = model;
    const years = Math.min(FOR_LIFE, model.spotRates ? model.spotRates.length + 1 : Infinity);
    const rates: number[] = [];
    while (rates.length < years) {
      const rate = rateOfYear(model, rates.length) + 0;
      if (interestFault(rate)) break;
      rates.push(rate);
    }
    this.rates = rates;
    this.usableYears = rates.length < years ? rates.length : Infinity;
    this.requireYears(1, []);
  }

  /** The effective rate of the year that starts at time `t`, a whole number below `usableYears`. */
  at(t: number): number {
    return this.rates[Math.min(t, this.rates.length - 1)];
  }

  /** Refuses the model, which stands at `path`, unless the rates of its first `years` years are allowed. */
  requireYears(years: number, path: Path): void {
    if (years <= this.usableYears) return;
    const [kind] = Object.keys(this.model);
    const year = this.usableYears + 1;
    const rate = rateOfYear(this.model, year - 1);
    const shown = Number.isFinite(rate) ? Number(rate.toPrecision(6)) : '∞';
    const cure =
      kind === 'spotRates'
        ? {
            en: `Check the spot rates for ${year - 1} and ${year} years.`,
            id: `Periksa tingkat bunga spot untuk jangka ${year - 1} dan ${year} tahun.`,
          }
        : rate > 0
          ? { en: 'Lower the initial rate or the mean.', id: 'Turunkan tingkat bunga awal atau rata-ratanya.' }
          : {
              en: 'Lower the volatility (1% is 0.01) or raise the speed.',
              id: 'Turunkan volatilitas (1% ditulis 0.01) atau naikkan kecepatannya.',
            };
    refuse([...path, kind], {
      en: `This model gives year ${year} an interest rate of ${shown}, but a yearly rate is above -0.1 and below 1. ${cure.en}`,
      id: `Model ini memberi tahun ke-${year} tingkat bunga ${shown}, padahal tingkat bunga tahunan harus di atas -0.1 dan di bawah 1. ${cure.id}`,
    });
  }
}

/** The latest curves. They are found by their model's numbers, since each of many policies may bring its own copy. */
const latest: InterestCurve[] = [];
const MOST_CURVES = 32;
/** The curves of the models that have been checked, for as long as a basis holds them. */
const ofCheckedModels = new WeakMap<InterestModel, InterestCurve>();

/** Checks a model and works it out. The path of a refusal starts within the model. */
export function interestCurve(model: InterestModel): InterestCurve {
  const known = ofCheckedModels.get(model);
  if (known) return known;
  checkModelKeys(model);
  for (let k = 0; k < latest.length; k++) if (sameModel(model, latest[k].model)) return latest[k];
  const curve = new InterestCurve(checkedModel(model));
  ofCheckedModels.set(curve.model, curve);
  latest.unshift(curve);
  latest.length = Math.min(latest.length, MOST_CURVES);
  return curve;
}
