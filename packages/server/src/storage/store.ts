import { pairTables } from '@cadangan/files';
import * as stored from '@cadangan/portfolio';
import type { Store } from '@cadangan/schema';
import { downloadPathOf } from '../http/downloads.ts';
import { withClearErrors } from './clear-errors.ts';
import type { Readers } from './readers.ts';

export interface StoreServices {
  readonly readers: Readers;
  /** Called when a valuation has been accepted or ended. */
  wakeJobs(): void;
}

/** The schema's `Store` over an open database. It starts nothing, so any thread can have one. */
export function storeOn(database: stored.Database, { readers, wakeJobs }: StoreServices): Store {
  return withClearErrors({
    tables: () => stored.listTables(database),
    findTables: (ids) => stored.findTables(database, ids),
    async importTable({ id, name, source, femaleSource }, signal) {
      stored.checkName(['id'], id);
      if (name !== null) stored.checkName(['name'], name);
      const first = await readers.table(source, ['source'], signal);
      const read = femaleSource
        ? pairTables(first, await readers.table(femaleSource, ['femaleSource'], signal))
        : first;
      const description = { id, name: name ?? read.name ?? id, source: read.source ?? undefined, notes: read.notes };
      return stored.importTable(database, { ...read.mortality, ...description });
    },
    deleteTable: (id) => stored.deleteTable(database, id),

    portfolios: (page) => stored.listPortfolios(database, page),
    portfolio: (id) => stored.findPortfolio(database, id),
    policies: (portfolio, page) => stored.listPolicies(database, portfolio, page),
    rejected: (portfolio, page) => stored.listRejected(database, portfolio, page),
    importPortfolio: ({ name, source, skipInvalid }, signal) =>
      stored.importPortfolio(database, name, readers.portfolio(source, skipInvalid, signal)),
    deletePortfolio: (id) => stored.deletePortfolio(database, id),

    valuations: (portfolio, page) => stored.listValuations(database, portfolio, page),
    valuation: (id) => stored.findValuation(database, id),
    results: (valuation, page) => stored.listResults(database, valuation, page),
    downloadPath: downloadPathOf,
    valuePortfolio: (request) => stored.createValuation(database, request).finally(wakeJobs),
    cancelValuation: (id) => stored.endValuation(database, id, 'CANCELED').finally(wakeJobs),
    watch: (valuation, signal) => stored.watchValuation(database, valuation, signal),
  });
}
