// What the user has said about a file. It is kept in the browser, for the next file with the same headers.
import { inStorage } from '../storage.ts';
import type { Source } from './draft.ts';

const keyOf = (headers: readonly string[]): string => `cadangan.answers ${JSON.stringify(headers)}`;

export function answersIn({ file, text, ...answers }: Source): Source {
  const given = Object.entries(answers).filter(
    ([, value]) => value != null && (!Array.isArray(value) || value.length > 0),
  );
  return Object.fromEntries(given);
}

export function keepAnswers(headers: readonly string[], source: Source): void {
  const answers = answersIn(source);
  if (headers.length === 0 || Object.keys(answers).length === 0) return;
  inStorage(() => localStorage.setItem(keyOf(headers), JSON.stringify(answers)));
}

export const keptAnswers = (headers: readonly string[]): Source | undefined =>
  inStorage(() => JSON.parse(localStorage.getItem(keyOf(headers)) ?? 'null')) ?? undefined;

/** The column under `header` now fills `field`, or nothing, in place of the fields that it filled. */
export function withColumn({ columns }: Source, header: string, filled: readonly string[], field: string): Source {
  const freed = filled.filter((other) => other !== field);
  const others = (columns ?? []).filter(
    (one) => one.header !== header && one.field !== field && !freed.includes(one.field),
  );
  return {
    columns: [
      ...others,
      ...freed.map((other) => ({ field: other, header: '' })),
      ...(field ? [{ field, header }] : []),
    ],
  };
}

/** An empty value takes the answer back. */
export function withCode({ codes }: Source, field: string, code: string, value: string): Source {
  const others = (codes ?? []).filter((one) => one.field !== field || one.code !== code);
  return { codes: value ? [...others, { field, code, value }] : others };
}
