// A mortality table from rows under a header.
import { type Note, type Rates, refuse, type Text } from '@cadangan/core';
import type { ColumnChoice, ReadOptions } from '../content.ts';
import { listed, note, quoted, skippedRowsNote, warning } from '../messages.ts';
import { askColumn, columnsUnder, unreadColumnsNote } from '../sheets/header.ts';
import { FIT } from '../sheets/open.ts';
import { isBlank, type Row, type Sheet, textOf } from '../sheets/sheet.ts';
import { byAge, byRow, entriesOf, remarkRows, type Source, separatorsOf } from './entries.ts';
import { findLayout, hasRates, readAge, type TableLayout, turned, withHeader } from './layout.ts';
import { scaleOf } from './meaning.ts';
import { type Entry, extentNote, type ReadTable, runOfRates, runOfSurvivors, selectRates } from './rates.ts';
import { type Group, type Series, seriesOf, withChosenKeys } from './series.ts';
import { inYear, rowsBySex } from './stacks.ts';

/** Far more than both sexes need, with remarks between them. */
const MOST_ROWS_OF_ONE_TABLE = 5000;

export function tableFit(head: readonly Row[], given: readonly ColumnChoice[]): number {
  if (turned(head)) return FIT.whole;
  const layout = findLayout(head, given);
  if (!layout) return withHeader(head) ? FIT.part : FIT.none;
  return hasRates(layout, given) ? FIT.whole : FIT.part;
}

function refuseHeaderless(rows: readonly Row[], given: readonly ColumnChoice[]): never {
  const problem = {
    en: 'No column of ages was found. A mortality table needs a header such as "age,qx" or "usia;laki-laki;perempuan".',
    id: 'Kolom usia tidak ditemukan. Tabel mortalitas memerlukan judul kolom seperti "usia;qx" atau "usia;laki-laki;perempuan".',
  };
  const firstData = rows.findIndex(({ cells }) => cells.length > 1 && cells.some(readAge));
  if (firstData < 1) refuse([], problem);
  const columns = columnsUnder([rows[firstData - 1]]).filter(
    ({ index, parts }) => parts.length > 0 && readAge(rows[firstData].cells[index]),
  );
  return columns.length > 0 ? askColumn(problem, given, 'age', columns) : refuse([], problem);
}

const titleOf = ({ titles }: TableLayout): string => titles.map(({ cells }) => cells.map(textOf).join(' ')).join(' ');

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

interface Filled extends Series {
  readonly entries: Entry[];
}

function originOf(series: readonly Series[]): Text {
  const names = listed(series.map(({ column }) => quoted(column.name)));
  const [{ measure, column }] = series;
  const per = 10 ** -(column.meaning.powerOfTen ?? 0);
  if (measure === 'l')
    return {
      en: `the survivors in ${names}, as 1 − l(x+1)/l(x)`,
      id: `jumlah orang hidup pada ${names}, sebagai 1 − l(x+1)/l(x)`,
    };
  return per > 1 ? { en: `${names}, per ${per}`, id: `${names}, per ${per}` } : { en: names, id: names };
}

function ratesOf(group: Group, series: readonly Filled[], notes: Note[]): Rates | undefined {
  const isSelect = ({ column }: Series): boolean => column.meaning.year !== undefined;
  // Without other columns beside it, q[x] is only someone's way to write q(x).
  const ultimate =
    series.length === 1 && !series[0].column.meaning.year ? series : series.filter((item) => !isSelect(item));
  if (ultimate.length === 0) {
    refuse([], {
      en: 'The table has select rates but no ultimate ones; add a column "qx".',
      id: 'Tabel ini memuat angka seleksi tanpa angka ultima; tambahkan kolom "qx".',
    });
  }
  const read = ultimate[0].measure === 'q' ? runOfRates : runOfSurvivors;
  const run = read(
    ultimate.flatMap(({ entries }) => entries),
    quoted(ultimate[0].column.name),
  );
  if (!run) return;
  const years: Entry[][] = [];
  for (const { column, entries } of series.filter((item) => !ultimate.includes(item))) {
    const year = column.meaning.year ?? 0;
    years[year] = [...(years[year] ?? []), ...entries];
  }
  const select = selectRates(years);
  const rates = select ? { ...run.rates, select } : run.rates;
  notes.push(extentNote(group, rates, originOf(ultimate)), ...run.notes);
  return rates;
}

