import {
  fitInterestModel,
  type InterestModelFit,
  interestCurve,
  refuseFault,
  wholeNumberFault,
  within,
} from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { LONGEST_TERM, NOTES } from '../size/cost.ts';
import type { Enums } from './enums.ts';

const PARAMETERS = {
  initial: 'r, the rate at the start. For 5%, write 0.05.',
  mean: 'b, the rate toward which it is drawn.',
  speed: 'a, how strongly it is drawn, in a year; above 0.',
  volatility: 'σ, for a year; 0 or more.',
};

/** Fitting this many rates takes about as long as a schedule. */
const RATES_A_SCHEDULE = 100;

export function addInterestModels(builder: Builder, enums: Enums): void {
  const ShortRate = builder.inputType('ShortRateInput', {
    description: 'The parameters of Vasicek or CIR. `fitInterestModel` finds them from a series of rates.',
    fields: (t) => ({
      initial: t.float({ required: true, description: PARAMETERS.initial }),
      mean: t.float({ required: true, description: PARAMETERS.mean }),
      speed: t.float({ required: true, description: PARAMETERS.speed }),
      volatility: t.float({ required: true, description: PARAMETERS.volatility }),
      discounting: t.field({
        type: enums.Discounting,
        defaultValue: 'BOND_PRICES',
        description: 'How the model gives each year’s interest.',
      }),
    }),
  });

  builder.inputType('InterestModelInput', {
    description: 'A way to give each year’s interest rate. Give exactly one field.',
    isOneOf: true,
    fields: (t) =>
      ({
        spotRates: t.floatList({
          description: 'The effective yearly rates for terms of 1, 2, 3, … years. The last holds for any longer term.',
        }),
        vasicek: t.field({ type: ShortRate, description: 'Vasicek’s model.' }),
        cir: t.field({ type: ShortRate, description: 'The Cox–Ingersoll–Ross model, whose rates are 0 or more.' }),
      }) as never,
  });

  const Fit = builder.objectRef<InterestModelFit>('InterestModelFit').implement({
    description: 'The parameters that come closest to a series of rates. Give them as `vasicek` or `cir`.',
    fields: (t) => ({
      initial: t.exposeFloat('initial', { description: 'r: the last rate of the series.' }),
      mean: t.exposeFloat('mean', { description: PARAMETERS.mean }),
      speed: t.exposeFloat('speed', { description: PARAMETERS.speed }),
      volatility: t.exposeFloat('volatility', { description: PARAMETERS.volatility }),
      notes: t.expose('notes', { type: ['Note'], description: 'Doubts about the fit.', cost: NOTES }),
    }),
  });

  builder.queryFields((t) => ({
    interestRates: t.floatList({
      nullable: { list: true, items: false },
      description: 'The effective rates that a model gives to policy years 1, 2, …',
      args: {
        model: t.arg({ type: 'InterestModelInput', required: true, description: 'The model.' }),
        years: t.arg.int({ required: true, description: 'How many years, from 1 to 131.' }),
      },
      cost: { calculations: 1, items: LONGEST_TERM },
      resolve: (_, { model, years }) => {
        refuseFault(['years'], wholeNumberFault(years, 1, LONGEST_TERM));
        const curve = within(['model'], () => interestCurve(model));
        curve.requireYears(years, ['model']);
        return Array.from({ length: years }, (_, year) => curve.at(year));
      },
    }),
    fitInterestModel: t.field({
      type: Fit,
      nullable: true,
      description: 'Fits Vasicek or CIR to a series of rates, by least squares of each rate on the one before.',
      args: {
        model: t.arg({ type: enums.ShortRateModel, required: true, description: 'The model to fit.' }),
        rates: t.arg.floatList({
          required: true,
          description: 'At least four rates at even steps, the oldest first. For 5.75%, write 0.0575.',
        }),
        perYear: t.arg.int({ defaultValue: 12, description: 'How many of them a year has: 12 for a monthly series.' }),
      },
      cost: ({ args }) => ({ calculations: Math.ceil(args.rates.length / RATES_A_SCHEDULE) }),
      resolve: (_, args) => fitInterestModel(args),
    }),
  }));
}
