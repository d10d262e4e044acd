import { defineMethod } from '@cadangan/schema/plugin';
import { newJersey } from './rule.ts';

export default defineMethod({
  id: 'newJersey',
  name: 'New Jersey',
  description: {
    en: 'The first premium pays only for the first year’s cover, so the first reserve is 0; the reserve is back at net level by year 20.',
    id: 'Premi tahun pertama hanya menutup risiko tahun itu, sehingga cadangan pertama 0; pada tahun ke-20 cadangan kembali sama dengan cadangan premi bersih datar.',
  },
  apply: newJersey,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance that makes the first reserve 0, in money.',
    }),
  }),
});
