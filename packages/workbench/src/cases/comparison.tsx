// The cases side by side: one table, one chart and one export.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { choiceSetting, chosen } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql, type Input } from '../api/graphql.ts';
import type { Issue } from '../api/issues.ts';
import { useQuery } from '../api/use-query.ts';
import { Chart, Legend } from '../chart/chart.tsx';
import { lineStyle } from '../chart/line-style.ts';
import type { ChartSpec } from '../chart/plot.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card, Notes, Results } from '../layout/blocks.tsx';
import { fixed } from '../numbers/format.ts';
import { apiLanguage, language, words } from '../words/language.ts';
import { readCases } from './cases.ts';
import { titlesOf } from './titles.ts';

const CASES = graphql(`
  query Cases($inputs: [PolicyInput!]!, $methods: [MethodInput!]!, $language: Language!) {
    policies(inputs: $inputs) {
      reference netSinglePremium premiumAnnuity netPremium
      notes { warning message(language: $language) }
      schedules(methods: $methods) { method { name } reserves notes { warning message(language: $language) } }
    }
  }
`);

/** Every case that can be sent, under its title; and what is wrong with the others. */
export function useCases(): {
  inputs: Input<'PolicyInput'>[];
  faults: { about: string; message: string; warning: true }[];
} {
  const cases = readCases();
  const titles = titlesOf(cases, useCatalog().tables);
  return {
    inputs: cases.flatMap(({ value }, at) => (value ? { ...value, reference: titles[at] || undefined } : [])),
    faults: cases.flatMap(({ issues }, at) =>
      issues.map(({ name, message }) => ({
        about: titles[at],
        message: `${name}: ${message[language.value]}`,
        warning: true,
      })),
    ),
  };
}

interface Props {
  readonly methods: readonly { readonly id: string; readonly name: string; readonly input: Input<'MethodInput'> }[];
  readonly decimals: number;
}

export function CaseComparison({ methods, decimals }: Props): JSX.Element | null {
  const { cases, calculate, schedule, chart, files, methods: methodWords } = words();
  const { inputs, faults } = useCases();
  const setting = choiceSetting('compare.method', [...methods.map(({ id }) => id), '*']);
  const shown = methods.filter(({ id }) => [id, '*'].includes(chosen(setting)));
  const isSeveral = inputs.length + faults.length > 1 || readCases()[0].variedTo !== undefined;
  const query = useQuery(
    CASES,
    isSeveral ? { inputs, methods: shown.map(({ input }) => input), language: apiLanguage.value } : null,
  );
  const series = useMemo(() => {
    const policies = query.data?.policies.flatMap((policy) => policy ?? []) ?? [];
    return policies.flatMap((policy) =>
      policy.schedules.flatMap((one) =>
        one
          ? {
              ...one,
              policy,
              name: policy.schedules.length > 1 ? `${policy.reference}: ${one.method.name}` : (policy.reference ?? ''),
            }
          : [],
      ),
    );
  }, [query.data]);
  const spec = useMemo(
    (): ChartSpec => ({
      title: cases.compared,
      xTitle: chart.duration,
      yTitle: chart.reserve,
      format: (value) => fixed(value, decimals),
      series: series.map(({ name, reserves }, at) => ({
        name,
        style: lineStyle(at),
        points: reserves.map((reserve, year) => [year, reserve]),
      })),
    }),
    [series, cases, decimals],
  );
  if (!isSeveral) return null;

  const years = Array.from(
    { length: Math.max(0, ...series.map(({ reserves }) => reserves.length)) },
    (_, year) => year,
  );
  const premiums = ['netSinglePremium', 'premiumAnnuity', 'netPremium'] as const;
  const grid: Grid = {
    columns: [{ title: schedule.year }, ...series.map(({ name }) => ({ title: name, decimals }))],
    rows: [
      ...premiums.map((name) => [calculate[name], ...series.map(({ policy }) => policy[name])]),
      ...years.map((year) => [year, ...series.map(({ reserves }) => reserves[year] ?? null)]),
    ],
    rowDecimals: { [premiums.indexOf('premiumAnnuity')]: 6 },
  };
  const caseOf = ({ name }: Issue): string | undefined =>
    query.variables?.inputs[Number(/^inputs\.(\d+)/.exec(name)?.[1])]?.reference ?? undefined;
  const notes = [
    ...faults,
    ...query.issues.map((issue) => ({
      about: caseOf(issue) ?? cases.leftOut,
      message: issue.message[language.value],
      warning: true,
    })),
    ...series.flatMap(({ name, notes, policy }) =>
      [...policy.notes, ...notes].filter(({ warning }) => warning).map((note) => ({ ...note, about: name })),
    ),
  ];
  const tools = (
    <>
      <div class="toolbar">
        <SelectField
          setting={setting}
          label={methodWords.method}
          names={{ ...Object.fromEntries(methods.map(({ id, name }) => [id, name])), '*': cases.allMethods }}
        />
      </div>
      <ExportButtons grid={grid} fileName={files.comparison} />
    </>
  );
  return (
    <Card title={cases.compared} tools={tools}>
      <Notes notes={notes} />
      <Results freshness={query.freshness}>
        <Chart spec={spec} fileName={files.comparison} isUntitled />
        <Legend series={spec.series} />
        <GridView grid={grid} label={cases.compared} />
      </Results>
    </Card>
  );
}
