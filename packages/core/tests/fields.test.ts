// What the compiler cannot ask of a declared field.
import { describe, expect, test } from 'vitest';
import { tmi2019, twentyPayLife } from '../src/index.ts';
import { BASIS_FIELDS, LIFE_FIELDS, POLICY_FIELDS, plainFields } from '../src/policy/fields.ts';
import { refusal, sample } from './sample.ts';

const LIFE = { age: 40, sex: 'MALE' };
const OWNERS = [
  { prefix: '', fields: POLICY_FIELDS, changed: (change) => change },
  { prefix: 'basis.', fields: BASIS_FIELDS, changed: (change) => ({ basis: change }) },
  { prefix: 'lives.0.', fields: LIFE_FIELDS, changed: (change) => ({ lives: [{ ...LIFE, ...change }, LIFE] }) },
];
const NUMBERS = { years: [3, 7], age: [30, 50], amount: [100, 900], interest: [0.03, 0.08], factor: [0.5, 2] };

function valuesOf({ kind, choices, isList }) {
  if (kind === 'switch') return [false, true];
  return kind === 'choice' ? Object.keys(choices.values) : NUMBERS[kind].map((value) => (isList ? [value] : value));
}

/** Premiums within the year and a second life, so that every field of the basis counts. */
const policyWith = ({ basis, ...change }, mortality = tmi2019) =>
  sample({ lives: [LIFE, LIFE], premiumFrequency: 'MONTHLY', ...change, basis: { mortality, ...basis } });

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    return error.issues ?? expect.unreachable(error.stack);
  }
}

const DECLARED = OWNERS.flatMap(({ prefix, fields, changed }) =>
  plainFields(fields).map(([name, field]) => [prefix + name, field, (value) => changed({ [name]: value })]),
);

describe.each(DECLARED)('%s', (path, field, set) => {
  if (field.kind !== 'switch') {
    test('is checked', () => {
      const bad = field.kind === 'choice' ? 'NO_SUCH' : -5;
      const refused = refusal(() => policyWith(set(field.isList ? [bad] : bad)));
      expect(Object.keys(refused)).toContain(field.isList ? `${path}.0` : path);
    });
  }

  test('reaches the policy’s terms, or is refused at its own path', () => {
    for (const value of valuesOf(field)) {
      const read = () => path.split('.').reduce((held, key) => held[key], policyWith(set(value)).terms);
      // The plan WHOLE_LIFE is sound, and the sample's term beside it is not.
      const refused = [expect.objectContaining({ path: value === 'WHOLE_LIFE' ? ['term'] : path.split('.') })];
      expect(outcomeOf(read)).toBeOneOf([value, refused]);
    }
  });

  if (field.defaultValue !== undefined) {
    test('has its declared default', () => {
      expect(policyWith(set(null)).toJSON()).toEqual(policyWith(set(field.defaultValue)).toJSON());
    });
  }

  test('never gets a reference policy that was kept for another value', () => {
    const premiums = (table) =>
      valuesOf(field).map((value) => outcomeOf(() => twentyPayLife(policyWith(set(value), table())).netPremium));
    expect(premiums(() => tmi2019)).toEqual(premiums(() => ({ ...tmi2019 })));
  });
});
