export { daysInMonth, durationBetween, type IsoDate, isIsoDate } from './calendar.ts';
export { ExactSum } from './exact-sum.ts';
export {
  amountFault,
  choiceFault,
  refuseFault,
  shareFault,
  wholeNumberFault,
} from './faults.ts';
export { type Choice, faultOf, InputError, type Issue, type Path, refuse, within } from './input-error.ts';
export { type InterestCurve, interestCurve } from './interest/curve.ts';
export { fitInterestModel, type InterestModelFit } from './interest/fit.ts';
export type { InterestModel } from './interest/model.ts';
export {
  DISCOUNTINGS,
  type Discounting,
  SHORT_RATE_MODELS,
  type ShortRate,
  type ShortRateModel,
} from './interest/short-rate.ts';
export { Keys } from './keys.ts';
export { builtInTables, ilt, sult } from './mortality/built-in.ts';
export { type FittedLaw, fitLaw, type LawFit, type LawFitInput, type LawFitRow } from './mortality/fit.ts';
export { FRACTIONAL_AGES, type FractionalAge } from './mortality/fractional-age.ts';
export {
  deMoivre,
  gompertz,
  gompertzFromMoments,
  type LawParameters,
  makeham,
  makehamSgc,
  weibull,
} from './mortality/laws.ts';
export { freezeMortality, type Life, type LifeInput } from './mortality/life.ts';
export { survivalLaw } from './mortality/survival-law.ts';
export {
  extentOf,
  givenRates,
  listRates,
  MAX_AGE,
  type Mortality,
  type MortalityTable,
  type Rates,
  SEXES,
  type SelectRates,
  type Sex,
  sexesOf,
} from './mortality/table.ts';
export { tmi2019 } from './mortality/tmi-2019.ts';
export { checkBasis, checkContract } from './policy/check.ts';
export { type CommutationRow, commutation } from './policy/commutation.ts';
export { INTERIMS, type Interim } from './policy/moment.ts';
export { asBasisAt, onBasis } from './policy/on-basis.ts';
export { continuousFlow } from './policy/payments.ts';
export { type Policy, type PolicyYear, valuePolicy, yearsOf } from './policy/policy.ts';
export { comparisonsOf, exceeds, twentyPayLife, wholeLife } from './policy/reference.ts';
export {
  ANNUITY_APPROXIMATIONS,
  type AnnuityApproximation,
  type Basis,
  type BasisInput,
  BENEFIT_TIMINGS,
  type BenefitTiming,
  type Contract,
  FREQUENCIES,
  type Frequency,
  PAYMENTS_A_YEAR,
  PLANS,
  type Plan,
  type PolicyInput,
  STATUSES,
  type Status,
  type SurvivalBenefit,
  type Terms,
} from './policy/terms.ts';
export {
  CASH_FLOW_COLUMNS,
  type CashFlowFormulas,
  type CashFlowRow,
  type CashFlows,
  cashFlowRows,
  type PresentValues,
} from './projection/cash-flows.ts';
export type { ReconcileInput } from './reconcile/column.ts';
export { type Reconciliation, type ReconciliationRow, reconcile } from './reconcile/reconcile.ts';
export { type InputSearch, schedulesSearched } from './reconcile/wrong-inputs.ts';
export {
  type Allowance,
  allowanceNotes,
  allowanceWorking,
  amountOf,
  chosenAllowance,
  type ModifiedPremiums,
  onePremiumYear,
  spreadAllowance,
  spreadGivenAllowance,
  withNotes,
} from './schedule/allowance.ts';
export { type ProjectedPremiums, withCashFlows, withReserves } from './schedule/kinds.ts';
export {
  allowanceForRelief,
  fallBackToPreliminaryTerm,
  preliminaryTerm,
  preliminaryTermAllowance,
  preliminaryTermWorking,
  premiumTest,
  reliefExpression,
} from './schedule/preliminary-term.ts';
export { markCompared } from './schedule/reference-note.ts';
export type { ScheduleRow } from './schedule/row.ts';
export { levelPremiums, type ValuationPremiums } from './schedule/rule.ts';
export { type Schedule, type ScheduleOptions, scheduleOf } from './schedule/schedule.ts';
export { ScheduleLines } from './schedule/schedule-lines.ts';
export { policyWorkings, reserveFormulas, scheduleWorkings } from './schedule/sheet.ts';
export type { StateReserve } from './schedule/states.ts';
export { ROWS_A_YEAR, STEPS, type Step } from './schedule/step.ts';
export { figure, type Note, note, type Text, warning } from './text.ts';
export {
  contractOf,
  type IssuedPolicy,
  POLICY_STATES,
  type PolicyResult,
  type PolicyState,
  type PolicyStatus,
  type ValuationRule,
  type Valued,
  valueAtDate,
} from './valuation/at-date.ts';
export { checkExchangeRates, checkProducts, ofProduct, quotedName } from './valuation/check.ts';
export { checkName, isStorable } from './valuation/names.ts';
export { productKey, productOf } from './valuation/products.ts';
export { ratesOnly, requireSameRates, sameRates } from './valuation/same-rates.ts';
export * from './valuation/settings.ts';
export type * from './valuation/stored.ts';
export { keptBases, type Valuer, valuerOf } from './valuation/valuer.ts';
export { evaluate, type Formula, isOperation, leavesOf, spreadsheetFormula } from './workings/formula.ts';
export { annuityLetter, columnsOf, insuranceLetter } from './workings/notation.ts';
export { evaluateLatex, parseLatex } from './workings/parse.ts';
export { linesOf, type PolicyLines, reserveSymbol, reserveWorking } from './workings/policy-lines.ts';
export {
  chosen,
  given,
  type Identity,
  identityOf,
  inputOf,
  type Quantity,
  type QuantityName,
} from './workings/quantity.ts';
export type { WorkingTable } from './workings/table.ts';
export {
  type Expression,
  formulaOf,
  isWorking,
  type Operand,
  substituted,
  tex,
  type Working,
  working,
} from './workings/working.ts';
