// A GraphQL subscription over server-sent events. It uses fetch, because EventSource cannot send a token.
import { EventSourceParserStream } from 'eventsource-parser/stream';
import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useState } from 'preact/hooks';
import { type Answer, answerFrom, answerOf, post } from './client.ts';
import { UNREACHABLE } from './issues.ts';

const RECONNECT_MS = 2000;

/** Resolves once the server has said all that it will, and throws if the connection breaks before that. */
async function listen<Data>(response: Response, onAnswer: (answer: Answer<Data>) => void): Promise<void> {
  if (!response.body || !response.headers.get('content-type')?.includes('event-stream')) {
    if (response.status >= 500) throw new Error(`HTTP ${response.status}`);
    return onAnswer(await answerFrom<Data>(response));
  }
  const events = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream())
    .getReader();
  for (let next = await events.read(); !next.done; next = await events.read()) {
    if (next.value.event === 'complete') return;
    onAnswer(answerOf<Data>(JSON.parse(next.value.data)));
  }
  throw new Error('The stream ended early.');
}

/** The latest event. It connects again after a break, so it outlasts a restart of the server. */
export function useSubscription<Data, Variables>(
  document: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Answer<Data> {
  const [last, setLast] = useState<Answer<Data>>({ issues: [] });
  useEffect(() => {
    const abort = new AbortController();
    async function connect(): Promise<void> {
      try {
        await listen<Data>(await post(document, variables, 'text/event-stream', abort.signal), setLast);
      } catch {
        if (abort.signal.aborted) return;
        setLast(({ data }) => ({ data, issues: [UNREACHABLE] }));
        setTimeout(connect, RECONNECT_MS);
      }
    }
    connect();
    return () => abort.abort();
  }, [JSON.stringify(variables)]);
  return last;
}
