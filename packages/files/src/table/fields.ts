// The fields that a table's columns can be given.
import type { Mortality } from '@cadangan/core';

export type Group = keyof Mortality;

/** What a column of values holds. */
export interface Role {
  readonly group: Group;
  readonly measure: 'q' | 'l';
  /** For a select column: the policy year, from 0. */
  readonly year?: number;
  /** Its rows go by the age reached, and not by the age at selection. */
  readonly isByAttainedAge?: boolean;
}

const ULTIMATE: Readonly<Record<string, Role>> = {
  qx: { group: 'unisex', measure: 'q' },
  male: { group: 'MALE', measure: 'q' },
  female: { group: 'FEMALE', measure: 'q' },
  lx: { group: 'unisex', measure: 'l' },
  maleLx: { group: 'MALE', measure: 'l' },
  femaleLx: { group: 'FEMALE', measure: 'l' },
};

export const KEY_FIELDS = ['age', 'year', 'sex'] as const;

/** The select fields go on: `select3`, `duration2`, and `maleSelect1` or `femaleDuration0` for one sex. */
export const TABLE_FIELDS = [
  'age',
  ...Object.keys(ULTIMATE),
  'year',
  'sex',
  'select1',
  'select2',
  'duration0',
  'duration1',
];

export function fieldOf({ group, measure, year, isByAttainedAge }: Role): string {
  if (year === undefined)
    return (
      Object.keys(ULTIMATE).find((field) => ULTIMATE[field].group === group && ULTIMATE[field].measure === measure) ??
      'qx'
    );
  const name = isByAttainedAge ? `Duration${year}` : `Select${year + 1}`;
  return group === 'unisex' ? name.toLowerCase() : group.toLowerCase() + name;
}

/** Nothing for a field that holds no values, such as `age`. */
export function roleOf(field: string): Role | undefined {
  if (Object.hasOwn(ULTIMATE, field)) return ULTIMATE[field];
  const [, sex, kind, number] = /^(male|female)?(select|duration)(\d\d?)$/.exec(field.toLowerCase()) ?? [];
  const year = Number(number) - (kind === 'select' ? 1 : 0);
  if (!(year >= 0)) return;
  const group = sex === 'male' ? 'MALE' : sex ? 'FEMALE' : 'unisex';
  return { group, measure: 'q', year, isByAttainedAge: kind === 'duration' };
}

/** A select field as it is spelled, from its letters and digits. */
export function selectFieldNamed(key: string): string | undefined {
  const role = roleOf(key);
  return role && fieldOf(role);
}
