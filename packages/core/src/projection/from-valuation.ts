// The faster twin of `span.ts`, for a portfolio: one pass from the valuation to the term, which builds few objects.
import type { PresentValues } from './cash-flows.ts';
import { Pieces } from './pieces.ts';
import type { Timeline } from './timeline.ts';

export interface FromValuation extends PresentValues {
  /** `CASH_FLOW_COLUMNS` for each year from the valuation. */
  readonly years: readonly number[];
}

let idle: Pieces | undefined;

export function valueFromValuation(timeline: Timeline): FromValuation {
  // A method's own functions may value another projection meanwhile, which then gets its own.
  const pieces = idle ?? new Pieces();
  idle = undefined;
  pieces.cutYear(timeline);
  const values = valuePieces(pieces, timeline);
  idle = pieces;
  return values;
}

function valuePieces(pieces: Pieces, timeline: Timeline): FromValuation {
  const { policy, flows, asAt, periodsAYear, stepsAYear } = timeline;
  const { count, first, dates, startsPeriod, paysClaims, discounts, claimExpenses, lapses } = pieces;
  const { term } = policy;
  const { survival, deathBenefits, survivalBenefits, maturity } = policy.years;
  const timing = policy.terms.benefitTiming;
  const atOnce = timing === 'IMMEDIATE';
  const hasInstallments = timeline.installmentsAYear > 1;
  const hasSurrenders = flows.surrenderValue !== undefined;
  const cut = asAt.s;

  // `v` is the value at the valuation of 1 now.
  let v = 1;
  let inForce = 1;
  let rate = Number.NaN;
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

  for (let t = asAt.t, j = first; t < term; t++, j = 0) {
    const premium = flows.premium(t) / periodsAYear;
    const benefit = deathBenefits.at(t);
    const paidEarly = timing === 'MID_YEAR' ? timeline.discount(t, 1, 0.5) : 1;
    pieces.setYear(timeline, t, j);
    let holds = j === 0 ? 1 : survival.survivesTo(t, cut);
    // `inForce` is `staying` times `holds`.
    let staying = inForce / holds;
    // Deaths that are not yet paid for, and their expenses.
    let unpaid = 0;
    let unpaidExpenses = 0;

    // The part of the year before the valuation's date, and then the rest.
    while (j < count) {
      if (j === first && t > asAt.t) {
        years.push(opening, premiums, deaths, survivals, surrenders, expenses);
        opening = inForce;
        premiums = deaths = survivals = surrenders = expenses = 0;
      }
      const rateNow = timeline.rate(t, dates[j]);
      if (rateNow !== rate) pieces.setInterest(rateNow, stepsAYear);
      rate = rateNow;
      if (j === 0 && !hasInstallments) {
        survivals += inForce * survivalBenefits.at(t);
        pvSurvival += inForce * survivalBenefits.at(t) * v;
      }

      for (const end = j < first ? first : count; j < end; j++) {
        const paid = inForce * premium * startsPeriod[j];
        const expense = inForce * pieces.expenses[j];
        premiums += paid;
        pvPremiums += paid * v;
        pvExpenses += expense * v;
        if (hasInstallments) {
          survivals += inForce * pieces.survivalBenefits[j];
          pvSurvival += inForce * pieces.survivalBenefits[j] * v;
        }

        const died = staying * (holds - pieces.holds[j]);
        holds = pieces.holds[j];
        deaths += died * benefit;
        expenses += expense + died * claimExpenses[j];
        unpaid += died;
        unpaidExpenses += died * claimExpenses[j];
        if (atOnce) {
          pvDeaths += inForce * v * pieces.paidAtOnce[j] * benefit;
          pvExpenses += inForce * v * pieces.paidAtOnce[j] * claimExpenses[j];
        }

        v *= discounts[j];
        if (paysClaims[j] === 1) {
          pvDeaths += unpaid * benefit * v * paidEarly;
          pvExpenses += unpaidExpenses * v * paidEarly;
          unpaid = unpaidExpenses = 0;
        }
        if (hasSurrenders) {
          const surrendered = staying * holds * lapses[j] * pieces.surrenderValues[j];
          surrenders += surrendered;
          pvSurrenders += surrendered * v;
        }
        staying *= 1 - lapses[j];
        inForce = staying * holds;
      }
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
