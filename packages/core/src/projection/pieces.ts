// One year of a projection as columns of numbers, so that the loop which values it calls nothing.
import type { Timeline } from './timeline.ts';

/** Twelve months, one of them cut in two, and the year's end. */
const column = (): Float64Array => new Float64Array(14);

/**
 * The steps of a year. The one that holds the valuation's date is cut there, since a row of cash flows and a year of a
 * curve start then. One of these serves year after year, and policy after policy.
 */
export class Pieces {
  count = 0;
  /** The one that starts on the valuation's date. */
  first = 0;

  // The same in every year. A column that says whether holds 1 or 0.
  readonly dates = column();
  readonly periodStarts = column();
  readonly startsPeriod = column();
  readonly endsPeriod = column();
  /** Whether the deaths so far are paid for at its end. */
  readonly paysClaims = column();
  /** `1 + g + g² + …`, with a term for each period before its own, where `g` is a period's steady growth. */
  private readonly growths = column();

  // Those of a `Span`.
  readonly discounts = column();
  readonly expenses = column();
  readonly survivalBenefits = column();
  readonly claimExpenses = column();
  readonly lapses = column();
  readonly surrenderValues = column();
  /** The chance that the status holds at its end, if it held at the anniversary. */
  readonly holds = column();
  /** The value at its start of 1 paid at the moment of a death in it, where that is when claims are paid. */
  readonly paidAtOnce = column();

  cutYear({ policy, flows, asAt, periodsAYear, stepsAYear }: Timeline): void {
    const { dates, periodStarts, startsPeriod, endsPeriod, paysClaims, growths } = this;
    const stepsAPeriod = stepsAYear / periodsAYear;
    const timing = policy.terms.benefitTiming;
    const growth = flows.steadyGrowth ? Math.exp(Math.log1p(flows.steadyGrowth) / periodsAYear) : 1;
    let j = 0;
    for (let step = 0, past = 0; step < stepsAYear; step++, j++) {
      dates[j] = step / stepsAYear;
      periodStarts[j] = past === 0 ? dates[j] : periodStarts[j - 1];
      startsPeriod[j] = past === 0 ? 1 : 0;
      growths[j] = j === 0 ? 0 : past === 0 ? 1 + growth * growths[j - 1] : growths[j - 1];
      if (dates[j] < asAt.s && asAt.s < (step + 1) / stepsAYear) {
        endsPeriod[j] = paysClaims[j] = startsPeriod[j + 1] = 0;
        periodStarts[j + 1] = periodStarts[j];
        growths[j + 1] = growths[j];
        dates[++j] = asAt.s;
      }
      if (dates[j] === asAt.s) this.first = j;
      past = past + 1 < stepsAPeriod ? past + 1 : 0;
      endsPeriod[j] = past === 0 ? 1 : 0;
      paysClaims[j] = timing === 'END_OF_MONTH' || (step + 1 === stepsAYear && timing !== 'IMMEDIATE') ? 1 : 0;
    }
    this.count = j;
    dates[j] = 1;
  }

  setInterest(rate: number, stepsAYear: number): void {
    const { count, first, dates, discounts } = this;
    const force = Math.log1p(rate);
    const step = Math.exp(-force / stepsAYear);
    for (let j = 0; j < count; j++) discounts[j] = step;
    if (count === stepsAYear) return;
    discounts[first] = Math.exp(force * (dates[first] - dates[first + 1]));
    discounts[first - 1] = step / discounts[first];
  }

  /** For the policy year `t`, from the piece `from` on. */
  setYear(timeline: Timeline, t: number, from: number): void {
    const { policy, flows, stepsAYear } = timeline;
    const { count, first, dates, lapses, holds } = this;
    const { survival } = policy.years;
    survival.survivesToEach(t, dates, count, holds);
    const isSteady = flows.steadyGrowth !== undefined && t > 0 && timeline.periodsAYear > 1;
    if (isSteady) this.setSteadyAmounts(timeline, t);
    else this.setAmounts(timeline, t, from);
    lapses[count - 1] = flows.lapse && t + 1 < policy.term ? flows.lapse(t + 1, t) : 0;

    // Most policies have none of these, and `valueFromValuation` then reads none.
    for (let j = from; flows.surrenderValue && j < count; j++) {
      this.surrenderValues[j] = lapses[j] * holds[j] > 0 ? flows.surrenderValue(t + dates[j + 1], t) : 0;
    }
    for (let j = from; timeline.installmentsAYear > 1 && j < count; j++) {
      const startsStep = j !== first || count === stepsAYear;
      this.survivalBenefits[j] = startsStep ? timeline.survivalBenefit(t, Math.round(dates[j] * stepsAYear)) : 0;
    }
    for (let j = from; policy.terms.benefitTiming === 'IMMEDIATE' && j < count; j++) {
      this.paidAtOnce[j] = timeline.paidAtOnce(survival, t, dates[j], dates[j + 1]);
    }
  }

  private setAmounts({ policy, flows }: Timeline, t: number, from: number): void {
    const { count, dates } = this;
    const { expense, claimExpense, lapse } = flows;
    const benefit = policy.years.deathBenefits.at(t);
    for (let j = from; j < count; j++) {
      this.expenses[j] = expense && this.startsPeriod[j] ? expense(t + dates[j], t) : 0;
      this.claimExpenses[j] = claimExpense ? claimExpense(t + this.periodStarts[j], t, benefit) : 0;
      this.lapses[j] = lapse && this.endsPeriod[j] && j + 1 < count ? lapse(t + dates[j + 1], t) : 0;
    }
  }

  /** The same from the first two periods alone: each rise is the one before it, grown. */
  private setSteadyAmounts({ policy, flows, periodsAYear }: Timeline, t: number): void {
    const { count, startsPeriod, endsPeriod, growths, expenses, claimExpenses, lapses } = this;
    const { expense, claimExpense, lapse } = flows;
    const benefit = policy.years.deathBenefits.at(t);
    const second = t + 1 / periodsAYear;
    const firstExpense = expense ? expense(t, t) : 0;
    const expenseRise = expense ? expense(second, t) - firstExpense : 0;
    const firstClaim = claimExpense ? claimExpense(t, t, benefit) : 0;
    const claimRise = claimExpense ? claimExpense(second, t, benefit) - firstClaim : 0;
    const share = lapse ? lapse(second, t) : 0;
    for (let j = 0; j < count; j++) {
      expenses[j] = startsPeriod[j] * (firstExpense + expenseRise * growths[j]);
      claimExpenses[j] = firstClaim + claimRise * growths[j];
      lapses[j] = endsPeriod[j] * share;
    }
  }
}
