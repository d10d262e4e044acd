// The columns of each list that is exported, for CSV and XLSX alike.

import {
  CASH_FLOW_COLUMNS,
  type CashFlowRow,
  type IssuedPolicy,
  type PolicyResult,
  productOf,
  type RejectedRow,
  type ResultRecord,
  type Text,
} from '@cadangan/core';
import { CASH_FLOW_LABELS } from '@cadangan/core/fields';

export type Language = keyof Text;
export type Value = string | number | null;

/** `id` is text that must stay text when its cell is edited, as 007 must. `prose` and `warning` wrap across the sheet. */
export type Style = 'plain' | 'heading' | 'id' | 'duration' | 'money' | 'percent' | 'warning' | 'prose' | 'overNumbers';

export interface Column {
  /** Its header in CSV, and wherever there is no `label`. */
  readonly name: string;
  readonly width: number;
  readonly style: Style;
  readonly label?: Text;
}

export interface Listing<Item> {
  readonly columns: readonly Column[];
  readonly cellsOf: (item: Item) => readonly Value[];
}

const column = (name: string, width: number, style: Style, en?: string, id = en): Column => ({
  name,
  width,
  style,
  label: en && id ? { en, id } : undefined,
});

export const RESULTS: Listing<PolicyResult> = {
  columns: [
    column('policyId', 20, 'id'),
    column('state', 14, 'plain'),
    column('duration', 10, 'duration'),
    column('reserve', 22, 'money'),
    column('error', 80, 'plain'),
  ],
  cellsOf: ({ policyId, state, duration, reserve, error }) => [
    policyId,
    state,
    duration,
    reserve,
    error?.message.en ?? null,
  ],
};

/** A row that could not be read has no policy. */
export type DetailedResult = ResultRecord & { readonly policy?: IssuedPolicy };

export const detailIn = (language: Language): Listing<DetailedResult> => ({
  columns: [
    column('policyId', 20, 'id', 'Policy no', 'No. polis'),
    column('state', 14, 'plain', 'State', 'Keadaan'),
    column('duration', 10, 'duration', 'Duration', 'Durasi'),
    column('reserve', 22, 'money', 'Reserve', 'Cadangan'),
    column('product', 20, 'id', 'Product', 'Produk'),
    column('plan', 17, 'plain', 'Plan', 'Jenis asuransi'),
    column('policyStatus', 13, 'plain', 'Status', 'Status polis'),
    column('count', 8, 'plain', 'Count', 'Jumlah'),
    column('currency', 11, 'plain', 'Currency', 'Mata uang'),
    column('sumInsured', 24, 'money', 'Sum insured (file)', 'UP (berkas)'),
    column('grossPremium', 22, 'money', 'Gross premium (file)', 'Premi bruto (berkas)'),
    column('netPremium', 22, 'money', 'Net premium', 'Premi bersih'),
    column('valuationPremium', 22, 'money', 'Valuation premium', 'Premi valuasi'),
    column('error', 80, 'plain', 'Cause', 'Penyebab'),
  ],
  cellsOf: ({ policyId, state, duration, reserve, policy, netPremium, valuationPremium, error }) => [
    ...[policyId, state, duration, reserve],
    ...(policy
      ? [productOf(policy), policy.plan, policy.policyStatus ?? 'ACTIVE', policy.count ?? 1]
      : [null, null, null, null]),
    ...[policy?.currency, policy?.sumInsured, policy?.grossPremium, netPremium, valuationPremium].map(
      (cell) => cell ?? null,
    ),
    error?.message[language] ?? null,
  ],
});

export const rejectedIn = (language: Language): Listing<RejectedRow> => ({
  columns: [
    column('row', 10, 'plain', 'Row', 'Baris'),
    column('policyId', 20, 'id', 'Policy no', 'No. polis'),
    column('column', 24, 'id', 'Column', 'Kolom'),
    column('error', 100, 'plain', 'Cause', 'Penyebab'),
  ],
  cellsOf: ({ row, policyId, column, error }) => [row, policyId, column, error.message[language]],
});

export const CASH_FLOWS: Listing<CashFlowRow> = {
  columns: Object.entries(CASH_FLOW_LABELS).map(([name, { en, id }], at) =>
    column(name, 24, (['plain', 'duration'] as const)[at] ?? 'money', en, id),
  ),
  cellsOf: (row) => [row.start, ...CASH_FLOW_COLUMNS.map((name) => row[name])],
};
