// What a command says beside its result, on standard error.
import type { Note } from '@cadangan/core';

export const terminalLog = { warn: (message: string): void => console.error(`warning: ${message}`) };

export function printNotes(notes: readonly Note[], about?: string): void {
  for (const { message, warning } of notes)
    console.error(`${warning ? 'warning' : 'note'}: ${about ? `${about}: ` : ''}${message.en}`);
}
