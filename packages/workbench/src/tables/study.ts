// Reads the Tables form, and asks for the chosen table's rates, commutation columns and fitted law.

import type { ResultOf } from 'gql.tada';
import { type ChoiceSetting, choiceSetting, chosen, type Setting, store, stored } from '../address.ts';
import type { Table } from '../api/catalog.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { type Issue, renamed } from '../api/issues.ts';
import { type Freshness, useQuery } from '../api/use-query.ts';
import { numberSetting } from '../form/number-setting.ts';
import { readForm } from '../form/reader.ts';
import { COMMUTATION, type Commutation } from '../grid/commutation.ts';
import { BASIS } from '../policy/basis.ts';
import { lawOf } from '../policy/mortality.ts';
import { apiLanguage } from '../words/language.ts';

const RATES = graphql(`
  query Rates($id: ID!, $sex: Sex, $issueAge: Int, $language: Language!) {
    table(id: $id) {
      notes { warning message(language: $language) }
      rates(sex: $sex, issueAge: $issueAge) { age qx }
    }
  }
`);

const FIT = graphql(`
  query Fit($law: FittedLaw!, $table: ID!, $sex: Sex, $fromAge: Int!, $toAge: Int!, $language: Language!) {
    fitLaw(law: $law, table: $table, sex: $sex, fromAge: $fromAge, toAge: $toAge) {
      parameters { a b c s g }
      rmse
      rows { age fitted }
      notes { warning message(language: $language) }
    }
  }
`);

export const TABLE: Setting = { name: 'table', initial: 'tmi-2019' };
/** Commutation columns need one rate, even while the basis has a model. */
export const INTEREST = { ...BASIS.plain.interest, isShown: () => true };

export function showTableInUse(): void {
  if (!lawOf(BASIS.mortality)) store(TABLE, stored(BASIS.mortality));
}

export const ISSUE_AGE = numberSetting('table.issueAge', 'integer');
export const LAW = choiceSetting('table.law', ['NONE', 'GOMPERTZ', 'MAKEHAM']);
export const FROM_AGE = numberSetting('table.fromAge', 'integer', '30');
export const TO_AGE = numberSetting('table.toAge', 'integer', '90');

export const sexSetting = ({ sexes }: Table): ChoiceSetting<Input<'Sex'>> => choiceSetting('table.sex', sexes);

type Fitted = NonNullable<ResultOf<typeof FIT>['fitLaw']>;
export type Fit = Fitted & {
  readonly law: Input<'FittedLaw'>;
  /** For a table with both sexes, since a couple needs both. */
  readonly bySex?: Record<Input<'Sex'>, Fitted['parameters']>;
};
export type Rates = NonNullable<NonNullable<ResultOf<typeof RATES>['table']>['rates']>;

export interface Study {
  readonly sex?: Input<'Sex'>;
  readonly notes: readonly { readonly message: string }[];
  readonly rates?: Rates;
  /** Each of these is missing where the form, or the table, does not allow it. */
  readonly commutation?: { readonly rows: Commutation; readonly interest: number };
  readonly fit?: Fit;
  readonly issues: readonly Issue[];
  readonly freshness: Freshness;
}

export function useStudy(table?: Table): Study {
  const [id, language] = [table?.id, apiLanguage.value];
  const sex = table?.sexes.length ? chosen(sexSetting(table)) : undefined;
  const selection = readForm((read) => ({ issueAge: table?.selectPeriod ? read.optional(ISSUE_AGE) : undefined }));
  const listing = useQuery(
    RATES,
    id && selection.value ? { id, sex, language, ...selection.value } : null,
    (data) => data.table?.rates?.length,
  );
  const rates = listing.data?.table?.rates ?? undefined;

  // A life on a select table meets select rates, so the ultimate ones are sent as a list of their own.
  const isUltimate = table?.selectPeriod && selection.value?.issueAge === undefined;
  const interest = readForm((read) => read.required(INTEREST));
  const columns = useQuery(
    COMMUTATION,
    id && rates && listing.freshness === 'current' && interest.value !== null
      ? {
          lives: [{ age: rates[0].age, sex }],
          basis: {
            mortality: isUltimate
              ? { rates: { firstAge: rates[0].age, qx: rates.map(({ qx }) => qx) } }
              : { table: id },
            interest: interest.value,
          },
        }
      : null,
    (data) => data.commutation,
  );

  const law = chosen(LAW);
  const span = readForm((read) =>
    law === 'NONE' ? null : { law, fromAge: read.required(FROM_AGE), toAge: read.required(TO_AGE) },
  );
  const fitting = useQuery(
    FIT,
    id && span.value ? { table: id, sex, language, ...span.value } : null,
    (data) => data.fitLaw,
  );

  const otherSex = sex === 'MALE' ? 'FEMALE' : 'MALE';
  const hasBoth = table?.sexes.length === 2;
  const other = useQuery(
    FIT,
    id && span.value && hasBoth ? { table: id, sex: otherSex, language, ...span.value } : null,
  );

  const hasColumns = listing.freshness === 'current' ? columns.freshness !== 'invalid' : true;
  const [rows, fit] = [
    hasColumns && columns.data?.commutation,
    fitting.freshness !== 'invalid' && fitting.data?.fitLaw,
  ];
  const isPending = [listing, columns, fitting, other].some(({ freshness }) => freshness === 'pending');
  const otherFit = hasBoth && other.data?.fitLaw;
  const bySex = fit && otherFit && sex ? { [sex]: fit.parameters, [otherSex]: otherFit.parameters } : undefined;
  return {
    sex,
    notes: listing.data?.table?.notes ?? [],
    rates,
    commutation: rows && columns.variables ? { rows, interest: Number(columns.variables.basis.interest) } : undefined,
    fit: fit && fitting.variables ? { ...fit, law: fitting.variables.law, bySex: bySex as Fit['bySex'] } : undefined,
    issues: [
      ...[selection, interest, span, columns].flatMap(({ issues }) => issues),
      ...renamed([...listing.issues, ...fitting.issues, ...other.issues], (name) => name && `table.${name}`),
    ],
    freshness: listing.freshness === 'invalid' ? 'invalid' : isPending ? 'pending' : 'current',
  };
}
