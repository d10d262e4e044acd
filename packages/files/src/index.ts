export type { UnknownCode } from './cells/codes.ts';
export type {
  CodeChoice,
  ColumnChoice,
  DateOrder,
  DecimalSeparator,
  FieldValue,
  FileContent,
  ReadOptions,
  RowChoice,
} from './content.ts';
export { type PortfolioReader, previewPortfolio, readPortfolio } from './portfolio/read-portfolio.ts';
export { locatedError } from './portfolio/rejected.ts';
export type { PortfolioRow } from './portfolio/row.ts';
export type { Preview, PreviewColumn } from './preview.ts';
export {
  detailAsCsv,
  detailAsXlsx,
  rejectedAsCsv,
  rejectedAsXlsx,
  resultsAsCsv,
  resultsAsXlsx,
} from './results/exports.ts';
export type { DetailedResult } from './results/listings.ts';
export type { MethodWords, Report } from './results/summary.ts';
export type { Spelling } from './spelling.ts';
export { tableAsCsv } from './table/csv.ts';
export * from './tables.ts';
