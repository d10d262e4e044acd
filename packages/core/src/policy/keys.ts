import { Keys } from '../keys.ts';
import { LIFE_PATHS, type LifeInput } from '../mortality/life.ts';
import { BASIS_FIELDS, LIFE_FIELDS, POLICY_FIELDS, SURVIVAL_BENEFIT_FIELDS } from './fields.ts';
import type { BasisInput, PolicyInput, SurvivalBenefit } from './terms.ts';

const OWN_KEYS = new Keys<PolicyInput>(POLICY_FIELDS);
const BASIS_KEYS = new Keys<BasisInput>(BASIS_FIELDS);
const LIFE_KEYS = new Keys<LifeInput>(LIFE_FIELDS);
const BENEFIT_KEYS = new Keys<SurvivalBenefit>(SURVIVAL_BENEFIT_FIELDS);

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
