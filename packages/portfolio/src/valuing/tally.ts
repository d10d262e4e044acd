// Counts and sums. Sums are kept unrounded, so the way in which policies are shared out cannot change a bit of them.

import {
  ExactSum,
  type IssuedPolicy,
  type Plan,
  type PolicyState,
  productOf,
  type Text,
  type Valued,
} from '@cadangan/core';
import { CashFlowSums } from './cash-flow-sums.ts';

/** The policies in force of one product and plan. */
export interface Group<Sum> {
  readonly product: string;
  readonly plan: Plan;
  policyCount: number;
  readonly sumInsured: Sum;
  readonly reserve: Sum;
  readonly negativeReserve: Sum;
  readonly currencies: string[];
}

/** What is counted: rows by their state, and those in force that a note speaks of. */
export type Counted = PolicyState | 'negative' | 'premiumAssumed' | 'projected' | 'noCurrency';

/** The policies with one warning. Of their ids it keeps the least, so that their order does not matter. */
export interface Warned {
  readonly count: number;
  readonly policyId: string;
  /** As its method gave it for that policy. */
  readonly message?: Text;
}

/** A `Tally` as JSON. Each sum is the partials of an `ExactSum`. */
export interface TallyRecord {
  readonly counts: Partial<Record<Counted, number>>;
  readonly groups: readonly Group<readonly number[]>[];
  /** The sums of `CASH_FLOW_COLUMNS` for each year in turn. */
  readonly cashFlows: readonly (readonly number[])[];
  /** By the warning's code. */
  readonly warned?: Readonly<Record<string, Warned>>;
}

export const PREMIUMS_IMPLAUSIBLE = 'PREMIUMS_IMPLAUSIBLE';

export const AMOUNTS = ['sumInsured', 'reserve', 'negativeReserve'] as const;

export class Tally {
  private readonly counts: TallyRecord['counts'] = {};
  private readonly warned = new Map<string, Warned>();
  private readonly byProduct = new Map<string, Group<ExactSum>[]>();
  private readonly cashFlows: ExactSum[] = [];
  /** Those of the policies that were added one by one, until `toJSON`. */
  private added = new CashFlowSums();

  add(issued: IssuedPolicy, { state, duration, reserve, schedule }: Valued): void {
    this.count(state);
    if (!schedule || duration === null || reserve === null) return;
    const { policy } = schedule;
    const { policyId } = issued;
    const count = issued.count ?? 1;
    const group = this.groupOf(productOf(issued), issued.plan);
    group.policyCount++;
    group.sumInsured.add(count * policy.sumInsured);
    group.reserve.add(reserve);
    if (reserve < 0) {
      group.negativeReserve.add(reserve);
      this.count('negative');
    }
    if (!issued.currency) this.count('noCurrency');
    else if (!group.currencies.includes(issued.currency)) group.currencies.push(issued.currency);
    const { grossPremium } = policy.terms;
    const isPaying = issued.policyStatus !== 'PAID_UP' && duration < policy.premiumTerm;
    if (isPaying && grossPremium !== null && grossPremium < policy.netPremium / 2) {
      this.warn(PREMIUMS_IMPLAUSIBLE, { count: 1, policyId });
    }
    if (schedule.assumesPremium) this.count('premiumAssumed');
    const cashFlows = schedule.yearlyCashFlows(duration);
    if (!cashFlows) return;
    this.count('projected');
    this.added.add(cashFlows, count);
    // A method that projects rests on assumptions, and its warnings are about those.
    for (const { code, warning, message } of schedule.premiums.notes?.() ?? []) {
      if (warning) this.warn(code, { count: 1, policyId, message });
    }
  }

  merge({ counts, groups, cashFlows, warned = {} }: TallyRecord): this {
    for (const [code, policies] of Object.entries(warned)) this.warn(code, policies);
    for (const [counted, count] of Object.entries(counts)) this.count(counted as Counted, count);
    for (const other of groups) {
      const group = this.groupOf(other.product, other.plan);
      group.policyCount += other.policyCount;
      for (const amount of AMOUNTS) for (const part of other[amount]) group[amount].add(part);
      group.currencies.push(...other.currencies.filter((code) => !group.currencies.includes(code)));
    }
    this.addCashFlows(cashFlows);
    return this;
  }

  toJSON(): TallyRecord {
    this.addCashFlows(this.added.partials);
    this.added = new CashFlowSums();
    const groups = [...this.byProduct.values()].flat().map((group) => ({
      ...group,
      sumInsured: group.sumInsured.partials,
      reserve: group.reserve.partials,
      negativeReserve: group.negativeReserve.partials,
    }));
    const cashFlows = this.cashFlows.map((sum) => sum.partials);
    return { counts: this.counts, groups, cashFlows, warned: Object.fromEntries(this.warned) };
  }

  private count(counted: Counted, count = 1): void {
    this.counts[counted] = (this.counts[counted] ?? 0) + count;
  }

  private warn(code: string, more: Warned): void {
    const known = this.warned.get(code);
    const { policyId, message } = known && known.policyId < more.policyId ? known : more;
    this.warned.set(code, { count: (known?.count ?? 0) + more.count, policyId, message });
  }

  private groupOf(product: string, plan: Plan): Group<ExactSum> {
    const groups = this.byProduct.get(product) ?? [];
    for (const group of groups) if (group.plan === plan) return group;
    const sums = { sumInsured: new ExactSum(), reserve: new ExactSum(), negativeReserve: new ExactSum() };
    const group = { product, plan, policyCount: 0, ...sums, currencies: [] };
    this.byProduct.set(product, [...groups, group]);
    return group;
  }

  private addCashFlows(partials: TallyRecord['cashFlows']): void {
    for (const [place, parts] of partials.entries()) {
      this.cashFlows[place] ??= new ExactSum();
      for (const part of parts) this.cashFlows[place].add(part);
    }
  }
}
