// The half of an import that reads the file. It needs no database, so it can run on any thread.
import type { Contents, IssuedPolicy, Note, RejectedRow } from '@cadangan/core';
import type { PortfolioReader } from '@cadangan/files';
import { encodeRecords } from './valuing/columns.ts';
import { ContentsWatch } from './valuing/contents.ts';

/** A chunk that is ready to be stored, or at the end what the file holds and how it was read. */
export type ImportPart =
  | { readonly table: 'policy_chunk' | 'id_chunk' | 'rejected_chunk'; readonly count: number; readonly records: string }
  | { readonly notes: readonly Note[]; readonly contents: Contents };

export interface ImportOptions {
  /** List bad rows as rejected, in place of refusing the file. */
  readonly skipInvalid: boolean;
  /** Records to a chunk. Each chunk says what it holds, so this is no part of the stored format. */
  readonly chunkSize?: number;
}

export async function* importParts(
  reader: PortfolioReader,
  { skipInvalid, chunkSize = 2500 }: ImportOptions,
): AsyncGenerator<ImportPart> {
  const policies: IssuedPolicy[] = [];
  const rejected: RejectedRow[] = [];
  const contents = new ContentsWatch();
  let isRefused = false;

  function* drain(
    table: 'policy_chunk' | 'rejected_chunk',
    records: (IssuedPolicy | RejectedRow)[],
    least: number,
  ): Generator<ImportPart> {
    while (records.length >= least) {
      const chunk = records.splice(0, chunkSize);
      yield { table, count: chunk.length, records: encodeRecords(chunk) };
      if (table === 'policy_chunk')
        yield {
          table: 'id_chunk',
          count: chunk.length,
          records: JSON.stringify(chunk.map(({ policyId }) => policyId)),
        };
    }
  }

  for await (const batch of reader.batches) {
    for (const row of batch) {
      if ('policy' in row) {
        policies.push(row.policy);
        contents.add(row.policy);
      } else if (skipInvalid) rejected.push(row);
      else isRefused = true;
    }
    // A file that will be refused is read on only to find all that is wrong with it.
    if (isRefused) policies.length = 0;
    yield* drain('rejected_chunk', rejected, chunkSize);
    yield* drain('policy_chunk', policies, chunkSize);
  }
  if (isRefused) throw reader.refusal();
  yield* drain('policy_chunk', policies, 1);
  yield* drain('rejected_chunk', rejected, 1);
  yield { notes: reader.notes(), contents: contents.toJSON() };
}
