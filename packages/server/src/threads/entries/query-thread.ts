// A thread that answers heavy queries, one at a time.
import { buffer } from 'node:stream/consumers';
import { createEngine, Demand, type Visit } from '@cadangan/engine';
import { type Context, fixedTables } from '@cadangan/schema';
import { type Plugin, processRegularResult } from 'graphql-yoga';
import { move, Piscina, transferableSymbol, valueSymbol } from 'piscina';
import { type Grant, servicesFor } from '../../access/grants.ts';
import { compile } from '../../compile.ts';
import { createLog } from '../../log.ts';
import { loadApi } from '../../plugins.ts';
import { jsonParts, piecesOf } from '../json-pieces.ts';
import { borrow, type Lent } from '../lent.ts';
import { serveTasks } from '../pool.ts';
import { type Answer, type Declined, type QueryTask, type QueryThreadData, weightOf } from '../query-threads.ts';

interface ThreadVisit extends Visit {
  readonly grant: Grant;
  /** The results that Yoga has left a GAP for, in order. */
  readonly results: unknown[];
}

/** No JSON holds this character. */
const GAP = '\0';

const data = Piscina.workerData as QueryThreadData;
const tables = fixedTables(data.tables);
let lent: Lent;

const useGaps: Plugin<Context, ThreadVisit> = {
  onResultProcess({ result, setResult, resultProcessor, serverContext: { results } }) {
    if (resultProcessor !== processRegularResult) return;
    function stringify(shown: object): string {
      results.push({ ...shown, stringify: undefined });
      return GAP;
    }
    setResult(Array.isArray(result) ? result.map((each) => ({ ...each, stringify })) : { ...result, stringify });
  },
};

const yoga = createEngine<ThreadVisit>(
  {
    compile,
    api: await loadApi(data.plugins),
    limits: data.limits,
    log: createLog(),
    persisted: { get: (hash) => lent.persisted.get(hash), set: (hash, text) => lent.persisted.set(hash, text) },
  },
  { plugins: [useGaps], services: ({ grant }) => ({ tables, ...servicesFor(grant, lent.store) }) },
);

async function piecesIn(response: Response, { results, demand }: ThreadVisit): Promise<Answer['pieces']> {
  if (results.length === 0) return [new Uint8Array(await buffer(response.body as never))];
  const frame = (await response.text()).split(GAP);
  function* parts(): Generator<string> {
    for (const text of frame) {
      yield text;
      if (results.length > 0) yield* jsonParts(results.shift(), demand.size.answerBytes);
    }
  }
  return piecesOf(parts());
}

async function answer({ headers, body, grant, allowed, port }: QueryTask): Promise<unknown> {
  lent = borrow(port);
  const demand = new Demand(data.limits);
  let declined: Declined | undefined;
  function divert(): object | undefined {
    const weight = weightOf(demand.size);
    if (!demand.onlyQueries) declined = { bytes: 0 };
    else if (weight > allowed) declined = { weight, bytes: 0 };
    return declined && {};
  }
  const visit: ThreadVisit = { grant, demand, divert, results: [] };
  const response = await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body }, visit);
  if (declined) return declined;
  const pieces = await piecesIn(response, visit);
  const answered: Answer = {
    status: response.status,
    headers: [...response.headers].filter(([name]) => !/^(content-length|transfer-encoding)$/i.test(name)),
    pieces,
    bytes: pieces.reduce((sum, { length }) => sum + length, 0),
  };
  // Handed over, not copied: an answer can run to hundreds of megabytes.
  return move({ [transferableSymbol]: pieces.map(({ buffer }) => buffer), [valueSymbol]: answered } as never);
}

export default serveTasks({ answer });
