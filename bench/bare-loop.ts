// The ceiling, and the check on our numbers: the workload computed with no library, no checks and no allocation.
import { ageOf, INTEREST, POLICIES, termOf, VARIED_SUMS } from './workload.ts';

const LAST_AGE = 130;
const v = 1 / (1 + INTEREST);
export const qx = Float64Array.from({ length: LAST_AGE + 1 }, (_, age) =>
  age === LAST_AGE ? 1 : 1 - Math.exp(-0.00022 - (2.7e-6 * 1.124 ** age * 0.124) / Math.log(1.124)),
);
const insurance = new Float64Array(LAST_AGE + 2);
const annuity = new Float64Array(LAST_AGE + 2);

/** Fills `insurance` and `annuity` for one life, and gives the net premium. */
function recurse(sum: number, age: number, term: number, premiumTerm: number): number {
  insurance[term] = sum;
  annuity[term] = 0;
  for (let t = term - 1; t >= 0; t--) {
    const q = qx[age + t];
    insurance[t] = v * (q * sum + (1 - q) * insurance[t + 1]);
    annuity[t] = (t < premiumTerm ? 1 : 0) + v * (1 - q) * annuity[t + 1];
  }
  return insurance[0] / annuity[0];
}

export function bareNetLevel(sums: Float64Array = VARIED_SUMS): number {
  let total = 0;
  for (let k = 0; k < POLICIES; k++) {
    const term = termOf(k);
    const premium = recurse(sums[k], ageOf(k), term, term);
    for (let t = 0; t <= term; t++) total += insurance[t] - premium * annuity[t];
  }
  return total;
}

/** β − α under full preliminary term, for the policy last passed to `recurse`. */
const preliminaryTermAllowance = (sum: number, age: number): number => insurance[1] / annuity[1] - v * qx[age] * sum;

/** Not timed. */
export function bareIllinois(): number {
  let total = 0;
  for (let k = 0; k < POLICIES; k++) {
    const [sum, age, term] = [VARIED_SUMS[k], ageOf(k), termOf(k)];
    const twentyPayPremium = recurse(sum, age, LAST_AGE + 1 - age, 20);
    const twentyPayAllowance = preliminaryTermAllowance(sum, age);
    const premium = recurse(sum, age, term, term);
    const isDearer = premium > twentyPayPremium;
    const allowance = isDearer ? twentyPayAllowance : preliminaryTermAllowance(sum, age);
    const netLevel = Array.from({ length: term + 1 }, (_, t) => insurance[t] - premium * annuity[t]);
    recurse(sum, age, term, isDearer ? Math.min(20, term) : term);
    for (let t = 1; t <= term; t++) total += netLevel[t] - (allowance * annuity[t]) / annuity[0];
  }
  return total;
}

export const PARTNER_OLDER_BY = 3;

/** Not timed. */
export function bareJointMonthly(): number {
  let total = 0;
  for (let k = 0; k < POLICIES; k++) {
    const [sum, age, term] = [VARIED_SUMS[k], ageOf(k), termOf(k)];
    [insurance[term], annuity[term]] = [sum, 0];
    for (let t = term - 1; t >= 0; t--) {
      const both = (s: number): number => (1 - s * qx[age + t]) * (1 - s * qx[age + PARTNER_OLDER_BY + t]);
      insurance[t] = v * ((1 - both(1)) * sum + both(1) * insurance[t + 1]);
      annuity[t] = v * both(1) * annuity[t + 1];
      for (let month = 0; month < 12; month++) annuity[t] += (v ** (month / 12) * both(month / 12)) / 12;
    }
    for (let t = 0; t <= term; t++) total += insurance[t] - (insurance[0] / annuity[0]) * annuity[t];
  }
  return total;
}
