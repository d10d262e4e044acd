// `--method`, and the `--option`s that follow it.
import { isDeepStrictEqual } from 'node:util';
import { type Api, coerceInput, type MethodInput } from '@cadangan/schema';
import { StartupError } from '@cadangan/server/startup-error';
import { type Command, Option } from 'commander';
import { assertInputObjectType } from 'graphql';
import { type Assignment, assignAll, parseAssignment } from './assignments.ts';
import { isJson, parseAmount, parseJson, parseRate, repeatable } from './flags.ts';

interface OptionFlag extends Assignment {
  /** The index of the `--method` before it, or −1. */
  readonly after: number;
}

export interface MethodFlags {
  readonly method?: Record<string, unknown>[];
  readonly option?: OptionFlag[];
}

export function methodFlag(description: string): Option {
  const parse = (text: string): unknown => (isJson(text) ? parseJson(text) : { [text]: {} });
  return new Option('--method <id-or-json>', description).argParser(repeatable(parse));
}

export function optionFlag(command: Command): Option {
  const parse = (text: string): OptionFlag => ({
    ...parseAssignment(text),
    after: (command.opts<MethodFlags>().method?.length ?? 0) - 1,
  });
  return new Option(
    '--option <name=value>',
    'an option of the --method before it, such as allowance.rate=2.5%; commas part a list; repeatable',
  ).argParser(repeatable(parse));
}

/** Any number among a method's options may be a share or money. */
const parseShareOrAmount = (text: string): number => (text.endsWith('%') ? parseRate(text) : parseAmount(text));

function methodInputOf(api: Api, given: Record<string, unknown>, options: readonly Assignment[]): MethodInput {
  const [id] = Object.keys(given);
  if (id === undefined) return coerceInput(api, 'MethodInput', given, ['method']);
  // Our own refusal of an unknown id lists the methods; GraphQL's does not.
  if (!api.methods.has(id)) api.methods.choose({ [id]: {} }, ['method']);
  const { type } = assertInputObjectType(api.schema.getType('MethodInput')).getFields()[id];
  const reading = { flag: '--option', path: ['method', id], parseFloat: parseShareOrAmount };
  return coerceInput(api, 'MethodInput', { ...given, [id]: assignAll(type, given[id], options, reading) }, ['method']);
}

/** Each `--method` with its options. */
export function methodInputsOf(api: Api, { method = [], option = [] }: MethodFlags): MethodInput[] {
  if (method.length !== 1 && option.some(({ after }) => after < 0))
    throw new StartupError('--option: Put it after the --method that it is for.');
  return method.map((given, index) =>
    methodInputOf(
      api,
      given,
      option.filter(({ after }) => Math.max(after, 0) === index),
    ),
  );
}

/** `value` without what stands at `keys`. */
function without(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const { [key]: inner, ...others } = value as Record<string, unknown>;
  return rest.length === 0 || inner === undefined ? others : { ...others, [key]: without(inner, rest) };
}

/**
 * For a command that takes one method. The last `--method` counts. With none, or with the bare id of `start`, the
 * options change those of `start`.
 */
export function lastMethodInputOf(
  api: Api,
  { method = [], option = [] }: MethodFlags,
  start?: Record<string, unknown>,
): MethodInput {
  if (method.length > 1 && option.some(({ after }) => after < method.length - 1))
    throw new StartupError('--option: Only the last --method counts here. Give one, and its options after it.');
  const last = method.at(-1);
  const namesStart = start && isDeepStrictEqual(last, { [Object.keys(start)[0]]: {} });
  if (last && !namesStart) return methodInputOf(api, last, option);
  if (!start) throw new StartupError('Give a method with --method, such as illinois, or in the file of --settings.');
  const [id] = Object.keys(start);
  const rest = option.reduce<unknown>((kept, { keys }) => without(kept, [id, ...keys]), start);
  return methodInputOf(api, rest as Record<string, unknown>, option);
}
