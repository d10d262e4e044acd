import type { ServerResponse } from 'node:http';

/** Refuses a request before GraphQL has seen it, in the shape that GraphQL clients know how to show. */
export function replyWithError(response: ServerResponse, status: number, code: string, message: string): void {
  response.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    ...(status === 401 && { 'www-authenticate': 'Bearer' }),
  });
  response.end(JSON.stringify({ errors: [{ message, extensions: { code } }] }));
}
