// International actuarial notation for one policy's status.
import { InputError } from '../input-error.ts';
import { selectRow } from '../mortality/table.ts';
import { type CommutationRow, commutation } from '../policy/commutation.ts';
import type { Policy } from '../policy/policy.ts';
import { given, identified, type Quantity } from './quantity.ts';

export type Column = 'D' | 'N' | 'C' | 'M';

function columnsOf({ terms, lives, term, years }: Policy): CommutationRow[] | null {
  if (!years.isRecursive || (terms.status === 'LAST_SURVIVOR' && lives.length > 1)) return null;
  try {
    const rows = commutation(terms);
    return rows.length >= term && rows.slice(0, term + 1).every(({ Dx }) => Dx > 1e-250) ? rows : null;
  } catch (error) {
    // There are no columns on a partial table, or with more than one interest rate.
    if (error instanceof InputError) return null;
    throw error;
  }
}

export class Notation {
  private readonly policy: Policy;
  private readonly rows: CommutationRow[] | null;
  private readonly isLastSurvivor: boolean;

  constructor(policy: Policy) {
    this.policy = policy;
    this.rows = columnsOf(policy);
    this.isLastSurvivor = policy.terms.status === 'LAST_SURVIVOR' && policy.lives.length > 1;
  }

  get hasColumns(): boolean {
    return this.rows !== null;
  }

  /** The column's entry at duration `t`, as the commutation table gives it; 0 past its end. */
  column(name: Column, t: number): Quantity {
    const entry = given(`${name}_{${this.status(t)}}`, this.rows?.[t]?.[`${name}x`] ?? 0);
    return identified(entry, this.policy, name, t);
  }

  /** One life's age at duration `t`, and `plus` years later. A selected life keeps its issue age in brackets. */
  age(life: number, t: number, plus = ''): string {
    const { age, rates } = this.policy.lives[life];
    return `${selectRow(rates, age) ? `[${age}]${t > 0 ? `+${t}` : ''}` : age + t}${plus}`;
  }

  /** The status at duration `t`: `35`, `35:32`, or for the last survivor of lives aged 30 and 27, `(30:27)+5`. */
  status(t: number, plus = ''): string {
    const { lives } = this.policy;
    if (!this.isLastSurvivor) return lives.map((_, life) => this.age(life, t, plus)).join(':');
    return `\\overline{${lives.map((_, life) => this.age(life, 0)).join(':')}}${t > 0 ? `+${t}` : ''}${plus}`;
  }

  /** Whether duration `to` is the end of the table, and not of a stated term. */
  isForLife(to: number): boolean {
    return this.policy.terms.term === null && to >= this.policy.term;
  }

  /** A function of the status at `t` that runs from duration `from` to `to`, such as a deferred temporary annuity. */
  span(letter: string, t: number, from: number, to: number, status: string = this.status(t)): string {
    const deferred = from > t ? `{}_{${from - t}|}` : '';
    return `${deferred}${letter}_{${status}${this.isForLife(to) ? '' : `:\\overline{${to - from}|}`}}`;
  }

  /** The status with the 1 above it that marks a term insurance. */
  failing(t: number, plus = ''): string {
    const status = this.status(t, plus);
    return `\\overset{1}{${this.policy.lives.length > 1 && !this.isLastSurvivor ? `\\widehat{${status}}` : status}}`;
  }
}
