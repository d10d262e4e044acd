import {
  fitLaw,
  gompertzFromMoments,
  type LawFit,
  type LawFitRow,
  type LawParameters,
  listRates,
} from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { mortalityOf, tableIdsOf } from '../inputs.ts';
import { EACH_AGE, NOTES } from '../size/cost.ts';
import { calculationsOfModels } from '../size/policies.ts';
import type { Enums } from './enums.ts';

/** Fitting a law takes about as long as this many schedules. */
const SCHEDULES_A_FIT = 100;

export function addLaws(builder: Builder, enums: Enums): void {
  const Parameters = builder.objectRef<LawParameters>('LawParameters').implement({
    description:
      'A Makeham law in both of its forms: pass a, b, c to `makeham`, or s, g, c to `makehamSgc`. For Gompertz, a is 0.',
    fields: (t) => ({
      a: t.exposeFloat('a', { description: 'The part of the force of mortality that is the same at every age.' }),
      b: t.exposeFloat('b', { description: 'The part that grows with age, at age 0.' }),
      c: t.exposeFloat('c', { description: 'The factor by which that part grows each year.' }),
      s: t.exposeFloat('s', { description: 'exp(−a).' }),
      g: t.exposeFloat('g', { description: 'exp(−b / ln c).' }),
    }),
  });

  const Row = builder.objectRef<LawFitRow>('LawFitRow').implement({
    description: 'A table and a fitted law at one age.',
    fields: (t) => ({
      age: t.exposeInt('age', { description: 'The age, in whole years.' }),
      observed: t.exposeFloat('observed', { description: 'The table’s death rate.' }),
      fitted: t.exposeFloat('fitted', { description: 'The law’s death rate.' }),
    }),
  });

  const Fit = builder.objectRef<LawFit>('LawFit').implement({
    description: 'The law that comes closest to a table over a range of ages.',
    fields: (t) => ({
      parameters: t.expose('parameters', { type: Parameters, description: 'The law.' }),
      rmse: t.exposeFloat('rmse', {
        description: 'The root mean squared error in ln(−ln(1 − q)); 0.1 is about 10% of a rate.',
      }),
      rows: t.expose('rows', { type: [Row], description: 'The table and the law, age by age.', cost: EACH_AGE }),
      notes: t.expose('notes', {
        type: ['Note'],
        description: 'Ages that were left out, and doubts about the fit.',
        cost: NOTES,
      }),
    }),
  });

  builder.queryFields((t) => ({
    fitLaw: t.field({
      type: Fit,
      nullable: true,
      description: 'Fits a law of mortality to a table, by least squares in ln(−ln(1 − q)).',
      args: {
        law: t.arg({ type: enums.FittedLaw, required: true, description: 'The law to fit.' }),
        table: t.arg.id({
          required: true,
          description: 'The table’s id. Of a select table, the ultimate rates are used.',
        }),
        sex: t.arg({ type: enums.Sex, description: 'Needed if the table has rates for each sex.' }),
        fromAge: t.arg.int({ required: true, description: 'The youngest age to fit.' }),
        toAge: t.arg.int({ required: true, description: 'The oldest age to fit.' }),
      },
      cost: { calculations: SCHEDULES_A_FIT },
      resolve: async (_, args, { tables }) =>
        fitLaw({ ...args, mortality: await tables.require(args.table, ['table']) }),
    }),
    mortalityRates: t.field({
      type: ['Rate'],
      nullable: { list: true, items: false },
      description: 'The death rates by age that a law, a formula or a table gives.',
      args: {
        mortality: t.arg({ type: 'MortalityInput', required: true, description: 'Where the rates come from.' }),
        sex: t.arg({ type: enums.Sex, description: 'Needed if a table has rates for each sex.' }),
      },
      cost: ({ args }) => ({ ...EACH_AGE, calculations: calculationsOfModels([{ lives: [], basis: args }]) }),
      resolve: async (_, args, { tables }) => {
        const lookup = await tables.lookupFor(tableIdsOf([{ lives: [], basis: args }]));
        return listRates(mortalityOf(args.mortality, lookup, []) ?? {}, args);
      },
    }),
    gompertzFromMoments: t.field({
      type: Parameters,
      nullable: true,
      description: 'The Gompertz law whose age at death has the given mean and standard deviation.',
      args: {
        mean: t.arg.float({
          required: true,
          description: 'The mean age at death; not the mean of a table’s age column.',
        }),
        standardDeviation: t.arg.float({
          required: true,
          description: 'The standard deviation of the age at death, in years.',
        }),
      },
      resolve: (_, args) => gompertzFromMoments(args),
    }),
  }));
}
