import { FREQUENCY, PLAN, SEX, STATUS } from '@cadangan/core/fields';
import type { Table } from '../api/catalog.ts';
import type { Input } from '../api/graphql.ts';
import { choiceNames, type FieldSetting, labelOf } from '../form/declared.ts';
import { significant } from '../numbers/format.ts';
import { policyFacts } from '../policy/facts.ts';
import { lives } from '../policy/policy.ts';
import { words } from '../words/language.ts';
import { type Case, titleOf, varied } from './cases.ts';

/** Those of a case as the user made it: the varied input has words of its own. */
function factsOf(input: Input<'PolicyInput'>, tables: readonly Table[]): string[] {
  const { plan, term, premiumFrequency, status, sumInsured } = input;
  return [
    choiceNames(PLAN)[plan],
    significant(sumInsured, 15),
    term ? `${term} ${words().form.years}` : '',
    input.lives.map(({ sex, age }) => `${choiceNames(SEX)[sex ?? 'MALE'][0]} ${age}`).join(' + '),
    ...policyFacts(input, tables).slice(1),
    choiceNames(STATUS)[status ?? 'JOINT'],
    choiceNames(FREQUENCY)[premiumFrequency ?? 'ANNUAL'],
  ];
}

/** Where there are several lives, it says whose. */
export function variableName({ name, field }: FieldSetting): string {
  const life = lives().findIndex((one) => Object.values(one).some((own) => own.name === name));
  return life < 0 || lives().length === 1 ? labelOf(field) : words().policy.ofLife(labelOf(field), life + 1);
}

/** Each case's own title, or else what tells it from the others; then the varied value. No two are the same. */
export function titlesOf(cases: readonly Case[], tables: readonly Table[]): string[] {
  const { cases: caseWords } = words();
  const setting = varied();
  const titles = cases.map(({ index, variedTo, value }) => {
    const rivals = cases
      .filter((other) => other.variedTo === variedTo)
      .flatMap((other) => (other.value ? [factsOf(other.value, tables)] : []));
    const telling = (value ? factsOf(value, tables) : []).filter(
      (fact, at) => fact && rivals.some((other) => other[at] !== fact),
    );
    const own = titleOf(index).trim() || telling.join(', ') || (rivals.length > 1 ? caseWords.numbered(index + 1) : '');
    const unit = setting?.notation === 'percent' ? '%' : '';
    const change = setting && variedTo !== undefined && `${variableName(setting)} ${significant(variedTo, 15)}${unit}`;
    return [own, change].filter(Boolean).join(', ');
  });
  return titles.map((title, at) =>
    titles.indexOf(title) === titles.lastIndexOf(title) ? title : `${title} (${at + 1})`,
  );
}
