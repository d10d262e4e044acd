import { refuse } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { FileSource, FileSourceInput } from '../context/store.ts';
import { describedEnum } from '../types/enums.ts';

export function sourceOf({ file, text, ...options }: FileSourceInput, argument: string): FileSource {
  if (file != null && text == null) return { content: file, options };
  if (file == null && text != null) return { content: { text }, options };
  return refuse(
    [argument],
    file
      ? {
          en: 'Both "file" and "text" were given; give one.',
          id: '"file" dan "text" sama-sama diisi; isi salah satu saja.',
        }
      : {
          en: 'Give either "file", an upload, or "text", the contents as a string.',
          id: 'Isi "file" dengan berkas unggahan, atau "text" dengan isi berkasnya.',
        },
  );
}

export function addFileSource(builder: Builder): void {
  const DecimalSeparator = describedEnum(builder, 'DecimalSeparator', 'The mark before a number’s decimals.', {
    POINT: '1,250.5 is a little over a thousand, as in English.',
    COMMA: '1.250,5 is a little over a thousand, as in Indonesian.',
  });
  const DateOrder = describedEnum(builder, 'DateOrder', 'How to read a date such as 03/04/2020.', {
    DAY_FIRST: 'It is 3 April, as in Indonesia.',
    MONTH_FIRST: 'It is 4 March, as in the United States.',
  });
  const ColumnChoice = builder.inputType('ColumnChoice', {
    description: 'Says what one column of a file holds, where its header is not recognized or several would fit.',
    fields: (t) => ({
      field: t.string({
        required: true,
        description:
          'For a table: age, qx, male, female, lx, maleLx, femaleLx, year, sex, or select rates as select1, select2, … (by age at selection) or duration0, duration1, … (by attained age). For a portfolio: policyId, plan, sumInsured, issueDate, age, birthDate, sex, age2, birthDate2, sex2, status, term, premiumTerm, premiumFrequency, endDate, duration, asAt, product, count, policyStatus, grossPremium, installment or currency.',
      }),
      header: t.string({
        required: true,
        description:
          'The column’s header as it stands in the file, or its letter, as in `[C]`. An empty one says that no column holds the field.',
      }),
    }),
  });
  const FieldValue = builder.inputType('FieldValue', {
    description: 'One value of a field, for every row.',
    fields: (t) => ({
      field: t.string({
        required: true,
        description: 'A field of a portfolio, as in `ColumnChoice`; for a table, sex.',
      }),
      value: t.string({ required: true, description: 'Written as in a clean file: `term`, `2025-01-01`.' }),
    }),
  });
  const CodeChoice = builder.inputType('CodeChoice', {
    description: 'Says what one of a file’s own words means.',
    fields: (t) => ({
      field: t.string({ required: true, description: 'The field in whose column it stands, as in `ColumnChoice`.' }),
      code: t.string({ required: true, description: 'The text of the cell, in any case and spacing.' }),
      value: t.string({ required: true, description: 'What it stands for, written as in a clean file: `whole life`.' }),
    }),
  });
  const RowChoice = builder.inputType('RowChoice', {
    description: 'A condition that a row must meet to be read.',
    fields: (t) => ({
      header: t.string({ required: true, description: 'A column’s header, or its letter, as in `[C]`.' }),
      value: t.string({ required: true, description: 'What the row has there, in any case and spacing.' }),
    }),
  });

  builder.inputType('FileSource', {
    description:
      'A file to read: give `file` or `text`. The other fields are seldom needed; if a file can be read in two ways, the refusal names the one to set.',
    fields: (t) => ({
      file: t.field({ type: 'File', description: 'An upload: CSV, other text, XLSX, or for a table XTbML.' }),
      text: t.string({ description: 'The contents as a string, such as cells pasted from a spreadsheet.' }),
      sheet: t.string({ description: 'The name of the sheet to read, in a workbook where several would do.' }),
      columns: t.field({
        type: [ColumnChoice],
        description: 'Which column holds what. The rest are found by their headers.',
      }),
      constants: t.field({
        type: [FieldValue],
        description: 'One value for every row, for a field that the file lacks.',
      }),
      codes: t.field({ type: [CodeChoice], description: 'What the file’s own codes and product names mean.' }),
      only: t.field({ type: [RowChoice], description: 'Only rows that meet all of these are read.' }),
      firstAge: t.int({ description: 'The age of the first row, for a table with no column of ages.' }),
      delimiter: t.string({ description: 'The character between cells, or `tab`.' }),
      year: t.int({ description: 'The calendar year to read, in a table file that holds several.' }),
      decimalSeparator: t.field({ type: DecimalSeparator, description: 'Settles numbers such as 250.000.' }),
      dateOrder: t.field({ type: DateOrder, description: 'Settles dates such as 03/04/2020.' }),
    }),
  });
}
