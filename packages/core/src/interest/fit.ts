import { aboveFault, choiceFault, interestFault, refuseFault, wholeNumberFault } from '../faults.ts';
import { refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import { figure, type Note } from '../text.ts';
import { SHORT_RATE_MODELS, type ShortRate, type ShortRateModel } from './short-rate.ts';

export interface InterestModelFitInput {
  readonly model: ShortRateModel;
  /** Oldest first, at even steps. */
  readonly rates: readonly number[];
  /** The rates in a year. Default: 12. */
  readonly perYear?: number | null;
}

/** It can be given as it is, as `vasicek` or `cir`. */
export interface InterestModelFit extends Omit<ShortRate, 'discounting'> {
  readonly notes: readonly Note[];
}

const FEWEST_RATES = 4;
/** A series that rises by equal steps has a slope of 1, which rounding may put just below. */
const ROUNDING = 1e-12;

function checkSeries(model: ShortRateModel, rates: readonly number[]): void {
  if (rates.length < FEWEST_RATES) {
    refuse(['rates'], {
      en: `A fit needs at least ${FEWEST_RATES} rates; this list has ${rates.length}.`,
      id: `Pencocokan memerlukan paling sedikit ${FEWEST_RATES} tingkat bunga; daftar ini berisi ${rates.length}.`,
    });
  }
  for (const [index, rate] of rates.entries()) {
    const fault = interestFault(rate) ?? (model === 'CIR' ? aboveFault(rate, 0) : undefined);
    if (fault) refuse(['rates', index], fault);
  }
  if (rates.slice(1, -1).every((rate) => rate === rates[0])) {
    refuse(['rates'], {
      en: `Every rate before the last is ${rates[0]}, which shows nothing of how rates move. Give a longer series.`,
      id: `Semua tingkat bunga sebelum yang terakhir bernilai ${rates[0]}, sehingga pergerakannya tidak dapat ditaksir. Pakai deret yang lebih panjang.`,
    });
  }
}

/** Weighted least squares of each rate on the one before: `r' = α + β·r`. */
function regress(rates: readonly number[], weight: (rate: number) => number) {
  const sum = (term: (rate: number, next: number) => number): number => {
    let total = 0;
    for (let k = 0; k + 1 < rates.length; k++) total += weight(rates[k]) * term(rates[k], rates[k + 1]);
    return total;
  };
  const weights = sum(() => 1);
  const [before, after] = [sum((rate) => rate) / weights, sum((_, next) => next) / weights];
  const beta = sum((rate, next) => (rate - before) * (next - after)) / sum((rate) => (rate - before) ** 2);
  const alpha = after - beta * before;
  return { alpha, beta, squaredError: sum((rate, next) => (next - alpha - beta * rate) ** 2) };
}

/** Fits Vasicek or CIR to a series of rates. */
export function fitInterestModel(input: InterestModelFitInput): InterestModelFit {
  new Keys<InterestModelFitInput>({ model: 1, rates: 1, perYear: 1 }).check(input);
  const { model, rates } = input;
  const perYear = input.perYear ?? 12;
  refuseFault(['model'], choiceFault(model, SHORT_RATE_MODELS));
  refuseFault(['perYear'], wholeNumberFault(perYear, 1, 366));
  checkSeries(model, rates);
  const { alpha, beta, squaredError } = regress(rates, (rate) => (model === 'CIR' ? 1 / rate : 1));
  const fit = {
    initial: rates[rates.length - 1] + 0,
    mean: alpha / (1 - beta) + 0,
    speed: (1 - beta) * perYear,
    volatility: Math.sqrt((perYear * squaredError) / (rates.length - 3)),
  };
  if (!(beta < 1 - ROUNDING && Object.values(fit).every(Number.isFinite))) {
    refuse(['rates'], {
      en: 'These rates do not return toward a mean, so the model cannot describe them. Give a longer series, with both rises and falls.',
      id: 'Deret ini tidak kembali menuju suatu rata-rata, sehingga model ini tidak cocok. Pakai deret yang lebih panjang, yang memuat kenaikan dan penurunan.',
    });
  }
  return { ...fit, notes: fitNotes(model, fit) };
}

function fitNotes(model: ShortRateModel, { mean, speed, volatility }: ShortRate): Note[] {
  const notes: Note[] = [];
  if (model === 'CIR' && 2 * speed * mean < volatility ** 2) {
    notes.push({
      code: 'RATE_CAN_REACH_ZERO',
      warning: true,
      message: {
        en: 'Twice the speed times the mean is below the square of the volatility, so under this model the rate can fall to 0.',
        id: 'Dua kali kecepatan dikali rata-rata lebih kecil daripada kuadrat volatilitas, sehingga menurut model ini tingkat bunga dapat turun sampai 0.',
      },
    });
  }
  if (interestFault(mean) || (model === 'CIR' && mean < 0)) {
    const shown = figure(mean);
    notes.push({
      code: 'MEAN_NOT_ALLOWED',
      warning: true,
      message: {
        en: `The fitted mean, ${shown.en}, is not a rate that this model allows, so the fit cannot serve as a basis. Give a longer series.`,
        id: `Rata-rata hasil pencocokan, ${shown.id}, tidak diperbolehkan dalam model ini, sehingga hasilnya tidak dapat dipakai sebagai dasar perhitungan. Pakai deret yang lebih panjang.`,
      },
    });
  }
  return notes;
}
