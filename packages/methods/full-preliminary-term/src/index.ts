import { defineMethod } from '@cadangan/schema/plugin';
import { fullPreliminaryTerm } from './rule.ts';

export default defineMethod({
  id: 'fullPreliminaryTerm',
  name: 'Full preliminary term',
  description: {
    en: 'Treats the first year as term insurance, and the rest as a policy issued a year later. The first reserve is 0.',
    id: 'Tahun pertama diperlakukan sebagai asuransi berjangka, dan sisanya sebagai polis yang terbit setahun kemudian. Cadangan pertama 0.',
  },
  apply: fullPreliminaryTerm,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance that makes the first reserve 0, in money.',
    }),
  }),
});
