// The faster twin of `span.ts`, for a portfolio: one pass from the valuation to the term, which builds no object.
import type { PresentValues } from './cash-flows.ts';
import type { Timeline } from './timeline.ts';

export interface FromValuation extends PresentValues {
  /** `CASH_FLOW_COLUMNS` for each year from the valuation. */
  readonly years: readonly number[];
}

/** For each number of steps in a year, the fractions at which they start, and then 1. */
const DATES = Array.from({ length: 13 }, (_, steps) => Float64Array.from({ length: steps + 1 }, (_, k) => k / steps));

export function valueFromValuation(timeline: Timeline): FromValuation {
  const { policy, flows, asAt, periodsAYear, stepsAYear } = timeline;
  const { term } = policy;
  const { survival, deathBenefits, maturity } = policy.years;
  const timing = policy.terms.benefitTiming;
  const [atOnce, atMonthEnd] = [timing === 'IMMEDIATE', timing === 'END_OF_MONTH'];
  const hasInstallments = policy.terms.annuityFrequency !== 'ANNUAL';
  const dates = DATES[stepsAYear];
  const stepsAPeriod = stepsAYear / periodsAYear;
  // Each row starts at this fraction of a policy year, and so does each year of a curve.
  const cut = asAt.s;

  // `v` is the value at the valuation of 1 now.
  let v = 1;
  let inForce = 1;
  let rate = Number.NaN;
  let force = 0;
  let stepDiscount = 1;
  let pvPremiums = 0;
  let pvDeaths = 0;
  let pvSurvival = 0;
  let pvSurrenders = 0;
  let pvExpenses = 0;
  // The row that is running.
  const years: number[] = [];
  let opening = 1;
  let premiums = 0;
  let deaths = 0;
  let survivals = 0;
  let surrenders = 0;
  let expenses = 0;

  for (let t = asAt.t; t < term; t++) {
    const premium = flows.premium(t) / periodsAYear;
    const benefit = deathBenefits.at(t);
    let from = t === asAt.t ? cut : 0;
    let step = Math.floor(from * stepsAYear);
    let periodEnd = step - (step % stepsAPeriod) + stepsAPeriod;
    let holds = from === 0 ? 1 : survival.survivesTo(t, from);
    // `inForce` is `staying` times `holds`.
    let staying = inForce / holds;
    // Deaths that are not yet paid for, and their expenses.
    let unpaid = 0;
    let unpaidExpenses = 0;

    while (step < stepsAYear) {
      if (from === cut && t > asAt.t) {
        years.push(opening, premiums, deaths, survivals, surrenders, expenses);
        opening = inForce;
        premiums = deaths = survivals = surrenders = expenses = 0;
      }
      if ((from === cut || from === 0) && timeline.rate(t, from) !== rate) {
        rate = timeline.rate(t, from);
        force = Math.log1p(rate);
        stepDiscount = Math.exp(-force / stepsAYear);
      }
      const periodStart = dates[periodEnd - stepsAPeriod];
      const startsStep = from === dates[step];
      const endsStep = !(from < cut && cut < dates[step + 1]);
      const to = endsStep ? dates[step + 1] : cut;

      if (from === periodStart) {
        const expense = flows.expense ? inForce * flows.expense(t + from, t) : 0;
        premiums += inForce * premium;
        pvPremiums += inForce * premium * v;
        expenses += expense;
        pvExpenses += expense * v;
      }
      if (startsStep && (step === 0 || hasInstallments)) {
        const paid = inForce * timeline.survivalBenefit(t, step);
        survivals += paid;
        pvSurvival += paid * v;
      }

      const heldBefore = holds;
      holds = survival.survivesTo(t, to);
      const died = staying * (heldBefore - holds);
      const claimExpense = flows.claimExpense ? flows.claimExpense(t + periodStart, t, benefit) : 0;
      deaths += died * benefit;
      expenses += died * claimExpense;
      if (atOnce) {
        const claims = inForce * v * timeline.paidAtOnce(survival, t, from, to);
        pvDeaths += claims * benefit;
        pvExpenses += claims * claimExpense;
      } else {
        unpaid += died;
        unpaidExpenses += died * claimExpense;
      }

      v *= startsStep && endsStep ? stepDiscount : Math.exp(force * (from - to));
      from = to;
      if (endsStep) step++;
      if (endsStep && (atMonthEnd || step === stepsAYear)) {
        const paidAt = timing === 'MID_YEAR' ? v * timeline.discount(t, 1, 0.5) : v;
        pvDeaths += unpaid * benefit * paidAt;
        pvExpenses += unpaidExpenses * paidAt;
        unpaid = unpaidExpenses = 0;
      }
      if (step === periodEnd) {
        periodEnd += stepsAPeriod;
        const lapse = flows.lapse && t + to < term ? flows.lapse(t + to, t) : 0;
        if (flows.surrenderValue && lapse * holds > 0) {
          const paid = staying * holds * lapse * flows.surrenderValue(t + to, t);
          surrenders += paid;
          pvSurrenders += paid * v;
        }
        staying *= 1 - lapse;
      }
      inForce = staying * holds;
    }
  }

  // A maturity on an anniversary of the valuation starts a row of its own.
  if (cut === 0 && asAt.t < term) {
    years.push(opening, premiums, deaths, survivals, surrenders, expenses, inForce, 0, 0, inForce * maturity, 0, 0);
  } else {
    years.push(opening, premiums, deaths, survivals + inForce * maturity, surrenders, expenses);
  }
  return {
    premiums: pvPremiums,
    deathBenefits: pvDeaths,
    survivalBenefits: pvSurvival + inForce * maturity * v,
    surrenders: pvSurrenders,
    expenses: pvExpenses,
    years,
  };
}
