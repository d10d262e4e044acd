// A table's rates as a chart with the fitted law over them, and as commutation columns.

import { SEX } from '@cadangan/core/fields';
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { navigate } from '../address.ts';
import { Chart, Legend } from '../chart/chart.tsx';
import { lineStyle } from '../chart/line-style.ts';
import type { ChartSpec, Series } from '../chart/plot.ts';
import { choiceNames } from '../form/declared.ts';
import { type Commutation, commutationGrid, rateColumn } from '../grid/commutation.ts';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card, Figures, Notes } from '../layout/blocks.tsx';
import { PAGE } from '../layout/pages.ts';
import { percentage, significant } from '../numbers/format.ts';
import { BASIS } from '../policy/basis.ts';
import { storeMortality } from '../policy/mortality.ts';
import { FEMALE_MORTALITY } from '../policy/policy.ts';
import { words } from '../words/language.ts';
import type { Fit, Rates, Study } from './study.ts';

export function RatesChart({ name, rates, fit }: { name: string; rates: Rates; fit?: Fit }): JSX.Element {
  const { tables, schedule, files } = words();
  const spec = useMemo((): ChartSpec => {
    // A rate of 0 has no place on a log scale.
    const points = rates.filter(({ qx }) => qx > 0).map(({ age, qx }) => [age, qx] as const);
    const series: Series[] = [{ name, style: lineStyle(0), points }];
    if (fit) {
      const fitted = fit.rows.filter((row) => row.fitted > 0).map(({ age, fitted }) => [age, fitted] as const);
      series.push({ name: tables.fitted(tables.laws[fit.law]), style: lineStyle(2), points: fitted });
    }
    const format = (qx: number): string => significant(qx, 6);
    return { title: tables.rates, xTitle: schedule.age, yTitle: tables.rateAxis, series, isLogarithmic: true, format };
  }, [name, rates, fit?.rows, tables]);
  return (
    <div class="card">
      <Chart spec={spec} fileName={files.rates} />
      <Legend series={spec.series} />
    </div>
  );
}

export function FitCard({ fit: { law, parameters, rmse, notes, bySex } }: { fit: Fit }): JSX.Element {
  const { tables, basis } = words();
  const isMakeham = law === 'MAKEHAM';
  const names = isMakeham ? (['a', 'b', 'c', 's', 'g'] as const) : (['b', 'c', 'g'] as const);
  const figures = names.map((name) => [name, significant(parameters[name], 'sg'.includes(name) ? 9 : 6)] as const);
  function calculate(): void {
    navigate(PAGE, 'calculate');
    const name = isMakeham ? 'makeham' : 'gompertz';
    storeMortality(BASIS.mortality, { [name]: bySex?.MALE ?? parameters });
    storeMortality(FEMALE_MORTALITY, bySex && { [name]: bySex.FEMALE });
  }
  const tools = (
    <button type="button" onClick={() => batch(calculate)}>
      {tables.useLaw}
    </button>
  );
  return (
    <Card title={tables.fitted(tables.laws[law])} tools={tools}>
      <Figures figures={[...figures, [tables.rmse, significant(rmse, 3)]]} />
      <p class="help">
        {basis.formulas[isMakeham ? 'makeham' : 'gompertz']},{' '}
        {isMakeham ? basis.formulas.makehamSgc : 'l(x) = k·g^(cˣ)'}
      </p>
      <Notes notes={notes} />
    </Card>
  );
}

function gridOf(rates: Rates, commutation?: Commutation): Grid {
  if (commutation) return commutationGrid(commutation);
  return {
    columns: [{ title: words().schedule.age, decimals: 0 }, rateColumn(rates)],
    rows: rates.map(({ age, qx }) => [age, qx]),
  };
}

export function ColumnsCard({ rates, study: { commutation, sex } }: { rates: Rates; study: Study }): JSX.Element {
  const { tables, files, calculate } = words();
  const grid = gridOf(rates, commutation?.rows);
  const basis = [sex && choiceNames(SEX)[sex], commutation && calculate.interest(percentage(commutation.interest))];
  return (
    <Card title={tables.columns} tools={<ExportButtons grid={grid} fileName={files.commutation} />}>
      <GridView grid={grid} label={tables.columns} />
      <p class="help">{basis.filter(Boolean).join(' · ')}</p>
    </Card>
  );
}
