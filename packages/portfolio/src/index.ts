export { type Database, DriverError, StorageError } from './database/database.ts';
export { closeDatabase, type Location, openAndMigrate, openDatabase, pingDatabase } from './database/open.ts';
export { outageOf, UNUSABLE } from './database/outage.ts';
export { importPortfolio } from './import.ts';
export { type ImportOptions, type ImportPart, importParts } from './import-parts.ts';
export { type JobOptions, type Jobs, startJobs } from './jobs/runner.ts';
export {
  deletePortfolio,
  findPortfolio,
  listPolicies,
  listPortfolios,
  listRejected,
  streamRejected,
} from './portfolios.ts';
export { listResults, streamResults, streamResultsWithPolicies } from './results.ts';
export { deleteTable, findTables, importTable, listTables } from './tables.ts';
export {
  createValuation,
  deleteValuation,
  endValuation,
  findValuation,
  listValuations,
  watchValuation,
} from './valuations.ts';
