import { AllowanceInput, defineMethod } from '@cadangan/schema/plugin';
import { zillmer } from './rule.ts';

export default defineMethod({
  id: 'zillmer',
  name: 'Zillmer',
  description: {
    en: 'Takes an allowance that you choose out of the first premium, and recovers it from the premiums of a period that you choose.',
    id: 'Mengurangi premi tahun pertama dengan biaya yang Anda tentukan, lalu menutupnya dari premi selama periode yang Anda pilih.',
  },
  options: (t) => ({
    allowance: t.field({
      type: AllowanceInput,
      required: true,
      label: { en: 'Allowance', id: 'Biaya awal' },
      description: { en: 'The initial expense to recover.', id: 'Biaya awal yang akan ditutup dari premi.' },
    }),
    period: t.int({
      label: { en: 'Period (years)', id: 'Periode (tahun)' },
      description: {
        en: 'The years over which it is recovered, from 2 to the premium term, which is the default.',
        id: 'Lama penutupan biaya, dari 2 tahun sampai masa bayar. Jika kosong, dipakai masa bayar.',
      },
    }),
  }),
  apply: zillmer,
  fields: (t) => ({
    allowance: t.exposeFloat('allowance', {
      label: { en: 'Allowance', id: 'Kelonggaran biaya' },
      description: 'The allowance, in money.',
    }),
  }),
});
