export { type Database, DriverError, StorageError } from './database/database.ts';
export { closeDatabase, type Location, openAndMigrate, openDatabase, pingDatabase } from './database/open.ts';
export { outageOf, UNUSABLE } from './database/outage.ts';
export { importPortfolio } from './import.ts';
export { type ImportOptions, type ImportPart, importParts } from './import-parts.ts';
export { type JobOptions, type Jobs, startJobs } from './jobs/runner.ts';
export { checkName } from './names.ts';
export {
  deletePortfolio,
  findPortfolio,
  listPolicies,
  listPortfolios,
  listRejected,
  type Portfolio,
} from './portfolios.ts';
export { deleteTable, findTables, importTable, listTables } from './tables.ts';
export {
  createValuation,
  endValuation,
  findValuation,
  listResults,
  listValuations,
  streamResults,
  type Valuation,
  type ValuationSettings,
  watchValuation,
} from './valuations.ts';
export { type ValuedChunk, valueChunk } from './value-chunk.ts';
