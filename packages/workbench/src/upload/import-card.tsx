import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Issue } from '../api/issues.ts';
import { fieldOf, IssuesContext } from '../form/placement.ts';
import { Problems } from '../form/problems.tsx';
import { TextField } from '../form/text-field.tsx';
import { Card } from '../layout/blocks.tsx';
import { Question } from '../layout/question.tsx';
import { language, words } from '../words/language.ts';
import type { Source } from './draft.ts';

interface Props {
  readonly title: string;
  readonly source: Source;
  readonly issues: readonly Issue[];
  readonly isBusy: boolean;
  readonly onText: (source: Source) => void;
  /** `argument` is the mutation's argument that the question was about. */
  readonly onAnswer: (answer: Source, argument: string) => void;
  readonly onSubmit: () => void;
  readonly onCancel: () => void;
  /** The fields that name what is imported. */
  readonly children: ComponentChildren;
}

/** The API ends a question by naming the option that settles it. Here the buttons do that. */
function withoutOption(message: string, option: string): string {
  const mention = Math.max(message.lastIndexOf(`option ${option}`), message.lastIndexOf(`opsi ${option}`));
  const end = mention < 0 ? -1 : message.lastIndexOf('. ', mention);
  return end < 0 ? message : message.slice(0, end + 1);
}

function FileQuestion({ issue, onAnswer }: { issue: Issue } & Pick<Props, 'onAnswer'>): JSX.Element {
  const [argument, option] = issue.name.split('.');
  const questions: Partial<Record<string, string>> = words().upload.questions;
  return (
    <Question
      question={questions[option] ?? ''}
      detail={withoutOption(issue.message[language.value], option)}
      choices={issue.choices?.map(({ label, value }) => ({ label: label[language.value], value })) ?? []}
      onAnswer={(value) => onAnswer({ [option]: value }, argument)}
    />
  );
}

/** Takes a file or pasted cells to the server, and asks whatever the server needs to know to read them. */
export function ImportCard({ title, source, issues, isBusy, children, ...on }: Props): JSX.Element {
  const { upload, app } = words();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector<HTMLElement>('textarea, input')?.focus(), []);
  const question = issues.find(({ choices }) => choices?.length);
  return (
    <Card title={title} tools={<span class="help">{source.file?.name}</span>}>
      <form
        class="stack"
        ref={form}
        onSubmit={(event) => {
          event.preventDefault();
          if (!isBusy) on.onSubmit();
        }}
      >
        <IssuesContext.Provider value={issues}>
          {!source.file && (
            <TextField
              name="text"
              label={upload.pasted}
              value={source.text ?? ''}
              onInput={(text) => on.onText({ text })}
              rows={8}
            />
          )}
          {children}
        </IssuesContext.Provider>
        <Problems title={upload.refused} issues={issues.filter((issue) => issue !== question && !fieldOf(issue))} />
        {question && <FileQuestion issue={question} onAnswer={on.onAnswer} />}
        <div class="actions">
          {!question && (
            <button type="submit" class="primary" disabled={isBusy}>
              {upload.import}
            </button>
          )}
          <button type="button" disabled={isBusy} onClick={on.onCancel}>
            {app.cancel}
          </button>
          <span role="status" class="help">
            {isBusy && upload.reading}
          </span>
        </div>
      </form>
    </Card>
  );
}
