import { defineMethod } from '@cadangan/schema/plugin';
import { canadian } from './rule.ts';

export default defineMethod({
  id: 'canadian',
  name: 'Canadian',
  description: {
    en: 'A policy dearer than whole life has its first premium cut by as much as preliminary term cuts the whole life’s. Any other gets full preliminary term.',
    id: 'Untuk polis yang lebih mahal daripada polis seumur hidup, premi tahun pertama dikurangi sebesar selisih premi bersih dan premi natural polis seumur hidup. Polis lain memakai full preliminary term.',
  },
  options: (t) => ({
    applyTest: t.boolean({
      defaultValue: true,
      label: { en: 'Apply the premium test', id: 'Terapkan uji premi' },
      description: {
        en: 'Turn off to use the Canadian formula even for a policy no dearer than whole life.',
        id: 'Matikan agar rumus Canadian dipakai juga untuk polis yang tidak lebih mahal daripada polis seumur hidup.',
      },
    }),
  }),
  apply: canadian,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance that the first premium implies, in money.',
    }),
    wholeLifePremium: t.exposeFloat('wholeLifePremium', {
      label: { en: 'Whole life premium', id: 'Premi seumur hidup' },
      nullable: true,
      description:
        'The yearly net premium of a whole life policy on the same lives and basis. Null if it was not needed.',
    }),
    usesFullPreliminaryTerm: t.exposeBoolean('usesFullPreliminaryTerm', {
      label: { en: 'Uses FPT', id: 'Memakai FPT' },
      description: 'Whether the policy is no dearer than whole life, and so was valued by full preliminary term.',
    }),
  }),
});
