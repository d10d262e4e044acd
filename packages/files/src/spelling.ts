// A message names an option as its caller spells it: `dateOrder` in the API, `--date-order` on the command line.
import { InputError, type Text } from '@cadangan/core';

/** The caller's own words for the API's options and their values, such as `{ dateOrder: '--date-order' }`. */
export type Spelling = Readonly<Record<string, string>>;

export interface Speller {
  /** The name of an option or of a value. */
  name(word: string): string;
  /** An option within an English sentence. */
  option(word: string): string;
}

type Wording = (speller: Speller) => Text;

const spellerOf = (spelling: Spelling): Speller => ({
  name: (word) => spelling[word] ?? word,
  option: (word) => spelling[word] ?? `the option ${word}`,
});

const wordings = new WeakMap<Text, Wording>();

/** A message that names options. It has the API's words until `spelled` gives it the caller's. */
export function advice(wording: Wording): Text {
  const message = wording(spellerOf({}));
  wordings.set(message, wording);
  return message;
}

/** A sentence in front of a message, which may still be spelled. */
export function prefixed(lead: Text, message: Text): Text {
  return advice((speller) => {
    const { en, id } = wordings.get(message)?.(speller) ?? message;
    return { en: `${lead.en} ${en}`, id: `${lead.id} ${id}` };
  });
}

export const spelled = (message: Text, spelling: Spelling | undefined): Text =>
  (spelling && wordings.get(message)?.(spellerOf(spelling))) ?? message;

export const spelledAll = <Item extends { readonly message: Text }>(
  items: readonly Item[],
  spelling: Spelling | undefined,
): Item[] => items.map((item) => ({ ...item, message: spelled(item.message, spelling) }));

/** Throws an error on, a refusal in the caller's words. */
export function rethrowSpelled(error: unknown, spelling: Spelling | undefined): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(spelledAll(error.issues, spelling));
}
