// Portfolios and valuations, as the API shows them and storage keeps them.

import type { MortalityTable } from '../mortality/table.ts';
import type { Plan } from '../policy/terms.ts';
import type { CashFlowRow } from '../projection/cash-flows.ts';
import type { Note } from '../text.ts';
import type { IssuedPolicy, PolicyResult, PolicyState } from './at-date.ts';
import type { ValuationSettings } from './settings.ts';

export interface ImportedTable extends MortalityTable {
  /** How its file was read. */
  readonly notes: readonly Note[];
}

/** What the policies of a file name, each in the order of its first row. */
export interface Contents {
  readonly products: readonly { readonly name: string; readonly plans: readonly Plan[] }[];
  readonly currencies: readonly string[];
}

export interface Portfolio {
  readonly serial: number;
  readonly id: string;
  readonly name: string;
  readonly policyCount: number;
  readonly rejectedCount: number;
  readonly contents: Contents;
  /** The options with which its file was read. */
  readonly source: object;
  readonly notes: readonly Note[];
  readonly createdAt: Date;
}

export interface RejectedRow {
  /** As the spreadsheet shows it. */
  readonly row: number;
  readonly policyId: string | null;
  /** The header of the cell at fault. */
  readonly column: string | null;
  readonly error: Note;
}

/** Of policies in force. `policyCount` counts rows; money is in the currency of the report. */
interface Total {
  readonly policyCount: number;
  readonly sumInsured: number;
  readonly reserve: number;
}

export interface ProductTotal extends Total {
  readonly product: string;
  /** The part of `reserve` that comes from reserves below 0. */
  readonly negativeReserve: number;
}

export interface ValuationTotals {
  /** Null, as the lists are empty, until the valuation is DONE. */
  readonly totalReserve: number | null;
  readonly byPlan: readonly (Total & { readonly plan: Plan })[];
  readonly byProduct: readonly ProductTotal[];
  /** By year from the valuation date. Null if no policy's method projects any. */
  readonly cashFlows: readonly CashFlowRow[] | null;
  readonly notes: readonly Note[];
}

export type StateCounts = readonly { readonly state: PolicyState; readonly policyCount: number }[];

export type ValuationState = 'QUEUED' | 'RUNNING' | 'DONE' | 'FAILED' | 'CANCELED';

export interface Valuation extends ValuationTotals {
  readonly serial: number;
  readonly id: string;
  readonly portfolio: Portfolio;
  readonly settings: ValuationSettings;
  /** Of the release that accepted it. */
  readonly version: string;
  readonly state: ValuationState;
  readonly progress: number;
  /** Of the policies valued so far. */
  readonly byState: StateCounts;
  readonly failedCount: number;
  readonly error: Note | null;
  readonly createdAt: Date;
  readonly finishedAt: Date | null;
}

/** Its premiums are yearly, for one policy, in the currency of the report. They are absent in format 1. */
export interface ResultRecord extends PolicyResult {
  readonly netPremium?: number | null;
  /** That of the policy year in which the date falls. */
  readonly valuationPremium?: number | null;
}

export interface ResultOfPolicy extends ResultRecord {
  readonly policy: IssuedPolicy;
}

export interface ResultFilter {
  readonly state?: PolicyState | null;
  readonly policyId?: string | null;
}

export interface PageRequest {
  readonly first: number;
  /** The key of the item that the page follows. */
  readonly after: number | null;
}

export interface Page<Item> {
  readonly items: readonly { readonly key: number; readonly node: Item }[];
  readonly hasNextPage: boolean;
}
