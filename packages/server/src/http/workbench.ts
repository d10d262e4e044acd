// Serves the workbench's built files, which lie beside the bundled server in a checkout and in a package alike.
import { readdir, readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const FOLDER = fileURLToPath(new URL('./workbench/', import.meta.url));

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Nothing inline and nothing from another host. A chart passes through a blob: image on its way to a PNG. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

function say(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

/** A request's path is looked up among these and never joined to the folder's, so it can lead nowhere else. */
async function filesByPath(): Promise<Map<string, string>> {
  const names = await readdir(FOLDER, { recursive: true }).catch(() => []);
  const paths = names.filter((name) => extname(name) in TYPES).map((name) => name.replaceAll(sep, '/'));
  return new Map(paths.map((path) => [path === 'index.html' ? '/' : `/${path}`, join(FOLDER, path)]));
}

/** Express and Connect pass `/prefix` on as `/`, but the page's relative addresses work only from `/prefix/`. */
function missingSlash({ originalUrl = '/' }: IncomingMessage & { originalUrl?: string }): string | undefined {
  const last = originalUrl.split('?', 1)[0].split('/').at(-1);
  return last ? `./${last}/` : undefined;
}

/** The workbench with its engine inside. It is made to be kept, and our policy would stop its inline script. */
const ONE_FILE = '/cadangan.html';

/** Only the assets, whose names change with their contents, are kept. */
const compressed = new Map<string, Buffer>();

async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const path = request.url?.split('?', 1)[0] ?? '/';
  const file = (await filesByPath()).get(path);
  if (!file) return say(response, 404, 'Not found. The workbench is at / and the API at /graphql.');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return say(response.setHeader('allow', 'GET, HEAD'), 405, 'This is the workbench. The API is at /graphql.');
  }
  const location = path === '/' && missingSlash(request);
  if (location) return void response.writeHead(302, { location }).end();

  const isAsset = path.startsWith('/assets/');
  const isGzip = /^\/assets\/.*\.(js|css)$/.test(path) && /\bgzip\b/.test(String(request.headers['accept-encoding']));
  if (isGzip && !compressed.has(path)) compressed.set(path, await promisify(gzip)(await readFile(file)));
  const body = (isGzip && compressed.get(path)) || (await readFile(file));
  response.writeHead(200, {
    'content-type': TYPES[extname(file)],
    'content-length': body.length,
    ...(isGzip && { 'content-encoding': 'gzip' }),
    ...(path === ONE_FILE && { 'content-disposition': 'attachment; filename="cadangan.html"' }),
    vary: 'accept-encoding',
    'cache-control': isAsset ? 'public, max-age=31536000, immutable' : 'no-cache',
    'content-security-policy': CONTENT_SECURITY_POLICY,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'same-origin',
  });
  response.end(request.method === 'HEAD' ? undefined : body);
}

/** Answers every request that no other route takes, with a file of the workbench or with 404. */
export function serveWorkbench(request: IncomingMessage, response: ServerResponse): void {
  serve(request, response).catch(() => say(response, 503, 'The workbench’s files cannot be read just now.'));
}
