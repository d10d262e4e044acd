// What whoever runs a server is told.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { mount } from 'cadangan/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { onSqlite } from '../../../portfolio/tests/databases.ts';
import { eventually } from '../../../portfolio/tests/samples.ts';
import { launch } from '../processes.ts';
import { POLICY } from '../scratch-server.ts';
import { done, IMPORT_PORTFOLIO, IMPORT_TABLE, importPortfolio, portfolioCsv, select, value } from './requests.ts';
import { serve } from './until-test-ends.ts';

const withLibsql = (LIBSQL: string) => ({
  env: { LIBSQL, NODE_OPTIONS: '--require ./packages/server/tests/stored/no-libsql.cjs' },
});

onSqlite((newLocation) => {
  it.each([
    ['absent', 'x64 build of Node'],
    ['refused', 'Visual C++'],
  ])('calculates when libsql is %s, and gives the remedy for all that is stored', async (fault, remedy) => {
    const server = await serve(await newLocation(), withLibsql(fault));
    const query = 'query ($input: PolicyInput!) { policy(input: $input) { schedule { rows { reserve } } } }';
    expect((await server.get(query, { input: POLICY })).schedule.rows).toHaveLength(10);
    expect(await server.get('{ tables { id } }')).toContainEqual({ id: 'sult' });
    const misspelled = { ...POLICY, basis: { ...POLICY.basis, mortality: { table: 'SULT' } } };
    await expect(server.get(query, { input: misspelled })).rejects.toThrow('Did you mean sult?');

    for (const { errors } of [
      await server.ask('{ portfolios { edges { cursor } } }'),
      await server.ask(IMPORT_PORTFOLIO, { file: new Blob([portfolioCsv(3)]) }),
    ]) {
      const translations = { id: expect.stringContaining('tidak dapat disimpan') };
      expect(errors).toMatchObject([
        { message: expect.stringContaining(remedy), extensions: { code: 'UNAVAILABLE', translations } },
      ]);
    }
    const ready = await fetch(`${server.url}/ready`);
    expect([ready.status, (await ready.json()).cause]).toEqual([503, expect.stringContaining(remedy)]);
    expect(server.output()).toContain(remedy);
  });

  it('starts no worker without libsql', async () => {
    const { exited, output } = launch('worker', await newLocation(), withLibsql('refused'));
    expect([await exited, output()]).toEqual([1, expect.stringContaining('Visual C++')]);
  });

  it('warns of an empty token at any level of the log, and is ready without the token', async () => {
    const empty = await serve(await newLocation(), { env: { CADANGAN_TOKEN: ' ', CADANGAN_LOG_LEVEL: 'silent' } });
    await empty.printed(/WARNING: CADANGAN_TOKEN is set but empty/);
    const guarded = await serve(await newLocation(), { env: { CADANGAN_TOKEN: 'rahasia' } });
    expect(await (await fetch(`${guarded.url}/ready`)).json()).toEqual({ status: 'ok' });
    expect(guarded.output()).not.toContain('CADANGAN_TOKEN');
  });

  it('warns of an empty token when mounted, and closes the database with the app', async () => {
    const { dataDir } = (await newLocation()) as { dataDir: string };
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    const app = await mount({ dataDir, token: '' });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('set but empty'));
    expect(readdirSync(dataDir)).toContain('cadangan.db-wal');
    await app.close();
    expect(readdirSync(dataDir)).toEqual(['cadangan.db']);
  });

  it('says when a thread has run out of memory, and goes on serving', async () => {
    const server = await serve(await newLocation(), {
      args: ['--plugin', './packages/server/tests/stored/greedy-method.ts'],
      env: { NODE_OPTIONS: '--max-old-space-size=200' },
    });
    const portfolio = await importPortfolio(server, portfolioCsv(3));
    const valuation = await value(server, portfolio, { method: { greedy: {} } });
    const failed = { state: 'FAILED', error: { code: 'OUT_OF_MEMORY' } };
    await eventually(async () => expect(await select(server, valuation, 'state error { code }')).toEqual(failed));

    const query =
      'query ($inputs: [PolicyInput!]!) { policies(inputs: $inputs) { schedule(method: { greedy: {} }) { reserves } } }';
    const { errors } = await server.ask(query, { inputs: new Array(200).fill({ ...POLICY, sumInsured: 1001 }) });
    expect(errors).toMatchObject([{ extensions: { code: 'OUT_OF_MEMORY', translations: { id: expect.any(String) } } }]);
    expect((await done(server, await value(server, portfolio))).totalReserve).toBeGreaterThan(0);
  });

  it('drops a client that stops reading a download', async () => {
    const server = await serve(await newLocation(), { args: ['--limit', 'stallSeconds=1'] });
    // Long ids, so that the file is more than the sockets can hold.
    const portfolio = await importPortfolio(server, portfolioCsv(80_000).replaceAll('\nP', `\n${'P'.repeat(190)}`));
    const { download } = await done(server, await value(server, portfolio), 'download');
    const [response] = await once(get(server.url + download), 'response');
    const failure = once(response, 'error');
    await sleep(6000);
    response.resume();
    expect((await Promise.race([failure, once(response, 'end').catch(() => failure)]))[0]?.code).toBe('ECONNRESET');
  });

  it('logs each import, valuation and deletion', async () => {
    const server = await serve(await newLocation());
    await server.get(IMPORT_TABLE, { id: 'mine', file: new Blob(['age,qx\n30,0.1\n31,1\n']) });
    const portfolio = await importPortfolio(server, portfolioCsv(3));
    await server.ask(IMPORT_PORTFOLIO, { file: new Blob(['no policies']) });
    const valuation = await value(server, portfolio);
    await done(server, valuation);
    await server.get(`mutation { deletePortfolio(id: "${portfolio.id}") deleteTable(id: "mine") }`);
    await server.printed(/table deleted/);
    const lines = server.output().match(/^{.*/gm) ?? [];
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { msg: 'listening' },
      { msg: 'table imported', table: 'mine' },
      { msg: 'portfolio imported', portfolio: portfolio.id, policyCount: 3 },
      { msg: 'import failed', level: 'warn' },
      { msg: 'valuation accepted', valuation: valuation.id, method: 'illinois' },
      { msg: `Valuation ${valuation.id} is done.` },
      { msg: 'portfolio deleted', portfolio: portfolio.id },
      { msg: 'table deleted', table: 'mine' },
    ]);
  });
});
