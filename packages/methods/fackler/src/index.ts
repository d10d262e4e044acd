import { defineMethod } from '@cadangan/schema/plugin';
import { type FacklerFactors, fackler } from './rule.ts';

export default defineMethod({
  id: 'fackler',
  name: 'Fackler',
  description: {
    en: 'The retrospective reserve: each year’s is accumulated from the one before. It equals the net level reserve.',
    id: 'Cadangan retrospektif: cadangan tiap tahun diakumulasikan dari tahun sebelumnya. Nilainya sama dengan cadangan premi bersih datar.',
  },
  apply: fackler,
  fields: (t, types) => {
    const Factors = types.objectRef<FacklerFactors>('FacklerFactors').implement({
      description: 'The factors that take the reserve through one year: V(t+1) = (V(t) + P)·u − S·k.',
      fields: (t) => ({
        duration: t.exposeInt('duration', {
          label: { en: 'Year', id: 'Tahun' },
          description: 't, the start of the year.',
        }),
        u: t.exposeFloat('u', {
          label: { en: 'u', id: 'u' },
          description: 'D(t) / D(t+1): a year’s growth by interest and survival.',
        }),
        k: t.exposeFloat('k', {
          label: { en: 'k', id: 'k' },
          description: 'C(t) / D(t+1): the year’s claims of 1, for each survivor.',
        }),
      }),
    });
    return {
      factors: t.expose('factors', {
        label: { en: 'Factors', id: 'Faktor' },
        type: [Factors],
        description: 'The factors of each year that can be survived.',
      }),
    };
  },
});
