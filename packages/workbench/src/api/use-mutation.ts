import type { TadaDocumentNode } from 'gql.tada';
import { useState } from 'preact/hooks';
import { refetch, request } from './client.ts';
import type { Issue } from './issues.ts';

export interface Mutation<Data, Variables> {
  /** Gives undefined on a refusal, which is then in `issues`. A success makes every query on the page run again. */
  run(variables: Variables): Promise<Data | undefined>;
  readonly isBusy: boolean;
  readonly issues: readonly Issue[];
}

export function useMutation<Data, Variables>(document: TadaDocumentNode<Data, Variables>): Mutation<Data, Variables> {
  const [state, setState] = useState<{ isBusy: boolean; issues: readonly Issue[] }>({ isBusy: false, issues: [] });
  async function run(variables: Variables): Promise<Data | undefined> {
    setState({ isBusy: true, issues: [] });
    const { data, issues } = await request(document, variables);
    setState({ isBusy: false, issues });
    if (issues.length > 0) return undefined;
    refetch();
    return data;
  }
  return { ...state, run };
}
