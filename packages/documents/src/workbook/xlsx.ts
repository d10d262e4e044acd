// A book as bytes. The library writes cells and styles; its hooks add computed values, symbols, names and the chart.
import { spreadsheetFormula } from '@cadangan/core';
import writeXlsxFile, { type CellObject, type Feature } from 'write-excel-file/universal';
import type { Format } from '../model/cell.ts';
import { printable } from '../model/printable.ts';
import type { Book } from './book.ts';
import { CHART_CONTENT_TYPE, CHART_PATH, CHART_RELATIONSHIP, chartAnchor, chartXml } from './chart.ts';
import { type Entry, referenceTo, type Sheet, type Style } from './sheet.ts';
import { runsOf } from './symbol.ts';
import { escaped } from './xml.ts';

const FONT = { fontFamily: 'Calibri', fontSize: 11 };
const [FIRST_WIDTH, WIDTH, LINE_HEIGHT] = [8, 19, 15];

const WRAPPED: CellObject = { wrap: true, alignVertical: 'center' };
const STYLES: Readonly<Record<Style, CellObject>> = {
  title: { fontWeight: 'bold', fontSize: 14, height: 22 },
  heading: { fontWeight: 'bold', textColor: '#1F4E79', bottomBorderStyle: 'thin', bottomBorderColor: '#1F4E79' },
  text: WRAPPED,
  remark: { ...WRAPPED, fontStyle: 'italic' },
  warning: { ...WRAPPED, fontWeight: 'bold', textColor: '#C00000' },
  header: { ...WRAPPED, fontWeight: 'bold', align: 'center', backgroundColor: '#DDEBF7' },
  index: { ...WRAPPED, align: 'center' },
  input: { ...WRAPPED, textColor: '#0000FF' },
  pasted: { ...WRAPPED, backgroundColor: '#F8CBAD' },
  stale: { ...WRAPPED, backgroundColor: '#FFF2CC' },
};

/** `largest` is of the whole column, which so keeps one format, and never overflows into ####. */
function numberFormat(format: Format, largest: number, decimals: number): string | undefined {
  if (format === 'plain') return undefined;
  if (format === 'percent') return '0.00####%';
  const places = format === 'money' ? decimals : format === 'count' ? (largest < 1e8 ? 4 : 2) : 8;
  return largest >= 10 ** (14 - places) ? '0.00000000E+00' : `#,##0.${'0'.repeat(places)}`;
}

/** What follows a cell's attributes, for each cell that the library cannot write. */
type Endings = string[];

function cellOf(entry: Entry, column: number, sheet: Sheet, book: Book, endings: Endings): CellObject {
  const look = { ...(entry.style && STYLES[entry.style]), ...(entry.span && { columnSpan: entry.span }) };
  const endingIn = (xml: string): CellObject => ({ type: 'Formula', value: `${endings.push(xml) - 1}` });
  if ('text' in entry) {
    if (typeof entry.text === 'number') return { ...look, value: entry.text };
    // A spreadsheet does not fit a row's height to merged cells.
    const width = (entry.span ?? 1) * WIDTH - (column === 0 ? WIDTH - FIRST_WIDTH : 0);
    const lines = look.wrap ? Math.ceil((1.05 * entry.text.length) / width) : 1;
    return { ...look, ...(lines > 1 && { height: lines * LINE_HEIGHT }), type: String, value: printable(entry.text) };
  }
  if ('alarm' in entry) {
    return { ...look, height: 2 * LINE_HEIGHT, ...endingIn(` t="str"><f>${escaped(entry.alarm())}</f><v></v>`) };
  }
  if ('symbol' in entry) {
    const font = `<rFont val="Cambria"/><sz val="13"/>`;
    const runs = runsOf(entry.symbol).map(
      ({ text, position }) =>
        `<r><rPr>${font}<vertAlign val="${position}"/></rPr><t xml:space="preserve">${escaped(text)}</t></r>`,
    );
    if (runs.length === 0) return look;
    return { ...look, align: 'center', height: 20, ...endingIn(` t="inlineStr"><is>${runs.join('')}</is>`) };
  }

  const { cell } = entry;
  const format = numberFormat(entry.format, entry.largest, sheet.decimals);
  const kind = cell.kind === 'formula' ? book.isStale(cell) && 'stale' : cell.kind;
  const { textColor, backgroundColor } = kind ? STYLES[kind] : ({} as CellObject);
  const shown: CellObject = { format, textColor, backgroundColor, alignVertical: 'center' };
  if (cell.formula === null || typeof cell.formula === 'number') return { ...shown, type: Number, value: cell.value };
  const formula = spreadsheetFormula(cell.formula, (first, last = first) =>
    referenceTo(book.addressOf(first), book.addressOf(last), sheet),
  );
  return { ...shown, ...endingIn(`><f>${escaped(formula)}</f><v>${cell.value}</v>`) };
}

function finishing(book: Book, endings: Endings): Feature<Blob> {
  const chart = book.sheets.find((sheet) => sheet.chart)?.chart;
  const names = [...book.names].map(([name, range]) => `<definedName name="${name}">${escaped(range)}</definedName>`);
  const ofChart = (xml: string | undefined) => ({
    insert: (_: unknown, { sheetIndex }: { sheetIndex: number }) => (book.sheets[sheetIndex].chart ? xml : undefined),
  });
  const finishSheet = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const isWide = book.sheets[sheetIndex].rows.some((row) => row.length > 7);
    const page = `<pageSetup paperSize="9" fitToHeight="0" orientation="${isWide ? 'landscape' : 'portrait'}"/>`;
    return xml
      .replace(/<worksheet [^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace('<drawing ', `${page}$&`)
      .replace(/><f>(\d+)<\/f>/g, (_, index) => endings[index]);
  };
  return {
    files: {
      transform: {
        '[Content_Types].xml': { insert: () => chart && CHART_CONTENT_TYPE },
        'xl/workbook.xml': {
          transform: (xml) => xml.replace('<definedNames/>', () => `<definedNames>${names.join('')}</definedNames>`),
        },
        'xl/worksheets/sheet{id}.xml': { transform: finishSheet },
        'xl/drawings/drawing{id}.xml': ofChart(chart && chartAnchor(chart)),
        'xl/drawings/_rels/drawing{id}.xml.rels': ofChart(CHART_RELATIONSHIP),
      },
      write: { files: () => chart && { [CHART_PATH]: chartXml(chart, book.language) } },
    },
  };
}

export async function xlsxOf(book: Book): Promise<Uint8Array> {
  const endings: Endings = [];
  const sheets = book.sheets.map((sheet) => ({
    sheet: sheet.name,
    data: sheet.rows.map((row) => row.map((entry, column) => entry && cellOf(entry, column, sheet, book, endings))),
    columns: Array.from({ length: Math.max(...sheet.rows.map(({ length }) => length)) }, (_, column) => ({
      width: column === 0 ? FIRST_WIDTH : WIDTH,
    })),
    stickyRowsCount: sheet.frozenRows || undefined,
  }));
  const blob = await writeXlsxFile(sheets, { ...FONT, features: [finishing(book, endings)] }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
