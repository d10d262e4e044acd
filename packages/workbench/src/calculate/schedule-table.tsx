import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { choiceSetting, chosen, stored } from '../address.ts';
import { Segments, SelectField } from '../form/choice-fields.tsx';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { InterimField } from '../policy/interim.tsx';
import { words } from '../words/language.ts';
import { type Calculation, STEP } from './calculation.ts';
import { MONTH, showWorking, YEAR } from './working.tsx';

const QUANTITY = choiceSetting('show', [
  'reserve',
  'difference',
  'valuationPremium',
  'pvBenefits',
  'pvPremiums',
  'riskPremium',
  'savingsPremium',
  'paidUpSum',
  'premiumAnnuity',
  'discount',
]);

const FACTOR_DECIMALS = 8;

function gridOf({ moments, schedules, variables, decimals }: Calculation, quantity: typeof QUANTITY.initial): Grid {
  const { schedule } = words();
  const { lives } = variables.input;
  const isMonthly = variables.step === 'MONTH';
  const isFactor = quantity === 'premiumAnnuity' || quantity === 'discount';
  const ageTitles = lives.map((_, life) => (lives.length > 1 ? `${schedule.age} ${life + 1}` : schedule.age));
  const timeTitles = [schedule.year, ...(isMonthly ? [schedule.month] : []), ...ageTitles];
  return {
    columns: [
      ...timeTitles.map((title) => ({ title, decimals: 0 })),
      ...schedules.map(({ method }) => ({ title: method.name, decimals: isFactor ? FACTOR_DECIMALS : decimals })),
    ],
    rows: moments.map(({ duration, ages }, index) => [
      Math.floor(duration),
      ...(isMonthly ? [Math.round(duration * 12) % 12] : []),
      ...ages.map(Math.floor),
      ...schedules.map(({ rows }) => rows[index][quantity]),
    ]),
  };
}

export function ScheduleTable({ calculation }: { calculation: Calculation }): JSX.Element {
  const { schedule, files } = words();
  const [quantity, year, month] = [chosen(QUANTITY), stored(YEAR), stored(MONTH)];
  const grid = useMemo(() => gridOf(calculation, quantity), [calculation, quantity, schedule]);

  // A monthly table can have 15,000 cells, too many to compare again on every keystroke.
  const view = useMemo(() => {
    const rowsAYear = calculation.variables.step === 'MONTH' ? 12 : 1;
    const choice = {
      chosen: year === '' ? undefined : Number(year) * rowsAYear + (Number(month) % rowsAYear),
      labelOf: (row: number) => schedule.showWorking(Math.floor(row / rowsAYear), row % rowsAYear),
      onChoose: (row: number) => showWorking(Math.floor(row / rowsAYear), row % rowsAYear),
    };
    return <GridView grid={grid} label={schedule.quantities[quantity]} choice={choice} />;
  }, [grid, year, month]);

  const { input, step } = calculation.variables;
  const tools = (
    <>
      <div class="toolbar">
        {!input.basis.extrapolate && <Segments setting={STEP} label={schedule.step} names={schedule.steps} />}
        <SelectField setting={QUANTITY} label={schedule.show} names={schedule.quantities} />
        {step === 'MONTH' && <InterimField />}
      </div>
      <ExportButtons grid={grid} fileName={files.schedule} />
    </>
  );
  return (
    <Card title={schedule.title} tools={tools}>
      {view}
      <p class="help">{schedule.help}</p>
    </Card>
  );
}
