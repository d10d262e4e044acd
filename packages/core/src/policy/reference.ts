import { InputError, refuse } from '../input-error.ts';
import { Policy, type ReferenceName, type UnitPolicy } from './policy.ts';
import type { Terms } from './terms.ts';

/** The latest units, under `placeOf` their policy. They go when its table does. */
const keptUnits = new WeakMap<object, UnitPolicy[]>();
const MOST_UNITS_A_LIFE = 16;
const MOST_UNITS_OF_COUPLES = 4;

/** Couples are too many to keep, and would crowd out the single lives, so all those of a table share one place. */
const placeOf = ({ lives }: Policy): object => (lives.length === 1 ? lives[0] : lives[0].rates);

/** How often each policy with listed death benefits has been given a reference policy. */
const comparisons = new WeakMap<Policy, number>();

export function comparisonsOf(policy: Policy): number {
  return policy.terms.deathBenefits ? (comparisons.get(policy) ?? 0) : 0;
}

/** All that a unit takes from a policy. What is added here must be compared in `isUnitOf`. */
function referenceTerms(terms: Terms, premiumTerm: number | null, sumInsured: number): Terms {
  const { lives, status, premiumFrequency, benefitTiming } = terms;
  return {
    reference: null,
    plan: 'WHOLE_LIFE',
    sumInsured,
    lives,
    status,
    term: null,
    premiumTerm,
    premiumFrequency,
    annuityFrequency: 'ANNUAL',
    benefitTiming,
    deferment: 0,
    deathBenefits: null,
    survivalBenefits: [],
    survivorAnnuity: 0,
    grossPremium: null,
    basis: terms.basis,
  };
}

function isUnitOf({ terms, lives, years }: Policy, unit: Policy): boolean {
  if (lives.length !== unit.lives.length) return false;
  for (let index = 0; index < lives.length; index++) if (lives[index] !== unit.lives[index]) return false;
  return (
    terms.status === unit.terms.status &&
    terms.premiumFrequency === unit.terms.premiumFrequency &&
    terms.benefitTiming === unit.terms.benefitTiming &&
    terms.basis.fractionalAge === unit.terms.basis.fractionalAge &&
    terms.basis.annuityApproximation === unit.terms.basis.annuityApproximation &&
    terms.basis.interestModel === unit.terms.basis.interestModel &&
    years.interest.equals(unit.years.interest)
  );
}

function newUnit({ terms, lives }: Policy, premiumTerm: number | null, name: ReferenceName): UnitPolicy {
  try {
    return { name, policy: new Policy(referenceTerms(terms, premiumTerm, 1), lives), reserves: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { en, id } = error.issues[0].message;
    return refuse([], {
      en: `This method compares the policy with ${name.text.en}. ${en}`,
      id: `Metode ini membandingkan polis dengan ${name.text.id}. ${id}`,
    });
  }
}

function unitOf(policy: Policy, premiumTerm: number | null, name: ReferenceName): UnitPolicy {
  const kept = keptUnits.get(placeOf(policy)) ?? [];
  for (const unit of kept) if (unit.name === name && isUnitOf(policy, unit.policy)) return unit;
  const unit = newUnit(policy, premiumTerm, name);
  if (policy.lives.every(({ isShared }) => isShared)) {
    if (kept.length === 0) keptUnits.set(placeOf(policy), kept);
    if (kept.length === (policy.lives.length === 1 ? MOST_UNITS_A_LIFE : MOST_UNITS_OF_COUPLES)) kept.shift();
    kept.push(unit);
  }
  return unit;
}

/** It is scaled from a unit whether or not one was kept, so that no digit depends on what was asked before. */
function referencePolicy(policy: Policy, premiumTerm: number | null, name: ReferenceName): Policy {
  const { terms, lives, years } = policy;
  years.requireRecursion();
  if (terms.plan === 'LIFE_ANNUITY') {
    refuse([], {
      en: `This method compares the policy with ${name.text.en}, and a life annuity has no such counterpart. Use a method that needs none.`,
      id: `Metode ini membandingkan polis dengan ${name.text.id}, sedangkan anuitas jiwa tidak mempunyai padanan itu. Pakai metode lain.`,
    });
  }
  if (terms.deathBenefits) comparisons.set(policy, comparisonsOf(policy) + 1);
  return new Policy(referenceTerms(terms, premiumTerm, terms.sumInsured), lives, unitOf(policy, premiumTerm, name));
}

const WHOLE_LIFE: ReferenceName = {
  superscript: '[\\omega]',
  text: { en: 'the whole life policy', id: 'polis seumur hidup' },
};

const TWENTY_PAY_LIFE: ReferenceName = {
  superscript: '[20]',
  text: { en: 'the 20-pay life policy', id: 'polis seumur hidup 20 tahun bayar' },
};

/** The plain whole life policy with the same lives, status, sum insured, frequency, timing and basis. */
export function wholeLife(policy: Policy): Policy {
  return referencePolicy(policy, null, WHOLE_LIFE);
}

/** The same as `wholeLife`, with 20 years of premiums. */
export function twentyPayLife(policy: Policy): Policy {
  return referencePolicy(policy, 20, TWENTY_PAY_LIFE);
}

/** Whether one premium is above another by more than rounding, so that equal policies never part by chance. */
export function exceeds(premium: number, other: number): boolean {
  return premium - other > 1e-12 * Math.abs(other);
}
