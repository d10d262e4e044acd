// From a sheet's rows to the header and the rows of the one table that is wanted.
import { type Issue, type Note, note, refuse, warning } from '@cadangan/core';
import { decoderOf } from '../cells/codes.ts';
import { ask, quoted, refuseIfAny } from '../messages.ts';
import type { Findings } from '../preview.ts';
import { FIT } from '../sheets/open.ts';
import { conditionsOf, filterNotes, meetsAll, noRowsQuestion } from '../sheets/row-filter.ts';
import { type Row, type Sheet, textOf } from '../sheets/sheet.ts';
import { advice } from '../spelling.ts';
import { askAges, firstValueRow, layoutFrom, layoutWithAges } from './ages.ts';
import type { TableAnswers } from './answers.ts';
import { byAge, byRow, type Source } from './entries.ts';
import { findLayout, hasRates, readAge, type TableLayout, turned, withHeader } from './layout.ts';
import { withChosenKeys } from './series.ts';
import { dataRows, filledDown, inYear } from './stacks.ts';

/** Far more than both sexes need, with remarks between them. */
const MOST_ROWS_OF_ONE_TABLE = 5000;

export function tableFit(head: readonly Row[], { columns, firstAge }: TableAnswers): number {
  if (turned(head)) return FIT.whole;
  if (withHeader(head) && !findLayout(head, columns)) return FIT.part;
  const layout = firstAge == null ? layoutWithAges(head, columns) : findLayout(head, columns);
  if (layout) return hasRates(layout, columns) ? FIT.whole : FIT.part;
  // Without ages there may be one column, which a decimal comma must not part in two.
  const first = firstValueRow(head);
  if (first < 0 || (first > 0 && head[first].cells.length > head[first - 1].cells.length)) return FIT.none;
  return firstAge == null ? (FIT.none + FIT.part) / 2 : FIT.whole;
}

export const titleOf = ({ titles }: TableLayout): string =>
  titles.map(({ cells }) => cells.map(textOf).join(' ')).join(' ');

