import type { ReconciliationRow } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { NOTES, rowsOf } from '../size/cost.ts';

export function addReconciliation(builder: Builder): void {
  const Row = builder.objectRef<ReconciliationRow>('ReconciliationRow').implement({
    description: 'One of your reserves beside ours.',
    fields: (t) => ({
      duration: t.exposeInt('duration', { description: 'Years since issue.' }),
      given: t.exposeFloat('given', { description: 'Your reserve.' }),
      computed: t.exposeFloat('computed', { description: 'Ours.' }),
      difference: t.exposeFloat('difference', { description: 'Yours less ours.' }),
      impliedPremium: t.exposeFloat('impliedPremium', {
        nullable: true,
        description:
          'The yearly premium that would take your previous reserve (0 at issue) to this one. Null if there is no previous one, or under `extrapolate`.',
      }),
    }),
  });

  builder.objectType('Reconciliation', {
    description: 'Where your own reserves part from a schedule, and why.',
    fields: (t) => ({
      matches: t.exposeBoolean('matches', { description: 'Whether every figure is within the tolerance.' }),
      firstDifference: t.exposeInt('firstDifference', {
        nullable: true,
        description: 'The first duration that is not; null if all are.',
      }),
      rows: t.expose('rows', {
        type: [Row],
        description: 'One row for each figure given.',
        cost: ({ length }) => rowsOf(length),
      }),
      notes: t.expose('notes', {
        type: ['Note'],
        description:
          'The slip, if one explains all of your figures: SHIFTED_BY_A_YEAR, PER_UNIT, PER_MILLE, ALLOWANCE_LOST, AFTER_PREMIUM or STRAY_YEAR.',
        cost: NOTES,
      }),
    }),
  });
}
