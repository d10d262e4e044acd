// What a report is made of: headings, paragraphs, numbered tables and numbered charts.
import type { Note, Text } from '@cadangan/core';
import * as docx from 'docx';
import { ChartRun } from 'docx/charts';
import { CHART_COLORS, chartTitle, MOST_SERIES } from '../model/comparison.ts';
import { RESERVE } from '../model/method.ts';
import { printable } from '../model/printable.ts';
import type { Column, Heading, Table } from '../model/table.ts';
import type { Language } from '../request.ts';
import { equation } from './equations.ts';
import type { Numbers } from './numbers.ts';

/** In twentieths of a point: A4, and what is left between its margins. */
const PAGE = { size: { width: 11906, height: 16838 }, margin: { top: 1418, bottom: 1418, left: 1418, right: 1418 } };
const TEXT_WIDTH = PAGE.size.width - PAGE.margin.left - PAGE.margin.right;
/** Of a digit in a table, and of the space around a cell's text. */
/** So that a chart can be printed in gray. With the colors, no two of its lines are alike. */
const DASHES = ['solid', 'dash', 'shortDot', 'dashDot', 'longDash'] as const;

const [DIGIT_WIDTH, CELL_PADDING] = [92, 190];
/** A table of no more rows is kept on one page. */
const SHORT_TABLE = 32;

const RULE = { style: docx.BorderStyle.SINGLE, size: 6, color: '000000' };
const BORDERS = { ...docx.TableBorders.NONE, top: RULE, bottom: RULE };
const FONT = 'Times New Roman';

const heading = (size: number, before: number) => ({
  run: { font: FONT, size, bold: true, color: '000000' },
  paragraph: { keepNext: true, spacing: { before, after: 120 } },
});

function stylesIn(language: Language): docx.IStylesOptions {
  const style = (
    id: string,
    paragraph: docx.IParagraphStylePropertiesOptions,
    run: docx.IRunStylePropertiesOptions = {},
  ) => ({
    id,
    name: id,
    basedOn: 'Normal',
    paragraph,
    run,
  });
  return {
    default: {
      document: { run: { font: FONT, size: 24, language: { value: language === 'id' ? 'id-ID' : 'en-US' } } },
      title: { ...heading(32, 0), paragraph: { alignment: 'center', spacing: { after: 240 } } },
      heading1: heading(28, 360),
      heading2: heading(24, 280),
    },
    paragraphStyles: [
      style('Prose', { spacing: { before: 80, after: 120 } }),
      style('Step', { keepNext: true, spacing: { before: 140, after: 60 } }),
      style('Equation', { spacing: { after: 80 } }),
      style('Caption', { alignment: 'center', spacing: { before: 240, after: 100 } }, { size: 22 }),
      style('Cell', { spacing: { before: 20, after: 20 } }, { size: 18 }),
    ],
  };
}

export class Pages {
  readonly language: Language;
  private readonly children: (docx.Paragraph | docx.Table)[] = [];
  private readonly counts = { Table: 0, Figure: 0 };

  constructor(language: Language) {
    this.language = language;
  }

  add(...paragraphs: docx.Paragraph[]): void {
    this.children.push(...paragraphs);
  }

  heading(text: Text, level: 'Title' | 'Heading1' | 'Heading2', pageBreakBefore = false): void {
    this.add(new docx.Paragraph({ text: this.say(text), heading: level, pageBreakBefore }));
  }

  prose(text: Text, ...more: docx.ParagraphChild[]): void {
    this.add(new docx.Paragraph({ style: 'Prose', children: [new docx.TextRun(this.say(text)), ...more] }));
  }

  notes(notes: readonly Note[], about = ''): void {
    for (const { message, warning } of notes) {
      const kind = warning ? { en: 'Warning', id: 'Peringatan' } : { en: 'Note', id: 'Catatan' };
      const lead = new docx.TextRun({ text: `${this.say(kind)}${about && ` (${printable(about)})`}: `, bold: true });
      this.add(new docx.Paragraph({ style: 'Prose', children: [lead, new docx.TextRun(this.say(message))] }));
    }
  }

  facts(title: Text, rows: readonly (readonly [Text, string])[], shareOfLabels = 0.4): void {
    const widths = [shareOfLabels, 1 - shareOfLabels].map((share) => Math.round(share * TEXT_WIDTH));
    const cell = (text: string) => {
      const children = [new docx.TextRun({ text: printable(text), size: 22 })];
      return new docx.TableCell({ children: [new docx.Paragraph({ style: 'Cell', keepNext: true, children })] });
    };
    this.grid(
      title,
      widths,
      rows.map(([label, text]) => new docx.TableRow({ children: [cell(this.say(label)), cell(text)] })),
    );
  }

