import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { choiceFault, refuseFault, wholeNumberFault } from '../faults.ts';
import { refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import type { Note } from '../text.ts';
import { type LawParameters, lawParameters } from './laws.ts';
import { checkMortality, lastAgeOf, type Mortality, ratesFor, type Sex } from './table.ts';

export const FITTED_LAWS = ['GOMPERTZ', 'MAKEHAM'] as const;
export type FittedLaw = (typeof FITTED_LAWS)[number];

export interface LawFitRow {
  readonly age: number;
  readonly observed: number;
  readonly fitted: number;
}

export interface LawFit {
  readonly parameters: LawParameters;
  /** On the scale of `ln(−ln(1−q))`. */
  readonly rmse: number;
  readonly rows: readonly LawFitRow[];
  readonly notes: readonly Note[];
}

/** A year's hazard `a + exp(level + slope·x)`. Ages are centered, which keeps level and slope apart. */
interface Curve {
  readonly a: number;
  readonly level: number;
  readonly slope: number;
}

/** Centered ages, and the log of each one's hazard. */
interface Points {
  readonly x: number[];
  readonly y: number[];
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const hazardOf = ({ a, level, slope }: Curve, x: number): number => a + Math.exp(level + slope * x);

function meanSquaredError(curve: Curve, { x, y }: Points): number {
  return mean(x.map((age, k) => (Math.log(hazardOf(curve, age)) - y[k]) ** 2));
}

/** Least squares on the log of what is left of the hazard after `a`. For `a = 0` this is the Gompertz fit itself. */
function regress({ x, y }: Points, a: number): Curve {
  const rest = y.map((value) => Math.log(Math.exp(value) - a));
  return { a, level: mean(rest), slope: mean(x.map((age, k) => age * rest[k])) / mean(x.map((age) => age * age)) };
}

/** Works on `ln a`, which keeps `a` above 0. */
function refine(start: Curve, points: Points): Curve {
  const curveOf = ([logA, level, slope]: number[]): Curve => ({ a: Math.exp(logA), level, slope });
  const { parameterValues } = levenbergMarquardt(points, (values) => (x) => Math.log(hazardOf(curveOf(values), x)), {
    initialValues: [Math.log(start.a), start.level, start.slope],
    minValues: [-745, -745, -5],
    maxValues: [4, 4, 5],
    jacobianFunction: (values) => (x) => {
      const curve = curveOf(values);
      const constantShare = curve.a / hazardOf(curve, x);
      return [constantShare, 1 - constantShare, (1 - constantShare) * x];
    },
    damping: 0.01,
    maxIterations: 200,
    errorTolerance: 0,
  });
  return curveOf(parameterValues);
}

function bestCurve(law: FittedLaw, points: Points): Curve {
  let best = regress(points, 0);
  if (law === 'GOMPERTZ') return best;
  const lowest = Math.exp(Math.min(...points.y));
  for (const share of [0.1, 0.5, 0.9, 0.99]) {
    const curve = refine(regress(points, share * lowest), points);
    // A constant that gains nothing but rounding is left at 0.
    if (meanSquaredError(curve, points) < meanSquaredError(best, points) * (1 - 1e-12) - 1e-26) best = curve;
  }
  return best;
}

export interface LawFitInput {
  readonly law: FittedLaw;
  readonly mortality: Mortality;
  readonly sex?: Sex | null;
  readonly fromAge: number;
  readonly toAge: number;
}

/** Fits a law to a table's ultimate rates, by least squares in `ln(−ln(1−q))`, with `a ≥ 0`. */
export function fitLaw(input: LawFitInput): LawFit {
  new Keys<LawFitInput>({ law: 1, mortality: 1, sex: 1, fromAge: 1, toAge: 1 }).check(input);
  const { law, mortality, sex, fromAge, toAge } = input;
  checkMortality(mortality, ['mortality']);
  refuseFault(['law'], choiceFault(law, FITTED_LAWS));
  const rates = ratesFor(mortality, sex);
  refuseFault(['fromAge'], wholeNumberFault(fromAge, rates.firstAge, lastAgeOf(rates)));
  refuseFault(['toAge'], wholeNumberFault(toAge, fromAge, lastAgeOf(rates)));
  const observed = rates.qx
    .slice(fromAge - rates.firstAge, toAge - rates.firstAge + 1)
    .map((q, k) => ({ age: fromAge + k, q }));
  const usable = observed.filter(({ q }) => q > 0 && q < 1);
  const needed = law === 'GOMPERTZ' ? 2 : 3;
  if (usable.length < needed) {
    refuse(['toAge'], {
      en: `A ${law} fit needs at least ${needed} rates above 0 and below 1; ages ${fromAge} to ${toAge} have ${usable.length}.`,
      id: `Pencocokan ${law} memerlukan paling sedikit ${needed} peluang di atas 0 dan di bawah 1; usia ${fromAge} sampai ${toAge} hanya memuat ${usable.length}.`,
    });
  }

  const center = mean(usable.map(({ age }) => age));
  const points = { x: usable.map(({ age }) => age - center), y: usable.map(({ q }) => Math.log(-Math.log1p(-q))) };
  const curve = bestCurve(law, points);
  // A year's hazard is a + b·c^x·(c−1)/ln c.
  const b = (Math.exp(curve.level - curve.slope * center) * curve.slope) / Math.expm1(curve.slope);
  const parameters = lawParameters({ a: curve.a, b, c: Math.exp(curve.slope) });
  if (!Object.values(parameters).every(Number.isFinite)) {
    refuse(['fromAge'], {
      en: `The rates do not rise with age from ${fromAge} to ${toAge}, so this law cannot describe them. Choose older ages.`,
      id: `Peluang kematian tidak naik dari usia ${fromAge} sampai ${toAge}, sehingga hukum ini tidak cocok. Pilih usia yang lebih tua.`,
    });
  }
  return {
    parameters,
    rmse: Math.sqrt(meanSquaredError(curve, points)),
    rows: observed.map(({ age, q }) => ({ age, observed: q, fitted: -Math.expm1(-hazardOf(curve, age - center)) })),
    notes: fitNotes(
      observed.filter((row) => !usable.includes(row)).map(({ age }) => age),
      law,
      parameters,
    ),
  };
}

function fitNotes(agesLeftOut: readonly number[], law: FittedLaw, { a, c }: LawParameters): Note[] {
  const notes: Note[] = [];
  if (agesLeftOut.length > 0) {
    notes.push({
      code: 'AGES_LEFT_OUT',
      message: {
        en: `A rate of 0 or 1 has no place on the scale of the fit, so these ages were left out: ${agesLeftOut.join(', ')}.`,
        id: `Peluang 0 atau 1 tidak terdefinisi pada skala pencocokan, sehingga usia berikut diabaikan: ${agesLeftOut.join(', ')}.`,
      },
    });
  }
  if (law === 'MAKEHAM' && a === 0) {
    notes.push({
      code: 'FIT_AT_BOUND',
      warning: true,
      message: {
        en: 'No a above 0 fits these ages better, and a may not be negative. So the fit stopped at a = 0, which is Gompertz’s law.',
        id: 'Tidak ada a di atas 0 yang lebih cocok untuk usia ini, dan a tidak boleh negatif. Jadi pencocokan berhenti pada a = 0, yaitu hukum Gompertz.',
      },
    });
  }
  if (c <= 1) {
    notes.push({
      code: 'RATES_DO_NOT_RISE',
      warning: true,
      message: {
        en: 'The rates fall with age over this range, so c is not above 1 and the law cannot serve as a basis.',
        id: 'Pada rentang ini peluang kematian menurun seiring usia, sehingga c tidak di atas 1 dan hukum ini tidak dapat dipakai sebagai dasar perhitungan.',
      },
    });
  }
  return notes;
}
