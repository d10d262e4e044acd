import { defineMethod } from 'cadangan/plugin';
import { ohio } from './rule.js';

export default defineMethod({
  id: 'ohio',
  name: 'Ohio',
  description: {
    en: 'A policy dearer than whole life gets the whole life’s preliminary term allowance. Any other gets full preliminary term.',
    id: 'Polis yang lebih mahal daripada polis seumur hidup memakai kelonggaran biaya polis seumur hidup. Polis lain memakai full preliminary term.',
  },
  options: (t) => ({
    applyTest: t.boolean({
      defaultValue: true,
      label: { en: 'Apply the premium test', id: 'Terapkan uji premi' },
      description: {
        en: 'Turn off to use the whole life’s allowance even for a cheaper policy.',
        id: 'Matikan agar kelonggaran biaya polis seumur hidup dipakai juga untuk polis yang lebih murah.',
      },
    }),
  }),
  apply: ohio,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance that was used, in money.',
    }),
    wholeLifePremium: t.exposeFloat('wholeLifePremium', {
      label: { en: 'Whole life premium', id: 'Premi seumur hidup' },
      nullable: true,
      description: 'The premium that the policy’s was compared with.',
    }),
    usesFullPreliminaryTerm: t.exposeBoolean('usesFullPreliminaryTerm', {
      label: { en: 'Uses FPT', id: 'Memakai FPT' },
      description: 'Whether the policy is no dearer than whole life.',
    }),
  }),
});
