import { AllowanceInput, defineMethod } from '@cadangan/schema/plugin';
import { premiumSufficiency } from './rule.ts';

export default defineMethod({
  id: 'premiumSufficiency',
  name: 'Premium sufficiency',
  description: {
    en: 'Values the gross premium against benefits and expenses. With a gross premium of your own, it is a gross premium valuation.',
    id: 'Menilai premi bruto terhadap manfaat dan biaya. Dengan premi bruto dari Anda, hasilnya adalah valuasi premi bruto (GPV).',
  },
  options: (t) => ({
    acquisition: t.field({
      type: AllowanceInput,
      required: true,
      label: { en: 'Acquisition', id: 'Biaya akuisisi' },
      description: { en: 'The expense at issue.', id: 'Biaya pada saat polis terbit.' },
    }),
    collection: t.float({
      unit: 'share',
      defaultValue: 0,
      label: { en: 'Collection (share of premium)', id: 'Biaya penagihan (proporsi premi)' },
      description: {
        en: 'The share of each gross premium that goes on collecting it. For 3%, write 0.03.',
        id: 'Bagian dari setiap premi bruto untuk biaya penagihan. Untuk 3%, tulis 0,03.',
      },
    }),
    maintenance: t.field({
      type: AllowanceInput,
      label: { en: 'Maintenance', id: 'Biaya pemeliharaan' },
      description: { en: 'The expense of each year of the premium term.', id: 'Biaya per tahun selama masa bayar.' },
    }),
    paidUpMaintenance: t.field({
      type: AllowanceInput,
      label: { en: 'Maintenance when paid up', id: 'Biaya pemeliharaan setelah lunas' },
      description: {
        en: 'The expense of each year after the premium term.',
        id: 'Biaya per tahun setelah masa bayar.',
      },
    }),
    grossPremium: t.float({
      unit: 'money',
      label: { en: 'Gross premium', id: 'Premi bruto' },
      description: {
        en: 'The premium that is actually charged, for a whole year. By default, the one that exactly covers benefits and expenses.',
        id: 'Premi yang sebenarnya dibayar, untuk setahun. Jika kosong, dipakai premi yang tepat menutup manfaat dan biaya.',
      },
    }),
  }),
  apply: premiumSufficiency,
  fields: (t) => ({
    grossPremium: t.exposeFloat('grossPremium', {
      label: { en: 'Gross premium', id: 'Premi bruto' },
      description: 'The yearly gross premium, as given or as computed.',
    }),
  }),
});
