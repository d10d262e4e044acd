import type { Builder } from '../builder.ts';
import type { Enums } from './enums.ts';

export function addPolicyInput(builder: Builder, enums: Enums): void {
  builder.inputType('LifeInput', {
    description: 'One insured person.',
    fields: (t) => ({
      age: t.int({ required: true, description: 'Age at issue, in whole years from 0 to 130.' }),
      sex: t.field({ type: enums.Sex, description: 'Needed if the table has rates for each sex, as tmi-2019 does.' }),
      mortality: t.field({
        type: 'MortalityInput',
        description: 'This life’s own rates, used in place of the basis’s.',
      }),
      mortalityFactor: t.float({
        defaultValue: 1,
        description: 'Multiplies each of this life’s rates, up to a rate of 1. For 150% of the table, write 1.5.',
      }),
    }),
  });

  builder.inputType('BasisInput', {
    description: 'The assumptions of a calculation: mortality and interest.',
    fields: (t) => ({
      mortality: t.field({
        type: 'MortalityInput',
        description: 'The death rates of every life that has none of its own.',
      }),
      interest: t.float({
        required: true,
        description: 'The effective yearly rate, above −0.1 and below 1. For 5%, write 0.05.',
      }),
      interestByYear: t.floatList({ description: 'Rates for policy years 1, 2, … Later years earn `interest`.' }),
      fractionalAge: t.field({
        type: enums.FractionalAge,
        defaultValue: 'UDD',
        description: 'How deaths fall within a year of age.',
      }),
      annuityApproximation: t.field({
        type: enums.AnnuityApproximation,
        defaultValue: 'EXACT',
        description: 'How premiums that are paid more than once a year are valued.',
      }),
      extrapolate: t.boolean({
        defaultValue: false,
        description:
          'Only for reproducing papers that stretch the one-year Balducci formula over the whole remaining term, which ignores aging. It needs BALDUCCI, JOINT, a term, annual premiums and END_OF_YEAR.',
      }),
    }),
  });

  const SurvivalBenefit = builder.inputType('SurvivalBenefitInput', {
    description: 'A payment at one anniversary, if the policy still holds.',
    fields: (t) => ({
      duration: t.int({ required: true, description: 'Years from issue, from 1 to the term.' }),
      amount: t.float({ required: true, description: 'The payment, in money.' }),
    }),
  });

  builder.inputType('PolicyInput', {
    description: 'A policy, and the basis on which to value it. A null field takes its default.',
    fields: (t) => ({
      plan: t.field({ type: enums.Plan, required: true, description: 'What the policy pays.' }),
      sumInsured: t.float({
        required: true,
        description:
          'The benefit (uang pertanggungan); for an annuity, a year’s payment. Every result is in its unit, so 1 gives values per unit.',
      }),
      lives: t.field({
        type: ['LifeInput'],
        required: true,
        description: 'The people insured: from one to four, assumed independent.',
      }),
      status: t.field({
        type: enums.Status,
        defaultValue: 'JOINT',
        description: 'With several lives, which death ends the policy.',
      }),
      term: t.int({
        description: 'The policy’s length in years, 1 to 131. WHOLE_LIFE has none, nor has a LIFE_ANNUITY for life.',
      }),
      premiumTerm: t.int({
        description:
          'Years of premiums; 1 with ANNUAL is a single premium. By default the whole term, but for a LIFE_ANNUITY its deferment, or 1.',
      }),
      premiumFrequency: t.field({
        type: enums.Frequency,
        defaultValue: 'ANNUAL',
        description: 'How often premiums are paid.',
      }),
      benefitTiming: t.field({
        type: enums.BenefitTiming,
        defaultValue: 'END_OF_YEAR',
        description: 'When a death benefit is paid.',
      }),
      deferment: t.int({
        defaultValue: 0,
        description: 'The first years, in which no death benefit or annuity is paid.',
      }),
      deathBenefits: t.floatList({
        description:
          'The death benefit of policy years 1, 2, …, for any plan, replacing the sum insured. The last amount continues to the end.',
      }),
      survivalBenefits: t.field({
        type: [SurvivalBenefit],
        description: 'Payments on survival, on top of what the plan pays.',
      }),
      survivorAnnuity: t.float({
        description:
          'For two JOINT lives: if just one is alive at the end of the term, that life gets this amount then and each year for life.',
      }),
      basis: t.field({ type: 'BasisInput', required: true, description: 'Mortality and interest.' }),
      reference: t.string({
        description: 'Your own name for this policy, which `Policy` gives back. It changes nothing.',
      }),
    }),
  });
}
