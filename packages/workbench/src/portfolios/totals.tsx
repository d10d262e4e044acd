// A finished valuation's totals, with every warning beside them, and its cash flows.
import { CASH_FLOW_LABELS, POLICY_FIELDS } from '@cadangan/core/fields';
import { type FragmentOf, readFragment } from 'gql.tada';
import type { JSX } from 'preact';
import { graphql } from '../api/graphql.ts';
import { CashFlowChart } from '../chart/cash-flow-chart.tsx';
import { labelOf } from '../form/declared.ts';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card, Figures, Notes } from '../layout/blocks.tsx';
import { fixed } from '../numbers/format.ts';
import { language, words } from '../words/language.ts';
import { productName } from './settings.ts';

export const TOTALS = graphql(`
  fragment Totals on Valuation {
    totalReserve
    byProduct { product policyCount sumInsured reserve negativeReserve }
    byState { state policyCount }
    cashFlows { start inForce premiums deathBenefits survivalBenefits surrenders expenses }
    notes { warning message(language: $language) }
    portfolio { notes { warning message(language: $language) } }
  }
`);

interface Props {
  readonly of: FragmentOf<typeof TOTALS>;
}

export function Totals({ of }: Props): JSX.Element | null {
  const { valuation } = words();
  const { totalReserve, byProduct, byState, notes, portfolio } = readFragment(TOTALS, of);
  if (totalReserve === null) return null;
  const counts = byState
    .filter(({ policyCount }) => policyCount > 0)
    .map(({ state, policyCount }) => [valuation.policyStates[state], fixed(policyCount, 0)] as const);
  const grid: Grid = {
    columns: [
      { title: valuation.product },
      { title: valuation.policyCount, decimals: 0 },
      ...[labelOf(POLICY_FIELDS.sumInsured), valuation.reserve, valuation.negative].map((title) => ({
        title,
        decimals: 2,
      })),
    ],
    rows: byProduct.map((one) => [
      productName(one.product),
      one.policyCount,
      one.sumInsured,
      one.reserve,
      one.negativeReserve,
    ]),
  };
  return (
    <>
      <Figures figures={[[valuation.total, fixed(totalReserve, 2)], ...counts]} />
      <Notes notes={[...notes, ...portfolio.notes.filter(({ warning }) => warning)]} />
      {byProduct.length > 0 && <GridView grid={grid} label={valuation.byProduct} />}
    </>
  );
}

export function CashFlows({ of }: Props): JSX.Element | null {
  const { valuation, files } = words();
  const { cashFlows } = readFragment(TOTALS, of);
  if (!cashFlows) return null;
  const names = Object.keys(CASH_FLOW_LABELS) as (keyof typeof CASH_FLOW_LABELS)[];
  const grid: Grid = {
    columns: names.map((name) => ({
      title: CASH_FLOW_LABELS[name][language.value],
      decimals: name === 'start' ? 0 : 2,
    })),
    rows: cashFlows.map((row) => names.map((name) => row[name])),
  };
  return (
    <Card title={valuation.cashFlows} tools={<ExportButtons grid={grid} fileName={files.cashFlows} />}>
      <CashFlowChart grid={grid} title={valuation.cashFlows} />
      <GridView grid={grid} label={valuation.cashFlows} />
    </Card>
  );
}
