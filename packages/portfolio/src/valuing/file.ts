// Values a file as it is read, and stores nothing.
import { setFlagsFromString } from 'node:v8';
import type {
  Contents,
  IssuedPolicy,
  RejectedRow,
  ResultRecord,
  StateCounts,
  ValuationSettings,
  ValuationTotals,
  Valuer,
} from '@cadangan/core';
import type { PortfolioReader } from '@cadangan/files';
import { type ValuedBatch, valueBatch } from './batch.ts';
import { itemsOf, type Packed, pack, unpack } from './columns.ts';
import { ContentsWatch } from './contents.ts';
import { Tally } from './tally.ts';
import { stateCountsOf, totalsOf } from './totals.ts';

export interface FileValuing {
  readonly valuer: Valuer;
  /** `valuePacked` with the same settings, on another thread. It is first called when a file proves large. */
  readonly elsewhere?: (policies: Packed) => Promise<ValuedBatch<Packed>>;
  /** Whether each result should come with its `policy`. */
  readonly keepsPolicies?: boolean;
}

export type FileRow = RejectedRow | (ResultRecord & { readonly policy?: IssuedPolicy });

/** A smaller file is done before a thread has started and warmed up. */
const POLICIES_WORTH_A_THREAD = 50_000;
/** Enough that the other thread never waits while this one reads. */
export const BATCHES_ELSEWHERE = 4;

/** It keeps little of its rows: whatever waits here, the garbage collector must copy. */
interface Batch {
  /** Null for each row that is a policy. */
  readonly rejected: readonly (RejectedRow | null)[];
  readonly policies: readonly IssuedPolicy[] | undefined;
  valued: ValuedBatch<ResultRecord[]> | Promise<ValuedBatch<ResultRecord[]>>;
}

/** Reads a file through, for what its settings must be checked against. */
export async function contentsOf(reader: PortfolioReader): Promise<Contents> {
  const contents = new ContentsWatch();
  for await (const rows of reader.batches) for (const row of rows) if ('policy' in row) contents.add(row.policy);
  return contents;
}

/** Without products or exchange rates, the only thing to refuse is a second currency, and that can wait until it shows. */
export const needsContents = ({ products, exchangeRates }: ValuationSettings): boolean =>
  products.length > 0 || exchangeRates.length > 0;

export class FileValuation {
  readonly contents: ContentsWatch = new ContentsWatch();
  rejectedCount = 0;
  private readonly tally = new Tally();
  private readonly valuing: FileValuing;
  /** How many more batches the other thread can take. None while it starts; undefined before that. */
  private room: number | undefined;

  constructor(valuing: FileValuing) {
    this.valuing = valuing;
  }

  /** Every row, in the file's order. `check` sees the contents so far before each batch is valued, and may throw. */
  async *rows(reader: PortfolioReader, check: (contents: Contents) => unknown): AsyncIterable<FileRow[]> {
    // A batch's rows die together, so V8 would take them for long-lived, and put them where they are costly to collect.
    setFlagsFromString('--no-allocation-site-pretenuring');
    const waiting: Batch[] = [];
    let count = 0;
    for await (const rows of reader.batches) {
      count += rows.length;
      if (count / reader.progress() - count > POLICIES_WORTH_A_THREAD) this.startThread();
      const policies: IssuedPolicy[] = [];
      for (const row of rows) if ('policy' in row) policies.push(row.policy);
      for (const policy of policies) this.contents.add(policy);
      await check(this.contents);
      this.rejectedCount += rows.length - policies.length;
      const rejected = rows.map((row) => ('policy' in row ? null : row));
      const batch: Batch = {
        rejected,
        policies: this.valuing.keepsPolicies ? policies : undefined,
        valued: this.value(policies),
      };
      // A failure is met when the batch's turn comes.
      if (batch.valued instanceof Promise)
        batch.valued.then(
          (valued) => Object.assign(batch, { valued }),
          () => {},
        );
      waiting.push(batch);
      while (waiting.length > (waiting[0]?.valued instanceof Promise ? 2 * BATCHES_ELSEWHERE : 0))
        yield this.rowsOf(waiting.splice(0, 1)[0]);
    }
    for (const batch of waiting) yield this.rowsOf(batch);
  }

  /** Whole after the last row. */
  outcome(settings: ValuationSettings): ValuationTotals & { byState: StateCounts } {
    const tally = this.tally.toJSON();
    return { ...totalsOf(tally, settings, this), byState: stateCountsOf(tally) };
  }

  private startThread(): void {
    if (this.room !== undefined) return;
    this.room = 0;
    // If it cannot start, it never has room, and this thread does all the work.
    this.valuing.elsewhere?.(pack([])).then(
      () => this.makeRoom(BATCHES_ELSEWHERE),
      () => {},
    );
  }

  private makeRoom(batches: number): void {
    this.room = (this.room ?? 0) + batches;
  }

  private value(policies: readonly IssuedPolicy[]): Batch['valued'] {
    const { valuer, elsewhere } = this.valuing;
    if (!elsewhere || !this.room) return valueBatch(policies, valuer);
    this.makeRoom(-1);
    return elsewhere(pack(policies)).then(({ results, tally }) => {
      this.makeRoom(1);
      return { results: itemsOf(unpack<ResultRecord>(results)), tally };
    });
  }

  private async rowsOf({ rejected, policies, valued }: Batch): Promise<FileRow[]> {
    const { results, tally } = await valued;
    this.tally.merge(tally);
    const rows = policies ? results.map((result, index) => ({ ...result, policy: policies[index] })) : results;
    if (rows.length === rejected.length) return rows;
    let next = 0;
    return rejected.map((row) => row ?? rows[next++]);
  }
}
