// Turns settings into the API's input, and gathers what is wrong with them.
import { type Setting, stored } from '../address.ts';
import type { Issue } from '../api/issues.ts';
import { fractionOf } from '../numbers/parse.ts';
import { words } from '../words/language.ts';
import { type NumberSetting, numbersOf } from './number-setting.ts';

export interface Reader {
  /** Percentages come back as fractions. Undefined for an empty field. */
  list(setting: NumberSetting): number[] | undefined;
  optional(setting: NumberSetting): number | undefined;
  required(setting: NumberSetting): number;
  /** Refuses an empty field. */
  demand(setting: Setting): void;
  refuse(setting: Setting, message: string): void;
}

export interface Reading<Value> {
  /** Null if there is any issue. */
  readonly value: Value | null;
  readonly issues: readonly Issue[];
}

export function readForm<Value>(build: (read: Reader) => Value): Reading<Value> {
  const issues: Issue[] = [];
  const read: Reader = {
    list(setting) {
      const values = numbersOf(setting, stored(setting));
      if (typeof values === 'string') return void read.refuse(setting, values);
      if (values.length === 0) return undefined;
      return setting.notation === 'percent' ? values.map(fractionOf) : values;
    },
    optional: (setting) => read.list(setting)?.[0],
    required(setting) {
      read.demand(setting);
      return read.optional(setting) ?? Number.NaN;
    },
    demand(setting) {
      if (stored(setting) === '') read.refuse(setting, words().form.required);
    },
    // A form is read again whenever the language changes, so one language serves for both.
    refuse: ({ name }, message) => void issues.push({ name, message: { en: message, id: message } }),
  };
  const value = build(read);
  return { value: issues.length > 0 ? null : value, issues };
}
