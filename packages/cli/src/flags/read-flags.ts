// The flags that settle what a file leaves open.
import { InputError, type Issue } from '@cadangan/core';
import type { CodeChoice, ColumnChoice, FieldValue, ReadOptions, Spelling } from '@cadangan/files';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { choiceFlag, parseNumber, repeatable } from './flags.ts';

export interface ReadFlags extends Omit<ReadOptions, 'columns' | 'constants' | 'codes' | 'spelling' | 'signal'> {
  readonly column?: ColumnChoice[];
  readonly set?: FieldValue[];
  readonly code?: CodeChoice[];
}

/** A repeatable flag whose value has parts, each a named group of `pattern`. */
function partsFlag(flag: string, description: string, pattern: RegExp, example: string): Option {
  const parse = (text: string): object => {
    const parts = pattern.exec(text)?.groups;
    if (parts) return { ...parts };
    throw new InvalidArgumentError(`Write ${flag.slice(flag.indexOf('<') + 1, -1).toUpperCase()}, as in "${example}".`);
  };
  return new Option(flag, `${description}; repeatable`).argParser<object[]>(repeatable(parse));
}

export function parseCount(text: string): number {
  const count = parseNumber(text);
  if (Number.isSafeInteger(count) && count > 0) return count;
  throw new InvalidArgumentError('Write a whole number above 0.');
}

export function addReadFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'the worksheet, where several could be meant')
    .addOption(
      partsFlag(
        '--column <field=header>',
        'the column that holds a field, by its header or as [C]',
        /^(?<field>[^=]+)=(?<header>.*)$/s,
        'age=Usia Masuk',
      ),
    )
    .addOption(
      partsFlag('--set <field=value>', 'one value for all rows', /^(?<field>[^=]+)=(?<value>.*)$/s, 'plan=term'),
    )
    .addOption(
      partsFlag(
        '--code <field:code=value>',
        'what one of the file’s own words means',
        /^(?<field>[^:=]+):(?<code>.*)=(?<value>.*)$/s,
        'plan:WL=whole life',
      ),
    )
    .addOption(
      partsFlag(
        '--only <header=value>',
        'read only the rows that have this value',
        /^(?<header>[^=]+)=(?<value>.*)$/s,
        'smoker=N',
      ),
    )
    .option('--delimiter <character>', 'what stands between the cells; "tab" for a tab')
    .addOption(choiceFlag('--decimal-separator <mark>', 'for numbers such as 250.000', ['POINT', 'COMMA']))
    .option('--max-unpacked-bytes <bytes>', 'the most that an XLSX may unpack to', parseCount);
}

const AS_FLAGS: Spelling = {
  sheet: '--sheet',
  columns: '--column FIELD=HEADER',
  constants: '--set FIELD=VALUE',
  codes: '--code FIELD:CODE=VALUE',
  only: '--only HEADER=VALUE',
  firstAge: '--first-age',
  delimiter: '--delimiter',
  year: '--year',
  decimalSeparator: '--decimal-separator',
  dateOrder: '--date-order',
  unpackedBytes: '--max-unpacked-bytes',
  POINT: 'point',
  COMMA: 'comma',
  DAY_FIRST: 'day-first',
  MONTH_FIRST: 'month-first',
};

/** `earlier`, less the answers that one of `later` gives again, and then `later`. */
function overridden<Answer extends object>(
  earlier: readonly Answer[] | null | undefined,
  later: readonly Answer[] | null | undefined,
  ...keys: (keyof Answer)[]
): Answer[] {
  const isSame = (one: Answer, other: Answer): boolean => keys.every((key) => one[key] === other[key]);
  return [...(earlier ?? []).filter((one) => !later?.some((other) => isSame(one, other))), ...(later ?? [])];
}

/** `spelling` is for flags that this file has under other names. The flags override what `start` says. */
export function readOptionsOf(flags: ReadFlags, spelling?: Spelling, start: ReadOptions = {}): ReadOptions {
  const single = [
    'sheet',
    'year',
    'firstAge',
    'delimiter',
    'decimalSeparator',
    'dateOrder',
    'maxUnpackedBytes',
  ] as const;
  return {
    ...Object.fromEntries(single.map((name) => [name, flags[name] ?? start[name]])),
    columns: overridden(start.columns, flags.column, 'field'),
    constants: overridden(start.constants, flags.set, 'field'),
    codes: overridden(start.codes, flags.code, 'field', 'code'),
    only: overridden(start.only, flags.only, 'header'),
    spelling: { ...AS_FLAGS, ...spelling },
  };
}

/** A reader's refusal under the file's name. It names its own flags, so it needs none of the API's paths in front. */
export function refusalOfFile(file: string, { issues }: InputError): InputError {
  const restated = ({ message }: Issue): Issue => ({
    path: [],
    message: { en: `${file}: ${message.en}`, id: `${file}: ${message.id}` },
  });
  return new InputError(issues.map(restated));
}
