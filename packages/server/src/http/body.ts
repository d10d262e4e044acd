import type { IncomingMessage, ServerResponse } from 'node:http';
import { requestRefusal } from '@cadangan/engine';
import { type Limits, overLimit } from '@cadangan/engine/limits';
import { GraphQLError } from 'graphql';

/** So many of the longest bodies may be in memory at once. */
const BODIES_HELD = 8;

export const busy = (): GraphQLError =>
  new GraphQLError('The server has more work than it can take. Send this request again in a few seconds.', {
    extensions: { code: 'UNAVAILABLE', http: { status: 503, headers: { 'retry-after': '5' } } },
  });

export type BodyReader = (request: IncomingMessage, response: ServerResponse) => Promise<Buffer<ArrayBuffer>>;

/** Reads bodies within the limit on JSON. Past a limit the rest is read and dropped, so that the client can hear why. */
export function bodyReader(limits: Limits): BodyReader {
  const tooLong = (): Error => requestRefusal(overLimit(limits, 'jsonBytes'), 413);
  let heldBytes = 0;
  return (request, response) =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      function release(): void {
        heldBytes -= size;
        size = 0;
        chunks.length = 0;
        request.off('data', keep).resume();
      }
      function refuse(error: Error): void {
        release();
        reject(error);
      }
      function keep(chunk: Buffer): void {
        chunks.push(chunk);
        size += chunk.length;
        heldBytes += chunk.length;
        if (size > limits.jsonBytes) refuse(tooLong());
        else if (heldBytes > BODIES_HELD * limits.jsonBytes) refuse(busy());
      }
      if (Number(request.headers['content-length']) > limits.jsonBytes) return refuse(tooLong());
      response.once('close', release);
      request.on('data', keep);
      request.on('end', () => resolve(Buffer.concat(chunks.splice(0))));
      request.on('error', () => reject(new DOMException('The client has gone.', 'AbortError')));
      // Node tells a request of its socket's timeout only while some of it is still to come.
      request.on('timeout', () => request.destroy());
    });
}
