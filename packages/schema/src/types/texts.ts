import type { Text } from '@cadangan/core';
import type { FieldRef, ObjectFieldBuilder } from '@pothos/core';
import type { Builder } from '../builder.ts';
import { type Enums, inLanguage } from './enums.ts';

type Types = Builder['$inferSchemaTypes'];

/** A field that gives a text in the language asked for. */
export function textField<Parent>(
  t: ObjectFieldBuilder<Types, Parent>,
  { Language }: Enums,
  description: string,
  textOf: (parent: Parent) => Text,
): FieldRef<Types, unknown> {
  return t.string({
    description,
    args: { language: t.arg({ type: Language, defaultValue: 'EN', description: 'English or Indonesian.' }) },
    resolve: (parent, { language }) => inLanguage(textOf(parent), language),
  });
}

export function addNotesAndWorkings(builder: Builder, enums: Enums): void {
  builder.objectType('Note', {
    description: 'Something to know about a result, such as a rule that did not apply. Show notes beside the numbers.',
    fields: (t) => ({
      code: t.exposeString('code', { description: 'A fixed name for programs, such as USES_FPT or NEGATIVE_RESERVE.' }),
      message: textField(t, enums, 'The note in words, with this case’s figures.', ({ message }) => message),
      warning: t.boolean({
        description: 'True where a figure may not be what you meant; false where the note only says what was done.',
        resolve: ({ warning }) => warning ?? false,
      }),
    }),
  });

  builder.objectType('Working', {
    description: 'One line of a calculation. It reads: symbol = formula = substitution = value.',
    fields: (t) => ({
      label: textField(t, enums, 'What the line computes.', ({ label }) => label),
      symbol: t.exposeString('symbol', { description: 'The quantity in actuarial notation, as LaTeX.' }),
      formula: t.exposeString('formula', { description: 'Its formula in symbols, as LaTeX.' }),
      substitution: t.exposeString('substitution', {
        description: 'The formula with this policy’s numbers in it, as LaTeX, to enough digits to give the value.',
      }),
      value: t.exposeFloat('value', { description: 'The result, not rounded.' }),
    }),
  });
}
