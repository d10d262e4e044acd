import { DEFAULT_LIMITS, type Limits, limitsWith, MB } from '@cadangan/engine/limits';
import { InvalidArgumentError, Option } from 'commander';

function parseLimit(text: string, earlier: Limits): Limits {
  const [, name, amount, unit] = /^(\w+)=(\d+)(MB)?$/i.exec(text) ?? [];
  if (!name || (unit && !name.endsWith('Bytes'))) {
    throw new InvalidArgumentError('Write NAME=NUMBER, as in rows=2000000 or jsonBytes=32MB.');
  }
  try {
    return limitsWith({ ...earlier, [name]: Number(amount) * (unit ? MB : 1) });
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

const shown = ([name, most]: [string, number]): string => `${name}=${name.endsWith('Bytes') ? `${most / MB}MB` : most}`;

/** Its value is a whole set of `Limits`. */
export function limitOption(): Option {
  return new Option('--limit <name=value>', 'changes a limit on requests; repeatable')
    .argParser(parseLimit)
    .default(DEFAULT_LIMITS, Object.entries(DEFAULT_LIMITS).map(shown).join(' '));
}
