// The projection, one formula for each quantity. `from-valuation.ts` is its faster twin.
import type { Survival } from '../policy/survival.ts';
import type { PresentValues } from './cash-flows.ts';
import type { Timeline } from './timeline.ts';

/** What happens from one date to a later one in the same step, to one policy in force at the first. */
export interface Span {
  /** Due at its start. */
  readonly premium: number;
  readonly expense: number;
  readonly survivalBenefit: number;
  /** The chance of a death in it, what that costs, and the value at the span's start of 1 paid for it. */
  readonly deaths: number;
  readonly deathBenefit: number;
  readonly claimExpense: number;
  readonly claimDiscount: number;
  /** The chance of a lapse at its end, and what that costs. */
  readonly lapses: number;
  readonly surrenderValue: number;
  /** The chance of being in force after that, and the value of 1 then. */
  readonly stays: number;
  readonly discount: number;
  /** Its premium, were premiums 1 a year over the premium term. */
  readonly unitPremium: number;
}

/** The span of the policy year `t` between the fractions `from` and `to`. */
export function spanOf(timeline: Timeline, survival: Survival, t: number, from: number, to: number): Span {
  const { policy, flows, periodsAYear, stepsAYear } = timeline;
  const step = Math.floor(from * stepsAYear);
  const period = Math.floor(from * periodsAYear);
  const periodStart = period / periodsAYear;
  const startsPeriod = from === periodStart;
  const canLapse = to === (period + 1) / periodsAYear && t + to < policy.term;

  const premium = startsPeriod ? flows.premium(t) / periodsAYear : 0;
  const unitPremium = startsPeriod && t < policy.premiumTerm ? 1 / periodsAYear : 0;
  const expense = startsPeriod ? (flows.expense?.(t + from, t) ?? 0) : 0;
  const survivalBenefit = from === step / stepsAYear ? timeline.survivalBenefit(t, step) : 0;

  const survives = survival.survivesTo(t, to) / survival.survivesTo(t, from);
  const deaths = 1 - survives;
  const deathBenefit = policy.years.deathBenefits.at(t);
  const claimExpense = flows.claimExpense?.(t + periodStart, t, deathBenefit) ?? 0;
  const paid = timeline.claimDate(step);
  const claimDiscount =
    paid === null && deaths > 0
      ? timeline.paidAtOnce(survival, t, from, to) / deaths
      : timeline.discount(t, from, paid ?? from);

  const lapses = canLapse ? survives * (flows.lapse?.(t + to, t) ?? 0) : 0;
  const surrenderValue = lapses > 0 ? (flows.surrenderValue?.(t + to, t) ?? 0) : 0;
  const stays = survives - lapses;
  const discount = timeline.discount(t, from, to);

  return {
    premium,
    expense,
    survivalBenefit,
    deaths,
    deathBenefit,
    claimExpense,
    claimDiscount,
    lapses,
    surrenderValue,
    stays,
    discount,
    unitPremium,
  };
}

/** The values at some date of all that is to come, for one policy in force then. */
export interface ValuesToCome extends PresentValues {
  /** Of premiums of 1 a year. */
  readonly annuity: number;
}

/** Those at the start of a span, from those at its end. */
export function valuesBefore(span: Span, next: ValuesToCome): ValuesToCome {
  const carry = span.stays * span.discount;
  const claims = span.deaths * span.claimDiscount;
  return {
    premiums: span.premium + carry * next.premiums,
    deathBenefits: claims * span.deathBenefit + carry * next.deathBenefits,
    survivalBenefits: span.survivalBenefit + carry * next.survivalBenefits,
    surrenders: span.lapses * span.discount * span.surrenderValue + carry * next.surrenders,
    expenses: span.expense + claims * span.claimExpense + carry * next.expenses,
    annuity: span.unitPremium + carry * next.annuity,
  };
}
