import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Input } from '../api/graphql.ts';
import type { Issue } from '../api/issues.ts';
import { fieldOf, IssuesContext } from '../form/placement.ts';
import { Problems } from '../form/problems.tsx';
import { TextField } from '../form/text-field.tsx';
import { Card } from '../layout/blocks.tsx';
import { Question } from '../layout/question.tsx';
import { language, words } from '../words/language.ts';
import { answersIn, keepAnswers, keptAnswers } from './answers.ts';
import { Codes } from './codes.tsx';
import type { Source } from './draft.ts';
import { FileView } from './file-view.tsx';
import { listAnswers, MoreAnswers } from './more-answers.tsx';
import { type Preview, usePreview } from './preview.ts';

interface Props {
  readonly title: string;
  readonly kind: Input<'FileKind'>;
  readonly source: Source;
  /** Those of the last import that was tried. */
  readonly issues: readonly Issue[];
  readonly isBusy: boolean;
  readonly onChange: (source: Source) => void;
  readonly onSubmit: () => void;
  readonly onCancel: () => void;
  /** The fields that name what is imported. */
  readonly children: ComponentChildren;
}

type Asked = Preview['questions'][number];

/** The API ends a question by naming the option that settles it. Here the buttons do that. */
function withoutOption(message: string, option: string): string {
  const mention = Math.max(message.lastIndexOf(`option ${option}`), message.lastIndexOf(`opsi ${option}`));
  const end = mention < 0 ? -1 : message.lastIndexOf('. ', mention);
  return end < 0 ? message : message.slice(0, end + 1);
}

export function FileQuestion({ asked, onAnswer }: { asked: Asked; onAnswer: (answer: Source) => void }): JSX.Element {
  const questions: Partial<Record<string, string>> = words().upload.questions;
  const option = asked.option ?? '';
  return (
    <Question
      question={questions[option] ?? ''}
      detail={asked.choices.length > 0 ? withoutOption(asked.message, option) : asked.message}
      choices={asked.choices}
      onAnswer={(value) => onAnswer({ [option]: value })}
    />
  );
}

/** An issue of the import itself, as a question. */
export const askedOf = ({ name, message, choices = [] }: Issue): Asked => ({
  option: name.split('.')[1] ?? null,
  message: message[language.value],
  choices: choices.map(({ label, value }) => ({ label: label[language.value], value })),
});

function EarlierAnswers({ answers, onUse }: { answers: Source; onUse: (answers: Source) => void }): JSX.Element {
  const { upload } = words();
  const detail = listAnswers(answers)
    .map(([text]) => text)
    .join('; ');
  return (
    <Question
      question={upload.seenBefore}
      detail={detail}
      choices={[{ label: upload.useAgain, value: answers }]}
      onAnswer={onUse}
    />
  );
}

/** Shows a file or pasted cells as they will be read, lets the user correct that, and imports them. */
export function ImportCard({ title, kind, source, issues, isBusy, children, ...on }: Props): JSX.Element {
  const { upload, app } = words();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('textarea, input')?.focus(), []);
  const query = usePreview(kind, source);
  const preview = query.freshness === 'invalid' ? undefined : query.data?.previewFile;
  const isAnswered = Object.keys(answersIn(source)).length > 0;
  // Answers may change which headers are read, so a file is known by those that it showed first.
  const headers = useRef<readonly string[]>([]);
  if (!isAnswered || headers.current.length === 0) headers.current = preview?.columns.map(({ header }) => header) ?? [];
  const earlier = isAnswered ? undefined : keptAnswers(headers.current);

  const answer = (change: Source): void => on.onChange({ ...source, ...change });
  const questions =
    preview?.questions.filter(({ option }) => option !== 'codes' || preview.unknownCodes.length === 0) ?? [];
  const isReading = query.freshness === 'pending';
  const refusals =
    questions.length > 0
      ? []
      : issues.filter((issue) => !fieldOf(issue) && !(issue.choices?.length && issue.name.startsWith('female')));
  return (
    <Card title={title} tools={<span class="help">{source.file?.name}</span>}>
      <form
        class="stack"
        ref={form}
        aria-busy={isReading}
        onSubmit={(event) => {
          event.preventDefault();
          if (isBusy) return;
          keepAnswers(headers.current, source);
          on.onSubmit();
        }}
      >
        <IssuesContext.Provider value={issues}>
          {!source.file && (
            <TextField
              name="text"
              label={upload.pasted}
              value={source.text ?? ''}
              onInput={(text) => on.onChange({ text })}
              rows={8}
            />
          )}
          {children}
        </IssuesContext.Provider>
        {earlier && <EarlierAnswers answers={earlier} onUse={answer} />}
        {preview && (
          <>
            <FileView preview={preview} source={source} onAnswer={answer} />
            <Codes unknown={preview.unknownCodes} source={source} onAnswer={answer} />
            {questions.map((asked) => (
              <FileQuestion key={asked.message} asked={asked} onAnswer={answer} />
            ))}
            <MoreAnswers preview={preview} source={source} onAnswer={answer} />
          </>
        )}
        <Problems title={upload.refused} issues={[...query.issues, ...refusals]} />
        <div class="actions">
          <button type="submit" class="primary" disabled={isBusy || isReading || questions.length > 0}>
            {upload.import}
          </button>
          <button type="button" disabled={isBusy} onClick={on.onCancel}>
            {app.cancel}
          </button>
          <span role="status" class="help">
            {(isBusy || isReading) && upload.reading}
          </span>
        </div>
      </form>
    </Card>
  );
}
