import { cashFlowFields, defineMethod, type Text } from '@cadangan/schema/plugin';
import { grossPremium } from './rule.ts';
import { ASSUMPTIONS } from './workings.ts';

function named(name: keyof typeof ASSUMPTIONS): { label: Text; unit: 'money' | 'share' } {
  const [, unit, label] = ASSUMPTIONS[name];
  return { label, unit };
}

export default defineMethod({
  id: 'grossPremium',
  name: 'Gross premium',
  description: {
    en: 'The value of all future payments, with real premiums, expenses, lapses and surrender values. A list runs by policy year, and its last entry holds on.',
    id: 'Valuasi premi bruto (GPV): nilai semua pembayaran mendatang, dengan premi, biaya, lapse, dan nilai tunai yang sebenarnya. Daftar diisi per tahun polis, dan nilai terakhirnya berlaku seterusnya.',
  },
  options: (t) => ({
    expenses: t.group({
      typeName: 'ExpensesInput',
      label: { en: 'Expenses', id: 'Biaya' },
      description: { en: 'What a policy costs, besides its benefits.', id: 'Biaya polis, di luar manfaatnya.' },
      options: {
        initial: t.float({
          defaultValue: 0,
          ...named('initial'),
          description: { en: 'Money, once, at issue.', id: 'Jumlah uang, sekali, saat polis terbit.' },
        }),
        initialOfSum: t.float({
          defaultValue: 0,
          ...named('initialOfSum'),
          description: { en: 'Once, at issue.', id: 'Sekali, saat polis terbit.' },
        }),
        ofPremium: t.floatList({
          ...named('ofPremium'),
          description: { en: 'By policy year, commission included.', id: 'Per tahun polis, termasuk komisi.' },
        }),
        perPolicy: t.floatList({
          ...named('perPolicy'),
          description: {
            en: 'Money, by policy year, for the whole term.',
            id: 'Jumlah uang, per tahun polis, selama masa pertanggungan.',
          },
        }),
        ofSum: t.floatList({
          ...named('ofSum'),
          description: { en: 'By policy year, for the whole term.', id: 'Per tahun polis, selama masa pertanggungan.' },
        }),
        perClaim: t.float({
          defaultValue: 0,
          ...named('perClaim'),
          description: {
            en: 'Money, paid with a death benefit.',
            id: 'Jumlah uang, dibayar bersama santunan kematian.',
          },
        }),
        ofClaim: t.float({
          defaultValue: 0,
          ...named('ofClaim'),
          description: { en: 'Paid with a death benefit.', id: 'Dibayar bersama santunan kematian.' },
        }),
        inflation: t.float({
          defaultValue: 0,
          ...named('inflation'),
          description: {
            en: 'A year, of the yearly and claim expenses that are money.',
            id: 'Per tahun, untuk biaya tahunan dan biaya klaim yang berupa jumlah uang.',
          },
        }),
      },
    }),
    lapses: t.floatList({
      ...named('lapses'),
      description: {
        en: 'By policy year, while premiums fall due. For 10%, write 0.1.',
        id: 'Per tahun polis, selama masa bayar premi. Untuk 10%, tulis 0,1.',
      },
    }),
    paidUpLapses: t.float({
      defaultValue: 0,
      ...named('paidUpLapses'),
      description: { en: 'The yearly rate after the last premium.', id: 'Tingkat tahunan setelah premi terakhir.' },
    }),
    surrenderValues: t.group({
      typeName: 'SurrenderValuesInput',
      label: { en: 'Surrender values', id: 'Nilai tunai' },
      description: { en: 'What a policy that lapses is paid.', id: 'Yang dibayarkan kepada polis yang lapse.' },
      options: {
        ofSum: t.floatList({
          ...named('valueOfSum'),
          description: { en: 'By policy year.', id: 'Per tahun polis.' },
        }),
        ofReserve: t.floatList({
          ...named('valueOfReserve'),
          description: {
            en: 'Of the net level reserve, by policy year.',
            id: 'Dari cadangan premi bersih datar, per tahun polis.',
          },
        }),
        basis: t.basis({
          label: { en: 'Another basis for that reserve', id: 'Dasar lain untuk cadangan itu' },
          description: { en: 'By default, the policy’s.', id: 'Jika kosong, dipakai dasar perhitungan polis.' },
        }),
      },
    }),
    discount: t.interestModel({
      label: { en: 'Yield curve', id: 'Kurva imbal hasil' },
      description: {
        en: 'A curve that starts at the valuation, in place of the basis’s interest.',
        id: 'Kurva yang dimulai pada saat valuasi, sebagai pengganti tingkat bunga pada dasar perhitungan.',
      },
    }),
    asAt: t.asAt(),
  }),
  apply: grossPremium,
  fields: (t) => ({
    grossPremium: t.exposeFloat('grossPremium', {
      label: { en: 'Gross premium', id: 'Premi bruto' },
      description: 'The yearly gross premium: the policy’s own, or else the one that makes the reserve 0 at issue.',
    }),
    ...cashFlowFields(t),
  }),
});
