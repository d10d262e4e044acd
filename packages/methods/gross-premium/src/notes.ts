// Assumptions that are allowed, but seldom meant.
import type { Note, Policy } from '@cadangan/core';
import { type GrossPremiumOptions, hasAny } from './assumptions.ts';

const LAPSE_WITHOUT_VALUE: Note = {
  code: 'LAPSE_WITHOUT_VALUE',
  warning: true,
  message: {
    en: 'Policies lapse, and are paid nothing for it, which lowers the reserve. If this plan has cash values, give its surrenderValues.',
    id: 'Ada polis yang lapse tanpa menerima apa pun, sehingga cadangan menjadi lebih kecil. Jika produk ini mempunyai nilai tunai, isilah (surrenderValues).',
  },
};

const isLarge = (share: number): boolean => share >= 2;

function largeShare(name: string, given: number | readonly number[] | undefined): Note | undefined {
  const share = typeof given === 'number' ? given : given?.find(isLarge);
  if (share === undefined || !isLarge(share)) return undefined;
  const [taken, meant] = [100 * share, share / 100].map((value) => Number(value.toPrecision(12)));
  const message = {
    en: `${name} has ${share}, which is ${taken}%. For ${share}%, write ${meant}.`,
    id: `${name} memuat ${share}, yang berarti ${taken}%. Untuk ${share}%, tulis ${meant}.`,
  };
  return { code: 'SHARE_IMPLAUSIBLE', warning: true, message };
}

export function notesOf({ terms }: Policy, options: GrossPremiumOptions): Note[] {
  const { expenses, lapses, paidUpLapses, surrenderValues } = options;
  const isPaid = hasAny(surrenderValues?.ofSum) || hasAny(surrenderValues?.ofReserve);
  return [
    terms.plan !== 'TERM' && (hasAny(lapses) || paidUpLapses) && !isPaid ? LAPSE_WITHOUT_VALUE : undefined,
    largeShare('expenses.initialOfSum', expenses?.initialOfSum),
    largeShare('expenses.ofPremium', expenses?.ofPremium),
    largeShare('expenses.ofSum', expenses?.ofSum),
    largeShare('expenses.ofClaim', expenses?.ofClaim),
    largeShare('surrenderValues.ofSum', surrenderValues?.ofSum),
    largeShare('surrenderValues.ofReserve', surrenderValues?.ofReserve),
  ].filter((note) => note !== undefined);
}
