import type { ResultOf } from 'gql.tada';
import type { JSX } from 'preact';
import { graphql } from '../api/graphql.ts';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { words } from '../words/language.ts';

export const RECONCILIATION = graphql(`
  query Reconciliation(
    $input: PolicyInput!, $method: MethodInput!, $reserves: [Float]!, $firstDuration: Int!, $tolerance: Float,
    $step: Step!, $interim: Interim!, $otherMethods: [MethodInput!]!, $language: Language!
  ) {
    policy(input: $input) {
      schedule(method: $method) {
        reconcile(
          reserves: $reserves, firstDuration: $firstDuration, tolerance: $tolerance, step: $step, interim: $interim,
          searchInputs: true, otherMethods: $otherMethods
        ) {
          matches
          firstDifference
          notes { message(language: $language) }
          rows { duration given computed difference impliedPremium }
        }
      }
    }
  }
`);

type Schedule = NonNullable<NonNullable<ResultOf<typeof RECONCILIATION>['policy']>['schedule']>;

interface Props {
  readonly reconciliation: NonNullable<Schedule['reconcile']>;
  readonly decimals: number;
  readonly isMonthly: boolean;
}

export function Verdict({ reconciliation, decimals, isMonthly }: Props): JSX.Element {
  const { check, schedule } = words();
  const { matches, firstDifference, notes, rows } = reconciliation;
  const grid: Grid = {
    columns: [
      { title: isMonthly ? schedule.month : schedule.year, decimals: 0 },
      ...[check.given, check.computed, check.difference, check.impliedPremium].map((title) => ({ title, decimals })),
    ],
    rows: rows.map((row) => [row.duration, row.given, row.computed, row.difference, row.impliedPremium]),
  };
  const parting = firstDifference === null ? check.differs : check.partsAt(firstDifference, isMonthly);
  return (
    <>
      <div class={`notice ${matches ? 'success' : 'question'}`} role="status">
        <strong>{matches ? check.matches(rows.length) : parting}</strong>
        {notes.map(({ message }) => (
          <p key={message}>{message}</p>
        ))}
        {!matches && notes.length === 0 && <p>{check.noKnownSlip}</p>}
      </div>
      <GridView
        grid={grid}
        label={check.title}
        flagged={rows.findIndex(({ duration }) => duration === firstDifference)}
      />
    </>
  );
}
