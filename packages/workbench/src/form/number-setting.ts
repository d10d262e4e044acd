// A number in the page's state. It is stored as JavaScript writes it, so that a link means the same in either
// language. Text that could not be read is stored as typed, after a ~.
import { type Setting, store } from '../address.ts';
import { decimalMark, significant } from '../numbers/format.ts';
import { itemsOf } from '../numbers/list.ts';
import { asTyped, type Misreading, type Notation, parseNumber } from '../numbers/parse.ts';
import { words } from '../words/language.ts';

/** The API states these limits as fractions, so the page checks them itself and speaks of percentages. */
const RANGES = {
  interest: (percent: number) => percent > -10 && percent < 100,
  share: (percent: number) => percent >= 0 && percent < 100,
  factor: (percent: number) => percent > 0,
};

export interface NumberSetting extends Setting {
  readonly notation: Notation;
  readonly range?: keyof typeof RANGES;
  readonly isList?: boolean;
}

export const numberSetting = (name: string, notation: Notation, initial = ''): NumberSetting => ({
  name,
  notation,
  initial,
});

export const percentSetting = (name: string, range: keyof typeof RANGES, initial = ''): NumberSetting => ({
  ...numberSetting(name, 'percent', initial),
  range,
});

export const listOf = (setting: NumberSetting): NumberSetting => ({ ...setting, isList: true });

function explain(text: string, misreading: Misreading, notation: Notation): string {
  const { numbers } = words();
  const shown = (value: number): string => asTyped(value, notation, decimalMark());
  if (misreading.fault === 'otherStyle') return numbers.otherStyle(text, shown(misreading.meant));
  if (misreading.fault === 'ambiguous')
    return numbers.ambiguous(text, shown(misreading.small), shown(misreading.large));
  return numbers[misreading.fault](text);
}

/** The numbers in typed text, or why it cannot be read. */
function parseTyped({ notation, isList }: NumberSetting, text: string): number[] | string {
  const items = isList ? itemsOf(text) : [text.trim()];
  if (typeof items === 'string') return words().numbers[items];
  const values: number[] = [];
  for (const item of items.filter(Boolean)) {
    const value = parseNumber(item, notation, decimalMark());
    if (typeof value !== 'number') return explain(item, value, notation);
    values.push(value);
  }
  return values;
}

function parseStored({ notation, isList }: NumberSetting, stored: string): number[] | undefined {
  const items = stored === '' ? [] : isList ? stored.split(';') : [stored];
  const values = items.map(Number);
  const isSound = (value: number, index: number): boolean =>
    String(value) === items[index] && (notation === 'integer' ? value === (value | 0) : Number.isFinite(value));
  return values.every(isSound) ? values : undefined;
}

const typedPart = (stored: string): string => stored.replace(/^~/, '');

export function toStored(setting: NumberSetting, typed: string): string {
  const values = parseTyped(setting, typed);
  return typeof values === 'string' ? `~${typed}` : values.join(';');
}

/** Puts the API's numbers into a setting: 0.05 is 5 where it holds percentages. */
export function storeNumbers(setting: NumberSetting, values: unknown): void {
  const shown = (value: unknown): unknown =>
    setting.notation === 'percent' ? Number((100 * Number(value)).toPrecision(15)) : value;
  store(setting, [values ?? []].flat().map(shown).join(';'));
}

export function toTyped(setting: NumberSetting, stored: string): string {
  const values = parseStored(setting, stored);
  return values?.map((value) => asTyped(value, setting.notation, decimalMark())).join('; ') ?? typedPart(stored);
}

/** The setting's numbers as the form shows them (5 for 5%), or what is wrong with them. */
export function numbersOf(setting: NumberSetting, stored: string): number[] | string {
  const values = parseStored(setting, stored) ?? parseTyped(setting, typedPart(stored));
  const { range } = setting;
  if (typeof values === 'string' || !range) return values;
  const bad = values.find((value) => !RANGES[range](value));
  return bad === undefined ? values : words().numbers[range](asTyped(bad, 'percent', decimalMark()));
}

/** Percentages that are all below this were probably meant as fractions. */
const SUSPECT_BELOW: Record<keyof typeof RANGES, number> = { interest: 0.2, share: 0.2, factor: 3 };

/** A warning for numbers that are allowed, but look like a slip. */
export function doubtAbout(setting: NumberSetting, stored: string): string | undefined {
  const largest = Math.max(0, ...(parseStored(setting, stored) ?? []));
  if (!setting.range || largest === 0 || largest >= SUSPECT_BELOW[setting.range]) return undefined;
  return words().numbers.tiny(significant(largest, 10), significant(100 * largest, 10));
}
