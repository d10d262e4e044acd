// Requests to the public API. Addresses are relative, so that the page works under any prefix.
import type { Sent } from '@cadangan/in-browser/protocol';
import { signal } from '@preact/signals';
import type { TadaDocumentNode } from 'gql.tada';
import { type DocumentNode, print } from 'graphql';
import { HAS_SERVER } from '../edition.ts';
import { inBoth } from '../words/language.ts';
import { type ApiError, type Issue, issuesOf, UNREACHABLE } from './issues.ts';
import { authorization } from './token.ts';
import { askWorker } from './worker.ts';

export interface Answer<Data> {
  readonly data?: Data;
  readonly issues: readonly Issue[];
}

/** Every query on the page runs again when this changes. */
export const revision = signal(0);

export function refetch(): void {
  revision.value++;
}

function sentOf(document: DocumentNode, variables: unknown): Sent {
  const files: [path: string, file: File][] = [];
  const findFiles = (value: unknown, path: string): void => {
    if (value instanceof File) files.push([path, value]);
    else if (value && typeof value === 'object') {
      for (const [key, inner] of Object.entries(value)) findFiles(inner, `${path}.${key}`);
    }
  };
  findFiles(variables, 'variables');
  const query = print(document);
  return {
    files,
    operations: JSON.stringify({ query, variables }, (_, value) => (value instanceof File ? null : value)),
  };
}

/** JSON, or a GraphQL multipart request where there are files. */
function bodyOf({ operations, files }: Sent): string | FormData {
  if (files.length === 0) return operations;
  const form = new FormData();
  form.set('operations', operations);
  form.set('map', JSON.stringify(Object.fromEntries(files.map(([path], index) => [index, [path]]))));
  for (const [index, [, file]] of files.entries()) form.set(String(index), file);
  return form;
}

export async function post(
  document: DocumentNode,
  variables: unknown,
  accept: string,
  signal?: AbortSignal,
): Promise<Response> {
  const sent = sentOf(document, variables);
  if (!HAS_SERVER) return askWorker(sent);
  const body = bodyOf(sent);
  const headers = { accept, ...(typeof body === 'string' && { 'content-type': 'application/json' }) };
  return fetch('graphql', { method: 'POST', headers: { ...headers, ...authorization() }, body, signal });
}

export function answerOf<Data>({ data, errors }: { data?: Data | null; errors?: ApiError[] }): Answer<Data> {
  return { data: data ?? undefined, issues: issuesOf(errors) };
}

export async function answerFrom<Data>(response: Response): Promise<Answer<Data>> {
  const isJson = response.headers.get('content-type')?.includes('json');
  const answer = answerOf<Data>(isJson ? await response.json() : {});
  if (answer.data || answer.issues.length > 0) return answer;
  return { issues: [{ name: '', message: inBoth((words) => words.app.httpStatus(response.status)) }] };
}

/** Never throws: a failure of any kind comes back as issues. */
export async function request<Data, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  signal?: AbortSignal,
): Promise<Answer<Data>> {
  try {
    return await answerFrom<Data>(await post(document, variables, 'application/json', signal));
  } catch {
    return { issues: [UNREACHABLE] };
  }
}

/** Fetches a path that the API gave. A plain link could not carry the token. */
export async function download(path: string): Promise<[name: string, content: Blob]> {
  const response = await fetch(`.${path}`, { headers: authorization() });
  if (!response.ok) throw new Error(await response.text());
  const name = /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  return [name ?? path.replace(/.*\//, ''), await response.blob()];
}
