import { requireWholeYears } from '../faults.ts';
import type { Policy } from '../policy/policy.ts';
import type { Text } from '../text.ts';
import { benefitsExpression } from './benefit-lines.ts';
import { LifeFunctions } from './life-functions.ts';
import type { Column } from './notation.ts';
import { identified } from './quantity.ts';
import { type Expression, given, type Operand, type Quantity, tex, type Working, working } from './working.ts';

/** A policy's own quantities as lines, for a method's formulas to refer to. */
export class PolicyLines {
  /** @internal */
  readonly functions: LifeFunctions;
  private readonly policy: Policy;

  /** @internal */
  constructor(policy: Policy) {
    this.policy = policy;
    this.functions = new LifeFunctions(policy);
  }

  get sumInsured(): Quantity {
    return identified(given('S', this.policy.sumInsured), this.policy, 'sumInsured');
  }

  get netSinglePremium(): Working {
    const label = this.label({ en: 'Net single premium', id: 'Premi tunggal bersih' });
    return working(label, this.symbol('\\mathrm{NSP}'), this.benefitsFrom(0), this.policy.netSinglePremium);
  }

  get netPremium(): Working {
    const label = this.label({ en: 'Yearly net level premium', id: 'Premi bersih datar tahunan' });
    const formula = tex`\frac{${this.netSinglePremium}}{${this.annuity(this.policy.premiumTerm)}}`;
    return working(label, this.symbol('P'), formula, this.policy.netPremium);
  }

  get firstYearCost(): Working {
    const label = this.label({ en: 'First-year cost', id: 'Premi natural tahun pertama' });
    return working(label, this.symbol('c'), this.perFirstYear(this.yearBenefits(0)), this.policy.firstYearCost);
  }

  /** `ä(years)`, at the policy's frequency, valued at duration `from`. */
  annuity(years: number, from = 0): Working {
    requireWholeYears('years', years);
    requireWholeYears('from', from, 0);
    return this.functions.annuity(from, from, Math.min(from + years, this.policy.term));
  }

  /** `ä(1)`, which for annual premiums is plain 1. */
  get firstYearAnnuity(): Working | 1 {
    return this.policy.terms.premiumFrequency === 'ANNUAL' ? 1 : this.annuity(1);
  }

  /** `amount / ä(1)`: an amount at issue, as a premium rate for the first year. */
  perFirstYear(amount: Operand): Expression {
    const annuity = this.firstYearAnnuity;
    return annuity === 1 ? tex`${amount}` : tex`\frac{${amount}}{${annuity}}`;
  }

  /** `rate · ä(1)`: a premium rate for the first year, as an amount at issue. */
  overFirstYear(rate: Operand): Expression {
    const annuity = this.firstYearAnnuity;
    return annuity === 1 ? tex`${rate}` : tex`${rate} \cdot ${annuity}`;
  }

  /** The value at duration `t` of the benefits of the policy year that starts then. */
  yearBenefits(t: number): Expression {
    requireWholeYears('t', t, 0, this.policy.term - 1);
    return benefitsExpression(this.policy, this.functions, t, t + 1, t);
  }

  /** The value at duration `t` of all the benefits to come. */
  benefitsFrom(t: number): Expression {
    requireWholeYears('t', t, 0);
    return benefitsExpression(this.policy, this.functions, t, this.policy.term, this.policy.lastDuration);
  }

  /** A commutation column's entry at duration `t`; null where the policy has no columns. */
  column(name: Column, t: number): Quantity | null {
    requireWholeYears('t', t);
    const { notation } = this.functions;
    return notation.hasColumns ? notation.column(name, t) : null;
  }

  /** The status at duration `t`, as a subscript. */
  status(t: number): string {
    return this.functions.notation.status(t);
  }

  /** The symbol, marked as that of a reference policy if this is one. */
  symbol(symbol: string): string {
    const reference = this.policy.referenceName;
    return reference ? `${symbol}^{${reference.superscript}}` : symbol;
  }

  /** The label, naming the reference policy if this is one. */
  label(label: Text): Text {
    const reference = this.policy.referenceName;
    return reference
      ? { en: `${label.en} of ${reference.text.en}`, id: `${label.id} untuk ${reference.text.id}` }
      : label;
  }
}

const known = new WeakMap<Policy, PolicyLines>();

export function linesOf(policy: Policy): PolicyLines {
  const lines = known.get(policy) ?? new PolicyLines(policy);
  known.set(policy, lines);
  return lines;
}

/** The line for the reserve at a duration. */
export function reserveWorking(duration: number, expression: Expression | Quantity, reserve: number): Working {
  const label = { en: `Reserve at duration ${duration}`, id: `Cadangan pada durasi ${duration}` };
  return working(label, reserveSymbol(duration), expression, reserve);
}

export function reserveSymbol(duration: number): string {
  return `{}_{${duration}}V`;
}
