import { type InputSearch, type ReconciliationRow, ROWS_A_YEAR, reconcile, schedulesSearched } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { basisResolver } from '../inputs.ts';
import type { MethodInput, Methods } from '../plugin/methods.ts';
import type { ResolveBasis } from '../plugin/option-values.ts';
import { LONGEST_TERM, NOTES, rowsOf } from '../size/cost.ts';
import type { Enums } from './enums.ts';

/** The methods that were given, then each that needs no option. */
function otherMethods(
  methods: Methods,
  given: readonly MethodInput[],
  floorAtZero: boolean,
  resolve: ResolveBasis,
): InputSearch['otherMethods'] {
  const plain = methods.all
    .filter(({ options }) => Object.values(options).every((one) => !one.required || one.defaultValue !== undefined))
    .map(({ id }) => ({ [id]: { floorAtZero } }));
  return [...given, ...plain].map((input, index) => {
    const { method, apply } = methods.choose(input, ['otherMethods', index], resolve);
    return { name: method.definition.name, apply };
  });
}

function addReconcileField(builder: Builder, enums: Enums, methods: Methods): void {
  builder.interfaceField('Schedule', 'reconcile', (t) =>
    t.field({
      type: 'Reconciliation',
      nullable: true,
      description: 'Checks a column of reserves from your own spreadsheet against this schedule.',
      args: {
        reserves: t.arg.floatList({
          required: { list: true, items: false },
          description: 'Your reserves, one for each step. A null is one to skip.',
        }),
        firstDuration: t.arg.int({ defaultValue: 1, description: 'The duration of your first figure, in steps.' }),
        tolerance: t.arg.float({
          description: 'The largest difference to overlook, in money. By default a millionth of the sum insured.',
        }),
        step: t.arg({
          type: enums.Step,
          defaultValue: 'YEAR',
          description: 'The time between your figures. Durations, here and in the answer, are counted in it.',
        }),
        interim: t.arg({
          type: enums.Interim,
          defaultValue: 'EXACT',
          description: 'How reserves between anniversaries are found.',
        }),
        searchInputs: t.arg.boolean({
          defaultValue: false,
          description:
            'Also tries the other sex, ages off by one, other interest rates, each table and each method. Every try counts as a calculation.',
        }),
        otherMethods: t.arg({
          type: ['MethodInput'],
          description: 'Methods with their options for `searchInputs` to try, besides those that need no option.',
        }),
      },
      cost: ({ args, lives, context }) => {
        const scale = { length: Math.min(args.reserves.length, LONGEST_TERM * ROWS_A_YEAR[args.step ?? 'YEAR'] + 1) };
        if (!args.searchInputs) return { calculations: 1, scale };
        const tries = schedulesSearched(lives) + methods.all.length + (args.otherMethods?.length ?? 0);
        return context.tables.list().then((tables) => ({ calculations: 1 + tries + tables.length, scale }));
      },
      resolve: ({ schedule, method }, args, context) => {
        if (!args.searchInputs) return reconcile(schedule, args);
        const given = args.otherMethods ?? [];
        const loaded = Promise.all([context.tables.list(), basisResolver(methods.basesIn(given), context.tables)]);
        return loaded.then(([tables, resolve]) => {
          const others = otherMethods(methods, given, schedule.floorAtZero, resolve);
          return reconcile(schedule, args, { method: (policy) => method.apply(policy), otherMethods: others, tables });
        });
      },
    }),
  );
}

export function addReconciliation(builder: Builder, enums: Enums, methods: Methods): void {
  addReconcileField(builder, enums, methods);

  const Row = builder.objectRef<ReconciliationRow>('ReconciliationRow').implement({
    description: 'One of your reserves beside ours.',
    fields: (t) => ({
      duration: t.exposeInt('duration', { description: 'Steps since issue: years, unless `step` is set.' }),
      given: t.exposeFloat('given', { description: 'Your reserve.' }),
      computed: t.exposeFloat('computed', { description: 'Ours.' }),
      difference: t.exposeFloat('difference', { description: 'Yours less ours.' }),
      impliedPremium: t.exposeFloat('impliedPremium', {
        nullable: true,
        description:
          'The yearly premium that would take your reserve of a year earlier (0 at issue) to this one. Null if there is no such reserve, between anniversaries, under `extrapolate`, or where the reserve does not follow from valuation premiums alone.',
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
          'The cause, if one gives all of your figures: SHIFTED_BY_A_YEAR, PER_UNIT, PER_MILLE, ALLOWANCE_LOST, AFTER_PREMIUM, OTHER_INTERIM or STRAY_YEAR, with your `step` in place of YEAR. With `searchInputs`, also OTHER_SEX, OTHER_AGE, OTHER_INTEREST, OTHER_TABLE or OTHER_METHOD.',
        cost: NOTES,
      }),
    }),
  });
}
