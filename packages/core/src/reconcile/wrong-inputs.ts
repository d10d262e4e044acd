// Looks for the one input that, if it were another, would make a user's column right.
import type { LifeInput } from '../mortality/life.ts';
import type { MortalityTable, Sex } from '../mortality/table.ts';
import { Policy } from '../policy/policy.ts';
import type { Terms } from '../policy/terms.ts';
import { levelPremiums } from '../schedule/rule.ts';
import { type Schedule, scheduleOf } from '../schedule/schedule.ts';
import { figure, type Note, note, type Text } from '../text.ts';
import type { Column, Expected } from './column.ts';
import { MOST_RATES_TRIED, ratesNear } from './implied-interest.ts';

/** What a column may have been made with, besides another sex, age or interest rate. */
export interface InputSearch {
  /** The schedule's own method, with its options; net level by default. */
  readonly method?: (policy: Policy) => Schedule;
  readonly otherMethods?: readonly { readonly name: string; readonly apply: (policy: Policy) => Schedule }[];
  readonly tables?: readonly MortalityTable[];
}

/** The most schedules that a search values, besides one for each table and each other method. */
export const schedulesSearched = (lives: number): number => 1 + 3 * (lives + 1) + MOST_RATES_TRIED;

const SEX_NAMES: Readonly<Record<Sex, Text>> = {
  MALE: { en: 'male', id: 'laki-laki' },
  FEMALE: { en: 'female', id: 'perempuan' },
};

function anyOf(items: readonly Text[]): Text {
  const list = (language: keyof Text): string =>
    new Intl.ListFormat(language, { type: 'disjunction' }).format(new Set(items.map((item) => item[language])));
  return { en: list('en'), id: list('id') };
}

/** Not a set: two lives may be of one sex, or of one age. */
const eachLife = (items: readonly Text[]): Text => ({
  en: items.map(({ en }) => en).join(' + '),
  id: items.map(({ id }) => id).join(' + '),
});

/** The lives with one of them changed, and with all of them. */
function changedLives(lives: readonly LifeInput[], change: (life: LifeInput) => LifeInput): LifeInput[][] {
  const singly = lives.map((_, changed) => lives.map((life, index) => (index === changed ? change(life) : life)));
  return lives.length > 1 ? [...singly, lives.map(change)] : singly;
}

const sexesOf = (lives: readonly LifeInput[]): Text =>
  eachLife(lives.map(({ sex }) => (sex ? SEX_NAMES[sex] : { en: 'either', id: 'bebas' })));
const agesOf = (lives: readonly LifeInput[]): Text => eachLife(lives.map(({ age }) => figure(age)));
const named = ({ name }: { name: string }): Text => ({ en: name, id: name });

function percent(rate: number): Text {
  const { en, id } = figure(100 * rate);
  return { en: `${en}%`, id: `${id}%` };
}

/** `found` are the values that would each make the column right. */
function rightFor(code: string, input: Text, found: readonly Text[], given?: Text): Note[] {
  if (found.length === 0) return [];
  const { en, id } = anyOf(found);
  return [
    note(
      code,
      `Your column is right for ${input.en}: ${en}${given ? `, not ${given.en}` : ''}.`,
      `Kolom Anda benar untuk ${input.id}: ${id}${given ? `, bukan ${given.id}` : ''}.`,
    ),
  ];
}

/** An input is named only if the policy, with that one change, gives every figure. */
export function findWrongInputs(schedule: Schedule, column: Column, search: InputSearch): Note[] {
  const { policy, floorAtZero } = schedule;
  const { lives, basis } = policy.terms;
  const { method = (one: Policy) => scheduleOf(one, levelPremiums(one), { floorAtZero }) } = search;

  function reservesUnder(value: () => Schedule): Expected {
    try {
      return column.reservesOf(value());
    } catch {
      // A guess that cannot be valued explains nothing, and must not cost the user the rest of the answer.
      return () => undefined;
    }
  }
  const reservesWith = (changes: Partial<Terms>): Expected =>
    reservesUnder(() => method(new Policy({ ...policy.terms, ...changes })));
  const fits = (changes: Partial<Terms>): boolean => column.isReproducedBy(reservesWith(changes));

  if (method(policy).reserves.some((reserve, t) => reserve !== schedule.reserves[t])) {
    throw new TypeError('To search for a wrong input, give as `method` the function that made this schedule.');
  }

  const otherSex = (life: LifeInput): LifeInput =>
    life.sex ? { ...life, sex: life.sex === 'MALE' ? 'FEMALE' : 'MALE' } : life;
  const sexes = changedLives(lives, otherSex).filter((others) => fits({ lives: others }));
  const ages = [-1, 1]
    .flatMap((years) => changedLives(lives, (life) => ({ ...life, age: life.age + years })))
    .filter((others) => fits({ lives: others }));
  const atRate = (interest: number): Expected => reservesWith({ basis: { ...basis, interest } });
  const rate = ratesNear(column, basis.interest, atRate).find((one) => column.isReproducedBy(atRate(one)));
  const onBasis = lives.map((life) => ({ ...life, mortality: null }));
  const tables = (search.tables ?? []).filter((mortality) => fits({ lives: onBasis, basis: { ...basis, mortality } }));
  const methods = (search.otherMethods ?? []).filter(({ apply }) =>
    column.isReproducedBy(reservesUnder(() => apply(policy))),
  );
  return [
    ...rightFor('OTHER_SEX', { en: 'the other sex', id: 'jenis kelamin lain' }, sexes.map(sexesOf), sexesOf(lives)),
    ...rightFor('OTHER_AGE', { en: 'another age at issue', id: 'usia masuk lain' }, ages.map(agesOf), agesOf(lives)),
    ...rightFor(
      'OTHER_INTEREST',
      { en: 'another interest rate', id: 'tingkat bunga lain' },
      rate === undefined ? [] : [percent(rate)],
      percent(basis.interest),
    ),
    ...rightFor('OTHER_TABLE', { en: 'another table', id: 'tabel mortalitas lain' }, tables.map(named)),
    ...rightFor('OTHER_METHOD', { en: 'another method', id: 'metode lain' }, methods.map(named)),
  ];
}
