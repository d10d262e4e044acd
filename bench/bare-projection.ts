// The ceiling for the gross premium method, and the check on its numbers: month by month, with no library and no allocation.
import { qx } from './bare-loop.ts';
import { ageOf, POLICIES, termOf, VARIED_SUMS } from './workload.ts';

export const ASSUMPTIONS = {
  expenses: { ofPremium: [0.4, 0.1, 0.02], perPolicy: [60], inflation: 0.03 },
  lapses: [0.15, 0.08, 0.04],
  discount: { spotRates: [0.04, 0.043, 0.046, 0.048, 0.05] },
};

export const premiumOf = (k: number): number => VARIED_SUMS[k] / termOf(k);

/** Each policy is valued in its first five years, some days into a month. */
const monthsOf = (k: number): number => (13 * k) % 60;
const partOf = (k: number): number => (1 + (k % 29)) / 30;
export const durationOf = (k: number): number => (monthsOf(k) + partOf(k)) / 12;

const byYear = (list: readonly number[], of: (entry: number, year: number) => number): Float64Array =>
  Float64Array.from({ length: 32 }, (_, year) => of(list[Math.min(year, list.length - 1)], year));

const { expenses, lapses, discount } = ASSUMPTIONS;
const kept = byYear(expenses.ofPremium, (share) => 1 - share);
const stay = byYear(lapses, (rate) => (1 - rate) ** (1 / 12));
const price = byYear([0, ...discount.spotRates], (rate, year) => (1 + rate) ** -year);
const force = price.map((_, year) => Math.log(price[year] / price[year + 1]));
const monthly = force.map((delta) => Math.exp(-delta / 12));
const inflationForce = Math.log1p(expenses.inflation);
const growth = Math.exp(inflationForce / 12);

/** Endowments with monthly premiums, whose claims are paid at the end of the year. */
function reserveOf(k: number): number {
  const sum = VARIED_SUMS[k];
  const term = termOf(k);
  const part = partOf(k);
  const wait = (1 - part) / 12;
  const firstYear = (monthsOf(k) / 12) | 0;
  const firstMonth = monthsOf(k) % 12;
  let upkeep = (expenses.perPolicy[0] / 12) * Math.exp(inflationForce * wait);
  let reserve = 0;
  let inForce = 1;
  let v = 1;
  let step = 1;
  for (let year = firstYear; year < term; year++) {
    const q = qx[ageOf(k) + year] / 12;
    const income = (premiumOf(k) / 12) * kept[year];
    const staying = stay[year];
    const start = year === firstYear ? firstMonth : 0;
    // Those in force, as if none had died since the anniversary.
    let base = year === firstYear ? 1 / (1 - (firstMonth + part) * q) : inForce;
    let deaths = 0;
    for (let month = start; month < 12; month++) {
      const isFirst = year === firstYear && month === start;
      if (!isFirst) {
        base *= month === 0 ? stay[year - 1] : staying;
        reserve += v * base * (1 - month * q) * (upkeep - income);
        upkeep *= growth;
      }
      if (month === firstMonth) {
        v = price[year - firstYear] * Math.exp(-force[year - firstYear] * wait);
        step = monthly[year - firstYear];
      } else v *= step;
      deaths += base * q * (isFirst ? 1 - part : 1);
    }
    reserve += v * deaths * sum;
    inForce = base * (1 - 12 * q);
  }
  return reserve + v * inForce * sum;
}

export function bareGrossPremium(): number {
  let total = 0;
  for (let k = 0; k < POLICIES; k++) total += reserveOf(k);
  return total;
}
