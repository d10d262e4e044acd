import { AllowanceInput, defineMethod } from '@cadangan/schema/plugin';
import { illinois } from './rule.ts';

export default defineMethod({
  id: 'illinois',
  name: 'Illinois',
  description: {
    en: 'A policy dearer than a 20-pay life gets that policy’s preliminary term allowance, recovered within 20 years. Any other gets full preliminary term.',
    id: 'Polis yang lebih mahal daripada polis seumur hidup 20 tahun bayar memakai kelonggaran biaya polis tersebut, yang ditutup dalam 20 tahun. Polis lain memakai full preliminary term.',
  },
  options: (t) => ({
    allowance: t.field({
      type: AllowanceInput,
      label: { en: 'Own allowance', id: 'Biaya awal sendiri' },
      description: {
        en: 'An allowance of your own, as some papers use. It replaces the 20-pay life’s, and no test is made.',
        id: 'Biaya awal pilihan Anda, seperti pada sebagian makalah. Nilai ini menggantikan biaya polis acuan, tanpa uji premi.',
      },
    }),
    applyTest: t.boolean({
      defaultValue: true,
      label: { en: 'Apply the premium test', id: 'Terapkan uji premi' },
      description: {
        en: 'Turn off to use the 20-pay life’s allowance even for a cheaper policy.',
        id: 'Matikan agar kelonggaran biaya polis acuan dipakai juga untuk polis yang lebih murah.',
      },
    }),
  }),
  apply: illinois,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance that was used, in money.',
    }),
    twentyPayLifePremium: t.exposeFloat('twentyPayLifePremium', {
      label: { en: '20-pay life premium', id: 'Premi seumur hidup 20 tahun bayar' },
      nullable: true,
      description: 'The yearly net premium of a 20-pay life on the same lives and basis. Null if it was not needed.',
    }),
    usesFullPreliminaryTerm: t.exposeBoolean('usesFullPreliminaryTerm', {
      label: { en: 'Uses FPT', id: 'Memakai FPT' },
      description: 'Whether the policy is no dearer than the 20-pay life, and so was valued by full preliminary term.',
    }),
  }),
});
