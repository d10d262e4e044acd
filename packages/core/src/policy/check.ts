// Checks a policy's input once, and reports all of its mistakes together. Every policy passes here, so each field
// is named in the code, which is faster than a loop over their declarations. A test finds any that is left out.
import { aboveFault, amountFault, choiceFault, type Fault, wholeNumberFault } from '../faults.ts';
import type { LifeInput } from '../mortality/life.ts';
import { MAX_AGE, SEXES } from '../mortality/table.ts';
import { basisOf } from './check-basis.ts';
import { POLICY_FIELDS } from './fields.ts';
import { Issues, lengthFault, MAX_LIST } from './issues.ts';
import {
  type Basis,
  type BasisInput,
  BENEFIT_TIMINGS,
  type Contract,
  FREQUENCIES,
  type Frequency,
  PLANS,
  STATUSES,
  type Terms,
} from './terms.ts';

const MAX_TERM = MAX_AGE + 1;
const MAX_LIVES = 4;
const NONE: readonly never[] = [];

function checkLives(lives: readonly LifeInput[], issues: Issues): void {
  issues.add(lengthFault(lives, 1, MAX_LIVES), 'lives');
  for (let index = 0; index < Math.min(lives.length, MAX_LIVES); index++) {
    const { age, sex, mortalityFactor } = lives[index];
    issues.add(wholeNumberFault(age, 0, MAX_AGE), 'lives', index, 'age');
    if (sex != null) issues.add(choiceFault(sex, SEXES), 'lives', index, 'sex');
    if (mortalityFactor != null) issues.add(aboveFault(mortalityFactor, 0), 'lives', index, 'mortalityFactor');
  }
}

function termFault({ plan, term }: Contract): Fault {
  if (term == null) {
    if (plan === 'WHOLE_LIFE' || plan === 'LIFE_ANNUITY') return;
    return {
      en: `The plan ${plan} needs a term, in years.`,
      id: `Produk ${plan} memerlukan masa pertanggungan, dalam tahun.`,
    };
  }
  if (plan !== 'WHOLE_LIFE') return wholeNumberFault(term, 1, MAX_TERM);
  return {
    en: `WHOLE_LIFE has no term, but ${term} was given. Leave it out; to stop premiums after ${term} years, use premiumTerm.`,
    id: `WHOLE_LIFE tidak mempunyai masa pertanggungan, tetapi diisi ${term}. Kosongkan; agar premi berhenti setelah ${term} tahun, pakai premiumTerm.`,
  };
}

function premiumTermFault(premiumTerm: number, years: number): Fault {
  if (years === MAX_TERM || !(premiumTerm > years)) return wholeNumberFault(premiumTerm, 1, years);
  return {
    en: `${premiumTerm} years of premiums outlast the term of ${years}; give 1 to ${years}.`,
    id: `Masa bayar ${premiumTerm} tahun melebihi masa pertanggungan ${years} tahun; isi 1 sampai ${years}.`,
  };
}

function checkBenefits(contract: Contract, years: number, issues: Issues): void {
  const { plan, deferment, deathBenefits, survivalBenefits, survivorAnnuity } = contract;
  if (deferment != null) {
    // Deferred for its whole term, only a plan that pays at maturity still pays anything.
    const paysAtMaturity = plan === 'ENDOWMENT' || plan === 'PURE_ENDOWMENT';
    issues.add(wholeNumberFault(deferment, 0, paysAtMaturity ? years : years - 1), 'deferment');
  }
  if (deathBenefits) {
    issues.add(lengthFault(deathBenefits, 1, years), 'deathBenefits');
    const bad = deathBenefits.findIndex(amountFault);
    if (bad >= 0) issues.add(amountFault(deathBenefits[bad]), 'deathBenefits', bad);
  }
  if (survivalBenefits) {
    issues.add(lengthFault(survivalBenefits, 0, MAX_LIST), 'survivalBenefits');
    for (const [index, { duration, amount }] of survivalBenefits.slice(0, MAX_LIST).entries()) {
      issues.add(wholeNumberFault(duration, 1, years), 'survivalBenefits', index, 'duration');
      issues.add(amountFault(amount), 'survivalBenefits', index, 'amount');
    }
  }
  if (survivorAnnuity != null && survivorAnnuity !== 0) {
    issues.add(amountFault(survivorAnnuity) ?? survivorAnnuityFault(contract), 'survivorAnnuity');
  }
}

function survivorAnnuityFault({ lives, status, term }: Contract): Fault {
  if (lives.length === 2 && status !== 'LAST_SURVIVOR' && term != null) return;
  return {
    en: 'A survivor annuity needs exactly two lives, the status JOINT, and a term from whose end it is paid.',
    id: 'Anuitas bagi yang ditinggalkan memerlukan tepat dua tertanggung, status JOINT, dan masa pertanggungan.',
  };
}

