// A thread that answers heavy queries.
import { type Context, createContext, fixedTables, type Store } from '@cadangan/schema';
import { createYoga } from 'graphql-yoga';
import { move, Piscina, transferableSymbol, valueSymbol } from 'piscina';
import { engineOptions } from '../graphql/engine.ts';
import { borrowStore } from '../graphql/lent-store.ts';
import type { Answer, QueryTask, QueryThreadData } from '../graphql/query-threads.ts';
import { type Grant, servicesFor } from '../http/access.ts';
import { createLog } from '../log.ts';
import { loadApi } from '../plugins.ts';

interface Visit {
  readonly grant: Grant;
  readonly store: Store;
  decline(): void;
}

const data = Piscina.workerData as QueryThreadData;
const tables = fixedTables(data.tables);

const yoga = createYoga<{ visit: Visit }, Context>({
  ...engineOptions<{ visit: Visit }>({
    api: await loadApi(data.plugins),
    limits: data.limits,
    log: createLog(),
    divert({ isQuery }, { visit }) {
      if (isQuery) return undefined;
      visit.decline();
      return {};
    },
  }),
  context: ({ visit }) => createContext({ tables, ...servicesFor(visit.grant, visit.store) }),
});

export default async function answer({ headers, body, grant, storePort }: QueryTask): Promise<unknown> {
  let isDeclined = false;
  const decline = (): void => {
    isDeclined = true;
  };
  const visit: Visit = { grant, store: borrowStore(storePort), decline };
  const response = await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body }, { visit });
  const text = await response.text();
  if (isDeclined) return null;
  const answered: Answer = {
    status: response.status,
    headers: [...response.headers],
    body: new TextEncoder().encode(text),
  };
  // Handed over, not copied: an answer can run to hundreds of megabytes.
  return move({ [transferableSymbol]: [answered.body.buffer], [valueSymbol]: answered } as never);
}
