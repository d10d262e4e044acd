import type { InputError, Path } from '@cadangan/core';
import { type Fields, POLICY_FIELDS } from '@cadangan/core/fields';
import type { Command } from 'commander';
import { flagOf } from '../flags/field-flags.ts';

const FIELDS: Fields = POLICY_FIELDS;

/** The flag that holds the input at `path`, and what leads on from there. */
function placeOf(path: Path, command: Command): string {
  const keys = path[0] === 'basis' ? path.slice(1) : path;
  const given = command.opts();
  // With a file of settings, a field that no flag gave is named as that file names it.
  const isFlagged =
    given[keys[0]] !== undefined || (keys[0] === 'mortality' && given.table) || (keys[0] === 'method' && given.option);
  if (given.settings && !isFlagged) return path.join('.');
  if (keys[0] === 'method' && keys.length > 1 && given.option) {
    const name = keys.slice(2).map((key) => (typeof key === 'number' ? key + 1 : key));
    return `--option ${name.length > 0 ? `${name.join('.')} ` : ''}(of ${keys[1]})`;
  }
  const isTable = keys[0] === 'mortality' && !given.mortality;
  const [field, ...rest] = isTable ? ['table'] : keys;
  const flag = field === 'columns' ? '--column' : flagOf(String(field), FIELDS[field]);
  if (!command.options.some(({ long }) => long === flag)) return path.join('.');
  const inner = rest.map((key) => (typeof key === 'number' ? `no. ${key + 1}` : key));
  return inner.length > 0 ? `${flag} (${inner.join(', ')})` : flag;
}

/** A refusal as a command's user should read it: one line for each mistake, under the flag to mend. */
export function describeRefusal({ issues }: InputError, command: Command): string {
  return issues
    .map(({ path, message }) => (path.length > 0 ? `${placeOf(path, command)}: ` : '') + message.en)
    .join('\n');
}
