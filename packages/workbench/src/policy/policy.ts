// The policy's settings, each named by its path in PolicyInput, and how they are read.
import { type ChoiceSetting, choiceSetting, chosen, type Setting } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { listOf, type NumberSetting, numberSetting, percentSetting } from '../form/number-setting.ts';
import type { Reader } from '../form/reader.ts';
import { readBasis } from './basis.ts';
import { readMortality } from './mortality.ts';

/** The number of items in a list. */
const countSetting = (name: string, least: number, most: number): ChoiceSetting =>
  choiceSetting(
    name,
    Array.from({ length: most - least + 1 }, (_, index) => String(least + index)),
  );

export const POLICY = {
  plan: choiceSetting('plan', ['ENDOWMENT', 'TERM', 'WHOLE_LIFE', 'PURE_ENDOWMENT', 'LIFE_ANNUITY']),
  sumInsured: numberSetting('sumInsured', 'amount', '100000000'),
  lives: countSetting('lives', 1, 4),
  status: choiceSetting('status', ['JOINT', 'LAST_SURVIVOR']),
  term: numberSetting('term', 'integer', '25'),
  premiumTerm: numberSetting('premiumTerm', 'integer'),
  premiumFrequency: choiceSetting('premiumFrequency', ['ANNUAL', 'SEMIANNUAL', 'QUARTERLY', 'MONTHLY', 'CONTINUOUS']),
  benefitTiming: choiceSetting('benefitTiming', ['END_OF_YEAR', 'END_OF_MONTH', 'MID_YEAR', 'IMMEDIATE']),
  deferment: numberSetting('deferment', 'integer'),
  deathBenefits: listOf(numberSetting('deathBenefits', 'amount')),
  survivalBenefits: countSetting('survivalBenefits', 0, 131),
  survivorAnnuity: numberSetting('survivorAnnuity', 'amount'),
};

export interface Life {
  readonly age: NumberSetting;
  readonly sex: ChoiceSetting<Input<'Sex'>>;
  readonly mortality: Setting;
  readonly mortalityFactor: NumberSetting;
}

const indexesOf = (count: ChoiceSetting): number[] => [...Array(Number(chosen(count))).keys()];

// Every life starts alike, because removing one moves the later ones' changes into its place.
export const lives = (): Life[] =>
  indexesOf(POLICY.lives).map((index) => ({
    age: numberSetting(`lives.${index}.age`, 'integer', '35'),
    sex: choiceSetting(`lives.${index}.sex`, ['MALE', 'FEMALE']),
    mortality: { name: `lives.${index}.mortality`, initial: '' },
    mortalityFactor: percentSetting(`lives.${index}.mortalityFactor`, 'factor'),
  }));

export const survivalBenefits = (): Record<'duration' | 'amount', NumberSetting>[] =>
  indexesOf(POLICY.survivalBenefits).map((index) => ({
    duration: numberSetting(`survivalBenefits.${index}.duration`, 'integer'),
    amount: numberSetting(`survivalBenefits.${index}.amount`, 'amount'),
  }));

export const hasTerm = (): boolean => chosen(POLICY.plan) !== 'WHOLE_LIFE';

export const allowsSurvivorAnnuity = (): boolean =>
  lives().length === 2 && chosen(POLICY.status) === 'JOINT' && hasTerm();

/** A field that the form hides for this plan or these lives is left out, whatever it holds. */
export function readPolicy(read: Reader): Input<'PolicyInput'> {
  const plan = chosen(POLICY.plan);
  if (hasTerm() && plan !== 'LIFE_ANNUITY') read.demand(POLICY.term);
  const payments = survivalBenefits().map(({ duration, amount }) => ({
    duration: read.required(duration),
    amount: read.required(amount),
  }));
  return {
    plan,
    sumInsured: read.required(POLICY.sumInsured),
    lives: lives().map((life) => ({
      age: read.required(life.age),
      sex: chosen(life.sex),
      mortality: readMortality(read, life.mortality),
      mortalityFactor: read.optional(life.mortalityFactor),
    })),
    status: lives().length > 1 ? chosen(POLICY.status) : undefined,
    term: hasTerm() ? read.optional(POLICY.term) : undefined,
    premiumTerm: read.optional(POLICY.premiumTerm),
    premiumFrequency: chosen(POLICY.premiumFrequency),
    benefitTiming: chosen(POLICY.benefitTiming),
    deferment: read.optional(POLICY.deferment),
    deathBenefits: read.list(POLICY.deathBenefits),
    survivalBenefits: payments.length > 0 ? payments : undefined,
    survivorAnnuity: allowsSurvivorAnnuity() ? read.optional(POLICY.survivorAnnuity) : undefined,
    basis: readBasis(read),
  };
}