function sourceOf(sheet: Sheet, rows: readonly Row[], given: readonly ColumnChoice[], options: ReadOptions): Source {
  const across = turned(rows);
  const found =
    findLayout(across ?? rows, given) ?? findLayout(withHeader(rows) ?? [], given) ?? refuseHeaderless(rows, given);
  refuseOtherQuantity(found);
  const hasChoice = given.some(({ field }) => field !== 'age');
  const layout = inYear(withChosenKeys(found, given), options.year, hasChoice);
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

function layoutNotes({ layout, placeOf }: Source, series: readonly Series[], year: ReadOptions['year']): Note[] {
  const notes: Note[] = [];
  if (year != null)
    notes.push(note('YEAR', `Only the calendar year ${year} was read.`, `Hanya tahun kalender ${year} yang dibaca.`));
  if (layout.header.number === 0) {
    notes.push(
      warning(
        'NO_HEADER',
        'There is no header, so the two columns were read as age and qx.',
        'Tidak ada judul kolom, sehingga kedua kolom dibaca sebagai usia dan qx.',
      ),
    );
  }
  const unread = layout.columns.filter(
    (column) => !column.key && column.parts.length > 0 && !series.some((item) => item.column === column),
  );
  if (unread.length > 0 && placeOf === byRow) notes.push(unreadColumnsNote(unread));
  if (
    scaleOf(titleOf(layout).replace(/\d{4}(?<!1000)/g, '')) === -3 &&
    series.every(({ column, measure }) => measure === 'q' && !column.meaning.powerOfTen)
  ) {
    notes.push(
      warning(
        'TITLE_SAYS_PER_MILLE',
        'The title speaks of rates per 1,000 but the header does not, so they were not divided. If they should be, write "1000qx" in the header.',
        'Judul tabel menyebut per 1.000 tetapi judul kolomnya tidak, sehingga angkanya tidak dibagi. Jika seharusnya dibagi, tulis "1000qx" pada judul kolom.',
      ),
    );
  }
  return notes;
}

export function tableFromRows(
  sheet: Sheet,
  rows: readonly Row[],
  given: readonly ColumnChoice[],
  options: ReadOptions,
): ReadTable {
  const source = sourceOf(sheet, rows, given, options);
  const { layout } = source;
  const series = seriesOf(layout, given);
  const remarks = remarkRows(source, series);
  const { decimalSeparator } = options;
  const styles = decimalSeparator
    ? { separators: series.map(() => decimalSeparator), notes: [] }
    : separatorsOf(source, series);
  const bySex = series.every(({ group }) => group === 'unisex') ? rowsBySex(layout) : undefined;
  const filled = series.flatMap((item, at): Filled[] =>
    [...(bySex ?? [[item.group, layout.body] as const])].map(([group, body]) => ({
      ...item,
      group,
      entries: entriesOf(source, item, body, styles.separators[at]),
    })),
  );

  const notes = [...sheet.notes()];
  const mortality: Partial<Record<Group, Rates>> = {};
  for (const group of ['unisex', 'MALE', 'FEMALE'] as const) {
    const own = filled.filter((item) => item.group === group);
    const rates = own.length > 0 && ratesOf(group, own, notes);
    if (rates) mortality[group] = rates;
  }
  if (Object.keys(mortality).length === 0) {
    refuse([], {
      en: 'The table has no rows with both an age and a rate.',
      id: 'Tidak ada baris yang memuat usia beserta peluang kematiannya.',
    });
  }
  notes.push(...styles.notes, ...layoutNotes(source, series, options.year));
  if (remarks.length > 0) notes.push(skippedRowsNote(remarks, remarks.length));

  const [title, ...more] = layout.titles[0]?.cells.filter((cell) => !isBlank(cell)) ?? [];
  const name = more.length === 0 && /^\p{L}[^\p{Cc}]{2,199}$/u.test(textOf(title)) ? textOf(title) : null;
  return { mortality, name, source: null, notes };
}
