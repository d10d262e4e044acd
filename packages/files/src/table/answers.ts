// What the user has said about a table, checked before the file is opened.
import type { Issue, Sex } from '@cadangan/core';
import { codeChoices, SEX_WORDS } from '../cells/codes.ts';
import type { CodeChoice, ColumnChoice, FieldValue, ReadOptions, RowChoice } from '../content.ts';
import { question, quoted, refuseIfAny } from '../messages.ts';
import { withFields } from '../sheets/field-names.ts';
import { selectFieldNamed, TABLE_FIELDS } from './fields.ts';
import { sexWord } from './meaning.ts';
import { isSexLabel, SEX_LABELS } from './stacks.ts';

export interface TableAnswers extends Pick<ReadOptions, 'year' | 'firstAge' | 'decimalSeparator'> {
  readonly columns: readonly ColumnChoice[];
  readonly codes: readonly CodeChoice[];
  readonly only: readonly RowChoice[];
  /** Whose rates the file holds, if it does not say. */
  readonly sex?: Sex;
}

const SEXES = { MALE: 'MALE', L: 'MALE', FEMALE: 'FEMALE', W: 'FEMALE', P: undefined } as const;

const noSex = ({ value }: FieldValue): Issue['message'] => ({
  en: `${quoted(value)} does not tell the sex. Write male or female.`,
  id: `${quoted(value)} tidak menunjukkan jenis kelamin dengan jelas. Tulis laki-laki atau perempuan.`,
});

export function checkTableAnswers(options: ReadOptions): TableAnswers {
  const issues: Issue[] = [];
  const columns = withFields('columns', options.columns, TABLE_FIELDS, issues, selectFieldNamed);
  const codes = withFields('codes', options.codes, ['sex', 'age'], issues);
  for (const code of codes.filter(({ field, value }) => field === 'sex' && !isSexLabel(value)))
    issues.push(question('codes', noSex(code), codeChoices(codes, { ...code, choices: SEX_LABELS })));
  const [constant] = withFields('constants', options.constants, ['sex'], issues);
  const sex = constant && SEXES[sexWord(constant.value) ?? 'P'];
  if (constant && !sex) {
    const choices = SEX_WORDS.map(({ label, value }) => ({ label, value: [{ field: 'sex', value }] }));
    issues.push(question('constants', noSex(constant), choices));
  }
  refuseIfAny(issues);
  const { year, firstAge, decimalSeparator } = options;
  return { columns, codes, only: options.only ?? [], sex, year, firstAge, decimalSeparator };
}
