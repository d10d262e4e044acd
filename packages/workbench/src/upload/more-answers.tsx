// The answers that have been given, each of which can be taken back, and those that must be typed.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { words } from '../words/language.ts';
import { answersIn } from './answers.ts';
import type { Source } from './draft.ts';
import { fieldName, type Preview } from './preview.ts';

interface Props {
  readonly preview: Preview;
  readonly source: Source;
  readonly onAnswer: (answer: Source) => void;
}

type Entry = Partial<Record<'field' | 'header' | 'code' | 'value', string>>;

/** Each answer in words, with the change that takes it back. */
export function listAnswers(source: Source): [text: string, undo: Source][] {
  const { upload } = words();
  const names: Partial<Record<string, string>> = upload.options;
  return Object.entries(answersIn(source)).flatMap(([option, given]): [string, Source][] => {
    if (!Array.isArray(given))
      return [[`${names[option] ?? option}: ${names[String(given)] ?? given}`, { [option]: undefined }]];
    return (given as Entry[]).map((entry) => {
      const { field, header, code, value } = entry;
      const subject = code ?? (field ? fieldName(field) : header);
      return [
        `${names[option]}: ${subject} = ${value ?? (header || upload.unused)}`,
        { [option]: (given as Entry[]).filter((other) => other !== entry) },
      ];
    });
  });
}

interface PairProps {
  readonly label: string;
  readonly subjects?: readonly (readonly [value: string, name: string])[];
  readonly onAdd: (subject: string, value: string) => void;
}

function TypedAnswer({ label, subjects, onAdd }: PairProps): JSX.Element {
  const { upload } = words();
  const [[subject, value], setPair] = useState([subjects?.[0]?.[0] ?? '', '']);
  return (
    <fieldset class="typed-answer">
      <legend>{label}</legend>
      {subjects && (
        <select
          aria-label={label}
          value={subject}
          onChange={({ currentTarget }) => setPair([currentTarget.value, value])}
        >
          {subjects.map(([key, name]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
      )}
      <input
        type="text"
        aria-label={upload.valueOf(label)}
        value={value}
        onInput={({ currentTarget }) => setPair([subject, currentTarget.value])}
      />
      <button type="button" disabled={value.trim() === ''} onClick={() => onAdd(subject, value.trim())}>
        {upload.apply}
      </button>
    </fieldset>
  );
}

export function MoreAnswers({ preview: { fields, columns, questions }, source, onAnswer }: Props): JSX.Element {
  const { upload, form } = words();
  const answers = listAnswers(source);
  const isTable = fields.includes('qx');
  return (
    <details
      class="fold"
      open={questions.some(({ option, choices }) => option && option !== 'codes' && choices.length === 0)}
    >
      <summary>
        {upload.more} {answers.length > 0 && <span class="badge">{answers.length}</span>}
      </summary>
      <div class="stack">
        <ul class="answers">
          {answers.map(([text, undo]) => (
            <li key={text}>
              {text}{' '}
              <button type="button" class="link" aria-label={form.remove(text)} onClick={() => onAnswer(undo)}>
                {upload.undo}
              </button>
            </li>
          ))}
        </ul>
        <TypedAnswer
          label={upload.options.constants}
          subjects={(isTable ? ['sex'] : fields.filter((field) => field !== 'policyId')).map((field) => [
            field,
            fieldName(field),
          ])}
          onAdd={(field, value) =>
            onAnswer({
              constants: [...(source.constants ?? []).filter((one) => one.field !== field), { field, value }],
            })
          }
        />
        <TypedAnswer
          label={upload.options.only}
          subjects={columns.map(({ header }) => [header, header])}
          onAdd={(header, value) =>
            onAnswer({ only: [...(source.only ?? []).filter((one) => one.header !== header), { header, value }] })
          }
        />
        {isTable && (
          <TypedAnswer
            label={upload.options.firstAge}
            onAdd={(_, age) => /^\d+$/.test(age) && onAnswer({ firstAge: Number(age) })}
          />
        )}
        <TypedAnswer label={upload.options.delimiter} onAdd={(_, delimiter) => onAnswer({ delimiter })} />
      </div>
    </details>
  );
}
