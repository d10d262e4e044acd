import { Keys } from '../keys.ts';
import { LIFE_PATHS, type LifeInput } from '../mortality/life.ts';
import type { BasisInput, PolicyInput, SurvivalBenefit } from './terms.ts';

const OWN_KEYS = new Keys<PolicyInput>({
  plan: 1,
  sumInsured: 1,
  lives: 1,
  basis: 1,
  term: 1,
  premiumFrequency: 1,
  premiumTerm: 1,
  status: 1,
  benefitTiming: 1,
  reference: 1,
  deferment: 1,
  deathBenefits: 1,
  survivalBenefits: 1,
  survivorAnnuity: 1,
});
const BASIS_KEYS = new Keys<BasisInput>({
  mortality: 1,
  interest: 1,
  interestByYear: 1,
  fractionalAge: 1,
  annuityApproximation: 1,
  extrapolate: 1,
});
const LIFE_KEYS = new Keys<LifeInput>({ age: 1, sex: 1, mortality: 1, mortalityFactor: 1 });
const BENEFIT_KEYS = new Keys<SurvivalBenefit>({ duration: 1, amount: 1 });

const BASIS_PATH = ['basis'];

// Every policy passes here, and a loop that meets one shape of object is faster than the shared one of `check`.

export function checkLivesAndBasisKeys({ lives, basis }: Pick<PolicyInput, 'lives' | 'basis'>): void {
  for (let index = 0; index < lives.length; index++) {
    let place = 0;
    for (const key in lives[index]) LIFE_KEYS.checkKey(key, place++, LIFE_PATHS[index]);
  }
  let place = 0;
  for (const key in basis) BASIS_KEYS.checkKey(key, place++, BASIS_PATH);
}

export function checkPolicyKeys(input: PolicyInput): void {
  let place = 0;
  for (const key in input) OWN_KEYS.checkKey(key, place++);
  checkLivesAndBasisKeys(input);
  input.survivalBenefits?.forEach((benefit, index) => {
    BENEFIT_KEYS.check(benefit, ['survivalBenefits', index]);
  });
}
