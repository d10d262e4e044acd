import type { JSX } from 'preact';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';
import { ownValues } from './own-fields.tsx';

export function MethodPremiums({ calculation }: { calculation: Calculation }): JSX.Element {
  const { premiums, methods, files } = words();
  const { schedules, decimals } = calculation;
  const own = ownValues(calculation);
  const grid: Grid = {
    columns: [
      { title: methods.method },
      { title: premiums.firstYear, decimals },
      { title: premiums.renewal, decimals },
      { title: premiums.period, decimals: 0 },
      ...own.columns,
    ],
    rows: schedules.map((one, at) => [
      one.method.name,
      one.firstYearPremium,
      one.renewalPremium,
      one.modificationPeriod,
      ...own.rows[at],
    ]),
  };
  return (
    <Card title={premiums.title} tools={<ExportButtons grid={grid} fileName={files.premiums} />}>
      <GridView grid={grid} label={premiums.title} />
    </Card>
  );
}
