import { listRates, PLANS, type PolicyResult, type PolicyState } from '@cadangan/core';
import { BASIS_FIELDS, plainFields } from '@cadangan/core/fields';
import type { Builder } from '../builder.ts';
import type { ExportFormat, Valuation, ValuationSettings, ValuationState } from '../context/store.ts';
import { EACH_AGE, LONGEST_TERM } from '../size/cost.ts';
import { describedEnum, type Enums } from '../types/enums.ts';
import { typeOfField } from '../types/policy-input.ts';
import { addConnection, connectionField } from './connection.ts';
import type { StoredRefs } from './portfolio.ts';

const BASIS_AS_USED: Readonly<Record<string, string>> = {
  interest:
    'The effective rate of the years after `interestByYear`; 0.05 is 5%. Under a model, it is the last of the model’s rates.',
  interestByYear: 'The rates of policy years 1, 2, … Under a model, these are the rates that it gave.',
};

function addSettings(builder: Builder, enums: Enums, refs: StoredRefs): void {
  const ValuationBasis = builder.objectRef<ValuationSettings>('ValuationBasis').implement({
    description: 'The assumptions that a valuation was made on, with their defaults filled in.',
    fields: (t) => ({
      table: t.id({
        nullable: true,
        description: 'The id of the mortality table; null for a law or a list of rates.',
        resolve: ({ mortalitySource: { table } }) => (typeof table === 'string' ? table : null),
      }),
      mortality: t.field({
        type: 'JSON',
        description: 'The `MortalityInput` as it was given.',
        resolve: ({ mortalitySource }) => mortalitySource,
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
            // A valuation that was stored before a field existed had its default.
            resolve: ({ basis }) => (basis[name] ?? field.defaultValue) as never,
          }),
        ]),
      ),
    }),
  });

  const ValuationMethod = builder.objectRef<ValuationSettings['method']>('ValuationMethod').implement({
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
      description: 'Its mortality and interest.',
      cost: ({ parent }) => ({ known: parent && [parent.settings] }),
      resolve: ({ settings }) => settings,
    }),
    methodId: t.id({
      description: 'Its method’s field of `MethodInput`, such as illinois. This server need not offer it any longer.',
      resolve: ({ settings }) => settings.method.id,
    }),
    methodOptions: t.field({
      type: 'JSON',
      description: 'Its method’s options, with their defaults filled in.',
      resolve: ({ settings }) => settings.method.options,
    }),
    method: t.field({
      type: ValuationMethod,
      description: 'Its method.',
      deprecationReason:
        'Use `methodId` and `methodOptions`. A normalized cache takes this object’s `id` for its identity, and so shows one valuation’s options for another’s.',
      resolve: ({ settings }) => settings.method,
    }),
    interim: t.field({
      type: enums.Interim,
      description: 'How reserves between anniversaries were found.',
      resolve: ({ settings }) => settings.interim,
    }),
  }));
}

