import { ROWS_A_YEAR, refuseFault, scheduleWorkings, wholeNumberFault } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { listOwnFields, type OwnField, readOwnFields, scheduleTypeOf } from '../plugin/own-fields.ts';
import { GIVES_INPUT_BACK, NOTES, rowsOf, WORKINGS } from '../size/cost.ts';
import { type Enums, inLanguage } from './enums.ts';
import { textField } from './texts.ts';

export function addSchedule(builder: Builder, enums: Enums): void {
  const interim = {
    type: enums.Interim,
    defaultValue: 'EXACT',
    description: 'How reserves between anniversaries are found.',
  } as const;

  const OwnFieldType = builder.objectRef<OwnField>('OwnField').implement({
    description: 'One value that a method adds to its schedule, or one column of a list that it adds.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'The fields that lead to it, as in grossPremium or factors.u.' }),
      label: textField(t, enums, 'A few words to show beside it.', ({ label }) => label),
      type: t.exposeString('type', { description: 'The GraphQL type of a single value, such as Float.' }),
      list: t.string({
        nullable: true,
        description: 'The label of the list that it is a column of. Null for a single value.',
        args: { language: t.arg({ type: enums.Language, defaultValue: 'EN', description: 'English or Indonesian.' }) },
        resolve: ({ list }, { language }) => list && inLanguage(list, language),
      }),
      value: t.field({
        type: 'JSON',
        description: 'The value, or a list with an entry for each row.',
        cost: ({ length }) => ({ items: length + 1 }),
        resolve: ({ value }) => value,
      }),
    }),
  });

  builder.interfaceType('Schedule', {
    description:
      'A policy’s reserves under one method. A reserve is the value of the benefits to come less that of the valuation premiums to come, if the policy still holds, taken just before anything due at that moment. For a method’s own fields use a fragment on its type.',
    resolveType: ({ method }, _, { schema }) => scheduleTypeOf(schema, method).name,
    fields: (t) => ({
      method: t.field({
        type: 'Method',
        description: 'The method that gave this schedule.',
        resolve: ({ method }) => method,
      }),
      options: t.field({
        type: 'JSON',
        description: 'The method’s options as applied, with their defaults.',
        cost: GIVES_INPUT_BACK,
        resolve: ({ method }) => method.values,
      }),
      firstYearPremium: t.float({
        description: 'The valuation premium of year 1 (α), as a yearly rate.',
        resolve: ({ schedule }) => schedule.firstYearPremium,
      }),
      renewalPremium: t.float({
        description: 'The valuation premium of year 2 (β), as a yearly rate.',
        resolve: ({ schedule }) => schedule.renewalPremium,
      }),
      modificationPeriod: t.int({
        description: 'The last policy year in which the valuation premium differs from the net level one, or 0.',
        resolve: ({ schedule }) => schedule.modificationPeriod,
      }),
      reserves: t.floatList({
        description:
          'The reserve at issue and at each anniversary, so that entry t is duration t. Lighter than `rows`.',
        cost: ({ length }) => rowsOf(length + 1),
        resolve: ({ schedule }) => schedule.reserves,
      }),
      rows: t.field({
        type: ['ScheduleRow'],
        nullable: { list: true, items: false },
        description:
          'The schedule as a table, from issue to the end of the term or to the last anniversary that the lives can reach.',
        args: {
          step: t.arg({ type: enums.Step, defaultValue: 'YEAR', description: 'The time between rows.' }),
          interim: t.arg(interim),
        },
        cost: ({ length, args }) => rowsOf(length * ROWS_A_YEAR[args.step ?? 'YEAR'] + 1),
        resolve: ({ schedule }, args) => schedule.rows(args.step ?? undefined, args.interim ?? undefined),
      }),
      at: t.field({
        type: 'ScheduleRow',
        nullable: true,
        description: 'The row at any one moment.',
        args: {
          duration: t.arg.float({
            required: true,
            description: 'Years since issue: 5.25 is five years and three months.',
          }),
          interim: t.arg(interim),
        },
        cost: rowsOf(1),
        resolve: ({ schedule }, args) => schedule.at(args.duration, args.interim ?? undefined),
      }),
      workings: t.field({
        type: ['Working'],
        nullable: { list: true, items: false },
        description: 'How one reserve was found, from the net premium on. The last line is that reserve.',
        args: {
          duration: t.arg.int({ defaultValue: 1, description: 'The anniversary to explain.' }),
          months: t.arg.int({ defaultValue: 0, description: 'Explains the reserve 0 to 11 months after it.' }),
          at: t.arg.float({ description: 'In place of those two: any duration, such as a valuation’s.' }),
          interim: t.arg(interim),
        },
        cost: WORKINGS,
        resolve: ({ schedule }, args) => {
          const months = args.months ?? 0;
          refuseFault(['months'], wholeNumberFault(months, 0, 11));
          return scheduleWorkings(schedule, args.at ?? (args.duration ?? 1) + months / 12, args.interim ?? undefined);
        },
      }),
      ownFields: t.field({
        type: [OwnFieldType],
        nullable: { list: true, items: false },
        description:
          'The fields of this method’s own type, labeled, for a client that shows any method. Those that are null or need an argument are left out.',
        cost: { items: 5 },
        resolve: async (parent, _args, _context, { schema }) =>
          listOwnFields(schema, parent.method, await readOwnFields(schema, parent)),
      }),
      notes: t.field({
        type: ['Note'],
        description: 'What to know about how the method treated this policy.',
        cost: NOTES,
        resolve: ({ schedule }) => schedule.notes(),
      }),
    }),
  });
}
