import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { eventually } from '../../../portfolio/tests/samples.ts';
import { ROOT, type Server } from '../processes.ts';

export const sample = (name: string) => readFileSync(join(ROOT, 'examples/files', name));

export const BASIS = { mortality: { table: 'tmi-2019' }, interest: 0.05 };

export const IMPORT_PORTFOLIO = `mutation ($file: File, $name: String = "Polis", $skipInvalid: Boolean) {
  importPortfolio(name: $name, source: { file: $file }, skipInvalid: $skipInvalid) { id policyCount rejectedCount }
}`;

export const IMPORT_TABLE = `mutation ($id: ID!, $file: File) {
  importTable(id: $id, source: { file: $file }) { id rates { age qx } }
}`;

export const VALUE = `mutation ($portfolio: ID!, $date: Date!, $basis: BasisInput!, $method: MethodInput!, $interim: Interim) {
  valuePortfolio(portfolio: $portfolio, date: $date, basis: $basis, method: $method, interim: $interim) { id state }
}`;

/** Short policies, quick to value, with sums of very different sizes so that the order of adding would show. */
export function portfolioCsv(count: number, sumOf = (k: number) => 1001 * 10 ** (k % 9) + k) {
  const row = (k: number) =>
    `P${k},ENDOWMENT,${sumOf(k)},2023-0${1 + (k % 9)}-15,${20 + (k % 41)},MALE,${3 + (k % 4)}\n`;
  return `policyId,plan,sumInsured,issueDate,age,sex,term\n${Array.from({ length: count }, (_, k) => row(k)).join('')}`;
}

export const importPortfolio = (server: Server, content: string | Buffer, variables = {}) =>
  server.get(IMPORT_PORTFOLIO, { file: new Blob([content]), ...variables });

export const valuationOf = ({ id }: { id: string }, changes = {}) => ({
  portfolio: id,
  date: '2025-12-31',
  basis: BASIS,
  method: { illinois: {} },
  ...changes,
});

export const value = (server: Server, portfolio: { id: string }, changes = {}) =>
  server.get(VALUE, valuationOf(portfolio, changes));

export const select = (server: Server, { id }: { id: string }, fields: string) =>
  server.get(`query ($id: ID!) { valuation(id: $id) { ${fields} } }`, { id });

/** Waits until the valuation is DONE, and gives these fields of it. */
export async function done(server: Server, valuation: { id: string }, fields = 'totalReserve') {
  await eventually(async () => expect(await select(server, valuation, 'state')).toEqual({ state: 'DONE' }));
  return select(server, valuation, fields);
}

export const nodesOf = <Node>({ edges }: { edges: { node: Node }[] }) => edges.map(({ node }) => node);

export const download = async (server: Server, valuation: { id: string }, format = 'CSV') =>
  fetch(server.url + (await done(server, valuation, `download(format: ${format})`)).download);

export const cellsOf = (csv: string) =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
