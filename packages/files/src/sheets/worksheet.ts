// The cells of one XLSX worksheet.

import type { Cell } from '../cells/cell.ts';
import { dateOfSerial } from '../cells/dates.ts';
import { isRounded, shifted } from '../cells/numbers.ts';
import { isFilled, type Row } from './sheet.ts';
import type { Attributes, XmlHandlers } from './xml.ts';
import { refuseDamage } from './zip.ts';

/** How a number is shown, where that changes its meaning. A count is the digits that zeros pad it to. */
export type Format = 'DATE' | 'PERCENT' | number | undefined;

export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly Format[];
  readonly epoch: number;
}

/** Cells further right are not read, so that one stray cell cannot make every row 16,384 wide. */
export const MOST_COLUMNS = 1000;

export function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'PERCENT';
    return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) ? 'DATE' : undefined;
  }
  if (/^0{2,30}$/.test(code)) return code.length;
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (symbols.includes('%')) return 'PERCENT';
  return /[dy]/i.test(symbols) && !/[0#]|general|standard/i.test(symbols) ? 'DATE' : undefined;
}

/** Joins the runs of a string, without their phonetic guides. */
export function richText(): Required<XmlHandlers> & { take(): string } {
  let [text, isPhonetic] = ['', false];
  return {
    open(name) {
      if (name === 'rPh') isPhonetic = true;
    },
    close(name, content) {
      if (name === 'rPh') isPhonetic = false;
      else if (name === 't' && !isPhonetic) text += content;
    },
    take() {
      const whole = text;
      text = '';
      if (!whole.includes('_x')) return whole;
      return whole.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    },
  };
}

export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function numberCell(text: string, format: Format, epoch: number): Cell {
  const value = Number(text);
  if (text.trim() === '' || !Number.isFinite(value)) return text;
  if (format === undefined) return value;
  if (format === 'DATE') return dateOfSerial(value, epoch) ?? value;
  if (format === 'PERCENT') return `${shifted(value, 2)}%`;
  return Number.isInteger(value) && value >= 0 && !isRounded(value) ? String(value).padStart(format, '0') : value;
}

/** Handlers that add each finished row to `rows`. */
export function worksheetHandlers({ strings, formats, epoch }: Shared): { handlers: XmlHandlers; rows: Row[] } {
  const rows: Row[] = [];
  const inline = richText();
  let cells: Cell[] = [];
  let cell: Attributes = {};
  let [number, column, value, formula] = [0, -1, '', ''];

  function content(): Cell {
    const { t: type = 'n', s: style = '0' } = cell;
    if (type === 'inlineStr') return inline.take() || value;
    // A program that writes formulas without computing them leaves no value; that is not a blank.
    if (value === '') return type === 'str' ? '' : formula;
    if (type === 's') return strings[Number(value)] ?? refuseDamage();
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    return type === 'n' ? numberCell(value, formats[Number(style)], epoch) : value;
  }

  function place(filling: Cell): void {
    if (filling === '' || column < 0 || column >= MOST_COLUMNS) return;
    while (cells.length < column) cells.push('');
    cells[column] = filling;
  }

  const handlers: XmlHandlers = {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        value = formula = '';
      } else if (name === 'row') {
        number = /^\d{1,9}$/.test(attributes.r ?? '') ? Number(attributes.r) : number + 1;
        cells = [];
        column = -1;
      } else inline.open(name, attributes);
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 'c') place(content());
      else if (name === 'f') formula = `=${text}`;
      else if (name !== 'row') inline.close(name, text);
      else if (isFilled({ number, cells })) rows.push({ number, cells });
    },
  };
  return { handlers, rows };
}
