import type { ServerResponse } from 'node:http';

/** Drops a client that has stopped reading, since its answer holds memory. Waiting for an answer is no stall. */
export function dropOnStall(response: ServerResponse, seconds: number): void {
  response.setTimeout(seconds * 1000, () => {
    if (response.writableLength > 0) response.destroy();
  });
}
