import type { CashFlowRow, PresentValues, Text } from '@cadangan/core';
import type { Builder } from '../builder.ts';

const PAYMENTS: Record<keyof PresentValues, { label: Text; description: string }> = {
  premiums: { label: { en: 'Premiums', id: 'Premi' }, description: 'Gross premiums.' },
  deathBenefits: { label: { en: 'Death benefits', id: 'Santunan kematian' }, description: 'Death benefits.' },
  survivalBenefits: {
    label: { en: 'Survival benefits', id: 'Manfaat hidup' },
    description: 'Maturities, survival benefits and annuity payments.',
  },
  surrenders: { label: { en: 'Surrenders', id: 'Nilai tunai' }, description: 'What is paid to policies that lapse.' },
  expenses: { label: { en: 'Expenses', id: 'Biaya' }, description: 'All expenses, those of claims included.' },
};

const ROW: Record<keyof CashFlowRow, { label: Text; description: string }> = {
  start: {
    label: { en: 'Years from the valuation', id: 'Tahun sejak valuasi' },
    description: 'Years from the valuation.',
  },
  inForce: {
    label: { en: 'In force', id: 'Polis aktif' },
    description: 'The expected number of policies in force at its start.',
  },
  ...PAYMENTS,
};

export function addCashFlows(builder: Builder): void {
  const types = [
    [
      'PresentValues',
      'The value of each kind of payment to come. The reserve is the last four less the first.',
      PAYMENTS,
    ],
    ['CashFlowRow', 'Expected amounts, not discounted. A claim is shown when the death occurs.', ROW],
  ] as const;
  for (const [name, description, fields] of types) {
    builder.objectType(name, {
      description,
      fields: (t) =>
        Object.fromEntries(
          Object.entries(fields).map(([key, words]) => [key, t.exposeFloat(key as never, words as never)]),
        ),
    });
  }
}
