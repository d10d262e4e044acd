// The yearly rates that an interest model or a law of mortality gives, as charts and as a table.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { graphql, type Input } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { Chart } from '../chart/chart.tsx';
import { lineStyle } from '../chart/line-style.ts';
import type { ChartSpec } from '../chart/plot.ts';
import { ExportButtons } from '../grid/export-buttons.tsx';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { significant } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';

const INTEREST = graphql(`
  query YearlyInterest($model: InterestModelInput!, $years: Int!) { interestRates(model: $model, years: $years) }
`);

const DEATHS = graphql(`
  query YearlyDeaths($life: LifeInput!, $basis: BasisInput!) { commutation(lives: [$life], basis: $basis) { ages qx } }
`);

interface RatesProps {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly points: readonly (readonly [number, number])[];
  readonly isLogarithmic?: boolean;
  readonly fileName: string;
}

function Rates({ points, fileName, ...chart }: RatesProps): JSX.Element {
  const spec = useMemo(
    (): ChartSpec => ({
      ...chart,
      series: [
        { name: chart.title, style: lineStyle(0), points: points.filter(([, y]) => y > 0 || !chart.isLogarithmic) },
      ],
      format: (rate) => significant(rate, 6),
    }),
    [JSON.stringify([points, chart])],
  );
  const columns = [
    { title: chart.xTitle, decimals: 0 },
    { title: chart.yTitle, decimals: 8 },
  ];
  return (
    <Card title={chart.title} tools={<ExportButtons grid={{ columns, rows: points }} fileName={fileName} />}>
      <div class="charts short">
        <Chart spec={spec} fileName={fileName} isUntitled />
        <GridView grid={{ columns, rows: points }} label={chart.title} />
      </div>
    </Card>
  );
}

function ModelRates({ model, years }: { model: Input<'InterestModelInput'>; years: number }): JSX.Element | null {
  const { interest, chart, files } = words();
  const rates = useQuery(INTEREST, { model, years }).data?.interestRates;
  if (!rates) return null;
  const points = rates.map((rate, year) => [year + 1, 100 * rate] as const);
  return (
    <Rates
      title={interest.yearly}
      xTitle={chart.duration}
      yTitle={interest.axis}
      points={points}
      fileName={files.interest}
    />
  );
}

function LawRates(props: { input: Input<'PolicyInput'>; life: number }): JSX.Element | null {
  const { basis, policy, schedule, files } = words();
  const {
    lives,
    basis: { mortality, mortalityFactor },
  } = props.input;
  const rows = useQuery(DEATHS, { life: lives[props.life], basis: { mortality, mortalityFactor, interest: 0 } }).data
    ?.commutation;
  if (!rows) return null;
  const title = lives.length > 1 ? policy.ofLife(basis.lawRates, props.life + 1) : basis.lawRates;
  const points = rows.map(({ ages, qx }) => [ages[0], qx] as const);
  return (
    <Rates title={title} xTitle={schedule.age} yTitle="q(x)" points={points} fileName={files.rates} isLogarithmic />
  );
}

export function BasisRates({ calculation: { variables, policy } }: { calculation: Calculation }): JSX.Element {
  const { input } = variables;
  const isLaw = (mortality?: object | null): boolean => !!mortality && !('table' in mortality || 'rates' in mortality);
  return (
    <>
      {input.basis.interestModel && <ModelRates model={input.basis.interestModel} years={policy.term} />}
      {input.lives.map(
        (life, index) =>
          isLaw(life.mortality ?? input.basis.mortality) && <LawRates key={index} input={input} life={index} />,
      )}
    </>
  );
}
