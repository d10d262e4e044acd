import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { words } from '../words/language.ts';

interface Props<Value> {
  readonly question: string;
  readonly detail?: string;
  readonly choices: readonly { readonly label: string; readonly value: Value }[];
  readonly onAnswer: (value: Value) => void;
}

const MOST_BUTTONS = 12;

function LongList<Value>({ question, choices, onAnswer }: Props<Value>): JSX.Element {
  const [index, setIndex] = useState(0);
  return (
    <>
      <select aria-label={question} onChange={(event) => setIndex(event.currentTarget.selectedIndex)}>
        {choices.map(({ label }) => (
          <option key={label}>{label}</option>
        ))}
      </select>
      <button type="button" onClick={() => onAnswer(choices[index].value)}>
        {words().app.proceed}
      </button>
    </>
  );
}

/** Asks one question, with a button for each answer, or a list if there are many. */
export function Question<Value>(props: Props<Value>): JSX.Element {
  const { question, detail, choices, onAnswer } = props;
  return (
    <div class="notice question" role="alert">
      <strong>{question}</strong>
      {detail && <p>{detail}</p>}
      <div class="actions">
        {choices.length > MOST_BUTTONS ? (
          <LongList {...props} />
        ) : (
          choices.map(({ label, value }) => (
            <button key={label} type="button" onClick={() => onAnswer(value)}>
              {label}
            </button>
          ))
        )}
      </div>
    </div>
  );
}
