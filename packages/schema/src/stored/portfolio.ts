import type { Contents, Portfolio, RejectedRow, Valuation } from '@cadangan/core';
import type { ObjectRef } from '@pothos/core';
import type { Builder } from '../builder.ts';
import { NOTES, readAhead } from '../size/cost.ts';
import type { Enums } from '../types/enums.ts';
import { addConnection, connectionField } from './connection.ts';
import { type addExportFormat, downloadPath } from './download.ts';
import { sourceOf } from './file-source.ts';
import { findPortfolio } from './node.ts';
import { addStoredPolicy } from './stored-policy.ts';

/** The first two lead to each other, so both are named before either is defined. */
export interface StoredRefs {
  readonly Portfolio: ObjectRef<Builder['$inferSchemaTypes'], Portfolio>;
  readonly Valuation: ObjectRef<Builder['$inferSchemaTypes'], Valuation>;
  readonly ExportFormat: ReturnType<typeof addExportFormat>;
}

const idOf = ({ id }: Portfolio): string[] => [id];

export function addPortfolio(builder: Builder, enums: Enums, refs: StoredRefs): void {
  const RejectedRow = builder.objectRef<RejectedRow>('RejectedRow').implement({
    description: 'A row of the file that could not be read as a policy, and was left out.',
    fields: (t) => ({
      row: t.exposeInt('row', { description: 'Its number, as a spreadsheet shows it.' }),
      policyId: t.exposeString('policyId', { nullable: true, description: 'Its policy number, if it has one.' }),
      column: t.exposeString('column', { nullable: true, description: 'The header of the cell at fault, if one is.' }),
      error: t.expose('error', { type: 'Note', description: 'What is wrong with it.' }),
    }),
  });
  const Product = builder.objectRef<Contents['products'][number]>('PortfolioProduct').implement({
    description: 'A product that a file names.',
    fields: (t) => ({
      name: t.exposeString('name', { description: 'As the file first writes it, or else the plan’s name.' }),
      plans: t.expose('plans', { type: [enums.Plan], description: 'The plans of its policies.', cost: { items: 2 } }),
    }),
  });
  const policies = addStoredPolicy(builder, enums);
  const rejected = addConnection(builder, RejectedRow, 'rejected rows');
  const valuations = addConnection(builder, refs.Valuation, 'valuations');
  const portfolios = addConnection(builder, refs.Portfolio, 'portfolios');

  builder.objectType(refs.Portfolio, {
    description: 'The policies of one imported file. It never changes; value it with `valuePortfolio`.',
    interfaces: ['Node'],
    fields: (t) => ({
      id: t.exposeID('id', { description: 'Given by the server at import.' }),
      name: t.exposeString('name', { description: 'The name that it was imported under.' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was imported.' }),
      policyCount: t.exposeInt('policyCount', { description: 'How many policies it holds.' }),
      rejectedCount: t.exposeInt('rejectedCount', { description: 'How many rows were left out under `skipInvalid`.' }),
      rejected: connectionField(t, rejected, {
        description: 'The rows that were left out, each with its cause, in the file’s order.',
        countOf: ({ rejectedCount }) => rejectedCount,
        keyOf: idOf,
        load: (store, portfolio, page) => store.rejected(portfolio, page),
      }),
      rejectedDownload: t.string({
        nullable: true,
        description: 'The path on this server from which to GET all rejected rows as a file. Null if there are none.',
        args: {
          format: t.arg({ type: refs.ExportFormat, defaultValue: 'CSV', description: 'The type of file.' }),
          language: t.arg({ type: enums.Language, defaultValue: 'EN', description: 'For the causes.' }),
        },
        resolve: ({ id, rejectedCount }, { format, language }) =>
          rejectedCount > 0 ? downloadPath(`${id}-rejected`, format, { language }) : null,
      }),
      products: t.field({
        type: [Product],
        description: 'Its products, in the order of their first rows.',
        cost: ({ parent }) => ({ items: parent?.contents.products.length ?? 100 }),
        resolve: ({ contents }) => contents.products,
      }),
      currencies: t.stringList({
        description: 'The currencies that its policies name.',
        cost: ({ parent }) => ({ items: parent?.contents.currencies.length ?? 10 }),
        resolve: ({ contents }) => contents.currencies,
      }),
      source: t.field({
        type: 'JSON',
        description: 'The `FileSource` with which it was read, without the file.',
        cost: ({ parent }) => ({ answerBytes: JSON.stringify(parent?.source ?? {}).length }),
        resolve: ({ source }) => source,
      }),
      policies: connectionField(t, policies, {
        description: 'Its policies, in the file’s order.',
        countsAs: 'storedPolicies',
        keyOf: idOf,
        load: (store, portfolio, page) => store.policies(portfolio, page),
      }),
      valuations: connectionField(t, valuations, {
        description: 'Its valuations, newest first.',
        keyOf: idOf,
        load: (store, portfolio, page) => store.valuations(portfolio, page),
      }),
      notes: t.expose('notes', {
        type: ['Note'],
        description: 'How the file was read: its columns, numbers and dates.',
        cost: NOTES,
      }),
    }),
  });

  const id = { required: true, description: 'The id that `importPortfolio` gave.' } as const;

  builder.queryFields((t) => ({
    portfolios: connectionField(t as never, portfolios, {
      description: 'The stored portfolios, newest first.',
      keyOf: () => [],
      load: (store, _, page) => store.portfolios(page),
    }) as never,
    valuations: connectionField(t as never, valuations, {
      description: 'The valuations of every portfolio, newest first.',
      keyOf: () => [],
      load: (store, _, page) => store.valuations(null, page),
    }) as never,
    portfolio: t.field({
      type: refs.Portfolio,
      nullable: true,
      description: 'One stored portfolio; null if none has this id.',
      args: { id: t.arg.id(id) },
      cost: ({ args, context }) => readAhead(() => findPortfolio(args.id, context)),
      resolve: (_, { id }, context) => findPortfolio(id, context),
    }),
  }));

  builder.mutationFields((t) => ({
    importPortfolio: t.field({
      type: refs.Portfolio,
      nullable: true,
      description:
        'Stores the policies of a file, one to a row. If any row is bad, nothing is stored and the error lists the first bad rows.',
      args: {
        name: t.arg.string({ required: true, description: 'A name to know it by, of up to 200 characters.' }),
        source: t.arg({ type: 'FileSource', required: true, description: 'The file, with a header for each column.' }),
        skipInvalid: t.arg.boolean({
          defaultValue: false,
          description: 'Stores the good rows in spite of bad ones, and lists those in `rejected`.',
        }),
      },
      resolve: (_, { name, source, skipInvalid }, { stored, signal }) =>
        stored().change((store) =>
          store.importPortfolio(
            { name, source: sourceOf(source, 'source'), skipInvalid: skipInvalid ?? false },
            signal,
          ),
        ),
    }),
    deletePortfolio: t.boolean({
      nullable: true,
      description:
        'Deletes a portfolio and all of its valuations, for good, stopping any that run. False if there was none.',
      args: { id: t.arg.id(id) },
      resolve: (_, { id }, { stored }) => stored().change((store) => store.deletePortfolio(id)),
    }),
  }));
}
