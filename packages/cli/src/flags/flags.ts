// Flags that several commands share, and the parsers of their values.
import { INTERIMS } from '@cadangan/core';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** The flags that every command takes. */
export interface CommonFlags {
  readonly tables?: string[];
  readonly plugin?: string[];
}

export function repeatable<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

export function addCommonFlags(command: Command): Command {
  return command
    .option(
      '--tables <dir>',
      'a folder of mortality tables, each under its file’s stem; repeatable',
      repeatable(String),
    )
    .option(
      '--plugin <package-or-path>',
      'a package that adds a method, or replaces the built-in one with its id; repeatable',
      repeatable(String),
    );
}

/** Strict, since `Number('')` is 0 and `parseFloat('5,75')` is 5. */
export function parseNumber(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError(
    'Write a plain number, with a decimal point and no separators, as in 0.0575 or 100000000.',
  );
}

/** An amount of money. `250.000` is a quarter of a million to most of our users, so it is not taken for 250. */
export function parseAmount(text: string): number {
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text)) {
    throw new InvalidArgumentError(
      `The point could mark thousands or decimals. Write ${text.replace('.', '')}, or ${text}0 for decimals.`,
    );
  }
  return parseNumber(text);
}

/** A fraction, or a percentage with its sign. */
export function parseRate(text: string): number {
  return text.endsWith('%') ? Number((parseNumber(text.slice(0, -1)) / 100).toPrecision(15)) : parseNumber(text);
}

export function listOf<Value>(parse: (text: string) => Value): (text: string) => Value[] {
  return (text) => text.split(',').map((item) => parse(item.trim()));
}

export const isJson = (text: string): boolean => text.trimStart().startsWith('{');

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InvalidArgumentError(`This is not JSON: ${(error as Error).message}.`);
  }
}

/** One of an enum's values, in any case and with `-` for `_`. */
export function parseChoice<Value extends string>(values: readonly Value[]): (text: string) => Value {
  return (text) => {
    const value = values.find((name) => name === text.toUpperCase().replaceAll('-', '_'));
    if (!value) throw new InvalidArgumentError(`Choose from ${spell(values)}.`);
    return value;
  };
}

const spell = (values: readonly string[]): string => values.join(', ').toLowerCase().replaceAll('_', '-');

export function choiceFlag(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, `${description}: ${spell(values)}`).argParser(parseChoice(values));
}

export const interimFlag = (): Option => choiceFlag('--interim <mode>', 'reserves between anniversaries', INTERIMS);

export const languageFlag = (description: string): Option =>
  new Option('--language <language>', `the language ${description}`).choices(['en', 'id']).default('en');
