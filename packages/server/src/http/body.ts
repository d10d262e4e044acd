import type { IncomingMessage } from 'node:http';
import { requestRefusal } from '../graphql/errors.ts';
import { type Limits, overLimit } from '../limits.ts';

/** A request's body, up to the limit on JSON. Past it the rest is read and dropped, so that the client can hear why. */
export function readBody(request: IncomingMessage, limits: Limits): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    function refuse(): void {
      request.off('data', keep).resume();
      chunks.length = 0;
      reject(requestRefusal(overLimit(limits, 'jsonBytes'), 413));
    }
    function keep(chunk: Buffer): void {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limits.jsonBytes) refuse();
    }
    if (Number(request.headers['content-length']) > limits.jsonBytes) return refuse();
    request.on('data', keep);
    request.on('end', () => resolve(Buffer.concat(chunks)));
    request.on('error', () => reject(new DOMException('The client has gone.', 'AbortError')));
  });
}
