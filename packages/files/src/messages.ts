import { type Choice, InputError, type Issue, type Note, note, type Text } from '@cadangan/core';
import type { ReadOptions } from './content.ts';

const LONGEST_QUOTE = 80;
const LONGEST_LIST = 20;
const MOST_CHOICES = 300;

/** A file's words inside a message: short, on one line, and unable to steer a terminal. */
export function quoted(value: string | number): string {
  const text = String(value).trim();
  const shown = text
    .slice(0, LONGEST_QUOTE)
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}|\p{Cs}/gu, '\ufffd');
  return `"${shown}${text.length > LONGEST_QUOTE ? '…' : ''}"`;
}

export function listed(items: readonly (string | number)[], most: number = LONGEST_LIST): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}

/** A name, which is the same in both languages. */
export const verbatim = (text: string): Text => ({ en: text, id: text });

/** What a file leaves open, with the values of one option that answer it. */
export function question(option: keyof ReadOptions, message: Text, choices: readonly Choice[]): Issue {
  return { path: [option], message, ...(choices.length > 0 && { choices: choices.slice(0, MOST_CHOICES) }) };
}

export function refuseIfAny(issues: readonly Issue[]): void {
  if (issues.length > 0) throw new InputError(issues);
}

/** Refuses a file with one question. */
export function ask(option: keyof ReadOptions, message: Text, choices: readonly Choice[]): never {
  throw new InputError([question(option, message, choices)]);
}

/** Runs `work`, and adds its refusal to `issues`, so that several can be given at once. */
export function gather<Result>(issues: Issue[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues.push(...error.issues);
  }
}

export function skippedRowsNote(rows: readonly number[], count: number): Note {
  const numbers = listed(rows);
  return note(
    'ROWS_SKIPPED',
    `Passed over as a heading, a total or a remark: ${count === 1 ? 'row' : `${count} rows:`} ${numbers}.`,
    `Dilewati karena berupa judul, jumlah, atau catatan: ${count === 1 ? 'baris' : `${count} baris:`} ${numbers}.`,
  );
}
