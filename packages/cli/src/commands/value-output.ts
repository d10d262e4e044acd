// What `cadangan value` writes: the results, and on standard error the total with all that it leaves out.
import type { PolicyResult, RejectedRow, StateCounts, Text, ValuationTotals } from '@cadangan/core';
import * as files from '@cadangan/files';
import type { FileRow, FileValuation } from '@cadangan/portfolio/valuing';
import { version } from '@cadangan/server/version';
import { printNotes } from '../terminal/notes.ts';
import { writeToStdout, writeWhole } from '../terminal/output-file.ts';
import { progressLine } from '../terminal/progress.ts';

export interface OutputFlags {
  readonly output?: string;
  readonly detail?: boolean;
  readonly language: keyof Text;
}

interface Run {
  readonly valuation: FileValuation;
  readonly reader: files.PortfolioReader;
  readonly rows: AsyncIterable<FileRow[]>;
  readonly about: Pick<files.Report, 'name' | 'settings' | 'methods'>;
}

/** What a shell reports for a program that wrote to a closed pipe. */
const PIPE_CLOSED = 141;

function failureOf(row: RejectedRow): PolicyResult {
  return {
    policyId: row.policyId ?? '',
    state: 'FAILED',
    duration: null,
    reserve: null,
    error: files.locatedError(row),
  };
}

/** Here a row that could not be read is a FAILED line, and is counted as one. */
function report(
  outcome: ValuationTotals & { byState: StateCounts },
  { valuation, about }: Run,
  firstFailure?: PolicyResult,
): void {
  const counts = outcome.byState.map(({ state, policyCount }) => ({
    state,
    count: policyCount + (state === 'FAILED' ? valuation.rejectedCount : 0),
  }));
  printNotes(outcome.notes);
  if (firstFailure) {
    const failed = counts.find(({ state }) => state === 'FAILED')?.count;
    const which =
      failed === 1
        ? '1 policy FAILED, and is not in the total.'
        : `${failed} policies FAILED, and are not in the total. The first:`;
    console.error(`error: ${which} ${JSON.stringify(firstFailure.policyId)}: ${firstFailure.error?.message.en}`);
    process.exitCode = 1;
  }
  for (const { product, policyCount, reserve } of about.settings.products.length > 0 ? outcome.byProduct : []) {
    console.error(`Reserve of ${JSON.stringify(product)}: ${reserve} (${policyCount} IN_FORCE)`);
  }
  const all = counts.reduce((sum, { count }) => sum + count, 0);
  console.error(`Total reserve at ${about.settings.date}: ${outcome.totalReserve}`);
  console.error(`Policies: ${all} (${counts.map(({ state, count }) => `${count} ${state}`).join(', ')})`);
}

export async function writeValuation(run: Run, { output, detail, language }: OutputFlags): Promise<void> {
  const { valuation, reader } = run;
  const isXlsx = /\.xlsx$/i.test(output ?? '');
  /** A detailed workbook has a sheet for these. */
  const rejected: RejectedRow[] = [];
  let firstFailure: PolicyResult | undefined;

  async function* results(): AsyncIterable<files.DetailedResult[]> {
    // Results that scroll down the same terminal are their own sign of progress.
    const progress =
      process.stderr.isTTY && (output !== undefined || !process.stdout.isTTY) ? progressLine() : undefined;
    let count = 0;
    try {
      for await (const rows of run.rows) {
        const lines: files.DetailedResult[] = [];
        for (const row of rows) {
          const result = 'state' in row ? row : failureOf(row);
          if (result.error) firstFailure ??= result;
          if (!('state' in row) && isXlsx && detail) rejected.push(row);
          else lines.push(result);
        }
        count += rows.length;
        progress?.show(reader.progress(), count);
        yield lines;
      }
    } finally {
      progress?.clear();
    }
  }
  const finish: Parameters<typeof files.detailAsXlsx>[1] = () => ({
    ...valuation.outcome(run.about.settings),
    ...run.about,
    version: version(),
    createdAt: new Date(),
    rejectedCount: valuation.rejectedCount,
    fileNotes: reader.notes(),
    rejected: [rejected],
  });

  const detailed = isXlsx
    ? () => files.detailAsXlsx(results(), finish, language)
    : () => files.detailAsCsv(results(), language);
  const chunks = detail ? detailed() : (isXlsx ? files.resultsAsXlsx : files.resultsAsCsv)(results());
  if (output !== undefined) await writeWhole(output, chunks);
  else if (!(await writeToStdout(chunks))) {
    process.exitCode = PIPE_CLOSED;
    return;
  }
  printNotes(reader.notes());
  report(valuation.outcome(run.about.settings), run, firstFailure);
}
