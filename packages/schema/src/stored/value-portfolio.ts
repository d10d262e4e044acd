// Starting, finding, following, canceling and deleting a valuation.
import { refuse, type Valuation } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Methods } from '../plugin/methods.ts';
import { readAhead } from '../size/cost.ts';
import type { Enums } from '../types/enums.ts';
import { findValuation } from './node.ts';
import type { StoredRefs } from './portfolio.ts';
import { checkSettings } from './settings.ts';

function addProductInputs(builder: Builder, enums: Enums): void {
  const SurvivalShare = builder.inputType('SurvivalShareInput', {
    description:
      'A payment on survival, as a share of the sum insured. One that falls after a policy’s term is dropped.',
    fields: (t) => ({
      duration: t.int({ required: true, description: 'Years from issue.' }),
      share: t.float({ required: true, description: 'For 10%, write 0.1.' }),
    }),
  });
  builder.inputType('ProductInput', {
    description: 'What differs for the policies of one product.',
    fields: (t) => ({
      name: t.string({
        required: true,
        description: 'As the file has it, in any case and spacing. A policy with no product has its plan’s name.',
      }),
      basis: t.field({ type: 'BasisInput', description: 'In place of the valuation’s, as a whole.' }),
      method: t.field({ type: 'MethodInput', description: 'In place of the valuation’s, with all its options.' }),
      benefitTiming: t.field({ type: enums.BenefitTiming, description: 'In place of the valuation’s.' }),
      annuityFrequency: t.field({ type: enums.Frequency, description: 'How often a LIFE_ANNUITY pays.' }),
      deathBenefits: t.floatList({
        description: 'Shares of the sum insured, by policy year. The last holds to the end.',
      }),
      survivalBenefits: t.field({ type: [SurvivalShare], description: 'Payments on survival, on top of the plan’s.' }),
    }),
  });
  builder.inputType('ExchangeRateInput', {
    description: 'What 1 of a currency is worth in the currency of the report.',
    fields: (t) => ({
      currency: t.string({ required: true, description: 'Three letters, such as USD.' }),
      rate: t.float({ required: true, description: 'For the currency of the report itself, 1.' }),
    }),
  });
}

function refuseUnknown(id: string): never {
  const shown = JSON.stringify(id.slice(0, 60));
  return refuse(['id'], {
    en: `There is no valuation ${shown}. Give the id that valuePortfolio returned.`,
    id: `Tidak ada valuasi ${shown}. Isi dengan id yang diberikan oleh valuePortfolio.`,
  });
}

export function addValuePortfolio(builder: Builder, enums: Enums, refs: StoredRefs, methods: Methods): void {
  addProductInputs(builder, enums);
  const id = { required: true, description: 'The id that `valuePortfolio` gave.' } as const;

  builder.queryField('valuation', (t) =>
    t.field({
      type: refs.Valuation,
      nullable: true,
      description: 'One valuation as it stands now; null if none has this id.',
      args: { id: t.arg.id(id) },
      cost: ({ args, context }) => readAhead(() => findValuation(args.id, context)),
      resolve: (_, { id }, context) => findValuation(id, context),
    }),
  );

  builder.mutationFields((t) => ({
    valuePortfolio: t.field({
      type: refs.Valuation,
      nullable: true,
      description:
        'Starts to value every policy of a portfolio at a date, and answers without waiting. Follow it with the `valuation` query or subscription.',
      args: {
        portfolio: t.arg.id({ required: true, description: 'The id that `importPortfolio` gave.' }),
        date: t.arg({
          type: 'Date',
          required: true,
          description: 'The day at which to take reserves, such as 2025-12-31.',
        }),
        basis: t.arg({
          type: 'BasisInput',
          required: true,
          description: 'Mortality and interest, unless a product has its own.',
        }),
        method: t.arg({
          type: 'MethodInput',
          required: true,
          description: 'The reserve method, unless a product has its own.',
        }),
        interim: t.arg({
          type: enums.Interim,
          defaultValue: 'EXACT',
          description: 'How to find the reserve of a policy that is between anniversaries.',
        }),
        benefitTiming: t.arg({
          type: enums.BenefitTiming,
          defaultValue: 'END_OF_YEAR',
          description: 'When a death benefit is paid, unless a product says otherwise.',
        }),
        products: t.arg({ type: ['ProductInput'], description: 'What differs for some of the file’s products.' }),
        exchangeRates: t.arg({
          type: ['ExchangeRateInput'],
          description: 'Needed if the file has several currencies, and then for each of them.',
        }),
      },
      resolve: async (_, { portfolio, ...input }, { stored, tables }) => {
        const data = stored();
        const checked = await checkSettings(input, methods, tables);
        return data.change((store) => store.valuePortfolio({ portfolio, ...checked }));
      },
    }),
    deleteValuation: t.boolean({
      nullable: true,
      description: 'Deletes a valuation and its results, for good, stopping it if it runs. False if there was none.',
      args: { id: t.arg.id(id) },
      resolve: (_, { id }, { stored }) => stored().change((store) => store.deleteValuation(id)),
    }),
    cancelValuation: t.field({
      type: refs.Valuation,
      nullable: true,
      description: 'Stops a valuation, for good. One that has already ended stays as it is. Null if none has this id.',
      args: { id: t.arg.id(id) },
      resolve: (_, { id }, { stored }) =>
        stored().change(async (store) => {
          await store.cancelValuation(id);
          return store.valuation(id);
        }),
    }),
  }));

  builder.subscriptionField('valuation', (t) =>
    t.field({
      type: refs.Valuation,
      description: 'Sends a valuation at once, then again as it progresses, and closes when it has ended.',
      args: { id: t.arg.id(id) },
      subscribe: async (_, { id }, { stored, signal }) => {
        const { store } = stored();
        return store.watch((await store.valuation(id)) ?? refuseUnknown(id), signal);
      },
      resolve: (valuation: Valuation) => valuation,
    }),
  );
}
