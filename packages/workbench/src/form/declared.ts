// The settings of declared fields, and how they are read.
import {
  type ChoiceField,
  type Choices,
  type CustomName,
  type Fields,
  type NumberField,
  type PlainField,
  type PlainName,
  plainFields,
} from '@cadangan/core/fields';
import { type ChoiceSetting, choiceSetting, chosen, flagSetting, store } from '../address.ts';
import { language } from '../words/language.ts';
import { type NumberSetting, numberSetting, percentSetting, storeNumbers } from './number-setting.ts';
import type { Reader } from './reader.ts';

/** What a form adds to a field's declaration. */
interface Use {
  /** Where the form starts, if not empty or at the field's default. */
  readonly initial?: string;
  /** A field that is hidden is left out of the input, whatever it holds. */
  readonly isShown?: () => boolean;
}

type SettingOf<Field> = Field extends NumberField
  ? NumberSetting
  : ChoiceSetting<Field extends { choices: Choices<infer Value> } ? Value : 'false' | 'true'>;

export type FieldSetting<Field = PlainField> = SettingOf<Field> & { readonly field: Field; isShown(): boolean };

export type FieldSettings<Declared extends Fields> = {
  readonly [Name in PlainName<Declared>]: FieldSetting<Declared[Name]>;
};

function choicesFrom(name: string, { choices, defaultValue }: ChoiceField, initial = defaultValue): ChoiceSetting {
  const values = Object.keys(choices.values);
  return choiceSetting(name, [...new Set([initial ?? values[0], ...values])]);
}

function settingOf(name: string, field: PlainField, initial?: string): NumberSetting | ChoiceSetting {
  if (field.kind === 'switch') return flagSetting(name);
  if (field.kind === 'choice') return choicesFrom(name, field, initial);
  const { kind, isList } = field;
  if (kind === 'interest' || kind === 'factor') return { ...percentSetting(name, kind, initial), isList };
  return { ...numberSetting(name, kind === 'amount' ? 'amount' : 'integer', initial), isList };
}

/** A setting for each plain field, named by its path in the input. */
export function settingsOf<Declared extends Fields>(
  fields: Declared,
  prefix: string,
  uses: Partial<Record<PlainName<Declared>, Use>> = {},
): FieldSettings<Declared> {
  const settings = plainFields(fields).map(([name, field]) => {
    const { initial, isShown = () => true } = uses[name] ?? {};
    return [name, { ...settingOf(prefix + name, field, initial), field, isShown }];
  });
  return Object.fromEntries(settings);
}

/** The settings that are shown, but for those that a form has placed itself. */
export const othersOf = (
  settings: Readonly<Record<string, FieldSetting>>,
  placed: readonly FieldSetting[],
): FieldSetting[] => Object.values(settings).filter((setting) => setting.isShown() && !placed.includes(setting));

function readField(read: Reader, setting: FieldSetting): unknown {
  if (!setting.isShown()) return undefined;
  if ('values' in setting)
    return setting.field.kind === 'switch' ? chosen(setting) === 'true' || undefined : chosen(setting);
  if (setting.field.required) read.demand(setting);
  return setting.isList ? read.list(setting) : read.optional(setting);
}

/** The input that the settings give, with `custom` for the fields that are not plain. */
export function readFields<Declared extends Fields>(
  read: Reader,
  fields: Declared,
  settings: FieldSettings<Declared>,
  custom: Record<CustomName<Declared>, unknown>,
): unknown {
  const values = Object.entries(fields).map(([name, { kind }]) => [
    name,
    kind === 'custom'
      ? custom[name as CustomName<Declared>]
      : readField(read, settings[name as PlainName<Declared>] as FieldSetting),
  ]);
  return Object.fromEntries(values);
}

/** The reverse of `readFields`, for the plain fields. */
export function storeFields(
  settings: Readonly<Record<string, FieldSetting>>,
  input: Readonly<Record<string, unknown>>,
): void {
  for (const [name, setting] of Object.entries(settings)) {
    if ('values' in setting) store(setting, String(input[name] ?? setting.initial));
    else storeNumbers(setting, input[name] === setting.field.defaultValue ? null : input[name]);
  }
}

/** The label of each choice, in the page's language. */
export function choiceNames<Value extends string>({ values }: Choices<Value>): Record<Value, string> {
  const names = (Object.keys(values) as Value[]).map((value) => [value, values[value].label[language.value]]);
  return Object.fromEntries(names);
}

export const labelOf = ({ label }: Fields[string]): string => label[language.value];
