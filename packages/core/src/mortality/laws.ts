import { aboveFault, atLeastFault, atMostFault, refuseFault, wholeNumberFault } from '../faults.ts';
import { refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import { MAX_AGE, type Mortality } from './table.ts';

/** Makeham's law in both of its forms: force `a + b·c^x`, and `l(x) = k·s^x·g^(c^x)`. */
export interface LawParameters {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly s: number;
  readonly g: number;
}

type Makeham = Pick<LawParameters, 'a' | 'b' | 'c'>;

/** Rates from the force of mortality integrated over each year of age, closed at the last age allowed. */
function fromHazard(hazard: (age: number) => number): Mortality {
  const qx: number[] = [];
  for (let age = 0; age < MAX_AGE; age++) qx.push(-Math.expm1(-hazard(age)));
  qx.push(1);
  return { unisex: { firstAge: 0, qx } };
}

/** The integral of `a + b·c^x` over the year of age from `age`. */
function makehamHazard({ a, b, c }: Makeham, age: number): number {
  return a + b * c ** age * ((c - 1) / Math.log(c));
}

/** Force of mortality `a + b·c^x`. */
export function makeham(law: Makeham): Mortality {
  new Keys<Makeham>({ a: 1, b: 1, c: 1 }).check(law);
  const { a, b, c } = law;
  refuseFault(['a'], atLeastFault(a, 0));
  refuseFault(['b'], aboveFault(b, 0));
  refuseFault(['c'], aboveFault(c, 1));
  return fromHazard((age) => makehamHazard({ a, b, c }, age));
}

/** Survival through the year of age x is `s·g^(c^x·(c−1))`. */
export function makehamSgc(law: Pick<LawParameters, 's' | 'g' | 'c'>): Mortality {
  new Keys<typeof law>({ s: 1, g: 1, c: 1 }).check(law);
  const { s, g, c } = law;
  refuseFault(['s'], aboveFault(s, 0) ?? atMostFault(s, 1));
  if (!(g > 0 && g < 1)) {
    refuse(['g'], {
      en: `${g} is not allowed; give a number above 0 and below 1.`,
      id: `${g} tidak diperbolehkan; isi bilangan di atas 0 dan di bawah 1.`,
    });
  }
  refuseFault(['c'], aboveFault(c, 1));
  return fromHazard((age) => -Math.log(s) - Math.log(g) * c ** age * (c - 1));
}

/** Force of mortality `b·c^x`. */
export function gompertz(law: Pick<LawParameters, 'b' | 'c'>): Mortality {
  new Keys<typeof law>({ b: 1, c: 1 }).check(law);
  return makeham({ a: 0, b: law.b, c: law.c });
}

/** Force of mortality `k·x^n`. */
export function weibull(law: { readonly k: number; readonly n: number }): Mortality {
  new Keys<typeof law>({ k: 1, n: 1 }).check(law);
  const { k, n } = law;
  refuseFault(['k'], aboveFault(k, 0));
  refuseFault(['n'], atLeastFault(n, 0) ?? atMostFault(n, 100));
  return fromHazard((age) => (k * ((age + 1) ** (n + 1) - age ** (n + 1))) / (n + 1));
}

/** Deaths spread evenly over the ages up to `omega`. */
export function deMoivre(law: { readonly omega: number }): Mortality {
  new Keys<typeof law>({ omega: 1 }).check(law);
  const { omega } = law;
  refuseFault(['omega'], wholeNumberFault(omega, 1, MAX_AGE + 1));
  return { unisex: { firstAge: 0, qx: Array.from({ length: omega }, (_, age) => 1 / (omega - age)) } };
}

export function lawParameters({ a, b, c }: Makeham): LawParameters {
  return { a, b, c, s: Math.exp(-a), g: Math.exp(-b / Math.log(c)) };
}

const EULER_GAMMA = 0.5772156649015329;

/** The Gompertz law whose age at death has this mean and standard deviation. */
export function gompertzFromMoments(moments: { mean: number; standardDeviation: number }): LawParameters {
  new Keys<typeof moments>({ mean: 1, standardDeviation: 1 }).check(moments);
  const { mean, standardDeviation } = moments;
  refuseFault(['mean'], aboveFault(mean, 0) ?? atMostFault(mean, MAX_AGE));
  refuseFault(['standardDeviation'], aboveFault(standardDeviation, 0) ?? atMostFault(standardDeviation, MAX_AGE));
  const scale = (standardDeviation * Math.sqrt(6)) / Math.PI;
  const mode = mean + EULER_GAMMA * scale;
  const law = { a: 0, b: Math.exp(-mode / scale) / scale, c: Math.exp(1 / scale) };
  if (!(law.b > 0 && Number.isFinite(law.c))) {
    refuse(['standardDeviation'], {
      en: `${standardDeviation} years is too narrow a spread for a Gompertz law; human tables have 10 to 20.`,
      id: `Simpangan ${standardDeviation} tahun terlalu sempit untuk hukum Gompertz; pada manusia nilainya 10 sampai 20.`,
    });
  }
  return lawParameters(law);
}
