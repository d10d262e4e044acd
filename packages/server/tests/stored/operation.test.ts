// What whoever runs a server is told.
import { readdirSync } from 'node:fs';
import { mount } from 'cadangan/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { onSqlite } from '../../../portfolio/tests/databases.ts';
import { launch } from '../processes.ts';
import { POLICY } from '../scratch-server.ts';
import { done, IMPORT_PORTFOLIO, IMPORT_TABLE, importPortfolio, portfolioCsv, value } from './requests.ts';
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

  it('logs each import, valuation and deletion', async () => {
    const server = await serve(await newLocation());
    await server.get(IMPORT_TABLE, { id: 'mine', file: new Blob(['age,qx\n30,0.1\n31,1\n']) });
    const portfolio = await importPortfolio(server, portfolioCsv(3));
    const valuation = await value(server, portfolio);
    await done(server, valuation);
    await server.get(`mutation { deletePortfolio(id: "${portfolio.id}") deleteTable(id: "mine") }`);
    await server.printed(/table deleted/);
    const lines = server.output().match(/^{.*/gm) ?? [];
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { msg: 'listening' },
      { msg: 'table imported', table: 'mine' },
      { msg: 'portfolio imported', portfolio: portfolio.id, policyCount: 3 },
      { msg: 'valuation accepted', valuation: valuation.id, method: 'illinois' },
      { msg: `Valuation ${valuation.id} is done.` },
      { msg: 'portfolio deleted', portfolio: portfolio.id },
      { msg: 'table deleted', table: 'mine' },
    ]);
  });
});
