// The flags that settle what a file leaves open.
import { InputError, type Issue } from '@cadangan/core';
import type { ColumnChoice, ReadOptions } from '@cadangan/files';
import { type Command, InvalidArgumentError } from 'commander';
import { choiceFlag, parseNumber, repeatable } from './flags.ts';

export interface ReadFlags extends Omit<ReadOptions, 'columns' | 'signal'> {
  readonly column?: ColumnChoice[];
}

function parseColumn(text: string): ColumnChoice {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write FIELD=HEADER, as in "age=Usia Masuk".');
  return { field: text.slice(0, at), header: text.slice(at + 1) };
}

export function parseCount(text: string): number {
  const count = parseNumber(text);
  if (Number.isSafeInteger(count) && count > 0) return count;
  throw new InvalidArgumentError('Write a whole number above 0.');
}

export function addReadFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'the worksheet, where several could be meant')
    .option('--column <field=header>', 'the column that holds a field; repeatable', repeatable(parseColumn))
    .addOption(choiceFlag('--decimal-separator <mark>', 'for numbers such as 250.000', ['POINT', 'COMMA']))
    .option('--max-unpacked-bytes <bytes>', 'the most that an XLSX may unpack to', parseCount);
}

export function readOptionsOf({
  sheet,
  column,
  year,
  decimalSeparator,
  dateOrder,
  maxUnpackedBytes,
}: ReadFlags): ReadOptions {
  return { sheet, columns: column, year, decimalSeparator, dateOrder, maxUnpackedBytes };
}

const FLAGS: Readonly<Record<string, string>> = {
  sheet: '--sheet',
  columns: '--column FIELD=HEADER',
  year: '--year',
  decimalSeparator: '--decimal-separator',
  dateOrder: '--date-order',
};

/** A reader's message, with flags in place of the API's options. */
export function inFlags(message: string): string {
  return message
    .replace(/the option (sheet|columns|year|decimalSeparator|dateOrder)\b/g, (_, option) => FLAGS[option])
    .replace('POINT or COMMA', 'point or comma')
    .replace(/\b(DAY|MONTH)_FIRST\b/g, (_, unit) => `${unit.toLowerCase()}-first`)
    .replace('(unpackedBytes)', '(--max-unpacked-bytes)');
}

/** A reader's refusal as a command's user should read it: under the file's name, and naming flags. */
export function refusalOfFile(file: string, { issues }: InputError): InputError {
  const restated = ({ path, message }: Issue): Issue => {
    const en = inFlags(message.en);
    return { path: en === message.en ? path : [], message: { ...message, en: `${file}: ${en}` } };
  };
  return new InputError(issues.map(restated));
}
