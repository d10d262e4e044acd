import { InputError, type Issue, type Note, type RejectedRow, refuse, warning } from '@cadangan/core';
import type { FileContent, ReadOptions } from '../content.ts';
import { refuseIfAny, skippedRowsNote } from '../messages.ts';
import { type Preview, previewOf } from '../preview.ts';
import { findSheet, type Opened, openFile } from '../sheets/open.ts';
import { filterNotes, meetsAll, noRowsQuestion } from '../sheets/row-filter.ts';
import { hasSlid, type Row, type Sheet } from '../sheets/sheet.ts';
import { prefixed, rethrowSpelled, spelledAll } from '../spelling.ts';
import { checkAnswers } from './answers.ts';
import type { Reading } from './cell.ts';
import { FIELDS } from './fields.ts';
import { gapWatch } from './gaps.ts';
import { portfolioFit } from './header-row.ts';
import { idRegister } from './id-register.ts';
import { type Layout, layoutOf } from './layout.ts';
import { layoutNotes } from './layout-notes.ts';
import { moneyReader } from './money.ts';
import { rowIssues } from './rejected.ts';
import { isRemark, refuseOtherHeader } from './remarks.ts';
import { type PortfolioRow, rowOf, withoutRepeats } from './row.ts';
import { lookoutOf, type Survey, surveyOf } from './survey.ts';

export interface PortfolioReader {
  /** In the file's order, once. Iterating may throw an `InputError`. */
  readonly batches: AsyncIterable<PortfolioRow[]>;
  /** How the file was read; whole after the last batch. */
  notes(): Note[];
  /**
   * After the last batch, what to throw if no row may be left out: a question for each field with unknown words, and
   * the first rows that were rejected for another cause. Nothing if none was rejected.
   */
  refusal(): InputError | undefined;
  /** 0 to 1. */
  progress(): number;
}

/** A full worksheet of a million policies unpacks to about half of this. */
const UNPACKED_BY_DEFAULT = 2 ** 30;
const SKIPPED_ROWS_KEPT = 21;
const LISTED_IN_REFUSAL = 10;

const SHORT_YEARS = warning(
  'TWO_DIGIT_YEARS',
  'Years in two digits were read as 1950 to 2049, and a birth date as the last such date before issue.',
  'Tahun dua angka dibaca sebagai 1950 sampai 2049, dan tanggal lahir sebagai tanggal terakhir yang sesuai sebelum polis terbit.',
);

const ROWS_WAIT = { en: 'Some rows were rejected.', id: 'Ada baris yang ditolak.' };

async function open(content: FileContent, options: ReadOptions): Promise<Opened & { layout: Layout }> {
  const answers = checkAnswers(options);
  const file = await openFile(content, options, UNPACKED_BY_DEFAULT);
  if (file.kind === 'XML') {
    refuse([], {
      en: 'This is XML or a web page, and not a list of policies. Save the policies as CSV or XLSX.',
      id: 'Ini XML atau halaman web, bukan daftar polis. Simpan daftar polis sebagai CSV atau XLSX.',
    });
  }
  const opened = await findSheet(file, options.sheet, (rows) => portfolioFit(rows, answers));
  return { ...opened, layout: layoutOf(opened.head, answers) };
}

/** Unknown words stop the reading only if they leave no policy, but are asked about with whatever else stops it. */
function refuseOpen({ questions, gaps, hasWholeRow }: Survey): void {
  if (questions.length > 0 || !hasWholeRow) refuseIfAny([...questions, ...gaps.questions()]);
}

function noPolicies(layout: Layout): Issue {
  const { conditions, sample, header } = layout;
  const policies = sample.filter((row) => !isRemark(row, layout));
  if (conditions.length > 0 && policies.length > 0) return noRowsQuestion(conditions, policies);
  const message = {
    en: `The file has no rows of policies below its header in row ${header.number}.`,
    id: `Tidak ada baris polis di bawah judul kolom pada baris ${header.number}.`,
  };
  return { path: [], message };
}

