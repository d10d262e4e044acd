// Several policies at once. The form holds the chosen case, and each other one is kept as a single setting.
import { POLICY_FIELDS } from '@cadangan/core/fields';
import { batch } from '@preact/signals';
import {
  asIf,
  type ChoiceSetting,
  choiceSetting,
  chosen,
  countSetting,
  type Entries,
  entriesUnder,
  indexesOf,
  removeItem,
  replaceUnder,
  type Setting,
  store,
  stored,
} from '../address.ts';
import type { Input } from '../api/graphql.ts';
import type { FieldSetting } from '../form/declared.ts';
import { listOf, type NumberSetting, numbersOf } from '../form/number-setting.ts';
import { type Reading, readForm } from '../form/reader.ts';
import { BASIS } from '../policy/basis.ts';
import { FEMALE_MORTALITY, lives, POLICY, readPolicy } from '../policy/policy.ts';

const HEADS = [...Object.keys(POLICY_FIELDS), FEMALE_MORTALITY.name];
const MOST_CASES = 12;
export const MOST_VALUES = 12;

export const CASE_COUNT = countSetting('cases', 1, MOST_CASES);
export const TITLE: Setting = { name: 'reference', initial: '' };

const caseSetting = (): ChoiceSetting => choiceSetting('case', indexesOf(CASE_COUNT).map(String));
const keptAt = (index: number): Setting => ({ name: `cases.${index}`, initial: '' });

export const chosenCase = (): number => Number(chosen(caseSetting()));

export const entriesOf = (index: number): Entries =>
  index === chosenCase() ? entriesUnder(HEADS) : new Map(new URLSearchParams(stored(keptAt(index))));

export const titleOf = (index: number): string => entriesOf(index).get(TITLE.name) ?? '';

function open(index: number, entries: Entries): void {
  replaceUnder(HEADS, entries);
  store(keptAt(index), '');
  store(caseSetting(), String(index));
}

function keepChosen(): Entries {
  const entries = entriesUnder(HEADS);
  store(keptAt(chosenCase()), String(new URLSearchParams([...entries])));
  return entries;
}

export function chooseCase(index: number): void {
  const entries = entriesOf(index);
  batch(() => {
    keepChosen();
    open(index, entries);
  });
}

/** A copy of the chosen case, to be changed. */
export function addCase(): void {
  batch(() => {
    const index = Number(chosen(CASE_COUNT));
    const entries = keepChosen();
    store(CASE_COUNT, String(index + 1));
    open(index, entries);
    store(TITLE, '');
  });
}

export function removeChosenCase(): void {
  const index = chosenCase();
  batch(() => {
    const entries = entriesOf(index === 0 ? 1 : index - 1);
    removeItem(CASE_COUNT.name, index);
    store(CASE_COUNT, String(Number(chosen(CASE_COUNT)) - 1));
    open(Math.max(0, index - 1), entries);
  });
}

type Varied = FieldSetting & NumberSetting;

/** Every single number of the form. */
export function variables(): Varied[] {
  const settings: FieldSetting[] = [...lives(), BASIS.plain, POLICY].flatMap((group) => Object.values(group));
  return settings.filter((setting): setting is Varied => 'notation' in setting && !setting.isList && setting.isShown());
}

export const variedSetting = (): ChoiceSetting => choiceSetting('vary', ['', ...variables().map(({ name }) => name)]);
export const varied = (): Varied | undefined => variables().find(({ name }) => name === chosen(variedSetting()));
export const valuesOf = (setting: Varied): NumberSetting =>
  listOf({ ...setting, name: `vary.${setting.name}`, initial: '' });

export interface Case extends Reading<Input<'PolicyInput'>> {
  readonly index: number;
  /** The varied input's value, as the form shows it. */
  readonly variedTo?: number;
}

/** Each case, at each value of the varied input. */
export function readCases(): Case[] {
  const setting = varied();
  const given = setting && numbersOf(valuesOf(setting), stored(valuesOf(setting)));
  const values = Array.isArray(given) && given.length > 0 && given.length <= MOST_VALUES ? given : [undefined];
  return indexesOf(CASE_COUNT).flatMap((index) =>
    values.map((variedTo) => {
      const entries = new Map(entriesOf(index));
      if (setting && variedTo !== undefined) entries.set(setting.name, String(variedTo));
      return { index, variedTo, ...asIf(HEADS, entries, () => readForm(readPolicy)) };
    }),
  );
}
