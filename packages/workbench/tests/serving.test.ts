import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { mount } from 'cadangan/server';
import { expect, it, onTestFinished } from 'vitest';
import { button, downloaded, inBrowser } from './browser.ts';

inBrowser('the served workbench', {}, (workbench) => {
  it('comes with a strict Content-Security-Policy, and assets that are compressed and kept', async () => {
    const page = await fetch(workbench.url);
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(page.headers.get('content-security-policy')).not.toMatch(/unsafe|http|\*/);
    expect(page.headers.get('cache-control')).toBe('no-cache');

    const script = await fetch(new URL(String(/src="(.+?\.js)"/.exec(await page.text())?.[1]), workbench.url));
    expect(script.headers.get('content-encoding')).toBe('gzip');
    expect(script.headers.get('cache-control')).toContain('immutable');
    expect(await script.text()).toContain('cadangan');
  });

  it('serves nothing outside its folder, and only to GET', async () => {
    const { hostname, port } = new URL(workbench.url);
    async function status(method: string, path: string) {
      const [response] = await once(request({ hostname, port, method, path }).end(), 'response');
      return response.resume().statusCode;
    }
    for (const path of ['/../bin.js', '/assets/../../bin.js', '/%2e%2e/bin.js', '/assets', '/.built', '/%']) {
      expect([path, await status('GET', path)]).toEqual([path, 404]);
    }
    expect([await status('HEAD', '/'), await status('PUT', '/')]).toEqual([200, 405]);
  });

  it('adds the slash that its relative addresses need, when mounted as Express mounts it', async () => {
    const app = await mount({ dataDir: join(workbench.folder, 'mounted') });
    const server = createServer((incoming, outgoing) => {
      const originalUrl = String(incoming.url);
      app.handle(Object.assign(incoming, { originalUrl, url: originalUrl.replace(/^\/reserves\/?/, '/') }), outgoing);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => {
      server.close().closeAllConnections();
      return app.close();
    });
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/reserves`;
    const { status, url } = await fetch(address);
    expect([status, url]).toEqual([200, `${address}/`]);
  });

  it('works under a path prefix, from upload to download', async () => {
    const proxy = createServer((incoming, outgoing) => {
      const { url = '', method, headers } = incoming;
      if (!url.startsWith('/tools/reserves/')) return void outgoing.writeHead(404).end();
      const onward = request(workbench.url + url.slice('/tools/reserves/'.length), { method, headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)),
      );
      incoming.pipe(onward).on('error', () => outgoing.destroy());
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => proxy.close().closeAllConnections());

    const page = await workbench.open(
      `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/tools/reserves/#working.year=1`,
    );
    await page.locator('.katex').first().waitFor();
    await page.getByRole('link', { name: 'Portfolios' }).click();
    await button(page, 'Try these policies').click();
    await button(page, 'Import').click();
    await button(page, 'Value the portfolio').click();
    expect(String((await downloaded(button(page, 'Download CSV'))).bytes)).toContain('A-003');
  });
});