function readerOf(sheet: Sheet, layout: Layout, options: ReadOptions): PortfolioReader {
  const { header, fields, conditions } = layout;
  const [lookout, gaps, money] = [lookoutOf(sheet, layout, options), gapWatch(layout), moneyReader(layout)];
  let reading: Reading = { fields, epoch: sheet.epoch, styles: lookout.styles, sawShortYear: false };
  const skipped: number[] = [];
  const firstRejected: RejectedRow[] = [];
  const withGaps = new WeakSet<PortfolioRow>();
  const counts = { policies: 0, rejected: 0, withGaps: 0, skipped: 0, leftOut: 0 };
  let [isSurveyed, progress] = [false, 0];
  // Where every row has the same plan, a total may have all that a policy needs.
  const mayHideRemarks = fields.plan?.constant !== undefined;

  async function survey(): Promise<void> {
    const whole = await surveyOf(sheet, layout, options);
    refuseOpen(whole);
    reading = { ...reading, styles: whole.styles };
    isSurveyed = true;
  }

  /** Nothing for a row that is not meant to be read. */
  function itemOf(row: Row): PortfolioRow | undefined {
    const isWhole = !hasSlid(sheet, row, header.cells.length);
    if (conditions.length > 0 && isWhole && !meetsAll(conditions, row)) {
      refuseOtherHeader(row, layout);
      counts.leftOut++;
      return;
    }
    const item = rowOf(row, sheet, layout, reading, options.spelling);
    if ('policy' in item && !(mayHideRemarks && isRemark(row, layout))) {
      money.fill(item.policy, row, reading.styles);
      counts.policies++;
      return item;
    }
    refuseOtherHeader(row, layout);
    if (isRemark(row, layout)) {
      if (++counts.skipped <= SKIPPED_ROWS_KEPT) skipped.push(row.number);
      return;
    }
    if (isWhole && gaps.add(row)) {
      withGaps.add(item);
      counts.withGaps++;
    }
    return item;
  }

  async function* batches(): AsyncIterable<PortfolioRow[]> {
    const register = idRegister();
    for await (const batch of sheet.read()) {
      if (!isSurveyed && lookout.needsSurvey(batch.rows)) await survey();
      const read: PortfolioRow[] = [];
      for (const row of batch.rows) {
        const item = row.number > header.number && itemOf(row);
        if (item) read.push(item);
      }
      if (!isSurveyed && counts.policies === 0 && counts.withGaps > 0) await survey();
      const items = withoutRepeats(read, register, reading);
      for (const item of items) {
        if ('policy' in item) continue;
        counts.rejected++;
        if (firstRejected.length < LISTED_IN_REFUSAL && !withGaps.has(item)) firstRejected.push(item);
      }
      progress = batch.progress;
      if (items.length > 0) yield items;
    }
    if (counts.policies + counts.rejected === 0) refuseIfAny([noPolicies(layout)]);
    if (counts.policies === 0) refuseIfAny(gaps.questions());
  }

  async function* spelledBatches(): AsyncIterable<PortfolioRow[]> {
    try {
      yield* batches();
    } catch (error) {
      rethrowSpelled(error, options.spelling);
    }
  }

  const notes = (): Note[] => [
    ...sheet.notes(),
    ...layoutNotes(layout),
    ...filterNotes(conditions, counts.leftOut),
    ...reading.styles.notes,
    ...money.notes(),
    ...gaps
      .questions()
      .map(({ message }) => ({ code: 'ROWS_UNSETTLED', message: prefixed(ROWS_WAIT, message), warning: true })),
    ...(reading.sawShortYear ? [SHORT_YEARS] : []),
    ...(counts.skipped > 0 ? [skippedRowsNote(skipped, counts.skipped)] : []),
  ];

  return {
    batches: spelledBatches(),
    progress: () => progress,
    notes: () => spelledAll(notes(), options.spelling),
    refusal() {
      const others = counts.rejected - counts.withGaps;
      const issues = [...gaps.questions(), ...(others > 0 ? rowIssues(firstRejected, others) : [])];
      return issues.length > 0 ? new InputError(spelledAll(issues, options.spelling)) : undefined;
    },
  };
}

/**
 * Streams the policies of a CSV, text or XLSX file. At the first cell whose meaning depends on a style, such as
 * 03/04/2020, the whole file is surveyed before that row is given out; a file with no such cell is read once.
 */
export async function readPortfolio(content: FileContent, options: ReadOptions = {}): Promise<PortfolioReader> {
  try {
    const { sheet, layout } = await open(content, options);
    if (layout.questions.length > 0) refuseOpen(await surveyOf(sheet, layout, options));
    return readerOf(sheet, layout, options);
  } catch (error) {
    return rethrowSpelled(error, options.spelling);
  }
}

/** Surveys the whole file, so that every unknown word is listed. Faults of single rows are not looked for. */
export function previewPortfolio(content: FileContent, options: ReadOptions = {}): Promise<Preview> {
  return previewOf(FIELDS, options, async (findings) => {
    const { layout, ...opened } = await open(content, options);
    findings.opened = opened;
    findings.headerRow = layout.header.number;
    findings.columns = layout.columns;
    findings.filled = Object.entries(layout.fields).map(([field, { index }]) => [field, index]);
    const { questions, gaps, hasRow } = await surveyOf(opened.sheet, layout, options);
    findings.unknownCodes = gaps.unknownCodes();
    refuseIfAny([...questions, ...gaps.questions()]);
    if (!hasRow) refuseIfAny([noPolicies(layout)]);
  });
}
