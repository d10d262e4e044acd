import { InputError, methodIdOf } from '@cadangan/core';
import { pairTables } from '@cadangan/files';
import * as stored from '@cadangan/portfolio';
import type { Store } from '@cadangan/schema';
import type { Logger } from 'pino';
import { version } from '../version.ts';
import { withClearErrors } from './clear-errors.ts';
import type { Readers } from './readers.ts';
import type { Storage } from './start.ts';

/** A refusal's words can quote the file, which has no place in a log. */
function causeOf(error: unknown): string {
  if (error instanceof InputError) return 'the file or its options were refused';
  return error instanceof Error ? error.message : String(error);
}

/** The schema's `Store` over open storage. Each change is logged, by ids and counts alone. */
export function storeOn({ database, isLoaded, wakeJobs }: Storage, readers: Readers, log: Logger): Store {
  function logFailedImport(error: unknown): never {
    log.warn({ cause: causeOf(error) }, 'import failed');
    throw error;
  }
  const readTable: Readers['table'] = (...args) => readers.table(...args).catch(logFailedImport);

  return withClearErrors({
    tables: () => stored.listTables(database),
    // Where nothing can ever be imported, an unknown id is a slip, and is answered as one.
    findTables: async (ids) => (isLoaded ? stored.findTables(database, ids) : []),
    async importTable({ id, name, source, femaleSource }, signal) {
      const first = await readTable(source, ['source'], signal);
      const read = femaleSource ? pairTables(first, await readTable(femaleSource, ['femaleSource'], signal)) : first;
      const description = { id, name: name ?? read.name ?? id, source: read.source ?? undefined, notes: read.notes };
      const table = await stored.importTable(database, { ...read.mortality, ...description }).catch(logFailedImport);
      log.info({ table: id }, 'table imported');
      return table;
    },
    async deleteTable(id) {
      const isDeleted = await stored.deleteTable(database, id);
      if (isDeleted) log.info({ table: id }, 'table deleted');
      return isDeleted;
    },

    portfolios: (page) => stored.listPortfolios(database, page),
    portfolio: (id) => stored.findPortfolio(database, id),
    policies: (portfolio, page) => stored.listPolicies(database, portfolio, page),
    rejected: (portfolio, page) => stored.listRejected(database, portfolio, page),
    async importPortfolio({ name, source, skipInvalid }, signal) {
      const portfolio = await stored
        .importPortfolio(database, name, readers.portfolio(source, skipInvalid, signal), source.options)
        .catch(logFailedImport);
      const { id, policyCount, rejectedCount } = portfolio;
      log.info({ portfolio: id, policyCount, rejectedCount }, 'portfolio imported');
      return portfolio;
    },
    async deletePortfolio(id) {
      const isDeleted = await stored.deletePortfolio(database, id);
      if (isDeleted) log.info({ portfolio: id }, 'portfolio deleted');
      return isDeleted;
    },
    preview: (kind, source, signal) => readers.preview(kind, source, signal),

    valuations: (portfolio, page) => stored.listValuations(database, portfolio, page),
    valuation: (id) => stored.findValuation(database, id),
    results: (valuation, page, filter) => stored.listResults(database, valuation, page, filter),
    async valuePortfolio(request) {
      const valuation = await stored.createValuation(database, { ...request, version: version() }).finally(wakeJobs);
      const { method, date } = request.settings;
      log.info(
        { valuation: valuation.id, portfolio: request.portfolio, method: methodIdOf(method), date },
        'valuation accepted',
      );
      return valuation;
    },
    async deleteValuation(id) {
      const isDeleted = await stored.deleteValuation(database, id).finally(wakeJobs);
      if (isDeleted) log.info({ valuation: id }, 'valuation deleted');
      return isDeleted;
    },
    async cancelValuation(id) {
      const isCanceled = await stored.endValuation(database, id, 'CANCELED').finally(wakeJobs);
      if (isCanceled) log.info({ valuation: id }, 'valuation canceled');
    },
    watch: (valuation, signal) => stored.watchValuation(database, valuation, signal),
  });
}
