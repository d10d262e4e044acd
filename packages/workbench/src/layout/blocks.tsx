// The few shapes from which every page is laid out.
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Freshness } from '../api/use-query.ts';
import { words } from '../words/language.ts';

interface Parent {
  readonly children?: ComponentChildren;
}

/** A page's title, with a line of facts under it and its actions beside it. */
export function Heading(
  props: Parent & { title: string; facts: readonly (string | false | null | undefined)[] },
): JSX.Element {
  return (
    <header class="heading">
      <div>
        <h2>{props.title}</h2>
        <p>{props.facts.filter(Boolean).join(' · ')}</p>
      </div>
      <div class="actions">{props.children}</div>
    </header>
  );
}

export function Card({ title, tools, children }: Parent & { title: string; tools?: ComponentChildren }): JSX.Element {
  return (
    <section class="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}

/** Numbers that no longer answer the form are blurred and out of reach, but keep their place. */
export function Results({ freshness, children }: Parent & { freshness: Freshness }): JSX.Element {
  // Once blurred they stay so until new ones come, or each keystroke would flash the old ones.
  const isBlurred = useRef(false);
  if (freshness !== 'pending') isBlurred.current = freshness === 'invalid';
  return (
    <div
      class="results"
      data-freshness={isBlurred.current ? 'invalid' : freshness}
      aria-busy={freshness === 'pending'}
      inert={isBlurred.current}
    >
      {children}
    </div>
  );
}

export function Figures({ figures }: { figures: readonly (readonly [label: string, value: string])[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface NotesProps {
  readonly notes: readonly { message: string; about?: string; warning?: boolean }[];
}

/** Warnings come first, and are marked by a word as well as by color. */
function NoteItems({ notes }: NotesProps): JSX.Element {
  const ordered = [...notes.filter(({ warning }) => warning), ...notes.filter(({ warning }) => !warning)];
  return (
    <>
      {ordered.map(({ about, message, warning }) => (
        <li key={`${about} ${message}`} class={warning ? 'warning' : undefined}>
          {warning && <b>{words().app.warning} · </b>}
          {about && <strong>{about}: </strong>}
          {message}
        </li>
      ))}
    </>
  );
}

export function Notes({ notes }: NotesProps): JSX.Element | null {
  if (notes.length === 0) return null;
  return (
    <ul class="notice notes" aria-label={words().app.notes}>
      <NoteItems notes={notes} />
    </ul>
  );
}

/** What was noted while a file was read. Warnings stand apart; the rest starts open, because a misreading would show there. */
export function HowRead({ notes }: NotesProps): JSX.Element {
  const remarks = notes.filter(({ warning }) => !warning);
  return (
    <>
      <Notes notes={notes.filter(({ warning }) => warning)} />
      {remarks.length > 0 && (
        <details class="how-read" open>
          <summary>{words().upload.howRead}</summary>
          <ul>
            <NoteItems notes={remarks} />
          </ul>
        </details>
      )}
    </>
  );
}
