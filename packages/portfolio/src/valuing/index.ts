// The part of this package that needs no database.

export type { ValuedBatch } from './batch.ts';
export { valueChunk, valuePacked } from './batch.ts';
export type { Packed } from './columns.ts';
export { settingsFor } from './contents.ts';
export { BATCHES_ELSEWHERE, contentsOf, type FileRow, FileValuation, needsContents } from './file.ts';
