// What a valuation was made with.
import { type Basis, keptBases, listRates, methodIdOf, settingsFileOf, type ValuationSettings } from '@cadangan/core';
import { BASIS_FIELDS, plainFields } from '@cadangan/core/fields';
import type { Builder } from '../builder.ts';
import type { MortalityInput } from '../inputs.ts';
import { EACH_AGE, LONGEST_TERM } from '../size/cost.ts';
import type { Enums } from '../types/enums.ts';
import { typeOfField } from '../types/policy-input.ts';
import type { StoredRefs } from './portfolio.ts';

interface UsedBasis {
  readonly basis: Basis;
  readonly described: MortalityInput;
}

const usedBasisOf = (settings: ValuationSettings): UsedBasis => ({
  basis: keptBases(settings)(settings.basis),
  described: settings.basis.mortality ?? {},
});

function methodOf({ method }: ValuationSettings): { id: string; options: unknown } {
  const id = methodIdOf(method);
  return { id, options: method[id] };
}

const BASIS_AS_USED: Readonly<Record<string, string>> = {
  interest:
    'The effective rate of the years after `interestByYear`; 0.05 is 5%. Under a model, it is the last of the model’s rates.',
  interestByYear: 'The rates of policy years 1, 2, … Under a model, these are the rates that it gave.',
};

export function addValuationSettings(builder: Builder, enums: Enums, refs: StoredRefs): void {
  const ValuationBasis = builder.objectRef<UsedBasis>('ValuationBasis').implement({
    description: 'The assumptions that a valuation was made on, with their defaults filled in.',
    fields: (t) => ({
      table: t.id({
        nullable: true,
        description: 'The id of the mortality table; null for a law or a list of rates.',
        resolve: ({ described }) => described.table,
      }),
      mortality: t.field({
        type: 'JSON',
        description: 'The `MortalityInput` as it was given.',
        resolve: ({ described }) => described,
      }),
      rates: t.field({
        type: ['Rate'],
        nullable: { list: true, items: false },
        description:
          'The death rates that were used, before `mortalityFactor`. They are kept with the valuation, whatever becomes of their table.',
        args: {
          sex: t.arg({ type: enums.Sex, description: 'Needed if there are rates for each sex.' }),
          issueAge: t.arg.int({ description: 'For a select table: gives the rates of a life insured at this age.' }),
        },
        cost: EACH_AGE,
        resolve: ({ basis }, args) => listRates(basis.mortality ?? {}, args),
      }),
      interestModel: t.field({
        type: 'JSON',
        nullable: true,
        description: 'The `InterestModelInput`, with its defaults filled in; null if there was none.',
        cost: ({ parent }) => ({ items: parent?.basis.interestModel?.spotRates?.length ?? LONGEST_TERM }),
        resolve: ({ basis }) => basis.interestModel,
      }),
      ...Object.fromEntries(
        plainFields(BASIS_FIELDS).map(([name, field]) => [
          name,
          t.field({
            type: typeOfField(field),
            description: BASIS_AS_USED[name] ?? field.description,
            cost: field.isList
              ? ({ parent }) => ({ items: parent ? [parent.basis[name]].flat().length : LONGEST_TERM })
              : undefined,
            resolve: ({ basis }) => basis[name] as never,
          }),
        ]),
      ),
    }),
  });

  const ValuationMethod = builder.objectRef<{ id: string; options: unknown }>('ValuationMethod').implement({
    description: 'The reserve method that a valuation was made with. This server need not offer it any longer.',
    fields: (t) => ({
      id: t.exposeID('id', { description: 'Its field of `MethodInput`, such as illinois.' }),
      options: t.field({
        type: 'JSON',
        description: 'Its options, with their defaults filled in.',
        resolve: ({ options }) => options,
      }),
    }),
  });

  builder.objectFields(refs.Valuation, (t) => ({
    date: t.field({
      type: 'Date',
      description: 'The day at which reserves are taken.',
      resolve: ({ settings }) => settings.date,
    }),
    basis: t.field({
      type: ValuationBasis,
      description: 'Its mortality and interest, for the products that have none of their own.',
      cost: ({ parent }) => ({ known: parent && [usedBasisOf(parent.settings)] }),
      resolve: ({ settings }) => usedBasisOf(settings),
    }),
    methodId: t.id({
      description: 'Its method’s field of `MethodInput`, such as illinois. This server need not offer it any longer.',
      resolve: ({ settings }) => methodOf(settings).id,
    }),
    methodOptions: t.field({
      type: 'JSON',
      description: 'Its method’s options, with their defaults filled in.',
      resolve: ({ settings }) => methodOf(settings).options,
    }),
    method: t.field({
      type: ValuationMethod,
      description: 'Its method.',
      deprecationReason:
        'Use `methodId` and `methodOptions`. A normalized cache takes this object’s `id` for its identity, and so shows one valuation’s options for another’s.',
      resolve: ({ settings }) => methodOf(settings),
    }),
    settings: t.field({
      type: 'JSON',
      description:
        'All that it assumed, products and exchange rates included, and how its file was read. `cadangan value --settings` takes this.',
      cost: ({ parent }) => ({
        answerBytes: parent ? JSON.stringify(settingsFileOf(parent.settings, parent.portfolio.source)).length : 0,
      }),
      resolve: ({ settings, portfolio }) => settingsFileOf(settings, portfolio.source),
    }),
    version: t.exposeString('version', { description: 'The version of cadangan that accepted it.' }),
    interim: t.field({
      type: enums.Interim,
      description: 'How reserves between anniversaries were found.',
      resolve: ({ settings }) => settings.interim,
    }),
  }));
}
