// The flags that settle what a file leaves open.
import { InputError, type Issue } from '@cadangan/core';
import type { ColumnChoice, ReadOptions, Spelling } from '@cadangan/files';
import { type Command, InvalidArgumentError } from 'commander';
import { choiceFlag, parseNumber, repeatable } from './flags.ts';

export interface ReadFlags extends Omit<ReadOptions, 'columns' | 'spelling' | 'signal'> {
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

const AS_FLAGS: Spelling = {
  sheet: '--sheet',
  columns: '--column FIELD=HEADER',
  year: '--year',
  decimalSeparator: '--decimal-separator',
  dateOrder: '--date-order',
  unpackedBytes: '--max-unpacked-bytes',
  POINT: 'point',
  COMMA: 'comma',
  DAY_FIRST: 'day-first',
  MONTH_FIRST: 'month-first',
};

export function readOptionsOf({
  sheet,
  column,
  year,
  decimalSeparator,
  dateOrder,
  maxUnpackedBytes,
}: ReadFlags): ReadOptions {
  return { sheet, columns: column, year, decimalSeparator, dateOrder, maxUnpackedBytes, spelling: AS_FLAGS };
}

/** A reader's refusal under the file's name. A question names its own flag, so it needs no path in front. */
export function refusalOfFile(file: string, { issues }: InputError): InputError {
  const restated = ({ path, message, choices }: Issue): Issue => ({
    path: choices ? [] : path,
    message: { en: `${file}: ${message.en}`, id: `${file}: ${message.id}` },
  });
  return new InputError(issues.map(restated));
}
