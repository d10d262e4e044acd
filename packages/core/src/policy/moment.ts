import { refuse } from '../input-error.ts';
import type { Policy } from './policy.ts';
import { type Frequency, PAYMENTS_A_YEAR } from './terms.ts';

/** The duration `t + s`: whole years and a fraction. */
export interface Moment {
  readonly t: number;
  readonly s: number;
}

/** The ways to find a reserve between two anniversaries. */
export const INTERIMS = ['EXACT', 'LINEAR', 'LINEAR_PLUS_UNEARNED'] as const;
export type Interim = (typeof INTERIMS)[number];

/** A duration this close to a payment date is that date. */
const SAME_DATE = 1e-9;

const datesAYear = (frequency: Frequency): number => (frequency === 'CONTINUOUS' ? 1 : PAYMENTS_A_YEAR[frequency]);

/** The same years, as a whole number of months if they are that but for rounding. */
export function onMonth(years: number): number {
  const months = Math.round(12 * years) / 12;
  return Math.abs(months - years) <= SAME_DATE ? months : years;
}

/** A duration within the policy. Any other is refused, as the input `name`. */
export function momentOf(policy: Policy, duration: number, name: string): Moment {
  const { terms, term, lastDuration } = policy;
  const perYear = Math.max(datesAYear(terms.premiumFrequency), datesAYear(terms.annuityFrequency));
  const payment = Math.round(duration * perYear) + 0;
  const isPaymentDate = Math.abs(payment / perYear - duration) <= SAME_DATE;
  const t = Math.floor(isPaymentDate ? payment / perYear : duration);
  const s = isPaymentDate ? (payment % perYear) / perYear : duration - t;
  if (!(t >= 0 && (t < term || (t === lastDuration && s === 0)))) refuseDuration(policy, duration, name);
  return { t, s };
}

function refuseDuration({ term, lastDuration }: Policy, duration: number, name: string): never {
  const matures = lastDuration === term;
  return refuse([name], {
    en: `Duration ${duration} is outside this policy, which runs from 0 to ${matures ? term : `just before ${term}, when the table ends`}.`,
    id: `Durasi ${duration} berada di luar polis ini, yang berjalan dari 0 sampai ${matures ? term : `sesaat sebelum ${term}, ketika tabel berakhir`}.`,
  });
}
