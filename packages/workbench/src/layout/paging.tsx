import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { words } from '../words/language.ts';

interface PageInfo {
  readonly hasNextPage: boolean;
  readonly endCursor: string | null;
}

/** Walks a Relay connection: gives the cursor to ask with, and the buttons for the page that came. */
export function usePaging(): [after: string | undefined, buttons: (page?: PageInfo) => JSX.Element | null] {
  const { app } = words();
  const [cursors, setCursors] = useState<readonly string[]>([]);
  function buttons(page?: PageInfo): JSX.Element | null {
    const next = page?.hasNextPage ? page.endCursor : null;
    if (!next && cursors.length === 0) return null;
    return (
      <div class="actions">
        <button type="button" disabled={cursors.length === 0} onClick={() => setCursors(cursors.slice(0, -1))}>
          {app.previous}
        </button>
        <button type="button" disabled={!next} onClick={() => next && setCursors([...new Set([...cursors, next])])}>
          {app.next}
        </button>
      </div>
    );
  }
  return [cursors.at(-1), buttons];
}
