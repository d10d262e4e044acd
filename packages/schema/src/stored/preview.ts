import type { Choice, Issue } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { FileKind, FilePreview } from '../context/store.ts';
import { describedEnum, type Enums } from '../types/enums.ts';
import { textField } from '../types/texts.ts';
import { sourceOf } from './file-source.ts';

/** A preview does not exist until the mutation has run, so each of its lists counts as this long. */
const SOME = { items: 20 };

export function addPreview(builder: Builder, enums: Enums): void {
  const Kind = describedEnum<FileKind>(builder, 'FileKind', 'What a file is to be read as.', {
    TABLE: 'A mortality table.',
    PORTFOLIO: 'Policies, one to a row.',
  });
  const Row = builder.objectRef<FilePreview['rows'][number]>('PreviewRow').implement({
    description: 'A row of a file.',
    fields: (t) => ({
      number: t.exposeInt('number', { description: 'As a spreadsheet shows it.' }),
      cells: t.exposeStringList('cells', { description: 'One for each of `columns`.', cost: SOME }),
    }),
  });
  const Column = builder.objectRef<FilePreview['columns'][number]>('PreviewColumn').implement({
    description: 'A column of a file.',
    fields: (t) => ({
      letter: t.exposeString('letter', { description: 'As in `[C]`, which `FileSource` takes in place of a header.' }),
      header: t.exposeString('header', { description: 'Its header, made unique.' }),
      fields: t.exposeStringList('fields', {
        description: 'What it will fill. Empty if it is unused.',
        cost: { items: 1 },
      }),
    }),
  });
  const Answer = builder.objectRef<Choice>('PreviewChoice').implement({
    description: 'One way to settle a question or a code.',
    fields: (t) => ({
      label: textField(t, enums, 'A few words for a button.', ({ label }) => label),
      value: t.field({ type: 'JSON', description: 'What to give back.', resolve: ({ value }) => value }),
    }),
  });
  const Code = builder.objectRef<FilePreview['unknownCodes'][number]>('UnknownCode').implement({
    description: 'A word of the file’s own, such as a brand name. Say what it means in `codes`.',
    fields: (t) => ({
      field: t.exposeString('field', { description: 'The field in whose column it stands.' }),
      code: t.exposeString('code', { description: 'As the file first writes it.' }),
      column: t.exposeString('column', { description: 'That column’s header.' }),
      rowCount: t.exposeInt('rowCount', { description: 'How many rows have it.' }),
      choices: t.expose('choices', { type: [Answer], description: 'What it may mean.', cost: { items: 5 } }),
    }),
  });
  const Question = builder.objectRef<Issue>('PreviewQuestion').implement({
    description: 'Something open or wrong in the file as a whole, for which an import would be refused.',
    fields: (t) => ({
      option: t.string({
        nullable: true,
        description: 'The field of `FileSource` that settles it, if one does.',
        resolve: ({ path }) => (path.length > 0 ? String(path[0]) : null),
      }),
      message: textField(t, enums, 'The question.', ({ message }) => message),
      choices: t.field({
        type: [Answer],
        description: 'Whole values for that field, each of which settles it.',
        cost: SOME,
        resolve: ({ choices }) => choices ?? [],
      }),
    }),
  });
  const Preview = builder.objectRef<FilePreview>('FilePreview').implement({
    description: 'A file as it would be read.',
    fields: (t) => ({
      sheet: t.exposeString('sheet', { nullable: true, description: 'The worksheet that is shown. Null for text.' }),
      rows: t.expose('rows', {
        type: [Row],
        description: 'Its titles, its header and the first 20 rows below.',
        cost: SOME,
      }),
      headerRow: t.exposeInt('headerRow', {
        nullable: true,
        description: 'The number of the header’s row, if it has one.',
      }),
      columns: t.expose('columns', { type: [Column], description: 'Its columns, from the left.', cost: SOME }),
      fields: t.exposeStringList('fields', { description: 'Every field that a column can fill.', cost: SOME }),
      unknownCodes: t.expose('unknownCodes', {
        type: [Code],
        description: 'The words that nobody has explained.',
        cost: SOME,
      }),
      questions: t.expose('questions', {
        type: [Question],
        description: 'Empty once the file can be imported.',
        cost: { items: 5 },
      }),
    }),
  });

  builder.mutationField('previewFile', (t) =>
    t.field({
      type: Preview,
      nullable: true,
      description:
        'Shows how a file would be read, and what is still open. It stores nothing; it is a mutation because it takes an upload.',
      args: {
        kind: t.arg({ type: Kind, required: true, description: 'What to read it as.' }),
        source: t.arg({ type: 'FileSource', required: true, description: 'The file, with the answers so far.' }),
      },
      resolve: (_, { kind, source }, { stored, signal }) =>
        stored().store.preview(kind, sourceOf(source, 'source'), signal),
    }),
  );
}
