// Written here, over fflate, because write-excel-file takes all rows at once and results may number millions.

import { Zip, ZipDeflate } from 'fflate';
import { columnLetters } from '../sheets/sheet.ts';
import type { Column, Style, Value } from './listings.ts';

/** Excel's 1,048,576 rows, less the header. */
const ROWS_A_SHEET = 1_048_575;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The cell formats of `STYLES`, by position. */
const FORMATS: Record<Style, number> = {
  plain: 0,
  heading: 1,
  id: 2,
  duration: 3,
  money: 4,
  percent: 5,
  warning: 6,
  prose: 7,
  overNumbers: 8,
};
const WRAPPED = ' applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>';
const STYLES =
  `<styleSheet ${MAIN}><numFmts count="2"><numFmt numFmtId="164" formatCode="0.0000"/><numFmt numFmtId="165" formatCode="0.00##%"/></numFmts>` +
  '<fonts count="3"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><color rgb="FFB3261E"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>' +
  '<cellXfs count="9"><xf numFmtId="0"/><xf numFmtId="0" fontId="1" applyFont="1"/>' +
  [49, 164, 4, 165].map((format) => `<xf numFmtId="${format}" applyNumberFormat="1"/>`).join('') +
  `<xf numFmtId="0" fontId="2" applyFont="1"${WRAPPED}<xf numFmtId="0"${WRAPPED}` +
  '<xf numFmtId="0" fontId="1" applyFont="1" applyAlignment="1"><alignment horizontal="right"/></xf></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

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

/** A value in its column's style, or in its own. */
export type Cell = Value | { readonly value: Value; readonly style: Style };

export interface Sheet {
  readonly name: string;
  readonly columns: readonly Pick<Column, 'width' | 'style'>[];
  /** They stay in view. A sheet that has them goes on in another when it is full. */
  readonly headers?: readonly string[];
  readonly rows: AsyncIterable<readonly (readonly Cell[])[]> | Iterable<readonly (readonly Cell[])[]>;
  /** The workbook opens on it, though it is written late. */
  readonly isFirst?: boolean;
}

/** The text of a row that runs across the sheet. */
function proseOf([first]: readonly Cell[]): string | undefined {
  const isProse = typeof first === 'object' && (first?.style === 'prose' || first?.style === 'warning');
  return isProse ? String(first.value) : undefined;
}

const POINTS_A_LINE = 15;

function rowXml({ columns }: Sheet, cells: readonly Cell[], row: number): string {
  // Excel does not fit a row to merged cells.
  const prose = proseOf(cells);
  const lines = prose && Math.ceil((1.1 * prose.length) / columns.reduce((sum, { width }) => sum + width, 0));
  let xml = `<row r="${row}"${lines ? ` ht="${Math.min(27, lines) * POINTS_A_LINE}" customHeight="1"` : ''}>`;
  for (const [at, cell] of cells.entries()) {
    const { value, style } =
      typeof cell === 'object' && cell ? cell : { value: cell, style: columns[at]?.style ?? 'plain' };
    const place = `${columnLetters(at)}${row}`;
    if (typeof value === 'string') xml += textCell(place, value, FORMATS[style]);
    else if (value !== null) xml += `<c r="${place}" s="${FORMATS[style]}"><v>${value}</v></c>`;
  }
  return `${xml}</row>`;
}

const FROZEN = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';

const NUMBERS: readonly Style[] = ['duration', 'money', 'percent'];

const sheetStart = (sheet: Sheet): string =>
  `${DECLARATION}<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">${sheet.headers ? FROZEN : ''}</sheetView></sheetViews><cols>` +
  sheet.columns
    .map(({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
    .join('') +
  `</cols><sheetData>${
    sheet.headers
      ? rowXml(
          sheet,
          sheet.headers.map((value, at) => ({
            value,
            style: NUMBERS.includes(sheet.columns[at].style) ? 'overNumbers' : 'heading',
          })),
          1,
        )
      : ''
  }`;

/** It prints on A4, one page wide. */
function sheetEnd({ columns, headers }: Sheet, proseRows: readonly number[]): string {
  const merges = proseRows
    .map((row) => `<mergeCell ref="A${row}:${columnLetters(columns.length - 1)}${row}"/>`)
    .join('');
  const page = `<pageSetup paperSize="9" fitToHeight="0" orientation="${headers ? 'landscape' : 'portrait'}"/>`;
  return `</sheetData>${merges && `<mergeCells>${merges}</mergeCells>`}${page}</worksheet>`;
}

interface Tab {
  readonly name: string;
  /** The number of its part in the archive. */
  readonly part: number;
}

/** The parts that list the sheets. They come last, when the number of sheets is known. */
function indexParts(tabs: readonly Tab[]): Record<string, string> {
  const each = (write: (part: number, name: string) => string): string =>
    tabs.map(({ part, name }) => write(part, name)).join('');
  const links = (inner: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${inner}</Relationships>`;
  const link = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`;
  const typed = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const sheets = each((n, name) => `<sheet name="${name}" sheetId="${n}" r:id="rId${n}"/>`);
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

/** Streams a workbook. Each sheet is asked for when the one before is written. Text is never a formula or a number. */
export async function* workbookOf(
  sheets: Iterable<Sheet>,
  rowsASheet: number = ROWS_A_SHEET,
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

  const tabs: Tab[] = [];
  function addTab({ name, isFirst }: Sheet, copy: number): ZipDeflate {
    const part = tabs.length + 1;
    tabs[isFirst ? 'unshift' : 'push']({ name: copy > 1 ? `${name} ${copy}` : name, part });
    return addPart(`xl/worksheets/sheet${part}.xml`);
  }

  for (const sheet of sheets) {
    let [copies, filled, xml] = [1, 0, sheetStart(sheet)];
    let part = addTab(sheet, copies);
    const proseRows: number[] = [];
    for await (const batch of sheet.rows) {
      for (const cells of batch) {
        if (filled === rowsASheet) {
          part.push(Buffer.from(xml + sheetEnd(sheet, proseRows.splice(0))), true);
          part = addTab(sheet, ++copies);
          [filled, xml] = [0, sheetStart(sheet)];
        }
        const row = ++filled + (sheet.headers ? 1 : 0);
        if (proseOf(cells)) proseRows.push(row);
        xml += rowXml(sheet, cells, row);
      }
      part.push(Buffer.from(xml));
      xml = '';
      if (packed.length > 0) yield Buffer.concat(packed.splice(0));
    }
    part.push(Buffer.from(xml + sheetEnd(sheet, proseRows)), true);
  }
  for (const [name, content] of Object.entries(indexParts(tabs)))
    addPart(name).push(Buffer.from(DECLARATION + content), true);
  zip.end();
  yield Buffer.concat(packed);
}
