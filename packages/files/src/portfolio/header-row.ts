// Finds a portfolio's header.

import type { Cell } from '../cells/cell.ts';
import { isNumber } from '../cells/numbers.ts';
import { type Column, columnsCalled, columnsUnder } from '../sheets/header.ts';
import { FIT } from '../sheets/open.ts';
import { asWritten, isBlank, type Row, textOf } from '../sheets/sheet.ts';
import type { Answers } from './answers.ts';
import { type Field, fieldOf, type Match, STAND_INS, unitsOf } from './fields.ts';

export interface HeaderColumn extends Column {
  readonly match?: Match;
}

export interface Header {
  /** Its last row. In a file without a header, a blank row just above the first policy. */
  readonly row: Row;
  readonly columns: readonly HeaderColumn[];
  readonly found: ReadonlySet<string>;
}

const REQUIRED = ['plan', 'sumInsured', 'issueDate', 'age', 'policyId'] as const;

/** The fields that every policy needs, and for which neither they nor a stand-in are there. */
export const lacking = (has: (field: Field) => boolean): Field[] =>
  REQUIRED.filter((field) => !has(field) && !has(STAND_INS[field] ?? field));

function isWhole({ found }: Header, { columns, constants }: Answers): boolean {
  const settled = [...constants, ...columns.filter(({ header }) => header.trim() === '')].map(({ field }) => field);
  return lacking((field) => found.has(field) || settled.includes(field)).length === 0;
}

/** A header of two rows may be a group over a name (`Life 2`, `Age`), or a name over its unit (`Term`, `years`). */
function matchOf({ parts: [lower, upper], index }: Column, above: Row | undefined): Match | undefined {
  if (upper === undefined) return lower === undefined ? undefined : fieldOf(lower);
  const own = textOf(above?.cells[index]);
  return (
    fieldOf(`${upper} ${lower}`) ?? fieldOf(`${lower} ${upper}`) ?? fieldOf(lower) ?? (own ? fieldOf(own) : undefined)
  );
}

function headerOf(rows: readonly Row[], answers: Answers): Header {
  const above = rows.at(-2);
  const columns = columnsUnder(rows).map((column) => ({ ...column, match: matchOf(column, above) }));
  const chosen = answers.columns.filter(({ header }) => columnsCalled(columns, header).some(({ parts }) => parts[0]));
  const found = new Set([...columns.flatMap(({ match }) => match?.field ?? []), ...chosen.map(({ field }) => field)]);
  return { row: rows[rows.length - 1], columns, found };
}

const isValue = (cell: Cell): boolean => isNumber(cell) || /\d{4}/.test(textOf(cell));
const statesUnit = (text: string): boolean => Object.values(unitsOf(text)).some(Boolean);

/** The row, or pair of rows, that names the most fields. */
function bestHeader(head: readonly Row[], answers: Answers): Header {
  let best = headerOf([head[0]], answers);
  for (const [at, row] of head.entries()) {
    if (isWhole(best, answers) && row.number > best.row.number + 1) break;
    const single = headerOf([row], answers);
    if (single.found.size > best.found.size) best = single;
    const above = head[at - 1];
    if (above?.number !== row.number - 1 || row.cells.some(isValue)) continue;
    const pair = headerOf([above, row], answers);
    const addsUnits =
      best.row === above && pair.found.size === best.found.size && row.cells.map(textOf).some(statesUnit);
    if (pair.found.size > best.found.size || addsUnits) best = pair;
  }
  return best;
}

const isPolicyLike = ({ cells }: Row): boolean => cells.filter(isValue).length >= 2;

/** Where no row names the fields, the header is what stands above the first policy, which must not be taken for it. */
export function findHeader(rows: readonly Row[], answers: Answers): Header {
  const head = rows.map(asWritten);
  const best = bestHeader(head, answers);
  const named = best.columns.filter(({ match }) => match).length;
  const at = head.findIndex(isPolicyLike);
  if (at < 0 || named > 2 || (best.found.size >= 2 && !isPolicyLike(best.row))) return best;
  const { number, cells } = head[at];
  const above = head[at - 1]?.cells.filter((cell) => !isBlank(cell)) ?? [];
  const header = headerOf(
    [above.length > 1 ? head[at - 1] : { number: number - 1, cells: cells.map(() => '') }],
    answers,
  );
  const chosen = answers.columns.filter((choice) => columnsCalled(header.columns, choice.header).length > 0);
  return { ...header, found: new Set([...header.found, ...chosen.map(({ field }) => field)]) };
}

export function portfolioFit(head: readonly Row[], answers: Answers): number {
  if (head.length === 0) return FIT.none;
  const header = findHeader(head, answers);
  if (header.found.size < 2) return FIT.none;
  return isWhole(header, answers) ? FIT.whole : FIT.part;
}

/** Whether most of what a column holds in these rows is known to `named`. */
export function holds(body: readonly Row[], { index }: Column, named: (cell: Cell) => unknown): boolean {
  const filled = body.map(({ cells }) => cells[index]).filter((cell) => !isBlank(cell));
  return filled.filter((cell) => named(cell)).length * 2 > filled.length;
}
