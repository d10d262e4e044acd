// What must hold of any method's schedule. Each law throws an Error that says how it was broken.

import {
  type CashFlows,
  evaluate,
  evaluateLatex,
  formulaOf,
  leavesOf,
  type Schedule,
  scheduleWorkings,
  type Working,
} from '@cadangan/core';
import katex from 'katex';
import { cashFlowReserve } from './cash-flow-sum.ts';
import { directSum } from './direct-sum.ts';

/** Every amount is right to this: a share of the sum insured, or of the benefits' value where that is more. */
const accuracyOf = ({ policy }: Schedule): number => 1e-8 * Math.max(policy.sumInsured, policy.netSinglePremium);

function requireClose(law: string, actual: number, expected: number, tolerance: number): void {
  if (!(Math.abs(actual - expected) <= tolerance)) throw new Error(`${law}: found ${actual}, expected ${expected}.`);
}

export function premiumsAreWorthTheBenefits(schedule: Schedule): void {
  const { pvPremiums, pvBenefits } = schedule.at(0);
  requireClose('Valuation premiums are worth the benefits', pvPremiums, pvBenefits, accuracyOf(schedule));
}

/** Against a sum over each payment, which takes nothing from the schedule but its valuation premiums. */
export function reservesAreProspective(schedule: Schedule): void {
  const { years } = directSum(schedule.policy);
  const outgo = years.map(({ benefits, premiums }, t) => benefits - schedule.valuationPremium(t) * premiums);
  for (const [t, reserve] of schedule.reserves.entries()) {
    const prospective = outgo.slice(t).reduce((sum, value) => sum + value) / years[t].endowment;
    requireClose(
      `The reserve at ${t} equals the prospective one (give any other with withReserves)`,
      reserve,
      schedule.floorAtZero ? Math.max(0, prospective) : prospective,
      accuracyOf(schedule),
    );
  }
}

/** At `months` from issue, which need not be an anniversary. */
export function reserveIsItsCashFlows(schedule: Schedule, flows: CashFlows, months: number): void {
  const sum = cashFlowReserve(schedule.policy, flows, months);
  requireClose(
    `The reserve after ${months} months is the value of the cash flows`,
    schedule.at(months / 12).reserve,
    schedule.floorAtZero ? Math.max(0, sum) : sum,
    accuracyOf(schedule),
  );
}

/** The valuation's own date is reached by a shorter way, which trusts `steadyGrowth`. */
export function steadyGrowthIsTrue(schedule: Schedule): void {
  if (!schedule.projection) return;
  const { fromValuation, steps, timeline } = schedule.projection;
  const byEachPeriod = steps.valuesAt(timeline.asAt.t, timeline.asAt.s);
  for (const payment of ['premiums', 'expenses'] as const) {
    const law = `The ${payment} at the valuation are those of each period (if not, leave out steadyGrowth)`;
    requireClose(law, fromValuation[payment], byEachPeriod[payment], accuracyOf(schedule));
  }
}

/** A workbook follows the formulas, so each must give the number that the method gave. */
export function formulasGiveTheCashFlows(schedule: Schedule): void {
  for (const { columns } of schedule.premiums.workingTables?.() ?? []) {
    for (const entry of columns.flatMap(({ entries }) => entries)) {
      const formula = entry && formulaOf(entry);
      if (formula === null || !entry || leavesOf(formula).some(({ symbol }) => symbol === '')) continue;
      const tolerance = 1e-7 * Math.abs(entry.value) + 1e-10 * Math.max(1, schedule.policy.sumInsured);
      requireClose(`The formula of ${entry.symbol} gives its value`, evaluate(formula), entry.value, tolerance);
    }
  }
}

export function reservesScaleWithTheSum(schedule: Schedule, larger: Schedule): void {
  const factor = larger.policy.sumInsured / schedule.policy.sumInsured;
  for (const [t, reserve] of schedule.reserves.entries()) {
    requireClose(
      `The reserve at ${t} scales with the sum insured`,
      larger.reserves[t],
      reserve * factor,
      accuracyOf(larger),
    );
  }
}

export function notesSpeakBothLanguages(schedule: Schedule): void {
  for (const { code, message } of schedule.notes()) {
    if (!code || !message?.en || !message.id)
      throw new Error(`The note ${code} needs a code, and a message with en and id.`);
  }
}

export function lineIsTrue({ label, symbol, formula, substitution, value }: Working, sumInsured: number): void {
  if (!label.en || !label.id) throw new Error(`The line for ${symbol} needs a label with en and id.`);
  katex.renderToString(`${symbol} = ${formula} = ${substitution}`, {
    throwOnError: true,
    strict: 'error',
    output: 'mathml',
  });
  const tolerance = 1e-7 * Math.abs(value) + 1e-11 * Math.max(1, sumInsured);
  requireClose(`The line ${symbol} = ${substitution} gives its value`, evaluateLatex(substitution), value, tolerance);
}

export function workingsAreTrue(schedule: Schedule, duration: number): void {
  const lines = scheduleWorkings(schedule, duration);
  for (const line of lines) lineIsTrue(line, schedule.policy.sumInsured);
  requireClose('The last line is the reserve', lines[lines.length - 1].value, schedule.at(duration).reserve, 0);
}
