// The file of `--settings`: JSON or YAML, under the API's own names.
import { readFile } from 'node:fs/promises';
import { InputError, ofProduct, type ProductInput } from '@cadangan/core';
import { numberSlipIn, SETTINGS_FILE_TYPES } from '@cadangan/core/fields';
import type { ReadOptions } from '@cadangan/files';
import { type Api, coerceInput, type SettingsInput } from '@cadangan/schema';
import { StartupError, systemFault } from '@cadangan/server/startup-error';

/** Its basis and method are checked later, once flags have changed them. */
export interface SettingsFile extends Omit<SettingsInput, 'date' | 'basis' | 'method'> {
  readonly source?: ReadOptions;
  readonly basis?: object;
  readonly method?: Record<string, unknown>;
}

/** Notepad and PowerShell may save UTF-16, and put a byte order mark in front. */
const textOf = (bytes: Buffer): string =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function productOf(api: Api, given: unknown, index: number): ProductInput {
  if (!isMapping(given) || typeof given.name !== 'string')
    return coerceInput(api, 'ProductInput!', given, ['products', index]);
  try {
    return coerceInput(api, 'ProductInput', given, []);
  } catch (error) {
    const product = { name: given.name };
    throw error instanceof InputError
      ? new InputError(error.issues.map((issue) => ofProduct(issue, product, index)))
      : error;
  }
}

export async function readSettingsFile(api: Api, path: string): Promise<SettingsFile> {
  const fault = (message: string): StartupError => new StartupError(`--settings ${path}: ${message}`);
  const text = textOf(await readFile(path).catch(systemFault(`Cannot read --settings ${path}`)));
  const slip = numberSlipIn(text);
  if (slip) throw fault(slip.en);
  const document = (await import('yaml')).parseDocument(text, { merge: true });
  if (document.errors.length > 0) throw fault(`This is neither JSON nor YAML. ${document.errors[0].message}`);
  const given: unknown = document.toJS();
  const names = Object.keys(SETTINGS_FILE_TYPES);
  if (!isMapping(given)) throw fault(`It must name its settings, from ${names.join(', ')}.`);

  const settings = Object.entries(given).map(([name, value]) => {
    if (!names.includes(name)) throw fault(`There is no setting "${name}". Choose from ${names.join(', ')}.`);
    if (value === null) return [name, undefined];
    if (name === 'products' && Array.isArray(value))
      return [name, value.map((item, index) => productOf(api, item, index))];
    const isLater = (name === 'basis' || name === 'method') && isMapping(value);
    return [name, isLater ? value : coerceInput(api, SETTINGS_FILE_TYPES[name as never], value, [name])];
  });
  const file: SettingsFile = Object.fromEntries(settings);
  if (file.source && ('text' in file.source || 'file' in file.source)) {
    throw fault('source says how to read the policies; name their file on the command line.');
  }
  return file;
}
