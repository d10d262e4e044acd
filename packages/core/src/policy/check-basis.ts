import { aboveFault, choiceFault, interestFault } from '../faults.ts';
import { InputError } from '../input-error.ts';
import { type InterestCurve, interestCurve } from '../interest/curve.ts';
import type { InterestModel } from '../interest/model.ts';
import { FRACTIONAL_AGES } from '../mortality/fractional-age.ts';
import { BASIS_FIELDS } from './fields.ts';
import { type Issues, lengthFault, MAX_LIST } from './issues.ts';
import { ANNUITY_APPROXIMATIONS, type Basis, type BasisInput } from './terms.ts';

const MODEL_PATH = ['basis', 'interestModel'];

const NONE: readonly number[] = [];

const NO_INTEREST = {
  en: 'Give a yearly interest rate, such as 0.05 for 5%, or an interestModel.',
  id: 'Isi tingkat bunga tahunan, misalnya 0.05 untuk 5%, atau interestModel.',
};

const TWO_INTERESTS = {
  en: 'An interestModel gives the rate of every year. Leave out this, or the model.',
  id: 'interestModel sudah menentukan tingkat bunga setiap tahun. Kosongkan isian ini, atau modelnya.',
};

function checkRates({ interest, interestByYear }: BasisInput, issues: Issues): void {
  issues.add(interest == null ? NO_INTEREST : interestFault(interest), 'basis', 'interest');
  if (!interestByYear) return;
  issues.add(lengthFault(interestByYear, 0, MAX_LIST), 'basis', 'interestByYear');
  const bad = interestByYear.findIndex(interestFault);
  if (bad >= 0) issues.add(interestFault(interestByYear[bad]), 'basis', 'interestByYear', bad);
}

/** A checked basis holds a model beside its rates, and may come back as an input: from storage, even on another machine. */
function holdsRatesOf({ rates }: InterestCurve, { interest, interestByYear }: BasisInput): boolean {
  if (interest == null || interestByYear?.length !== rates.length) return false;
  for (let t = 0; t < rates.length; t++) if (!(Math.abs(interestByYear[t] - rates[t]) < 1e-13)) return false;
  return Math.abs(interest - rates[rates.length - 1]) < 1e-13;
}

function curveOf(model: InterestModel, input: BasisInput, issues: Issues): InterestCurve | null {
  let curve: InterestCurve | null = null;
  try {
    curve = interestCurve(model);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues.addAll(error.under(MODEL_PATH));
  }
  if (curve && holdsRatesOf(curve, input)) return curve;
  if (input.interest != null) issues.add(TWO_INTERESTS, 'basis', 'interest');
  if (input.interestByYear?.length) issues.add(TWO_INTERESTS, 'basis', 'interestByYear');
  return curve;
}

/** The basis with its defaults filled in. It means nothing if it has added to `issues`. */
export function basisOf(input: BasisInput, issues: Issues): Basis {
  const { mortalityFactor, interestByYear, interestModel, fractionalAge, annuityApproximation } = input;
  const curve = interestModel == null ? null : curveOf(interestModel, input, issues);
  if (interestModel == null) checkRates(input, issues);
  if (mortalityFactor != null) issues.add(aboveFault(mortalityFactor, 0), 'basis', 'mortalityFactor');
  if (fractionalAge != null) issues.add(choiceFault(fractionalAge, FRACTIONAL_AGES), 'basis', 'fractionalAge');
  if (annuityApproximation != null) {
    issues.add(choiceFault(annuityApproximation, ANNUITY_APPROXIMATIONS), 'basis', 'annuityApproximation');
  }
  return {
    mortality: input.mortality ?? null,
    mortalityFactor: mortalityFactor ?? BASIS_FIELDS.mortalityFactor.defaultValue,
    interest: curve ? curve.at(Infinity) : (input.interest ?? 0),
    // A copy, because what is worked out from these rates may outlive the caller's list.
    interestByYear: curve ? curve.rates : interestByYear?.length ? [...interestByYear] : NONE,
    interestModel: curve ? curve.model : null,
    fractionalAge: fractionalAge ?? BASIS_FIELDS.fractionalAge.defaultValue,
    annuityApproximation: annuityApproximation ?? BASIS_FIELDS.annuityApproximation.defaultValue,
    extrapolate: input.extrapolate ?? BASIS_FIELDS.extrapolate.defaultValue,
  };
}

/** Refuses a model that gives one of the first `years` years a rate that is not allowed. */
export function requireInterest({ interestModel }: Basis, years: number): void {
  if (interestModel) interestCurve(interestModel).requireYears(years, MODEL_PATH);
}
