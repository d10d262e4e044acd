// What each method adds to its schedule. Nothing here knows any one method.

import type { JSX } from 'preact';
import { CashFlowChart } from '../chart/cash-flow-chart.tsx';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Cell, Grid, GridColumn } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { words } from '../words/language.ts';
import type { Calculation, Compared } from './calculation.ts';

type OwnField = NonNullable<Compared['ownFields']>[number];

/** A Float may be money or a factor, so a column of small ones gets the places that a factor needs. */
const FACTOR = { below: 10, decimals: 8 };

function cellOf(value: unknown): Cell {
  const { premiums } = words();
  if (typeof value === 'boolean') return value ? premiums.yes : premiums.no;
  if (Array.isArray(value)) return value.map(cellOf).join('; ');
  return value == null || typeof value === 'number' ? (value ?? null) : String(value);
}

function columnOf({ label: title, type }: OwnField, cells: readonly Cell[], decimals: number): GridColumn {
  if (type !== 'Float') return { title, decimals: type === 'Int' ? 0 : undefined };
  if (cells.length > 1 && cells.every((cell, row) => cell === row)) return { title, decimals: 0 };
  const largest = Math.max(...cells.map((cell) => (typeof cell === 'number' ? Math.abs(cell) : 0)));
  return { title, decimals: largest > 0 && largest < FACTOR.below ? Math.max(decimals, FACTOR.decimals) : decimals };
}

const keyOf = ({ name, label, type }: OwnField): string => `${name} ${type} ${label}`;

/** The single values, with a row for each method. Methods share a column where their fields are alike. */
export function ownValues({ schedules, decimals }: Calculation): Grid {
  const singles = schedules.map(({ ownFields }) => (ownFields ?? []).filter(({ list }) => list === null));
  const kinds = [...new Map(singles.flat().map((field) => [keyOf(field), field]))];
  const rows = singles.map((fields) => kinds.map(([key]) => cellOf(fields.find((one) => keyOf(one) === key)?.value)));
  return {
    columns: kinds.map(([, field], at) =>
      columnOf(
        field,
        rows.map((row) => row[at]),
        decimals,
      ),
    ),
    rows,
  };
}

function listGrid(fields: readonly OwnField[], decimals: number): Grid {
  const cells = fields.map(({ value }) => (value as unknown[]).map(cellOf));
  return {
    columns: fields.map((field, at) => columnOf(field, cells[at], decimals)),
    rows: cells[0].map((_, row) => cells.map((column) => column[row])),
  };
}

/** A card for each list of each method. */
export function OwnLists({ calculation: { schedules, decimals } }: { calculation: Calculation }): JSX.Element {
  const cards = schedules.flatMap(({ method, ownFields }) =>
    [...new Set(ownFields?.flatMap(({ list }) => list ?? []))].map((list) => {
      const title = `${method.name}: ${list}`;
      const fields = ownFields?.filter((field) => field.list === list) ?? [];
      const grid = listGrid(fields, decimals);
      return (
        <Card key={title} title={title} tools={<ExportButtons grid={grid} fileName={method.id} />}>
          {fields[0].name === 'cashFlows.start' && <CashFlowChart grid={grid} title={title} />}
          <GridView grid={grid} label={title} />
        </Card>
      );
    }),
  );
  return <>{cards}</>;
}