/** The Human Mortality Database gives other quantities under the same Female and Male headers as rates might have. */
function refuseOtherQuantity(layout: TableLayout): void {
  const found =
    /\b(death rates|deaths|exposure to risk|population size|life expectancy)[\s,]+\((?:period|cohort|abridged|1-year)/i.exec(
      titleOf(layout),
    );
  if (!found) return;
  refuse([], {
    en: `By its title, this file holds ${quoted(found[1])} and not probabilities of death (central rates, mx, are not qx). Use the life table, which has a qx column.`,
    id: `Menurut judulnya, berkas ini memuat ${quoted(found[1])}, bukan peluang kematian (laju pusat mx berbeda dengan qx). Pakai tabel hayatnya, yang memuat kolom qx.`,
  });
}

function refuseFirstAge(en: string, id: string): never {
  const message = advice((spell) => ({
    en: `${en} Leave out ${spell.option('firstAge')}.`,
    id: `${id} Hapus opsi ${spell.name('firstAge')}.`,
  }));
  return ask('firstAge', message, [{ label: { en: 'Leave it out', id: 'Hapus' }, value: null }]);
}

function locate(
  sheet: Sheet,
  rows: readonly Row[],
  { columns, firstAge, only }: TableAnswers,
  notes: Note[],
): TableLayout {
  if (firstAge == null) {
    const layout = layoutWithAges(rows, columns) ?? askAges(rows, columns);
    const ages = layout.columns.find(({ key }) => key === 'age');
    if (ages?.parts.length === 0 && !columns.some(({ field }) => field === 'age')) {
      const first = readAge(dataRows(layout)[0]?.cells[ages.index])?.age;
      // Programs number a table's rows from 0 or 1 in just such a column.
      notes.push(
        (first === 1 ? warning : note)(
          'AGES_UNNAMED',
          `The first column has no header, and was read as the ages, from ${first}.`,
          `Kolom pertama tidak berjudul, dan dibaca sebagai usia, mulai dari ${first}.`,
        ),
      );
    }
    return layout;
  }
  const named = findLayout(rows, columns);
  if (named) {
    const first = readAge(dataRows(named)[0]?.cells[named.columns.findIndex(({ key }) => key === 'age')])?.age;
    return first === firstAge
      ? named
      : refuseFirstAge('The file has its own column of ages.', 'Berkas ini sudah memuat kolom usia.');
  }
  const layout = layoutFrom(firstAge, sheet, rows);
  if (only.length > 0 || withChosenKeys(layout, columns).columns.some(({ key }) => key && key !== 'age')) {
    refuse([], {
      en: 'The file stacks several tables, so its rows cannot be counted as ages. Add a column of ages.',
      id: 'Berkas ini menumpuk beberapa tabel, sehingga barisnya tidak dapat dihitung sebagai usia. Tambahkan kolom usia.',
    });
  }
  notes.push(
    note(
      'FIRST_AGE',
      `The rows were read as the ages from ${firstAge} on.`,
      `Baris-barisnya dibaca sebagai usia ${firstAge} dan seterusnya.`,
    ),
  );
  return layout;
}

function withAgesDecoded(layout: TableLayout, { codes }: TableAnswers): TableLayout {
  const decode = decoderOf(codes.filter(({ field }) => field === 'age'));
  if (!decode) return layout;
  const isAge = (index: number): boolean => layout.columns[index]?.key === 'age';
  const body = layout.body.map((row) => ({
    ...row,
    cells: row.cells.map((cell, at) => (isAge(at) ? decode(cell) : cell)),
  }));
  return { ...layout, body };
}

/** The rows that meet the option `only`. Headings and remarks stay. */
function filtered(whole: TableLayout, { only }: TableAnswers, notes: Note[]): TableLayout {
  const issues: Issue[] = [];
  const conditions = conditionsOf(whole.columns, only, whole.body, issues);
  refuseIfAny(issues);
  const keys = whole.columns.filter(({ key }) => key === 'year' || key === 'sex');
  const layout = filledDown(whole, [...keys, ...conditions.map(({ column }) => column)]);
  if (conditions.length === 0) return layout;
  const data = dataRows(layout);
  const leftOut = new Set(data.filter((row) => !meetsAll(conditions, row)));
  if (data.length > 0 && leftOut.size === data.length) refuseIfAny([noRowsQuestion(conditions, data)]);
  notes.push(...filterNotes(conditions, leftOut.size));
  return { ...layout, body: layout.body.filter((row) => !leftOut.has(row)) };
}

/** Adds to `notes` how the table was found. */
export function sourceOf(
  sheet: Sheet,
  rows: readonly Row[],
  answers: TableAnswers,
  notes: Note[],
  findings: Findings,
): Source {
  const { columns: given, year } = answers;
  const across = turned(rows);
  const found = locate(sheet, across ?? rows, answers, notes);
  if (!across) Object.assign(findings, { headerRow: found.header.number, columns: found.columns });
  refuseOtherQuantity(found);
  const keyed = withChosenKeys(found, given);
  if (!across) findings.filled = keyed.columns.flatMap(({ key, index }) => (key ? [[key, index] as const] : []));
  const hasChoice = given.some(({ field }) => field !== 'age');
  const layout = inYear(filtered(withAgesDecoded(keyed, answers), answers, notes), year, hasChoice);
  if (layout.body.length === 0) {
    refuse([], {
      en: `The table has no rows below its header in row ${layout.header.number}.`,
      id: `Tidak ada baris di bawah judul kolom pada baris ${layout.header.number}.`,
    });
  }
  if (layout.body.length > MOST_ROWS_OF_ONE_TABLE) {
    refuse([], {
      en: `The file has ${layout.body.length} rows, but a table has one for each age. If it stacks calendar years, head their column "year".`,
      id: `Berkas ini berisi ${layout.body.length} baris, padahal tabel hanya memuat satu baris per usia. Jika isinya beberapa tahun kalender, beri judul "tahun" pada kolomnya.`,
    });
  }
  return { sheet, layout, placeOf: across ? byAge : byRow };
}
