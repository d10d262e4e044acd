// Servers on a real, small disk: a tmpfs in a mount namespace that ends with the test.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { needs } from '../../../../tests/needs.ts';
import { eventually } from '../../../portfolio/tests/samples.ts';
import { ROOT } from '../processes.ts';
import { scratchFolder } from '../scratch-server.ts';
import { done, IMPORT_PORTFOLIO, importPortfolio, portfolioCsv, select, value } from './requests.ts';
import { serve } from './until-test-ends.ts';

const MOUNTS = {
  what: 'Linux’s unshare and nsenter, and leave to mount a tmpfs with them',
  isMet: spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', ROOT]).status === 0,
};
const scratch = scratchFolder();

async function smallDisk(megabytes: number) {
  const folder = mkdtempSync(join(scratch, 'disk-'));
  const [path, node] = [join(folder, 'mounted'), join(folder, 'node')];
  mkdirSync(path);
  const mount = `mount -t tmpfs -o size=${megabytes}m none "$0" && echo && exec cat`;
  const holder = spawn('unshare', ['-rm', 'sh', '-c', mount, path]);
  onTestFinished(() => void holder.stdin.end());
  await once(holder.stdout, 'data');
  const enter = `nsenter -t ${holder.pid} -U -m --preserve-credentials --wd='${ROOT}'`;
  writeFileSync(node, `#!/bin/sh\nexec ${enter} '${process.execPath}' "$@"\n`, { mode: 0o755 });
  const filler = `/proc/${holder.pid}/root${path}/filler`;
  return {
    path,
    serve(dataDir = path, env = {}) {
      const { execPath } = process;
      process.execPath = node;
      const starting = serve({ dataDir }, { env });
      process.execPath = execPath;
      return starting;
    },
    fill: () => expect(() => writeFileSync(filler, Buffer.alloc(megabytes * 2 ** 20))).toThrow('ENOSPC'),
    free: () => rmSync(filler),
  };
}

const TOO_LONG = { file: new Blob([portfolioCsv(100_000)]) };
const unavailable = (cause: string) => ({
  errors: [{ message: expect.stringContaining(cause), extensions: { code: 'UNAVAILABLE' } }],
});

describe('on a full disk', needs(MOUNTS), () => {
  it('removes the rows of an import that did not fit, and can still delete and import after a restart', async () => {
    const disk = await smallDisk(6);
    const first = await disk.serve();
    const { id } = await importPortfolio(first, portfolioCsv(5000));
    expect(await first.ask(IMPORT_PORTFOLIO, TOO_LONG)).toMatchObject(unavailable('is full'));
    expect(await importPortfolio(first, portfolioCsv(10_000))).toMatchObject({ policyCount: 10_000 });
    await first.stop('SIGKILL');

    const second = await disk.serve();
    expect(await second.get(`mutation { deletePortfolio(id: "${id}") }`)).toBe(true);
    expect(await importPortfolio(second, portfolioCsv(10_000))).toMatchObject({ policyCount: 10_000 });
  });

  it('says why a valuation stands still, logs the outage once, and goes on when there is room', async () => {
    const disk = await smallDisk(8);
    const server = await disk.serve();
    const portfolio = await importPortfolio(server, portfolioCsv(5000));
    disk.fill();
    const valuation = await value(server, portfolio);
    await eventually(async () =>
      expect(await select(server, valuation, 'error { code message }')).toEqual({
        error: { code: 'UNAVAILABLE', message: expect.stringContaining('is full') },
      }),
    );
    // Several polls, which read well while every write fails.
    await sleep(1500);
    disk.free();
    expect(await done(server, valuation, 'error { code }')).toEqual({ error: null });
    await server.printed(/answers again/);
    expect(server.output().match(/cannot be used|answers again/g)).toEqual(['cannot be used', 'answers again']);
  });

  it('answers an upload that the temporary folder has no room for with the remedy', async () => {
    const disk = await smallDisk(1);
    const server = await disk.serve(join(scratch, 'data'), { TMPDIR: disk.path });
    expect(await server.ask(IMPORT_PORTFOLIO, TOO_LONG)).toMatchObject(unavailable('set TMPDIR'));
    await eventually(() => importPortfolio(server, portfolioCsv(3)));
    expect(server.output()).not.toContain('"level":"error"');
  });
});
