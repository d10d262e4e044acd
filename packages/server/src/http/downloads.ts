import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { resultsAsCsv, resultsAsXlsx } from '@cadangan/files';
import { type Database, findValuation, outageOf, streamResults, UNUSABLE, type Valuation } from '@cadangan/portfolio';
import type { Logger } from 'pino';

export const DOWNLOADS = '/downloads/';

const FORMATS = {
  csv: { type: 'text/csv; charset=utf-8', write: resultsAsCsv },
  xlsx: { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', write: resultsAsXlsx },
};
const ROUTE = new RegExp(`^${DOWNLOADS}([0-9a-f-]+)\\.(csv|xlsx)(?:\\?|$)`);

/** Of the portfolio's name only plain letters and digits are kept, which are safe in a header and in any file system. */
function fileNameOf({ portfolio, settings }: Valuation, extension: string): string {
  const words = portfolio.name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .slice(0, 80)
    .match(/[A-Za-z0-9]+/g);
  return `${[...(words ?? ['portfolio']), settings.method.id, settings.date].join('-')}.${extension}`;
}

function refuseWith(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

async function download(database: Database, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refuseWith(response.setHeader('allow', 'GET, HEAD'), 405, 'Fetch a download with GET.');
  }
  const [, id, extension] = ROUTE.exec(request.url ?? '') ?? [];
  const valuation = id ? await findValuation(database, id) : null;
  if (!valuation) return refuseWith(response, 404, 'There is no such download. Its portfolio may have been deleted.');
  if (valuation.state !== 'DONE') {
    return refuseWith(response, 409, `This valuation is ${valuation.state}; only one that is DONE has results.`);
  }
  const { type, write } = FORMATS[extension as keyof typeof FORMATS];
  response.writeHead(200, {
    'content-type': type,
    'content-disposition': `attachment; filename="${fileNameOf(valuation, extension)}"`,
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
  });
  if (request.method === 'HEAD') return void response.end();
  // On a failure midway this breaks the connection, so that a short file never passes for a whole one.
  await pipeline(write(streamResults(database, valuation)), response);
}

/** Streams a valuation's results as a file. */
export function downloadHandler(
  database: Database,
  log: Logger,
): (request: IncomingMessage, response: ServerResponse) => void {
  return (request, response) =>
    void download(database, request, response).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') log.error(`A download failed: ${error.message}`);
      if (!response.headersSent) refuseWith(response, 503, (outageOf(error) ?? UNUSABLE).en);
    });
}
