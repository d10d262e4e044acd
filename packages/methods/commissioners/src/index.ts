import { defineMethod } from '@cadangan/schema/plugin';
import { commissioners } from './rule.ts';

export default defineMethod({
  id: 'commissioners',
  name: 'Commissioners (CRVM)',
  description: {
    en: 'Full preliminary term, with the allowance capped by the renewal premium of a 20-pay life, and never below 0.',
    id: 'Full preliminary term, dengan kelonggaran biaya yang dibatasi oleh premi lanjutan polis seumur hidup 20 tahun bayar dan tidak pernah di bawah 0.',
  },
  apply: commissioners,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance after the cap and the floor, in money.',
    }),
    usesFullPreliminaryTerm: t.exposeBoolean('usesFullPreliminaryTerm', {
      label: { en: 'Uses FPT', id: 'Memakai FPT' },
      description: 'Whether neither the cap nor the floor made a difference, so that this is full preliminary term.',
    }),
  }),
});
