// Written here, over fflate, because write-excel-file takes all rows at once and results may number millions.

import type { PolicyResult, Text } from '@cadangan/core';
import { Zip, ZipDeflate } from 'fflate';
import type { RejectedRow } from '../portfolio/rejected.ts';
import { columnLetters } from '../sheets/sheet.ts';
import { REJECTED_COLUMNS, RESULT_COLUMNS } from './csv.ts';

/** Excel's 1,048,576 rows, less the header. */
const ROWS_A_SHEET = 1_048_575;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The cell formats of `STYLES`, by position. */
const [HEADING, TEXT, DURATION, MONEY] = [1, 2, 3, 4];
const STYLES =
  `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="0.0000"/></numFmts>` +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="5"><xf numFmtId="0"/><xf numFmtId="0" fontId="1" applyFont="1"/>' +
  [49, 164, 4].map((format) => `<xf numFmtId="${format}" applyNumberFormat="1"/>`).join('') +
  '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** What XML cannot hold is written `_x0001_`, so an underscore that would read as such a code is too. */
const UNSAFE = /[&<>\ufffe\uffff]|[^\P{Cc}\t\n]|_(?=x[\da-f]{4}_)/giu;

function textCell(place: string, text: string, style: number): string {
  const safe = text.replace(
    UNSAFE,
    (mark) => ENTITIES[mark] ?? `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  const space = safe === safe.trim() ? '' : ' xml:space="preserve"';
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t${space}>${safe}</t></is></c>`;
}

const numberCell = (place: string, value: number | null, style: number): string =>
  value === null ? '' : `<c r="${place}" s="${style}"><v>${value}</v></c>`;

/** How a list of items is laid out. */
interface Listing<Item> {
  readonly sheetName: string;
  readonly headers: readonly string[];
  readonly widths: readonly number[];
  cellsOf(item: Item, row: number): string;
}

const RESULTS: Listing<PolicyResult> = {
  sheetName: 'Reserves',
  headers: RESULT_COLUMNS,
  widths: [20, 14, 10, 22, 80],
  cellsOf: ({ policyId, state, duration, reserve, error }, row) =>
    `${textCell(`A${row}`, policyId, TEXT)}${textCell(`B${row}`, state, 0)}` +
    `${numberCell(`C${row}`, duration, DURATION)}${numberCell(`D${row}`, reserve, MONEY)}` +
    `${error ? textCell(`E${row}`, error.message.en, 0) : ''}`,
};

const rejectedIn = (language: keyof Text): Listing<RejectedRow> => ({
  sheetName: 'Rejected',
  headers: REJECTED_COLUMNS,
  widths: [10, 20, 24, 100],
  cellsOf: ({ row: number, policyId, column, error }, row) =>
    `${numberCell(`A${row}`, number, 0)}${textCell(`B${row}`, policyId ?? '', TEXT)}` +
    `${textCell(`C${row}`, column ?? '', TEXT)}${textCell(`D${row}`, error.message[language], 0)}`,
});

const sheetStart = ({ headers, widths }: Omit<Listing<never>, 'cellsOf'>): string =>
  `${DECLARATION}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>' +
  widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`).join('') +
  `</cols><sheetData><row r="1">${headers.map((name, at) => textCell(`${columnLetters(at)}1`, name, HEADING)).join('')}</row>`;
const SHEET_END = '</sheetData></worksheet>';

/** The parts that list the sheets. They come last, when the number of sheets is known. */
function indexParts(sheetName: string, sheetCount: number): Record<string, string> {
  const each = (write: (sheet: number) => string): string =>
    Array.from({ length: sheetCount }, (_, at) => write(at + 1)).join('');
  const links = (inner: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${inner}</Relationships>`;
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const typed = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const sheets = each((n) => `<sheet name="${sheetName}${n > 1 ? ` ${n}` : ''}" sheetId="${n}" r:id="rId${n}"/>`);
  return {
    'xl/styles.xml': STYLES,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets>${sheets}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each((n) => link(`rId${n}`, 'worksheet', `worksheets/sheet${n}.xml`)) + link('rId0', 'styles', 'styles.xml'),
    ),
    '_rels/.rels': links(link('rId1', 'officeDocument', 'xl/workbook.xml')),
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${typed('workbook', 'sheet.main')}${typed('styles', 'styles')}${each((n) => typed(`worksheets/sheet${n}`, 'worksheet'))}</Types>`,
  };
}

/** Streams a workbook, with a further sheet whenever one is full. Text is never a formula or a number. */
async function* workbookOf<Item>(
  listing: Listing<Item>,
  items: AsyncIterable<readonly Item[]>,
  rowsASheet: number,
): AsyncIterable<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  function addPart(name: string): ZipDeflate {
    const part = new ZipDeflate(name, { level: 1 });
    zip.add(part);
    return part;
  }

  let [sheetCount, filled, xml] = [1, 0, sheetStart(listing)];
  let sheet = addPart('xl/worksheets/sheet1.xml');
  for await (const batch of items) {
    for (const item of batch) {
      if (filled === rowsASheet) {
        sheet.push(Buffer.from(xml + SHEET_END), true);
        sheet = addPart(`xl/worksheets/sheet${++sheetCount}.xml`);
        [filled, xml] = [0, sheetStart(listing)];
      }
      const row = ++filled + 1;
      xml += `<row r="${row}">${listing.cellsOf(item, row)}</row>`;
    }
    sheet.push(Buffer.from(xml));
    xml = '';
    if (packed.length > 0) yield Buffer.concat(packed.splice(0));
  }
  sheet.push(Buffer.from(xml + SHEET_END), true);
  for (const [name, content] of Object.entries(indexParts(listing.sheetName, sheetCount)))
    addPart(name).push(Buffer.from(DECLARATION + content), true);
  zip.end();
  yield Buffer.concat(packed);
}

export function resultsAsXlsx(
  results: AsyncIterable<readonly PolicyResult[]>,
  resultsASheet: number = ROWS_A_SHEET,
): AsyncIterable<Uint8Array> {
  return workbookOf(RESULTS, results, resultsASheet);
}

export function rejectedAsXlsx(
  rows: AsyncIterable<readonly RejectedRow[]>,
  language: keyof Text = 'en',
): AsyncIterable<Uint8Array> {
  return workbookOf(rejectedIn(language), rows, ROWS_A_SHEET);
}
