import { computed } from '@preact/signals';
import { type Setting, stored } from '../address.ts';
import { en } from './en.ts';
import { id } from './id.ts';

export type Language = 'en' | 'id';
export type Words = typeof en;

/** Text from the API that comes in both languages. */
export type Text = Readonly<Record<Language, string>>;

export const LANGUAGE: Setting = { name: 'lang', initial: '' };

const WORDS: Record<Language, Words> = { en, id };
const isLanguage = (code: string): code is Language => code === 'en' || code === 'id';
const preferred = navigator.languages.map((tag) => tag.slice(0, 2)).find(isLanguage) ?? 'en';

export const language = computed(() => [stored(LANGUAGE)].find(isLanguage) ?? preferred);
export const apiLanguage = computed((): 'EN' | 'ID' => (language.value === 'id' ? 'ID' : 'EN'));

/** The page's words in the chosen language. A component that calls this follows a change of language. */
export const words = (): Words => WORDS[language.value];

/** Each of these texts in the chosen language. */
export function inLanguage<Key extends string>(texts: Readonly<Record<Key, Text>>): Record<Key, string> {
  const entries = Object.entries<Text>(texts).map(([key, text]) => [key, text[language.value]]);
  return Object.fromEntries(entries);
}

/** One phrase in both languages, for text that is kept while the language may change. */
export const inBoth = (phrase: (words: Words) => string): Text => ({ en: phrase(en), id: phrase(id) });
