import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { words } from '../words/language.ts';

interface Props {
  readonly action: () => unknown;
  /** Shown for a moment once an action with no visible effect has worked. */
  readonly done?: string;
  readonly title?: string;
  readonly children: ComponentChildren;
}

const OUTCOME_MS = 2500;

/** A button that says how its action went. */
export function ActionButton({ action, done, title, children }: Props): JSX.Element {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), OUTCOME_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function run(): Promise<void> {
    try {
      await action();
      setOutcome(done);
    } catch (error) {
      reportError(error);
      setOutcome(words().app.failed);
    }
  }
  return (
    <span class="action">
      <button type="button" title={title} onClick={run}>
        {children}
      </button>
      <span role="status">{outcome}</span>
    </span>
  );
}
