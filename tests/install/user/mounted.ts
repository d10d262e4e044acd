import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { checkMethod } from 'cadangan/conformance';
import { mount } from 'cadangan/server';
import ohio from './ohio/src/index.ts';

const cadangan = await mount({ dataDir: 'mounted-data', plugins: ['./ohio'] });
const server = createServer((request, response) => {
  request.url = request.url?.replace(/^\/reserves/, '');
  cadangan.handle(request, response);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;
const answer = await fetch(`http://127.0.0.1:${port}/reserves/graphql?query={methods{id}}`);
console.log(await answer.text(), checkMethod(ohio, { runs: 10 }));
server.close();
await cadangan.close();
