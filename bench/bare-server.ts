// The ceiling for HTTP: it parses each request and serializes the answer that it was handed, and computes nothing.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

let answer: unknown;

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on('data', (chunk: Buffer) => chunks.push(chunk));
  request.on('end', () => {
    const parsed: unknown = JSON.parse(Buffer.concat(chunks).toString());
    if (request.method === 'PUT') answer = parsed;
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(answer));
  });
});

server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`));
