// International actuarial notation for one policy's status.
import { InputError } from '../input-error.ts';
import { selectRow } from '../mortality/table.ts';
import { type CommutationRow, commutation } from '../policy/commutation.ts';
import type { Policy } from '../policy/policy.ts';
import { type BenefitTiming, PAYMENTS_A_YEAR } from '../policy/terms.ts';
import { given, identified, type Quantity } from './quantity.ts';

export type Column = 'D' | 'N' | 'C' | 'M';

/** The annuity's angle, as any LaTeX can draw it. */
export const angle = (years: number | string): string => `\\overline{${years}}|`;

export const annuityLetter = (f: number): string =>
  f === 1 ? '\\ddot{a}' : f === Infinity ? '\\bar{a}' : `\\ddot{a}^{(${f})}`;

const INSURANCE_LETTERS: Readonly<Record<BenefitTiming, string>> = {
  END_OF_YEAR: 'A',
  END_OF_MONTH: 'A^{(12)}',
  MID_YEAR: '\\tilde{A}',
  IMMEDIATE: '\\bar{A}',
};

export const insuranceLetter = (timing: BenefitTiming): string => INSURANCE_LETTERS[timing];

/** The commutation columns that a policy's working uses; null where it can use none. */
export function columnsOf({ terms, lives, term, years }: Policy): CommutationRow[] | null {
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
  readonly isLastSurvivor: boolean;
  private readonly policy: Policy;
  private readonly rows: CommutationRow[] | null;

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
    return `${deferred}${letter}_{${status}${this.isForLife(to) ? '' : `:${angle(to - from)}`}}`;
  }

  /** The subscript that names the policy on its `P` and `V`. Empty where the notation has none for its benefits. */
  get contract(): string {
    const { terms, term } = this.policy;
    const hasExtras =
      terms.deferment > 0 || terms.deathBenefits || terms.survivalBenefits.length > 0 || terms.survivorAnnuity > 0;
    if (hasExtras || terms.plan === 'LIFE_ANNUITY') return '';
    if (terms.plan === 'WHOLE_LIFE') return `_{${this.status(0)}}`;
    const years = terms.plan === 'PURE_ENDOWMENT' ? `\\overset{1}{${angle(term)}}` : angle(term);
    return `_{${terms.plan === 'TERM' ? this.failing(0) : this.status(0)}:${years}}`;
  }

  /** The letter of a premium or a reserve, with the frequency of the premiums and a method's `mark`. */
  marked(letter: string, mark: string): string {
    const f = PAYMENTS_A_YEAR[this.policy.terms.premiumFrequency];
    const marks = [...(f > 1 && f < Infinity ? [`(${f})`] : []), ...(mark ? [`\\mathrm{${mark}}`] : [])];
    return `${f === Infinity ? `\\bar{${letter}}` : letter}${marks.length > 0 ? `^{${marks.join('\\,')}}` : ''}`;
  }

  /** The status with the 1 above it that marks a term insurance. */
  failing(t: number, plus = ''): string {
    const status = this.status(t, plus);
    return `\\overset{1}{${this.policy.lives.length > 1 && !this.isLastSurvivor ? `\\widehat{${status}}` : status}}`;
  }
}
