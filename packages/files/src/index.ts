export type { ColumnChoice, DateOrder, DecimalSeparator, FileContent, ReadOptions } from './content.ts';
export { type PortfolioReader, type PortfolioRow, readPortfolio } from './portfolio/read-portfolio.ts';
export { locatedError, type RejectedRow, refuseRows } from './portfolio/rejected.ts';
export { resultsAsCsv } from './results/csv.ts';
export { resultsAsXlsx } from './results/xlsx.ts';
export type { Spelling } from './spelling.ts';
export { tableAsCsv } from './table/csv.ts';
export { pairTables } from './table/pair.ts';
export { type ReadTable, readTable } from './table/read-table.ts';
