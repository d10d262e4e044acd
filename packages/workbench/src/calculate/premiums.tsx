import type { JSX } from 'preact';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { words } from '../words/language.ts';
import type { Calculation } from './calculation.ts';

export function MethodPremiums({ calculation: { schedules, decimals } }: { calculation: Calculation }): JSX.Element {
  const { premiums, methods, files } = words();
  const grid: Grid = {
    columns: [
      { title: methods.method },
      { title: premiums.firstYear, decimals },
      { title: premiums.renewal, decimals },
      { title: premiums.period, decimals: 0 },
    ],
    rows: schedules.map((one) => [one.method.name, one.firstYearPremium, one.renewalPremium, one.modificationPeriod]),
  };
  return (
    <Card title={premiums.title} tools={<ExportButtons grid={grid} fileName={files.premiums} />}>
      <GridView grid={grid} label={premiums.title} />
    </Card>
  );
}
