import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Issue } from '../api/issues.ts';
import { IssuesContext } from '../form/placement.ts';
import { words } from '../words/language.ts';

interface Props {
  readonly label: string;
  readonly issues?: readonly Issue[];
  /** Unfolds it on a phone, as an issue does. */
  readonly isNeeded?: boolean;
  readonly children: ComponentChildren;
}

const CONTENT = 'content';

/** A page's form. On a phone it starts folded, so that the page still opens on an answer. */
export function Sidebar({ label, issues = [], isNeeded = issues.length > 0, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    if (isNeeded) setOpen(true);
  }, [isNeeded]);
  return (
    <div class="sidebar">
      <button type="button" class="skip" onClick={() => document.getElementById(CONTENT)?.focus()}>
        {words().app.skip}
      </button>
      <button type="button" class="form-toggle" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      <form aria-label={label} onSubmit={(event) => event.preventDefault()}>
        <IssuesContext.Provider value={issues}>{children}</IssuesContext.Provider>
      </form>
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <fieldset>
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

/** What stands beside the sidebar. */
export function Content({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="content" id={CONTENT} tabIndex={-1}>
      {children}
    </div>
  );
}
