// The fields that the user names in the options columns, constants and codes.
import type { Issue } from '@cadangan/core';
import { keyOf } from '../cells/words.ts';
import { quoted } from '../messages.ts';

/**
 * An option's entries, each with its field spelled as in `fields`, or as `other` spells one that is not listed there.
 * A mistake adds to `issues`.
 */
export function withFields<Entry extends { readonly field: string }>(
  option: 'columns' | 'constants' | 'codes',
  given: readonly Entry[] | null | undefined,
  fields: readonly string[],
  issues: Issue[],
  other?: (key: string) => string | undefined,
): Entry[] {
  const seen = new Set<string>();
  return (given ?? []).flatMap((entry, at) => {
    const key = keyOf(entry.field);
    const field = fields.find((known) => keyOf(known) === key) ?? other?.(key);
    if (field && (option === 'codes' || !seen.has(field))) {
      seen.add(field);
      return [{ ...entry, field }];
    }
    const message = field
      ? { en: `${field} is given twice; give it once.`, id: `${field} disebut dua kali; sebut satu kali saja.` }
      : {
          en: `${quoted(entry.field)} is not a field that can be given here for this kind of file. The fields are ${fields.join(', ')}.`,
          id: `${quoted(entry.field)} bukan isian yang dapat dipakai di sini untuk berkas jenis ini. Isian yang ada: ${fields.join(', ')}.`,
        };
    issues.push({ path: [option, at, 'field'], message });
    return [];
  });
}
