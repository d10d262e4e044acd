// Any GraphQL input, written with no quotes as PATH=VALUE: allowance.rate=2.5%. Its type says how to read each value.
import { type Path, refuse } from '@cadangan/core';
import { InvalidArgumentError } from 'commander';
import {
  type GraphQLInputType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isRequiredInputField,
} from 'graphql';
import { parseNumber } from './flags.ts';

export interface Assignment {
  readonly keys: readonly string[];
  /** Left out, it turns a Boolean on. */
  readonly text?: string;
}

export function parseAssignment(argument: string): Assignment {
  const [, name, text] = /^([\w-]+(?:\.[\w-]+)*)(?:=(.*))?$/s.exec(argument) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=VALUE, with a point between the parts of a name.');
  return { keys: name.split('.'), text };
}

export interface Reading {
  /** The flag that takes the assignments. */
  readonly flag: string;
  /** Starts the path of any refusal. */
  readonly path: Path;
  readonly parseFloat: (text: string) => number;
}

const refuseAt = ({ path }: Reading, keys: Path, en: string): never => refuse([...path, ...keys], { en, id: en });

/** The name as given if there is one; else in any case, and with or without `-` and `_`. */
function match(given: string, names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
  const alike = names.filter((name) => plain(name) === plain(given));
  return names.includes(given) ? given : alike.length === 1 ? alike[0] : undefined;
}

function choose(given: string, names: readonly string[]): string {
  const name = match(given, names);
  if (name === undefined) throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);
  return name;
}

function itemsOf(text: string): string[] {
  // 0,05 and 2,5% are single numbers to most of our users, and 1,000 is one to the rest.
  if (/\d,0\d|(^|,)-?\d+,\d+%/.test(text)) {
    throw new InvalidArgumentError(
      'A comma parts the entries of a list. Write decimals with a point, no separators, and % on every entry or on none.',
    );
  }
  return text === '' ? [] : text.split(',').map((item) => item.trim());
}

function parseValue(wrapped: GraphQLInputType, text: string | undefined, reading: Reading): unknown {
  const type = getNullableType(wrapped);
  if (String(type) === 'Boolean') return choose(text ?? 'true', ['true', 'false']) === 'true';
  if (text === undefined) throw new InvalidArgumentError('Give its value after an equals sign, with no spaces.');
  if (isListType(type)) return itemsOf(text).map((item) => parseValue(type.ofType, item, reading));
  if (isEnumType(type))
    return choose(
      text,
      type.getValues().map(({ name }) => name),
    );
  if (type.name === 'Int') return parseNumber(text);
  return type.name === 'Float' ? reading.parseFloat(text) : text;
}

/** What a user could write to give something at `keys`: the next names, where it has parts. */
function waysToGive(wrapped: GraphQLInputType, keys: Path): string[] {
  const type = getNullableType(wrapped);
  if (isListType(type) && hasParts(type)) return waysToGive(type.ofType, [...keys, 0]);
  const name = keys.map((key) => (typeof key === 'number' ? key + 1 : key));
  const parts = isInputObjectType(type) ? Object.keys(type.getFields()).map((part) => [...name, part]) : [name];
  return parts.map((part) => part.join('.'));
}

function hasParts(wrapped: GraphQLInputType): boolean {
  const type = getNullableType(wrapped);
  return isListType(type) ? hasParts(type.ofType) : isInputObjectType(type);
}

/** `held`, the value at `at`, with one more assignment made inside it. */
function assign(wrapped: GraphQLInputType, held: unknown, at: Path, given: Assignment, reading: Reading): unknown {
  const [type, key] = [getNullableType(wrapped), given.keys[at.length]];
  const refuseWith = (fault: string): never =>
    refuseAt(reading, at, `${fault} Choose from ${waysToGive(type, at).join(', ')}.`);
  if (!hasParts(type)) {
    if (key !== undefined) refuseAt(reading, at, `It has no part "${key}". Write ${waysToGive(type, at)}=VALUE.`);
    if (held !== undefined) refuseAt(reading, at, 'It is given twice.');
    try {
      return parseValue(type, given.text, reading);
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      return refuseAt(reading, at, (given.text ? `"${given.text}" is not allowed. ` : '') + error.message);
    }
  }
  if (key === undefined) refuseWith('It has parts.');
  if (isListType(type)) {
    const items: unknown[] = [held ?? []].flat();
    const index = Number(key) - 1;
    if (!Number.isInteger(index) || index < 0 || index > items.length)
      refuseWith('Number its entries from 1, in order.');
    items[index] = assign(type.ofType, items[index], [...at, index], given, reading);
    return items;
  }
  const fields = isInputObjectType(type) ? type.getFields() : {};
  const name = match(key, Object.keys(fields)) ?? refuseWith(`There is no "${key}".`);
  const parts = { ...(held as Record<string, unknown>) };
  const before = Object.hasOwn(parts, name) ? parts[name] : undefined;
  return { ...parts, [name]: assign(fields[name].type, before, [...at, name], given, reading) };
}

function refuseMissing(wrapped: GraphQLInputType, value: unknown, at: Path, reading: Reading): void {
  const type = getNullableType(wrapped);
  if (!isInputObjectType(type) || typeof value !== 'object' || value === null) return;
  for (const field of Object.values(type.getFields())) {
    const [part, keys] = [(value as Record<string, unknown>)[field.name], [...at, field.name]];
    if (part === undefined && isRequiredInputField(field)) {
      const ways = waysToGive(field.type, keys).map((name) => `${reading.flag} ${name}=VALUE`);
      refuseAt(reading, at, `It needs "${field.name}". Add ${ways.join(' or ')}.`);
    }
    refuseMissing(field.type, part, keys, reading);
  }
}

/** `start` with the assignments made, ready for `coerceInput`. */
export function assignAll(
  type: GraphQLInputType,
  start: unknown,
  assignments: readonly Assignment[],
  reading: Reading,
): unknown {
  const value = assignments.reduce((held, given) => assign(type, held, [], given, reading), start);
  refuseMissing(type, value, [], reading);
  return value;
}
