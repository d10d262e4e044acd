import {
  PLANS,
  POLICY_STATES,
  type PolicyState,
  type ProductTotal,
  type Valuation,
  type ValuationState,
} from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Methods } from '../plugin/methods.ts';
import { LONGEST_TERM } from '../size/cost.ts';
import { describedEnum, type Enums } from '../types/enums.ts';
import { connectionField } from './connection.ts';
import { downloadPath } from './download.ts';
import { addPolicyResult } from './policy-result.ts';
import type { StoredRefs } from './portfolio.ts';
import { addValuationSettings } from './valuation-settings.ts';

/** A subscription's valuation has no totals yet, so it counts as having this many products. */
const MANY_PRODUCTS = 100;

export function addValuation(builder: Builder, enums: Enums, refs: StoredRefs, methods: Methods): void {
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
      TERMINATED: 'The file says that it has lapsed, or been surrendered or claimed.',
    },
  );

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
  const ProductTotal = builder.objectRef<ProductTotal>('ProductTotal').implement({
    description: 'Totals over one product’s policies in force, in the currency of the report.',
    fields: (t) => ({
      product: t.exposeString('product', { description: 'As the file first writes it, or else the plan’s name.' }),
      policyCount: t.exposeInt('policyCount', { description: 'How many of its rows are in force.' }),
      sumInsured: t.exposeFloat('sumInsured', { description: 'Their sums insured, each times its count.' }),
      reserve: t.exposeFloat('reserve', { description: 'Their reserves, added up.' }),
      negativeReserve: t.exposeFloat('negativeReserve', {
        description: 'The part of `reserve` that comes from reserves below 0.',
      }),
    }),
  });
  const results = addPolicyResult(builder, PolicyState, methods);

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
          'The reserves of the policies in force, added up; null until DONE. Read `notes`, which say what it leaves out.',
      }),
      failedCount: t.exposeInt('failedCount', { description: 'How many policies could not be valued, so far.' }),
      byPlan: t.expose('byPlan', {
        type: [PlanTotal],
        description: 'Totals for each plan that has policies in force. Empty until DONE.',
        cost: { items: PLANS.length },
      }),
      byProduct: t.expose('byProduct', {
        type: [ProductTotal],
        description: 'Totals for each product that has policies in force, in the file’s order. Empty until DONE.',
        cost: ({ parent }) => ({ items: parent ? parent.byProduct.length : MANY_PRODUCTS }),
      }),
      cashFlows: t.expose('cashFlows', {
        type: ['CashFlowRow'],
        nullable: { list: true, items: false },
        description:
          'By year from the valuation date, of the policies whose method projects them. Null if none does, and until DONE.',
        cost: ({ parent }) => ({ items: parent ? (parent.cashFlows?.length ?? 0) : LONGEST_TERM }),
      }),
      notes: t.expose('notes', {
        type: ['Note'],
        description: 'What the total leaves out, and what it assumes. Empty until DONE.',
        cost: { items: 8 },
      }),
      byState: t.expose('byState', {
        type: [StateTotal],
        description: 'How many policies are in each state, so far. TERMINATED is listed only if any is.',
        cost: { items: POLICY_STATES.length },
      }),
      results: connectionField(t, results, {
        description: 'One result for each policy, in the file’s order. Empty until DONE.',
        filters: {
          state: t.arg({ type: PolicyState, description: 'Only the policies in this state.' }),
          policyId: t.arg.string({ description: 'Only the policy with exactly this number.' }),
        },
        countOf: ({ portfolio }, args) => ('policyId' in args && args.policyId != null ? 1 : portfolio.policyCount),
        keyOf: ({ id, state }) => [id, state],
        async load(store, valuation, page, filter) {
          const { items, hasNextPage } = await store.results(valuation, page, filter);
          return { items: items.map(({ key, node }) => ({ key, node: { ...node, valuation } })), hasNextPage };
        },
      }),
      download: t.string({
        nullable: true,
        description: 'The path on this server from which to GET all results as a file. Null until DONE.',
        args: {
          format: t.arg({ type: refs.ExportFormat, defaultValue: 'CSV', description: 'The type of file.' }),
          detail: t.arg.boolean({
            defaultValue: false,
            description:
              'Adds each policy’s product, plan, sum, count, currency and premiums. A workbook also gets a summary, the cash flows and the rejected rows.',
          }),
          language: t.arg({ type: enums.Language, defaultValue: 'EN', description: 'For a file with `detail`.' }),
        },
        resolve: ({ id, state }, { format, detail, language }) =>
          state === 'DONE' ? downloadPath(id, format, detail ? { detail, language } : {}) : null,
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
  addValuationSettings(builder, enums, refs);
}
