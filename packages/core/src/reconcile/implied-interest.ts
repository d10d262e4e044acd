// The interest rate at which a schedule comes nearest to a user's column.
import type { Column, Expected } from './column.ts';

const MOST_STEPS = 12;
/** People choose round rates: whole percents first, then down to 0.005%, which has the eighths. */
const PARTS_OF_ONE = [100, 400, 2000, 20_000];
export const MOST_RATES_TRIED: number = 1 + MOST_STEPS + PARTS_OF_ONE.length;

const [LOWEST, HIGHEST] = [-0.09, 0.99];
/** Enough to fix one unknown, however long the column. */
const FIGURES_USED = 12;

const dot = (left: readonly number[], right: readonly number[]): number =>
  left.reduce((sum, value, index) => sum + value * right[index], 0);

/** Round rates near the best fit, roundest first. It is found by least squares, with secants for slopes. */
export function ratesNear(column: Column, start: number, atRate: (interest: number) => Expected): number[] {
  const { wrong } = column;
  // Some rate fits any one figure.
  if (wrong.length < 2) return [];
  const used = wrong.filter((_, index) => index % Math.ceil(wrong.length / FIGURES_USED) === 0);
  function errorsAt(rate: number): number[] {
    const expected = atRate(rate);
    return used.map(({ duration, given }) => (expected(duration) ?? Number.NaN) - given);
  }

  let [earlier, earlierErrors] = [start, errorsAt(start)];
  let rate = start + (start > 0.5 ? -0.005 : 0.005);
  for (let step = 0; step < MOST_STEPS && Math.abs(rate - earlier) > 1e-9; step++) {
    const errors = errorsAt(rate);
    const slopes = errors.map((error, index) => (error - earlierErrors[index]) / (rate - earlier));
    const next = rate - dot(slopes, errors) / dot(slopes, slopes);
    if (!Number.isFinite(next)) return [];
    [earlier, earlierErrors, rate] = [rate, errors, Math.min(HIGHEST, Math.max(LOWEST, next))];
  }
  return [...new Set(PARTS_OF_ONE.map((parts) => Math.round(rate * parts) / parts))];
}
