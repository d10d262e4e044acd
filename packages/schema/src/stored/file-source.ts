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
          'For a table: age, qx, male, female or lx. For a portfolio: policyId, plan, sumInsured, issueDate, age, birthDate, sex, age2, birthDate2, sex2, status, term, premiumTerm or premiumFrequency.',
      }),
      header: t.string({ required: true, description: 'The column’s header, as it stands in the file.' }),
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
      year: t.int({ description: 'The calendar year to read, in a table file that holds several.' }),
      decimalSeparator: t.field({ type: DecimalSeparator, description: 'Settles numbers such as 250.000.' }),
      dateOrder: t.field({ type: DateOrder, description: 'Settles dates such as 03/04/2020.' }),
    }),
  });
}
