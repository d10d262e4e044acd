import type { JSX } from 'preact';
import { refetch } from '../api/client.ts';
import type { Issue } from '../api/issues.ts';
import { language, words } from '../words/language.ts';
import { fieldId, fieldOf } from './placement.ts';

interface Props {
  readonly issues: readonly Issue[];
  readonly title?: string;
}

/** Leads to each field that has an issue, and states the issues that no field shows. */
export function Problems({ issues, title }: Props): JSX.Element | null {
  if (issues.length === 0) return null;
  const fields = new Map(issues.flatMap((issue) => fieldOf(issue) ?? []).map(({ name, label }) => [name, label]));
  const messages = new Set(issues.filter((issue) => !fieldOf(issue)).map(({ message }) => message[language.value]));
  return (
    <div class="notice problem" role="alert">
      {title && <strong>{title}</strong>}
      {[...messages].map((message) => (
        <p key={message}>{message}</p>
      ))}
      {fields.size > 0 && (
        <p>
          {words().form.check}
          {[...fields].map(([name, label]) => (
            <button
              key={name}
              type="button"
              class="link"
              onClick={() => document.getElementById(fieldId(name))?.focus()}
            >
              {label}
            </button>
          ))}
        </p>
      )}
      {issues.some(({ isPassing }) => isPassing) && (
        <button type="button" onClick={refetch}>
          {words().app.retry}
        </button>
      )}
    </div>
  );
}
