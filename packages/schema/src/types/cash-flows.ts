import type { CashFlowRow, PresentValues } from '@cadangan/core';
import { CASH_FLOW_LABELS } from '@cadangan/core/fields';
import type { Builder } from '../builder.ts';

const PAYMENTS: Record<keyof PresentValues, string> = {
  premiums: 'Gross premiums.',
  deathBenefits: 'Death benefits.',
  survivalBenefits: 'Maturities, survival benefits and annuity payments.',
  surrenders: 'What is paid to policies that lapse.',
  expenses: 'All expenses, those of claims included.',
};

const ROW: Record<keyof CashFlowRow, string> = {
  start: 'Years from the valuation.',
  inForce: 'The expected number of policies in force at its start.',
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
          Object.entries(fields).map(([key, description]) => [
            key,
            t.exposeFloat(key as never, { description, label: CASH_FLOW_LABELS[key as keyof CashFlowRow] }),
          ]),
        ),
    });
  }
}
