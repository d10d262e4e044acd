// What only the rows can tell: how values are written, and what must still be asked.
import type { Issue } from '@cadangan/core';
import type { ReadOptions } from '../content.ts';
import { meetsAll } from '../sheets/row-filter.ts';
import { hasSlid, type Row, type Sheet } from '../sheets/sheet.ts';
import { cellAt } from './cell.ts';
import { type GapWatch, gapWatch } from './gaps.ts';
import type { Layout } from './layout.ts';
import { isRemark } from './remarks.ts';
import { type Styles, styleWatch } from './styles.ts';
import { unusedWatch } from './unused-columns.ts';
import { planNamed } from './vocabulary.ts';

export interface Survey {
  readonly styles: Styles;
  /** Those that stop the reading. */
  readonly questions: readonly Issue[];
  readonly gaps: GapWatch;
  /** Whether any policy has no gap. */
  readonly hasWholeRow: boolean;
  /** Whether any policy meets the conditions of the option `only`. */
  readonly hasRow: boolean;
}

/** Totals, remarks, slid rows and the rows that the user leaves out have no say. */
function policyTest(sheet: Sheet, layout: Layout): (row: Row) => boolean {
  const { header, conditions, fields } = layout;
  const hasPlans = fields.plan !== undefined && fields.plan.constant === undefined;
  return (row) =>
    row.number > header.number &&
    !hasSlid(sheet, row, header.cells.length) &&
    (conditions.length === 0 || meetsAll(conditions, row)) &&
    ((hasPlans && planNamed(cellAt(row.cells, fields.plan) ?? '') !== undefined) || !isRemark(row, layout));
}

export interface Lookout {
  /** The styles of a file in which none matters. */
  readonly styles: Styles;
  /** Whether these rows cannot be given out before the whole file has been surveyed. */
  needsSurvey(rows: readonly Row[]): boolean;
}

export function lookoutOf(sheet: Sheet, layout: Layout, options: ReadOptions): Lookout {
  const [styles, unused, isPolicy] = [
    styleWatch(sheet, layout, options, false),
    unusedWatch(layout),
    policyTest(sheet, layout),
  ];
  return {
    styles: styles.decide([]),
    needsSurvey(rows) {
      for (const row of rows) {
        if (!isPolicy(row)) continue;
        styles.add(row);
        unused.add(row);
      }
      return styles.matters() || unused.questions().length > 0;
    },
  };
}

/** Reads the whole file. The layout need not be whole, so that all questions can be asked at once. */
export async function surveyOf(sheet: Sheet, layout: Layout, options: ReadOptions): Promise<Survey> {
  const [styles, unused, gaps] = [styleWatch(sheet, layout, options, true), unusedWatch(layout), gapWatch(layout)];
  const isPolicy = policyTest(sheet, layout);
  let [hasRow, hasWholeRow] = [false, false];
  for await (const { rows } of sheet.read()) {
    for (const row of rows) {
      if (!isPolicy(row)) continue;
      styles.add(row);
      unused.add(row);
      hasRow = true;
      if (!gaps.add(row)) hasWholeRow = true;
    }
  }
  const questions = [...layout.questions, ...unused.questions()];
  return { styles: styles.decide(questions), questions, gaps, hasWholeRow, hasRow };
}
