import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useRef, useState } from 'preact/hooks';
import { request, revision } from './client.ts';
import type { Issue } from './issues.ts';
import { token } from './token.ts';

/** `pending` and `invalid` both mean that `data`, if there is any, answers earlier variables. */
export type Freshness = 'current' | 'pending' | 'invalid';

export interface Query<Data, Variables> {
  /** The last usable answer, and the variables that it answers. */
  readonly data?: Data;
  readonly variables?: Variables;
  readonly issues: readonly Issue[];
  readonly freshness: Freshness;
}

/** Long enough to skip most keystrokes of a number, and short enough to feel immediate. */
const TYPING_MS = 90;

/**
 * Follows `variables`; null means that the input is not fit to send. An answer that `isUsable` turns down
 * leaves the last usable one in place, marked `invalid`, so that the page does not jump while someone types.
 */
export function useQuery<Data, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | null,
  isUsable: (data: NoInfer<Data>) => unknown = () => true,
): Query<Data, Variables> {
  const key = variables && JSON.stringify([variables, revision.value, token.value]);
  const [last, setLast] = useState<Query<Data, Variables> & { key?: string }>({ issues: [], freshness: 'pending' });
  const hasAsked = useRef(false);

  useEffect(() => {
    if (!key || !variables) return;
    const abort = new AbortController();
    const ask = async (): Promise<void> => {
      hasAsked.current = true;
      const { data, issues } = await request(document, variables, abort.signal);
      if (abort.signal.aborted) return;
      if (data && isUsable(data)) setLast({ key, data, variables, issues, freshness: 'current' });
      else setLast((earlier) => ({ ...earlier, key, issues, freshness: 'invalid' }));
    };
    const timer = setTimeout(ask, hasAsked.current ? TYPING_MS : 0);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [key]);

  if (!key) return { ...last, issues: [], freshness: 'invalid' };
  return key === last.key ? last : { ...last, issues: [], freshness: 'pending' };
}