export function addValuation(builder: Builder, enums: Enums, refs: StoredRefs): void {
  const ValuationState = describedEnum<ValuationState>(builder, 'ValuationState', 'How far a valuation has come.', {
    QUEUED: 'Accepted; no policy has been valued yet.',
    RUNNING: 'Some policies have been valued.',
    DONE: 'Every policy has a result, and the totals are final.',
    FAILED:
      'Stopped by a fault in the program or a plugin; see `error`. A policy that cannot be valued does not cause this.',
    CANCELED: 'Stopped by `cancelValuation`, or by the deletion of its portfolio.',
  });
  const PolicyState = describedEnum<PolicyState>(
    builder,
    'PolicyState',
    'Where a policy stands at the valuation date.',
    {
      IN_FORCE: 'It has started and not yet ended, and so has a reserve.',
      NOT_STARTED: 'Its issue date is later.',
      EXPIRED: 'Its term ended earlier.',
      FAILED: 'It could not be valued, as when the table lacks its age; see `error`.',
    },
  );
  const ExportFormat = describedEnum<ExportFormat>(builder, 'ExportFormat', 'A file type for results.', {
    CSV: 'Comma-separated text, with a decimal point.',
    XLSX: 'An Excel workbook, which opens rightly under any regional settings.',
  });

  const PlanTotal = builder.objectRef<Valuation['byPlan'][number]>('PlanTotal').implement({
    description: 'Totals over one plan’s policies in force.',
    fields: (t) => ({
      plan: t.expose('plan', { type: enums.Plan, description: 'The plan.' }),
      policyCount: t.exposeInt('policyCount', { description: 'How many of its policies are in force.' }),
      sumInsured: t.exposeFloat('sumInsured', { description: 'Their sums insured, added up.' }),
      reserve: t.exposeFloat('reserve', { description: 'Their reserves, added up.' }),
    }),
  });
  const StateTotal = builder.objectRef<Valuation['byState'][number]>('StateTotal').implement({
    description: 'The count of policies in one state.',
    fields: (t) => ({
      state: t.expose('state', { type: PolicyState, description: 'The state.' }),
      policyCount: t.exposeInt('policyCount', { description: 'How many policies are in it.' }),
    }),
  });
  const PolicyResult = builder.objectRef<PolicyResult>('PolicyResult').implement({
    description: 'One policy at the valuation date.',
    fields: (t) => ({
      policyId: t.exposeString('policyId', { description: 'Its number in the file.' }),
      state: t.expose('state', { type: PolicyState, description: 'Whether it is in force.' }),
      duration: t.exposeFloat('duration', { nullable: true, description: 'Years since issue. Null unless IN_FORCE.' }),
      reserve: t.exposeFloat('reserve', {
        nullable: true,
        description: 'Its reserve, not rounded. Null unless IN_FORCE.',
      }),
      error: t.expose('error', { type: 'Note', nullable: true, description: 'Why it FAILED; otherwise null.' }),
    }),
  });
  const results = addConnection(builder, PolicyResult, 'a valuation’s results');

  builder.objectType(refs.Valuation, {
    description: 'The reserves of a whole portfolio at one date. It keeps its settings, so it can be explained later.',
    interfaces: ['Node'],
    fields: (t) => ({
      id: t.exposeID('id', { description: 'Given by `valuePortfolio`.' }),
      portfolio: t.expose('portfolio', {
        type: refs.Portfolio,
        description: 'The policies that it values.',
        cost: ({ parent }) => ({ known: parent && [parent.portfolio] }),
      }),
      state: t.expose('state', { type: ValuationState, description: 'It has ended once DONE, FAILED or CANCELED.' }),
      progress: t.exposeFloat('progress', { description: 'The share of policies that have a result, from 0 to 1.' }),
      totalReserve: t.exposeFloat('totalReserve', {
        nullable: true,
        description:
          'The reserves of the policies in force, added up; null until DONE. Check `failedCount`: FAILED policies are not in it.',
      }),
      failedCount: t.exposeInt('failedCount', { description: 'How many policies could not be valued, so far.' }),
      byPlan: t.expose('byPlan', {
        type: [PlanTotal],
        description: 'Totals for each plan that has policies in force. Empty until DONE.',
        cost: { items: PLANS.length },
      }),
      byState: t.expose('byState', {
        type: [StateTotal],
        description: 'How many policies are in each state, so far.',
        cost: { items: 4 },
      }),
      results: connectionField(t, results, {
        description: 'One result for each policy, in the file’s order. Empty until DONE.',
        countOf: ({ portfolio }) => portfolio.policyCount,
        keyOf: ({ id, state }) => [id, state],
        load: (store, valuation, page) => store.results(valuation, page),
      }),
      download: t.string({
        nullable: true,
        description: 'The path on this server from which to GET all results as a file. Null until DONE.',
        args: { format: t.arg({ type: ExportFormat, defaultValue: 'CSV', description: 'The type of file.' }) },
        resolve: (valuation, { format }) =>
          valuation.state === 'DONE' ? `/downloads/${valuation.id}.${(format ?? 'CSV').toLowerCase()}` : null,
      }),
      error: t.expose('error', {
        type: 'Note',
        nullable: true,
        description:
          'Why it FAILED, or why it stands still: METHOD_MISSING while no running process has its method, UNAVAILABLE while the database cannot be written.',
      }),
      createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was asked for.' }),
      finishedAt: t.expose('finishedAt', {
        type: 'DateTime',
        nullable: true,
        description: 'When it ended; null until then.',
      }),
    }),
  });
  addSettings(builder, enums, refs);
}
