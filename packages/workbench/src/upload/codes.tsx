// A choice for each of the file's own words: its products, statuses and other codes.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Field } from '../form/field.tsx';
import { words } from '../words/language.ts';
import { withCode } from './answers.ts';
import type { Source } from './draft.ts';
import type { Preview } from './preview.ts';

type Code = Preview['unknownCodes'][number];

interface Props {
  readonly unknown: readonly Code[];
  readonly source: Source;
  readonly onAnswer: (answer: Source) => void;
}

const keyOf = ({ field, code }: { field: string; code: string }): string => `${field} ${code}`;

export function Codes({ unknown, source, onAnswer }: Props): JSX.Element | null {
  const { upload } = words();
  // A word that has been explained is no longer unknown, but keeps its place so that the answer can be changed.
  const seen = useRef(new Map<string, Code>()).current;
  for (const code of unknown) seen.set(keyOf(code), code);
  const answers = new Map(source.codes?.map((code) => [keyOf(code), code.value]));
  const codes = [...seen.values()].filter((code) => unknown.includes(code) || answers.has(keyOf(code)));
  if (codes.length === 0) return null;
  return (
    <div class={`notice ${unknown.length > 0 ? 'question' : 'success'}`}>
      <strong>{upload.whatWords}</strong>
      <p>{unknown.length > 0 ? upload.wordsOpen : upload.wordsSettled}</p>
      <div class="columns">
        {codes.map(({ field, code, column, rowCount, choices }) => (
          <Field
            key={keyOf({ field, code })}
            name={`code.${field}.${code.replaceAll(' ', '_')}`}
            label={code}
            help={upload.rowsIn(rowCount, column)}
          >
            {(control) => (
              <select
                {...control}
                value={answers.get(keyOf({ field, code })) ?? ''}
                onChange={({ currentTarget }) => onAnswer(withCode(source, field, code, currentTarget.value))}
              >
                <option value="">{upload.chooseMeaning}</option>
                {choices.map(({ value, label }) => (
                  <option key={label} value={String(value)}>
                    {label}
                  </option>
                ))}
              </select>
            )}
          </Field>
        ))}
      </div>
    </div>
  );
}
