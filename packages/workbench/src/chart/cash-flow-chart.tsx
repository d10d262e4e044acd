import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grid } from '../grid/grid.ts';
import { fixed } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import { Chart, Legend } from './chart.tsx';
import { lineStyle } from './line-style.ts';
import type { ChartSpec } from './plot.ts';

/** `grid` has the columns of `CashFlowRow`: the year, the policies in force, and then each kind of payment. */
export function CashFlowChart({ grid: { columns, rows }, title }: { grid: Grid; title: string }): JSX.Element {
  const { chart, files } = words();
  const spec = useMemo((): ChartSpec => {
    const series = columns.map(({ title: name }, at) => ({
      name,
      style: lineStyle(Math.max(0, at - 2)),
      points: rows.map((row) => [Number(row[0]), Number(row[at])] as const),
    }));
    const paid = series.slice(2).filter(({ points }) => points.some(([, amount]) => amount !== 0));
    return {
      title,
      xTitle: columns[0].title,
      yTitle: chart.amount,
      series: paid,
      format: (amount) => fixed(amount, columns[2].decimals ?? 2),
    };
  }, [JSON.stringify([columns, rows])]);
  return (
    <>
      <Chart spec={spec} fileName={files.cashFlows} isUntitled />
      <Legend series={spec.series} />
    </>
  );
}
