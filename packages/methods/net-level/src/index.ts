import { defineMethod } from '@cadangan/schema/plugin';
import { netLevel } from './rule.ts';

export default defineMethod({
  id: 'netLevel',
  name: 'Net level',
  description: {
    en: 'The prospective reserve on the level net premium, with no allowance for expenses.',
    id: 'Cadangan prospektif dengan premi bersih datar, tanpa memperhitungkan biaya.',
  },
  apply: netLevel,
});
