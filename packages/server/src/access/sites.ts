// Keeps other web sites out. A page from anywhere can make its visitor's browser call a server on loopback: directly,
// which shows in Origin, or by pointing its own name at 127.0.0.1, which shows in Host.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { replyWithError } from './reply.ts';

export interface SiteSettings {
  /** Origins, besides localhost, whose pages may call the API. */
  readonly corsOrigins: readonly string[];
  /** Host names, besides localhost, under which a server on loopback is reached: those of a reverse proxy. */
  readonly allowedHosts: readonly string[];
  /** Whether the server listens beyond loopback, where it cannot know its own names. */
  readonly isExposed: boolean;
}

export function isLoopback(address: string | undefined): boolean {
  return address !== undefined && /^((::ffff:)?127(\.\d{1,3}){3}|::1)$/.test(address);
}

/** `host` may end in a port. */
export function isLocalName(host: string | undefined): boolean {
  return host !== undefined && /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i.test(host);
}

/** An origin as a browser writes it, from one as a person does. */
export function originOf(text: string): string {
  if (/^https?:\/\/[^*]+$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new RangeError(`"${text}" is not one site’s origin. Write it as https://app.example.com.`);
}

export function hostNameOf(text: string): string {
  if (/^[\w.-]+$/.test(text)) return text.toLowerCase();
  throw new RangeError(`"${text}" is not a host name. Write it with no scheme or port, as reserves.example.com.`);
}

const PREFLIGHT = {
  'access-control-allow-methods': 'GET, POST',
  'access-control-max-age': '600',
};

/** Gives true if the request may go on. Otherwise it has been answered. */
export function siteGuard(settings: SiteSettings): (request: IncomingMessage, response: ServerResponse) => boolean {
  const { corsOrigins, allowedHosts, isExposed } = settings;

  function isOurHost({ headers: { host = '' }, socket }: IncomingMessage): boolean {
    if (isExposed || isLocalName(host) || !isLoopback(socket.localAddress)) return true;
    return allowedHosts.includes(host.replace(/:\d+$/, '').toLowerCase());
  }

  function isWelcome(origin: string, host: string | undefined): boolean {
    const site = /^https?:\/\/(.+)$/.exec(origin)?.[1];
    return corsOrigins.includes(origin) || (site !== undefined && (site === host || isLocalName(site)));
  }

  return (request, response) => {
    const { method, headers } = request;
    const { origin } = headers;
    const refuse = (message: string): false => {
      replyWithError(response, 403, 'FORBIDDEN', message);
      return false;
    };
    if (!isOurHost(request)) {
      return refuse(
        'This server does not go by the name in the Host header. Use localhost, or start it with --allow-host NAME.',
      );
    }
    // A browser that withholds the origin of a post still says whether it comes from another site.
    const isHidden = origin === undefined && method === 'POST' && headers['sec-fetch-site'] === 'cross-site';
    if (isHidden || (origin !== undefined && !isWelcome(origin, headers.host))) {
      return refuse('Pages from this origin may not call this server. To let them, start it with --cors-origin URL.');
    }
    if (origin === undefined) return true;
    response.setHeader('access-control-allow-origin', origin);
    response.setHeader('access-control-allow-credentials', 'true');
    response.setHeader('access-control-expose-headers', 'content-disposition, retry-after');
    response.setHeader('vary', 'origin');
    if (method !== 'OPTIONS') return true;
    const asked = headers['access-control-request-headers'];
    response.writeHead(204, { ...PREFLIGHT, ...(asked && { 'access-control-allow-headers': asked }) }).end();
    return false;
  };
}
