import { fileURLToPath } from 'node:url';
import { InputError } from '@cadangan/core';
import { locatedError, readPortfolio, readTable } from '../src/index.ts';

export const example = (name) => fileURLToPath(new URL(`../../../examples/files/${name}`, import.meta.url));

const contentOf = (file) =>
  typeof file === 'string' ? { text: file } : file instanceof Uint8Array ? { bytes: file } : file;

export const tableOf = (file, options?) => readTable(contentOf(file), options);
export const ratesOf = async (file, options?) => (await tableOf(file, options)).mortality;

export async function portfolioOf(file, options?) {
  const reader = await readPortfolio(contentOf(file), options);
  const rows = [];
  for await (const batch of reader.batches) rows.push(...batch);
  return {
    rows,
    policies: rows.flatMap((row) => row.policy ?? []),
    faults: rows.filter((row) => row.error).map((row) => locatedError(row).message.en),
    notes: Object.fromEntries(reader.notes().map(({ code, message }) => [code, message.en])),
    warnings: reader.notes().flatMap(({ code, warning }) => (warning ? [code] : [])),
    refusal: reader.refusal(),
    progress: reader.progress(),
  };
}

/** The policies of a file that has no bad row. */
export async function policiesOf(file, options?) {
  const { policies, faults } = await portfolioOf(file, options);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return policies;
}

/** As an import reads it: all or nothing. */
export async function importOf(file, options?) {
  const { policies, refusal } = await portfolioOf(file, options);
  if (refusal) throw refusal;
  return policies;
}

export async function refusalOf(reading) {
  const outcome = await reading.catch((error) => error);
  if (!(outcome instanceof InputError)) throw new Error(`Not a refusal: ${outcome.stack ?? JSON.stringify(outcome)}`);
  const [{ path, message, choices }] = outcome.issues;
  return { path, text: message.en, choices: choices?.map(({ value }) => value), issues: outcome.issues };
}
