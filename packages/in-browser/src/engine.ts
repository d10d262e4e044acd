import { builtInTables } from '@cadangan/core';
import { createEngine, Demand, requestRefusal, type Visit } from '@cadangan/engine';
import { DEFAULT_LIMITS as limits, overLimit } from '@cadangan/engine/limits';
import { builtInMethods, DEFAULT_METHOD } from '@cadangan/engine/methods';
import { type Context, createApi, fixedTables, Upload } from '@cadangan/schema';
import type { GraphQLParams, Plugin } from 'graphql-yoga';
import type { Engine, Sent, Shelf } from './protocol.ts';
import { browserStore } from './store.ts';

interface WorkerVisit extends Visit {
  readonly sent: Sent;
}

function paramsOf({ operations, files }: Sent): GraphQLParams {
  if (new Blob([operations]).size > limits.jsonBytes) throw requestRefusal(overLimit(limits, 'jsonBytes'), 413);
  const params = JSON.parse(operations);
  for (const [path, { size }] of files) {
    const keys = path.split('.');
    const last = keys.pop() as string;
    keys.reduce((owner, key) => owner[key], params)[last] = new Upload(path, size);
  }
  return params;
}

const useSent: Plugin<Context, WorkerVisit> = {
  onRequestParse: ({ serverContext, setRequestParser }) => setRequestParser(() => paramsOf(serverContext.sent)),
};

export function browserEngine(): Engine {
  const tables = fixedTables(builtInTables.map((table) => ({ ...table, origin: 'BUILT_IN', notes: [] })));
  let shelf: Shelf;
  const log = { error: (details: object, message: string) => console.error(message, details) };
  const yoga = createEngine<WorkerVisit>(
    { api: createApi(builtInMethods, DEFAULT_METHOD), limits, log },
    { plugins: [useSent], services: ({ sent }) => ({ tables, store: browserStore(shelf, new Map(sent.files)) }) },
  );
  return {
    start(given) {
      shelf = given;
    },
    async answer(sent) {
      // Yoga's `fetch` is a function call: the address is only a label.
      const request = { method: 'POST', headers: { accept: 'application/json' } };
      const response = await yoga.fetch('http://localhost/graphql', request, { sent, demand: new Demand(limits) });
      return response.text();
    },
  };
}
