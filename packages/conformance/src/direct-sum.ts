// A second calculator: it sums each payment from the definitions, with no recursion, and integrates by another rule
// than core's. It shares with core only the policy's terms and the lives' yearly rates.
import { type Frequency, PAYMENTS_A_YEAR, type Policy } from '@cadangan/core';

/** Past the last year of any life. */
const HORIZON = 135;

/** What falls in one policy year, valued at the moment from which the sum is taken. */
export interface SummedYear {
  /** The value of 1 at the year's start, if the status holds then. */
  readonly endowment: number;
  readonly benefits: number;
  /** The value of its premiums, at 1 a year. */
  readonly premiums: number;
}

/** Tanh-sinh quadrature, which crowds its points toward the ends, where survival can be steep. */
export function integral(f: (s: number) => number, from: number, to: number): number {
  const h = 1 / 24;
  let sum = 0;
  for (let k = -90; k <= 90; k++) {
    const x = 1 / (1 + Math.exp(-Math.PI * Math.sinh(k * h)));
    sum += f(from + (to - from) * x) * x * (1 - x) * Math.PI * Math.cosh(k * h);
  }
  return sum * h * (to - from);
}

export function cumulative(factor: (year: number) => number): number[] {
  const products = [1];
  for (let year = 0; year < HORIZON; year++) products.push(products[year] * factor(year));
  return products;
}

/**
 * The years from `start` to the term, where only the maturity falls, valued at `start + fraction`.
 * With `alive`, it is known who lives then; without, only that the status holds.
 */
export function directSum(
  { terms, lives, term: n }: Policy,
  start = 0,
  fraction = 0,
  alive?: readonly boolean[],
): { years: SummedYear[]; inForce: number; holds: (year: number, s: number) => number } {
  const { basis, plan, sumInsured, deferment, deathBenefits, benefitTiming } = terms;
  const rate = (year: number): number => basis.interestByYear[year] ?? basis.interest;
  const accumulated = cumulative((year) => 1 + rate(year));
  const growth = (year: number, s: number): number => accumulated[year] * (1 + rate(year)) ** s;
  const now = growth(start, fraction);
  const discount = (year: number, s: number): number => now / growth(year, s);

  const survivors = lives.map(({ qx }) => cumulative((year) => 1 - (qx[year] ?? 1)));
  function fromIssue(life: number, year: number, s: number): number {
    const q = lives[life].qx[year] ?? 1;
    if (q === 1 || basis.fractionalAge === 'UDD') return survivors[life][year] * (1 - s * q);
    return survivors[life][year] * (basis.fractionalAge === 'BALDUCCI' ? (1 - q) / (1 - q + s * q) : (1 - q) ** s);
  }
  const fromNow = (life: number, year: number, s: number): number =>
    alive?.[life] === false ? 0 : fromIssue(life, year, s) / fromIssue(life, start, fraction);
  function status(year: number, s: number): number {
    const chances = lives.map((_, life) => (alive ? fromNow : fromIssue)(life, year, s));
    return chances.reduce(terms.status === 'JOINT' ? (all, p) => all * p : (any, p) => any + p - any * p);
  }
  const inForce = status(start, fraction);
  const holds = (year: number, s: number): number => (inForce > 0 ? status(year, s) / inForce : 0);
  const value = (year: number, s: number): number => discount(year, s) * holds(year, s);

  function death(year: number, from: number): number {
    if (benefitTiming === 'IMMEDIATE') {
      return value(year, from) - value(year, 1) - Math.log(1 + rate(year)) * integral((s) => value(year, s), from, 1);
    }
    const periods = benefitTiming === 'END_OF_MONTH' ? 12 : 1;
    let sum = 0;
    for (let k = Math.floor(from * periods) + 1; k <= periods; k++) {
      const dies = holds(year, Math.max(from, (k - 1) / periods)) - holds(year, k / periods);
      sum += discount(year, benefitTiming === 'MID_YEAR' ? 0.5 : k / periods) * dies;
    }
    return sum;
  }

  function installments(frequency: Frequency, year: number, from: number): number {
    const f = PAYMENTS_A_YEAR[frequency];
    if (basis.annuityApproximation === 'WOOLHOUSE' && from === 0) {
      return value(year, 0) - ((1 - 1 / f) / 2) * (value(year, 0) - value(year, 1));
    }
    if (f === Infinity) return integral((s) => value(year, s), from, 1);
    let sum = 0;
    for (let payment = 0; payment < f; payment++) if (payment / f >= from) sum += value(year, payment / f) / f;
    return sum;
  }

  /** Each life's survivor annuity, counted in the year in which the other dies, or at once if that has happened. */
  function survivorAnnuity(year: number, from: number): number {
    if (terms.survivorAnnuity === 0 || terms.term === null || year >= terms.term) return 0;
    let sum = 0;
    for (const life of [0, 1]) {
      const otherDies = (year === start ? 1 : fromNow(1 - life, year, from)) - fromNow(1 - life, year, 1);
      for (let due = terms.term; due < HORIZON; due++) sum += otherDies * discount(due, 0) * fromNow(life, due, 0);
    }
    return terms.survivorAnnuity * sum;
  }

  const years: SummedYear[] = [];
  for (let year = start; year <= n; year++) {
    const from = year === start ? fraction : 0;
    const endowment = from === 0 ? value(year, 0) : 0;
    const isDue = year === n && plan.endsWith('ENDOWMENT');
    const drawsAnnuity = plan === 'LIFE_ANNUITY' && year >= deferment && year < n;
    const annuity = drawsAnnuity ? sumInsured * installments(terms.annuityFrequency, year, from) : 0;
    const listed = terms.survivalBenefits.filter(({ duration }) => duration === year);
    const onSurvival = listed.reduce((sum, { amount }) => sum + amount, isDue ? sumInsured : 0);
    const insured = plan === 'PURE_ENDOWMENT' || plan === 'LIFE_ANNUITY' ? 0 : sumInsured;
    const onDeath = year < deferment || year >= n ? 0 : (deathBenefits?.[year] ?? deathBenefits?.at(-1) ?? insured);
    years.push({
      endowment,
      benefits:
        annuity +
        onSurvival * endowment +
        (onDeath > 0 ? onDeath * death(year, from) : 0) +
        survivorAnnuity(year, from),
      premiums: year < n ? installments(terms.premiumFrequency, year, from) : 0,
    });
  }
  return { years, inForce, holds };
}
