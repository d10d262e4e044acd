// The policy's settings, each named by its path in PolicyInput, and how they are read.
import { LIFE_FIELDS, POLICY_FIELDS, SURVIVAL_BENEFIT_FIELDS } from '@cadangan/core/fields';
import { chosen, countSetting, indexesOf, type Setting } from '../address.ts';
import type { Input } from '../api/graphql.ts';
import { type FieldSettings, readFields, settingsOf } from '../form/declared.ts';
import type { Reader } from '../form/reader.ts';
import { BASIS, readBasis } from './basis.ts';
import { lawOf, readMortality } from './mortality.ts';

export const LIFE_COUNT = countSetting('lives', 1, 4);
export const BENEFIT_COUNT = countSetting('survivalBenefits', 0, 131);

export const hasTerm = (): boolean => chosen(POLICY.plan) !== 'WHOLE_LIFE';

export const POLICY: FieldSettings<typeof POLICY_FIELDS> = settingsOf(POLICY_FIELDS, '', {
  plan: { initial: 'ENDOWMENT' },
  sumInsured: { initial: '100000000' },
  status: { isShown: () => lives().length > 1 },
  term: { initial: '25', isShown: hasTerm },
  annuityFrequency: { isShown: () => chosen(POLICY.plan) === 'LIFE_ANNUITY' },
  survivorAnnuity: { isShown: () => lives().length === 2 && chosen(POLICY.status) === 'JOINT' && hasTerm() },
});

// Every life has the same initial values, because removing one moves the later ones' changes into its place.
export const lifeAt = (index: number): FieldSettings<typeof LIFE_FIELDS> =>
  settingsOf(LIFE_FIELDS, `lives.${index}.`, { age: { initial: '35' } });

export const lives = (): FieldSettings<typeof LIFE_FIELDS>[] => indexesOf(LIFE_COUNT).map(lifeAt);

export const ownMortality = (index: number): Setting => ({ name: `lives.${index}.mortality`, initial: '' });

/** A law has no sexes, so women may have one of their own. */
export const FEMALE_MORTALITY: Setting = { name: 'femaleMortality', initial: '' };
export const hasFemaleMortality = (): boolean => lawOf(BASIS.mortality) !== undefined;

export const survivalBenefits = (): FieldSettings<typeof SURVIVAL_BENEFIT_FIELDS>[] =>
  indexesOf(BENEFIT_COUNT).map((index) => settingsOf(SURVIVAL_BENEFIT_FIELDS, `survivalBenefits.${index}.`));

export function readPolicy(read: Reader): Input<'PolicyInput'> {
  if (hasTerm() && chosen(POLICY.plan) !== 'LIFE_ANNUITY') read.demand(POLICY.term);
  const payments = survivalBenefits().map((payment) => readFields(read, SURVIVAL_BENEFIT_FIELDS, payment, {}));
  return readFields(read, POLICY_FIELDS, POLICY, {
    lives: lives().map((life, index) =>
      readFields(read, LIFE_FIELDS, life, {
        mortality:
          readMortality(read, ownMortality(index)) ??
          (hasFemaleMortality() && chosen(life.sex) === 'FEMALE' ? readMortality(read, FEMALE_MORTALITY) : undefined),
      }),
    ),
    survivalBenefits: payments.length > 0 ? payments : undefined,
    basis: readBasis(read),
    reference: undefined,
  }) as Input<'PolicyInput'>;
}