function annuityFrequencyFault({ plan }: Contract, frequency: Frequency): Fault {
  if (plan === 'LIFE_ANNUITY') return;
  return {
    en: `${frequency} is for the payments of a LIFE_ANNUITY, and this plan is ${plan}. For the premiums, use premiumFrequency.`,
    id: `${frequency} di sini berlaku untuk pembayaran LIFE_ANNUITY, sedangkan produk ini ${plan}. Untuk premi, pakai premiumFrequency.`,
  };
}

function checkContractInto(contract: Contract, issues: Issues): void {
  const { plan, sumInsured, status, term, premiumTerm, premiumFrequency, annuityFrequency, benefitTiming } = contract;
  issues.add(choiceFault(plan, PLANS), 'plan');
  issues.add(aboveFault(sumInsured, 0) ?? amountFault(sumInsured), 'sumInsured');
  checkLives(contract.lives, issues);
  if (status != null) issues.add(choiceFault(status, STATUSES), 'status');
  if (premiumFrequency != null) issues.add(choiceFault(premiumFrequency, FREQUENCIES), 'premiumFrequency');
  if (annuityFrequency != null && annuityFrequency !== 'ANNUAL') {
    const fault = choiceFault(annuityFrequency, FREQUENCIES) ?? annuityFrequencyFault(contract, annuityFrequency);
    issues.add(fault, 'annuityFrequency');
  }
  if (benefitTiming != null) issues.add(choiceFault(benefitTiming, BENEFIT_TIMINGS), 'benefitTiming');
  const badTerm = termFault(contract);
  issues.add(badTerm, 'term');
  const years = badTerm || term == null ? MAX_TERM : term;
  if (premiumTerm != null) issues.add(premiumTermFault(premiumTerm, years), 'premiumTerm');
  checkBenefits(contract, years, issues);
  if (contract.grossPremium != null) issues.add(amountFault(contract.grossPremium), 'grossPremium');
}

function extrapolationFault(terms: Terms): Fault {
  const unmet = [
    terms.basis.fractionalAge !== 'BALDUCCI' && 'fractionalAge: BALDUCCI',
    terms.status !== 'JOINT' && 'status: JOINT',
    terms.term === null && 'term',
    terms.premiumFrequency !== 'ANNUAL' && 'premiumFrequency: ANNUAL',
    terms.annuityFrequency !== 'ANNUAL' && 'annuityFrequency: ANNUAL',
    terms.benefitTiming !== 'END_OF_YEAR' && 'benefitTiming: END_OF_YEAR',
    terms.survivorAnnuity > 0 && 'survivorAnnuity: null',
  ].filter(Boolean);
  if (unmet.length === 0) return;
  return {
    en: `To extrapolate, the policy needs ${unmet.join(', ')}.`,
    id: `Ekstrapolasi memerlukan ${unmet.join(', ')}.`,
  };
}

/** Throws an `InputError` with every mistake that shows without a basis. */
export function checkContract(contract: Contract): void {
  const issues = new Issues();
  checkContractInto(contract, issues);
  issues.throwIfAny();
}

/** Throws an `InputError` with every mistake that shows without a policy. Its paths start at `basis`. */
export function checkBasis(input: BasisInput): Basis {
  const issues = new Issues();
  const basis = basisOf(input, issues);
  issues.throwIfAny();
  return basis;
}

export function checkLivesAndBasis(lives: readonly LifeInput[], input: BasisInput): Basis {
  const issues = new Issues();
  checkLives(lives, issues);
  const basis = basisOf(input, issues);
  issues.throwIfAny();
  return basis;
}

export function checkPolicy(input: Contract, basis: BasisInput): Terms {
  const issues = new Issues();
  checkContractInto(input, issues);
  const deferment = input.deferment ?? POLICY_FIELDS.deferment.defaultValue;
  const terms: Terms = {
    reference: input.reference == null ? null : String(input.reference),
    plan: input.plan,
    sumInsured: input.sumInsured,
    lives: input.lives,
    status: input.status ?? POLICY_FIELDS.status.defaultValue,
    term: input.term ?? null,
    premiumTerm: input.premiumTerm ?? (input.plan === 'LIFE_ANNUITY' ? Math.max(1, deferment) : null),
    premiumFrequency: input.premiumFrequency ?? POLICY_FIELDS.premiumFrequency.defaultValue,
    annuityFrequency: input.annuityFrequency ?? POLICY_FIELDS.annuityFrequency.defaultValue,
    benefitTiming: input.benefitTiming ?? POLICY_FIELDS.benefitTiming.defaultValue,
    deferment,
    deathBenefits: input.deathBenefits ?? null,
    survivalBenefits: input.survivalBenefits ?? NONE,
    survivorAnnuity: input.survivorAnnuity ?? 0,
    grossPremium: input.grossPremium ?? null,
    basis: basisOf(basis, issues),
  };
  if (terms.basis.extrapolate) issues.add(extrapolationFault(terms), 'basis', 'extrapolate');
  issues.throwIfAny();
  return terms;
}
