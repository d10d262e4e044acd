import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Chart, Legend } from '../chart/chart.tsx';
import type { ChartSpec } from '../chart/plot.ts';
import { fixed } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';

function specOf({ schedules, decimals }: Calculation, quantity: 'reserve' | 'difference'): ChartSpec {
  const { schedule, chart } = words();
  return {
    title: schedule.quantities[quantity],
    xTitle: chart.duration,
    yTitle: chart[quantity],
    format: (value) => fixed(value, decimals),
    series: schedules.map(({ method, style, rows }) => ({
      name: method.name,
      style,
      points: rows.map((row) => [row.duration, row[quantity]]),
    })),
  };
}

export function Charts({ calculation }: { calculation: Calculation }): JSX.Element {
  const { files } = words();
  const [reserves, differences] = useMemo(
    () => [specOf(calculation, 'reserve'), specOf(calculation, 'difference')],
    [calculation, files],
  );
  return (
    <div class="card">
      <div class="charts">
        <Chart spec={reserves} fileName={files.reserves} />
        <Chart spec={differences} fileName={files.differences} />
      </div>
      <Legend series={reserves.series} />
    </div>
  );
}