  /** Columns that the page has no room for go on in a further table. */
  table(
    table: Table,
    numbers: Numbers,
    rows: readonly number[] = table.rows,
    columns: readonly Column[] = table.columns,
  ): void {
    const printed = ({ label, symbol }: Heading, texts: readonly string[], alignment: 'center' | 'right') => {
      const longest = Math.max(
        ...[...texts, ...this.say(label).split(' ')].map(({ length }) => Math.min(length, 30)),
        symbol.length > 12 ? 12 : 0,
      );
      return { label, symbol, texts, alignment, width: longest * DIGIT_WIDTH + CELL_PADDING };
    };
    const indexes = table.indexes.map((index) =>
      printed(
        index,
        rows.map((row) => `${index.at(row)}`),
        'center',
      ),
    );
    const widthOf = (part: typeof indexes) => part.reduce((sum, { width }) => sum + width, 0);
    const parts: (typeof indexes)[] = [];
    for (const column of columns) {
      const { cells, format } = column;
      const largest = Math.max(...rows.map((row) => Math.abs(cells[row]?.value ?? 0)));
      const next = printed(
        column,
        rows.map((row) => (cells[row] ? numbers.text(cells[row].value, format, largest) : '')),
        'right',
      );
      const last = parts.at(-1);
      if (last && widthOf(last) + next.width <= TEXT_WIDTH) last.push(next);
      else parts.push([...indexes, next]);
    }
    for (const [k, part] of parts.entries()) {
      const header = part.map(({ label, symbol, alignment }) => {
        const lines = [
          ...(label.en ? [new docx.TextRun({ text: this.say(label), bold: true })] : []),
          ...(symbol ? [equation(symbol)] : []),
        ];
        const children = lines.map(
          (line) =>
            new docx.Paragraph({
              style: 'Cell',
              alignment,
              keepNext: true,
              children: [line, new docx.TextRun('\u200b')],
            }),
        );
        return new docx.TableCell({ children, borders: { bottom: RULE }, verticalAlign: 'center' });
      });
      const body = rows.map((_, row) => {
        const keepNext = rows.length <= SHORT_TABLE ? row + 1 < rows.length : row < 3;
        const children = part.map(
          ({ texts, alignment }) =>
            new docx.TableCell({
              children: [new docx.Paragraph({ style: 'Cell', alignment, keepNext, text: printable(texts[row]) })],
            }),
        );
        return new docx.TableRow({ children, cantSplit: true });
      });
      const { title } = table;
      const stretch = Math.min(1.5, TEXT_WIDTH / widthOf(part));
      this.grid(
        k === 0 ? title : { en: `${title.en} (continued)`, id: `${title.id} (lanjutan)` },
        part.map(({ width }) => Math.floor(width * stretch)),
        [new docx.TableRow({ children: header, tableHeader: true }), ...body],
      );
    }
  }

  /** Of reserves by year. */
  chart(table: Table, decimals: number): void {
    const title = chartTitle(table);
    const chart = new ChartRun({
      type: 'scatter',
      lines: 'straight',
      markers: false,
      series: table.columns.slice(0, MOST_SERIES).map(({ label, cells }, k) => ({
        name: this.say(label),
        points: cells.map(({ value }, t) => ({ x: t, y: value })),
        color: CHART_COLORS[k % CHART_COLORS.length],
        line: { width: 1.5, dash: DASHES[k % DASHES.length] },
      })),
      xAxis: {
        title: this.say(table.indexes[0].label),
        minimum: 0,
        maximum: Math.max(1, table.rows.length - 1),
        gridlines: false,
      },
      yAxis: { title: this.say(RESERVE), numberFormat: decimals > 2 ? 'General' : '#,##0' },
      legend: { position: 'bottom' },
      font: { name: FONT },
      // The legend takes about a line for every two series.
      transformation: { width: 580, height: 320 + 8 * Math.min(MOST_SERIES, table.columns.length) },
      altText: { name: this.say(title), description: this.say(title) },
    });
    this.add(new docx.Paragraph({ alignment: 'center', keepNext: true, spacing: { before: 240 }, children: [chart] }));
    this.caption('Figure', title);
  }

  async bytes(title: Text): Promise<Uint8Array> {
    const pageNumber = new docx.Paragraph({
      alignment: 'center',
      children: [new docx.TextRun({ children: [docx.PageNumber.CURRENT] })],
    });
    const document = new docx.Document({
      title: this.say(title),
      creator: 'cadangan',
      styles: stylesIn(this.language),
      sections: [
        {
          properties: { page: PAGE },
          footers: { default: new docx.Footer({ children: [pageNumber] }) },
          children: this.children,
        },
      ],
    });
    return new Uint8Array(await docx.Packer.toArrayBuffer(document));
  }

  private say(text: Text): string {
    return printable(text[this.language]);
  }

  private grid(title: Text, columnWidths: number[], rows: docx.TableRow[]): void {
    this.caption('Table', title);
    const width = { size: columnWidths.reduce((sum, each) => sum + each), type: docx.WidthType.DXA };
    const margins = { left: 70, right: 70 };
    this.children.push(
      new docx.Table({ rows, columnWidths, width, margins, borders: BORDERS, layout: 'fixed', alignment: 'center' }),
    );
  }

  /** The number is a field, so Word renumbers it in the user's own chapter. A table's caption stands above it. */
  private caption(kind: 'Table' | 'Figure', title: Text): void {
    const name = this.say({ en: kind, id: kind === 'Table' ? 'Tabel' : 'Gambar' });
    const number = new docx.SimpleField(`SEQ ${name} \\* ARABIC`, `${++this.counts[kind]}`);
    const children = [new docx.TextRun(`${name} `), number, new docx.TextRun(`. ${this.say(title)}`)];
    this.add(new docx.Paragraph({ style: 'Caption', keepNext: kind === 'Table', children }));
  }
}
