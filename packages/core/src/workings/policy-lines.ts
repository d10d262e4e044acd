import { requireWholeYears } from '../faults.ts';
import type { Policy } from '../policy/policy.ts';
import type { Text } from '../text.ts';
import { benefitsExpression, deathBenefitOf, sumInsuredOf } from './benefit-lines.ts';
import { LifeFunctions } from './life-functions.ts';
import type { Column } from './notation.ts';
import { given, identified, type Quantity } from './quantity.ts';
import { type Expression, type Operand, tex, type Working, working } from './working.ts';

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
    return sumInsuredOf(this.policy);
  }

  get netSinglePremium(): Working {
    const label = this.label({ en: 'Net single premium', id: 'Premi tunggal bersih' });
    const { policy } = this;
    const symbol = `(S${policy.terms.plan === 'LIFE_ANNUITY' ? '\\ddot{a}' : 'A'})${this.functions.notation.contract}`;
    return identified(
      working(label, symbol, this.benefitsFrom(0), policy.netSinglePremium),
      policy,
      'netSinglePremium',
    );
  }

  get netPremium(): Working {
    const label = this.label({ en: 'Yearly net level premium', id: 'Premi bersih datar tahunan' });
    const formula = tex`\frac{${this.netSinglePremium}}{${this.annuity(this.policy.premiumTerm)}}`;
    const { policy } = this;
    const limited = policy.premiumTerm < policy.term ? `{}_{${policy.premiumTerm}}` : '';
    const symbol = limited + this.marked('P') + this.functions.notation.contract;
    return identified(working(label, symbol, formula, policy.netPremium), policy, 'netPremium');
  }

  get firstYearCost(): Working {
    const label = this.label({ en: 'First-year cost', id: 'Premi natural tahun pertama' });
    const line = working(label, this.symbol('c'), this.perFirstYear(this.yearBenefits(0)), this.policy.firstYearCost);
    return identified(line, this.policy, 'firstYearCost');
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
    return benefitsExpression(this.functions, t, t + 1, t);
  }

  /** The value at duration `t` of all the benefits to come. */
  benefitsFrom(t: number): Expression {
    requireWholeYears('t', t, 0);
    return benefitsExpression(this.functions, t, this.policy.term, this.policy.lastDuration);
  }

  /** The value at issue of the benefits of the policy years before duration `t`. */
  benefitsBefore(t: number): Expression {
    requireWholeYears('t', t, 1, this.policy.term);
    return benefitsExpression(this.functions, 0, t, t - 1);
  }

  /** The value at issue of 1 at duration `t`, if the status holds then. */
  endowment(t: number): Quantity | 1 {
    requireWholeYears('t', t, 0, this.policy.lastDuration);
    return this.functions.endowment(0, t);
  }

  /** The numbers of the policy year that starts at duration `t`. */
  year(t: number): { v: Quantity; p: Quantity; q: Quantity; deathBenefit: Quantity } {
    const { policy } = this;
    requireWholeYears('t', t, 0, policy.term - 1);
    const { interest, units, survival } = policy.years;
    return {
      v: identified(given(interest.level === null ? `v_{${t + 1}}` : 'v', units.discount(t, 0)), policy, 'discount', t),
      p: identified(given(`p_{${this.status(t)}}`, survival.survives(t)), policy, 'survives', t),
      q: identified(given(`q_{${this.status(t)}}`, survival.fails(t)), policy, 'fails', t),
      deathBenefit: deathBenefitOf(policy, t),
    };
  }

  /** A line that says it is the valuation premium of the years from duration `from` to `to`. */
  premium(line: Working, from: number, to: number): Working {
    return identified({ ...line }, this.policy, 'premium', from, to);
  }

  /** The letter of a premium, with the frequency of the policy's premiums and a method's `mark`. */
  marked(letter: string, mark = ''): string {
    return this.functions.notation.marked(letter, mark);
  }

  /** The symbol of this policy's reserve, with a method's `mark`. */
  reserveSymbol(duration: number | string, mark = ''): string {
    return `{}_{${duration}}${this.marked('V', mark)}${this.functions.notation.contract}`;
  }

  /** The line for this policy's reserve at an anniversary. */
  reserve(duration: number, expression: Expression | Quantity, reserve: number, mark = ''): Working {
    return { ...reserveWorking(duration, expression, reserve), symbol: this.reserveSymbol(duration, mark) };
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
  const label = {
    en: `Reserve at duration ${duration}`,
    id: duration === 0 ? 'Cadangan pada saat polis terbit' : `Cadangan akhir tahun ke-${duration}`,
  };
  return working(label, reserveSymbol(duration), expression, reserve);
}

export function reserveSymbol(duration: number): string {
  return `{}_{${duration}}V`;
}
