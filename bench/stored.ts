// A portfolio and its valuation on a server of their own.
import { openAsBlob } from 'node:fs';
import { CLI, startServer } from './processes.ts';

const SETTINGS =
  'date: "2025-12-31", basis: { mortality: { table: "tmi-2019" }, interest: 0.05 }, method: { illinois: {} }';

/** Gives the one field that the document selects. */
export type Ask = <Field>(document: string, file?: Blob) => Promise<Field>;

export async function withServer<Result>(env: NodeJS.ProcessEnv, work: (ask: Ask) => Promise<Result>): Promise<Result> {
  const { url, stop } = await startServer([CLI, 'serve', '--port', '0'], env);
  async function ask<Field>(document: string, file?: Blob): Promise<Field> {
    const body = new FormData();
    body.set('operations', JSON.stringify({ query: document, variables: { file: null } }));
    if (file) {
      body.set('map', '{"0":["variables.file"]}');
      body.set('0', file);
    }
    const answer = (await (await fetch(url, { method: 'POST', body })).json()) as { data: object; errors?: unknown };
    if (answer.errors) throw new Error(JSON.stringify(answer.errors));
    return Object.values(answer.data)[0];
  }
  return work(ask).finally(stop);
}

/** Imports the file, and gives the id of its valuation. */
export async function startValuation(ask: Ask, path: string): Promise<string> {
  const upload = 'mutation ($file: File) { importPortfolio(name: "Varied", source: { file: $file }) { id } }';
  const portfolio = await ask<{ id: string }>(upload, await openAsBlob(path));
  const valuation = await ask<{ id: string }>(
    `mutation { valuePortfolio(portfolio: "${portfolio.id}", ${SETTINGS}) { id } }`,
  );
  return valuation.id;
}
