// Why a value from outside is not of its GraphQL type. graphql-js says so in English alone, and names no field.
import type { Issue, Path, Text } from '@cadangan/core';
import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
} from 'graphql';
import { suggestionList } from 'graphql/jsutils/suggestionList.js';

const MOST_ISSUES = 50;

const SCALARS: Readonly<Record<string, Text>> = {
  Int: {
    en: 'a whole number of up to nine digits, without quotes',
    id: 'bilangan bulat sampai sembilan angka, tanpa tanda kutip',
  },
  Float: { en: 'a number, without quotes', id: 'bilangan, tanpa tanda kutip' },
  Boolean: { en: 'true or false, without quotes', id: 'true atau false, tanpa tanda kutip' },
  Date: { en: 'a date as text, as in "2025-12-31"', id: 'tanggal sebagai teks, misalnya "2025-12-31"' },
  File: {
    en: 'a file, uploaded in a multipart request; to send its contents as a string, use "text"',
    id: 'berkas yang diunggah dalam permintaan multipart; untuk mengirim isinya sebagai teks, pakai "text"',
  },
};

function allowedIn(type: GraphQLLeafType | GraphQLInputObjectType): Text {
  if (isInputObjectType(type)) return { en: `an object, a ${type.name}`, id: `objek ${type.name}` };
  if (!isEnumType(type)) return SCALARS[type.name] ?? { en: 'text, in quotes', id: 'teks, dalam tanda kutip' };
  const names = type.getValues().map(({ name }) => name);
  return { en: `one of ${names.join(', ')}`, id: `salah satu dari ${names.join(', ')}` };
}

function asFraction(value: unknown): Text | undefined {
  const percent = /^(-?\d{1,4}(?:[.,]\d{1,12})?) ?%$/.exec(typeof value === 'string' ? value : '')?.[1];
  const fraction = percent && Number(`${percent.replace(',', '.')}e-2`);
  return percent ? { en: `it as a fraction: ${fraction}`, id: `sebagai pecahan desimal: ${fraction}` } : undefined;
}

function shown(value: unknown): string {
  if (typeof value === 'object') return Array.isArray(value) ? '[…]' : '{…}';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function parses(type: GraphQLLeafType, value: unknown): boolean {
  try {
    return type.parseValue(value) !== undefined;
  } catch {
    return false;
  }
}

function unknownField(key: string, names: readonly string[], owner: unknown): Text {
  const meant = key.length > 60 ? undefined : suggestionList(key, names)[0];
  return {
    en: `"${owner}" has no field ${shown(key)}. ${meant ? `Did you mean "${meant}"?` : `Its fields are ${names.join(', ')}.`}`,
    id: `"${owner}" tidak mempunyai field ${shown(key)}. ${meant ? `Mungkin maksud Anda "${meant}"?` : `Field-nya: ${names.join(', ')}.`}`,
  };
}

/** Adds the first mistakes in `value`, which stands at `path`, to `issues`. */
export function addInputIssues(issues: Issue[], value: unknown, wrapped: GraphQLInputType, path: Path): void {
  const name = path.findLast((key) => typeof key === 'string') ?? wrapped;
  const add = (message: Text, at = path): unknown => issues.length < MOST_ISSUES && issues.push({ path: at, message });
  const missing = (field: unknown): Text => ({ en: `"${field}" needs a value.`, id: `"${field}" harus diisi.` });
  const type = getNullableType(wrapped);
  if (issues.length >= MOST_ISSUES) return;

  if (value == null) {
    if (isNonNullType(wrapped)) add(missing(name));
  } else if (isListType(type)) {
    if (!Array.isArray(value)) addInputIssues(issues, value, type.ofType, path);
    else for (const [index, item] of value.entries()) addInputIssues(issues, item, type.ofType, [...path, index]);
  } else if (isInputObjectType(type) && typeof value === 'object' && !Array.isArray(value)) {
    const given = new Map(Object.entries(value).filter(([, entry]) => entry !== undefined));
    const fields = type.getFields();
    const names = Object.keys(fields);
    for (const key of given.keys())
      if (!fields[key] && issues.length < MOST_ISSUES) add(unknownField(key, names, name));
    for (const field of Object.values(fields)) {
      const at = [...path, field.name];
      if (type.isOneOf && given.get(field.name) === null) add(missing(field.name), at);
      else if (given.has(field.name)) addInputIssues(issues, given.get(field.name), field.type, at);
      else if (isRequiredInputField(field)) add(missing(field.name));
    }
    if (type.isOneOf && given.size !== 1) {
      add({
        en: `"${name}" has ${given.size} fields; give exactly one of ${names.join(', ')}.`,
        id: `"${name}" berisi ${given.size} field; isi tepat satu dari ${names.join(', ')}.`,
      });
    }
  } else if (isInputObjectType(type) || !parses(type, value)) {
    const { en, id } = (type.name === 'Float' && asFraction(value)) || allowedIn(type);
    add({
      en: `${shown(value)} is not allowed for "${name}"; give ${en}.`,
      id: `${shown(value)} tidak diperbolehkan untuk "${name}"; isi ${id}.`,
    });
  }
}
