import { type ProjectedPremiums, ROWS_A_YEAR, type Step } from '@cadangan/core';
import type { FieldMap, ObjectFieldBuilder } from '@pothos/core';
import { rowsOf } from '../size/cost.ts';
import type { PluginTypes } from './define-method.ts';

/** `presentValues` and `cashFlows`, for the `fields` of a method whose `apply` returns those of `withCashFlows`. */
export function cashFlowFields<Result extends ProjectedPremiums>(t: ObjectFieldBuilder<PluginTypes, Result>): FieldMap {
  const field = (options: object): FieldMap[string] => t.field(options as never);
  return {
    presentValues: field({
      type: 'PresentValues',
      label: { en: 'Present value', id: 'Nilai sekarang' },
      description: 'At the duration of the valuation.',
      resolve: (result: Result) => result.presentValues(),
    }),
    cashFlows: field({
      type: ['CashFlowRow'],
      label: { en: 'Cash flows', id: 'Arus kas' },
      description: 'From the valuation on, for one policy in force then.',
      args: { step: t.arg({ type: 'Step', defaultValue: 'YEAR', description: 'The length of a row.' } as never) },
      cost: ({ length, args }: { length: number; args: { step?: Step } }) =>
        rowsOf(length * ROWS_A_YEAR[args.step ?? 'YEAR'] + 1),
      resolve: (result: Result, { step }: { step?: Step }) => result.cashFlows(step ?? undefined),
    }),
  };
}
