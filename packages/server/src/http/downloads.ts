import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { methodIdOf, type Portfolio, type Text, type Valuation } from '@cadangan/core';
import * as files from '@cadangan/files';
import * as stored from '@cadangan/portfolio';
import type { Methods } from '@cadangan/schema';
import type { Logger } from 'pino';

export const DOWNLOADS = '/downloads/';

const TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const ROUTE = new RegExp(`^${DOWNLOADS}([0-9a-f-]+?)(-rejected)?\\.(csv|xlsx)(?:\\?(.*))?$`);

interface Asked {
  readonly isCsv: boolean;
  readonly hasDetail: boolean;
  readonly language: keyof Text;
}

interface Download {
  readonly portfolio: Portfolio;
  /** What follows the portfolio's name in the file's. */
  readonly about: readonly string[];
  write(): AsyncIterable<string | Uint8Array>;
}

function rejectedOf(database: stored.Database, portfolio: Portfolio, { isCsv, language }: Asked): Download {
  const write = isCsv ? files.rejectedAsCsv : files.rejectedAsXlsx;
  return { portfolio, about: ['rejected'], write: () => write(stored.streamRejected(database, portfolio), language) };
}

function resultsOf(
  database: stored.Database,
  methods: Methods,
  valuation: Valuation,
  { isCsv, hasDetail, language }: Asked,
): Download {
  const { portfolio, settings } = valuation;
  const { name, rejectedCount, notes: fileNotes } = portfolio;
  const finish = () => ({
    ...valuation,
    name,
    rejectedCount,
    fileNotes,
    methods: methods.words,
    rejected: stored.streamRejected(database, portfolio),
  });
  function write(): ReturnType<Download['write']> {
    if (!hasDetail)
      return (isCsv ? files.resultsAsCsv : files.resultsAsXlsx)(stored.streamResults(database, valuation));
    const results = stored.streamResultsWithPolicies(database, valuation);
    return isCsv ? files.detailAsCsv(results, language) : files.detailAsXlsx(results, finish, language);
  }
  return { portfolio, about: [methodIdOf(settings.method), settings.date], write };
}

/** Of the portfolio's name only plain letters and digits are kept, which are safe in a header and in any file system. */
function fileNameOf({ portfolio, about }: Download, extension: string): string {
  const words = portfolio.name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .slice(0, 80)
    .match(/[A-Za-z0-9]+/g);
  return `${[...(words ?? ['portfolio']), ...about].join('-')}.${extension}`;
}

function refuseWith(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

async function download(
  database: stored.Database,
  methods: Methods,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refuseWith(response.setHeader('allow', 'GET, HEAD'), 405, 'Fetch a download with GET.');
  }
  const [, id, ofRejected, extension, search] = ROUTE.exec(request.url ?? '') ?? [];
  const query = new URLSearchParams(search);
  const asked: Asked = {
    isCsv: extension === 'csv',
    hasDetail: query.get('detail') === 'true',
    language: query.get('language') === 'id' ? 'id' : 'en',
  };
  const portfolio = ofRejected ? await stored.findPortfolio(database, id) : null;
  const valuation = id && !ofRejected ? await stored.findValuation(database, id) : null;
  if (valuation && valuation.state !== 'DONE') {
    return refuseWith(response, 409, `This valuation is ${valuation.state}; only one that is DONE has results.`);
  }
  const file = valuation
    ? resultsOf(database, methods, valuation, asked)
    : portfolio && rejectedOf(database, portfolio, asked);
  if (!file) return refuseWith(response, 404, 'There is no such download. Its portfolio may have been deleted.');
  response.writeHead(200, {
    'content-type': TYPES[extension as keyof typeof TYPES],
    'content-disposition': `attachment; filename="${fileNameOf(file, extension)}"`,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  if (request.method === 'HEAD') return void response.end();
  // On a failure midway this breaks the connection, so that a short file never passes for a whole one.
  await pipeline(file.write(), response);
}

/** Streams a valuation's results, or a portfolio's rejected rows, as a file. */
export function downloadHandler(
  database: stored.Database,
  methods: Methods,
  log: Logger,
): (request: IncomingMessage, response: ServerResponse) => void {
  return (request, response) =>
    void download(database, methods, request, response).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') log.error(`A download failed: ${error.message}`);
      if (!response.headersSent) refuseWith(response, 503, (stored.outageOf(error) ?? stored.UNUSABLE).en);
    });
}
