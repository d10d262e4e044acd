import { keyCheck } from '../keys.ts';
import { LIFE_PATHS, type LifeInput } from '../mortality/life.ts';
import type { BasisInput, PolicyInput, SurvivalBenefit } from './terms.ts';

const checkOwnKeys = keyCheck<PolicyInput>({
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
const checkBasisKeys = keyCheck<BasisInput>({
  mortality: 1,
  interest: 1,
  interestByYear: 1,
  fractionalAge: 1,
  annuityApproximation: 1,
  extrapolate: 1,
});
const checkLifeKeys = keyCheck<LifeInput>({ age: 1, sex: 1, mortality: 1, mortalityFactor: 1 });
const checkBenefitKeys = keyCheck<SurvivalBenefit>({ duration: 1, amount: 1 });

const BASIS_PATH = ['basis'];

export function checkLivesAndBasisKeys({ lives, basis }: Pick<PolicyInput, 'lives' | 'basis'>): void {
  for (let index = 0; index < lives.length; index++) checkLifeKeys(lives[index], LIFE_PATHS[index]);
  checkBasisKeys(basis, BASIS_PATH);
}

export function checkPolicyKeys(input: PolicyInput): void {
  checkOwnKeys(input);
  checkLivesAndBasisKeys(input);
  input.survivalBenefits?.forEach((benefit, index) => {
    checkBenefitKeys(benefit, ['survivalBenefits', index]);
  });
}
