// A mortality table from rows under a header.
import { InputError, type Note, note, type Rates, refuse, type Text, warning } from '@cadangan/core';
import { codesQuestion, type UnknownCode } from '../cells/codes.ts';
import { ask, listed, quoted, refuseIfAny, skippedRowsNote } from '../messages.ts';
import type { Findings } from '../preview.ts';
import { columnsCalled, namesOf, unreadColumnsNote } from '../sheets/header.ts';
import { isBlank, type Row, type Sheet, textOf } from '../sheets/sheet.ts';
import type { TableAnswers } from './answers.ts';
import { byRow, entriesOf, remarkRows, type Source, separatorsOf } from './entries.ts';
import { fieldOf, type Group } from './fields.ts';
import type { TableColumn, TableLayout } from './layout.ts';
import { scaleOf } from './meaning.ts';
import { type Entry, extentNote, type ReadTable, runOfRates, runOfSurvivors } from './rates.ts';
import { isSelect } from './recognize.ts';
import { missingSelectNotes, ratesOfSurvivors, selectRates } from './select.ts';
import { type Series, seriesOf } from './series.ts';
import { sourceOf, titleOf } from './source.ts';
import { rowsBySex, stackQuestions } from './stacks.ts';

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
  // Without other columns beside it, q[x] is only someone's way to write q(x).
  const ultimate =
    series.length === 1 && !series[0].column.meaning.year ? series : series.filter(({ column }) => !isSelect(column));
  if (ultimate.length === 0) {
    refuse([], {
      en: 'The table has select rates but no ultimate ones; add a column "qx".',
      id: 'Tabel ini memuat angka seleksi tanpa angka ultima; tambahkan kolom "qx".',
    });
  }
  const read = ultimate[0].measure === 'q' ? runOfRates : runOfSurvivors;
  const entries = ultimate.flatMap((item) => item.entries);
  const run = read(entries, quoted(ultimate[0].column.name));
  if (!run) return;
  const years: Entry[][] = [];
  for (const { column, entries: own } of series.filter((item) => !ultimate.includes(item))) {
    const year = column.meaning.year ?? 0;
    years[year] = [...(years[year] ?? []), ...own];
  }
  const select = selectRates(ultimate[0].measure === 'q' ? years : ratesOfSurvivors(years, entries));
  const rates = select ? { ...run.rates, select } : run.rates;
  notes.push(extentNote(group, rates, originOf(ultimate)), ...run.notes, ...missingSelectNotes(rates));
  return rates;
}

const unusedIn = ({ columns }: TableLayout, series: readonly Series[]): TableColumn[] =>
  columns.filter(
    ({ key, index }) => !key && !series.some(({ column, ages }) => column.index === index || ages.index === index),
  );

function layoutNotes({ layout, placeOf }: Source, series: readonly Series[], { year, only }: TableAnswers): Note[] {
  const notes: Note[] = [];
  if (year != null)
    notes.push(note('YEAR', `Only the calendar year ${year} was read.`, `Hanya tahun kalender ${year} yang dibaca.`));
  if (layout.header.number === 0 && layout.header.cells.includes('qx')) {
    notes.push(
      warning(
        'NO_HEADER',
        'There is no header, so the values were read as qx.',
        'Tidak ada judul kolom, sehingga nilainya dibaca sebagai qx.',
      ),
    );
  }
  const filters = only.flatMap(({ header }) => columnsCalled(layout.columns, header));
  const unread = unusedIn(layout, series).filter((column) => column.parts.length > 0 && !filters.includes(column));
  const select = series.some(({ column }) => isSelect(column)) ? '' : namesOf(unread.filter(isSelect));
  if (select) {
    notes.push(
      warning(
        'SELECT_RATES_UNUSED',
        `The select columns are not used: ${select}.`,
        `Kolom seleksi tidak dipakai: ${select}.`,
      ),
    );
  }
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

/** The rows of each set of rates, where they are not told apart by their columns. */
function rowsByGroup(
  layout: TableLayout,
  series: readonly Series[],
  { codes, sex }: TableAnswers,
  findings: Findings,
): Map<Group, readonly Row[]> | undefined {
  function askCodes(unknown: UnknownCode[]): never {
    findings.unknownCodes = unknown;
    throw new InputError([codesQuestion(unknown, codes)]);
  }
  const isUnisex = series.every(({ group }) => group === 'unisex');
  const bySex = isUnisex
    ? rowsBySex(
        layout,
        codes.filter(({ field }) => field === 'sex'),
        askCodes,
      )
    : undefined;
  if (!sex) return bySex;
  if (isUnisex && !bySex) return new Map([[sex, layout.body]]);
  return ask(
    'constants',
    {
      en: 'The file says whose rates it holds, so it cannot be given one sex for all rows.',
      id: 'Berkas ini sudah menyebut jenis kelaminnya, sehingga tidak dapat diberi satu jenis kelamin untuk semua baris.',
    },
    [{ label: { en: 'Go by the file', id: 'Ikuti berkasnya' }, value: [] }],
  );
}

function fieldsFilled(series: readonly Series[]): [string, number][] {
  const isByAttainedAge = series.some(({ column }) => (column.meaning.offset ?? 0) < 0);
  return series.map(({ column: { index, meaning }, group, measure }) => {
    return [fieldOf({ group, measure, year: meaning.year, isByAttainedAge }), index];
  });
}

export function tableFromRows(
  sheet: Sheet,
  rows: readonly Row[],
  answers: TableAnswers,
  findings: Findings,
): ReadTable {
  const found: Note[] = [];
  const source = sourceOf(sheet, rows, answers, found, findings);
  const { layout } = source;
  const series = seriesOf(layout, answers.columns);
  if (findings.filled) findings.filled = [...findings.filled, ...fieldsFilled(series)];
  const remarks = remarkRows(source, series);
  const byGroup = rowsByGroup(layout, series, answers, findings);
  for (const body of byGroup?.values() ?? [layout.body])
    refuseIfAny(stackQuestions(layout, body, series[0].ages, unusedIn(layout, series), answers.only));
  const { decimalSeparator } = answers;
  const styles = decimalSeparator
    ? { separators: series.map(() => decimalSeparator), notes: [] }
    : separatorsOf(source, series);
  const filled = series.flatMap((item, at): Filled[] =>
    [...(byGroup ?? [[item.group, layout.body] as const])].map(([group, body]) => ({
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
  notes.push(...styles.notes, ...found, ...layoutNotes(source, series, answers));
  if (remarks.length > 0) notes.push(skippedRowsNote(remarks, remarks.length));

  const [title, ...more] = layout.titles[0]?.cells.filter((cell) => !isBlank(cell)) ?? [];
  const name = more.length === 0 && /^\p{L}[^\p{Cc}]{2,199}$/u.test(textOf(title)) ? textOf(title) : null;
  return { mortality, name, source: null, notes };
}
