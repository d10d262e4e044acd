import { extentOf, listRates, sexesOf } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { EACH_AGE, NOTES } from '../size/cost.ts';
import type { Enums } from './enums.ts';

export function addMortalityTable(builder: Builder, enums: Enums): void {
  builder.objectType('Rate', {
    description: 'A table’s entry for one age.',
    fields: (t) => ({
      age: t.exposeInt('age', { description: 'The age, in whole years.' }),
      qx: t.exposeFloat('qx', { description: 'The chance that someone of this age dies within a year.' }),
    }),
  });

  builder.objectType('MortalityTable', {
    description: 'Yearly death rates under an id. The rates under an id never change.',
    fields: (t) => ({
      id: t.exposeID('id', { description: 'What to write in `mortality: { table: … }`.' }),
      name: t.exposeString('name', { description: 'Its name, for people.' }),
      source: t.exposeString('source', { nullable: true, description: 'Who published it, where that is known.' }),
      builtIn: t.boolean({
        description: 'Whether it ships with cadangan.',
        resolve: ({ origin }) => origin === 'BUILT_IN',
      }),
      imported: t.boolean({
        description: 'Whether it came in through `importTable`. No other table can be deleted.',
        resolve: ({ origin }) => origin === 'IMPORTED',
      }),
      sexes: t.field({
        type: [enums.Sex],
        description: 'The sexes that have their own rates. Empty for a unisex table.',
        cost: { items: 2 },
        resolve: sexesOf,
      }),
      firstAge: t.int({
        description: 'The youngest age with a rate, for either sex.',
        resolve: (table) => extentOf(table).firstAge,
      }),
      lastAge: t.int({
        description: 'The oldest age with a rate, for either sex.',
        resolve: (table) => extentOf(table).lastAge,
      }),
      selectPeriod: t.int({
        description: 'The policy years for which rates depend on the age at issue; 0 if they never do.',
        resolve: (table) => extentOf(table).selectPeriod,
      }),
      rates: t.field({
        type: ['Rate'],
        nullable: { list: true, items: false },
        description: 'The rates by age. For a select table these are the ultimate rates, unless `issueAge` is given.',
        args: {
          sex: t.arg({ type: enums.Sex, description: 'Needed if the table has rates for each sex.' }),
          issueAge: t.arg.int({ description: 'Gives the rates that a life insured at this age goes through.' }),
        },
        cost: EACH_AGE,
        resolve: (table, args) => listRates(table, args),
      }),
      notes: t.expose('notes', {
        type: ['Note'],
        description: 'For a table from a file, how that file was read.',
        cost: NOTES,
      }),
    }),
  });

  builder.queryFields((t) => ({
    tables: t.field({
      type: ['MortalityTable'],
      description: 'The mortality tables that this server has.',
      cost: { items: 20 },
      resolve: (_, __, { tables }) => tables.list(),
    }),
    table: t.field({
      type: 'MortalityTable',
      nullable: true,
      description: 'One mortality table; null if none has this id.',
      args: { id: t.arg.id({ required: true, description: 'Such as tmi-2019.' }) },
      resolve: (_, { id }, { tables }) => tables.find(id),
    }),
  }));
}
