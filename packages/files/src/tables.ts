// The part of this package that also runs in a browser.
export { pairTables } from './table/pair.ts';
export { previewTable, type ReadTable, readTable } from './table/read-table.ts';
