// The flags of declared fields. Each is named after its field, so commander gives its value under the field's name.
import {
  type CustomName,
  type Field,
  type Fields,
  type PlainField,
  type PlainName,
  plainFields,
} from '@cadangan/core/fields';
import { type Command, Option } from 'commander';
import { choiceFlag, listOf, parseAmount, parseChoice, parseNumber, parseRate } from './flags.ts';

const NUMBERS = {
  years: { one: 'years', many: 'years', parse: parseNumber },
  age: { one: 'age', many: 'ages', parse: parseNumber },
  amount: { one: 'amount', many: 'amounts', parse: parseAmount },
  interest: { one: 'rate', many: 'rates', parse: parseRate },
  factor: { one: 'factor', many: 'factors', parse: parseRate },
};

export function flagOf(name: string, field?: Field): string {
  const own = field?.kind === 'custom' ? field.flag : undefined;
  return own ?? `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function parserOf(field: PlainField): (text: string) => unknown {
  if (field.kind === 'switch') return (text) => parseChoice(['TRUE', 'FALSE'])(text) === 'TRUE';
  if (field.kind === 'choice') return parseChoice(Object.keys(field.choices.values));
  const { parse } = NUMBERS[field.kind];
  return field.isList ? listOf(parse) : parse;
}

function optionOf(name: string, field: PlainField): Option {
  const [flag, { label, help, flagHelp = help?.en, isList }] = [flagOf(name), field];
  const sentences = `${label.en}${isList ? ', with commas between' : ''}${flagHelp ? `: ${flagHelp}` : ''}`;
  const description = sentences.replace(/\.$/, '').replace(/(?<=^|: )[A-Z](?=[a-z ])/g, (first) => first.toLowerCase());
  if (field.kind === 'switch') return new Option(flag, description);
  if (field.kind === 'choice') return choiceFlag(`${flag} <choice>`, description, Object.keys(field.choices.values));
  const { one, many } = NUMBERS[field.kind];
  return new Option(`${flag} <${isList ? many : one}>`, description).argParser(parserOf(field));
}

/** Adds a flag for each field, in their order. `custom` has those of the fields that are not plain. */
export function addFieldFlags<Declared extends Fields>(
  command: Command,
  fields: Declared,
  custom: Record<CustomName<Declared>, readonly Option[]>,
): Command {
  for (const [name, field] of Object.entries(fields)) {
    if (field.kind !== 'custom') command.addOption(optionOf(name, field).makeOptionMandatory(field.required === true));
    else for (const option of custom[name as CustomName<Declared>]) command.addOption(option);
  }
  return command;
}

/** The input that the flags give, with `custom` for the fields that are not plain. */
export function fieldValues<Declared extends Fields>(
  fields: Declared,
  flags: Partial<Record<PlainName<Declared>, unknown>>,
  custom: Record<CustomName<Declared>, unknown>,
): unknown {
  return { ...Object.fromEntries(plainFields(fields).map(([name]) => [name, flags[name]])), ...custom };
}
