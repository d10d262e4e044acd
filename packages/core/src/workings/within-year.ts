// The lines for what 1 is worth from `t + s` to the end of that policy year, given that the status holds then.
import type { FractionalAge } from '../mortality/fractional-age.ts';
import { type Frequency, PAYMENTS_A_YEAR } from '../policy/terms.ts';
import type { Text } from '../text.ts';
import { PAID } from './labels.ts';
import { angle, annuityLetter, insuranceLetter } from './notation.ts';
import type { PolicyLines } from './policy-lines.ts';
import { given, identified, type Quantity, type QuantityName } from './quantity.ts';
import { writtenAs, writtenOut } from './sums.ts';
import { type Expression, joined, type Operand, tex, type Working, working } from './working.ts';

/** The whole months in a fraction of a year; null if there is a part of one. */
export function monthsIn(s: number): number | null {
  const months = Math.round(12 * s);
  return Math.abs(12 * s - months) < 1e-9 ? months : null;
}

/** A fraction of a year, as a symbol has it. */
export function fractionText(s: number): string {
  const months = monthsIn(s);
  return months === null ? s.toFixed(9).replace(/\.?0+$/, '') : `${months}/12`;
}

/** The same, as arithmetic has it. */
export function fraction(s: number): Operand {
  const months = monthsIn(s);
  return months === null ? s : `\\frac{${months}}{12}`;
}

function survivesWithin(assumption: FractionalAge, q: Quantity, s: Operand): Expression {
  if (assumption === 'UDD' || q.value === 1) return tex`1 - ${s} \cdot ${q}`;
  if (assumption === 'CONSTANT_FORCE') return tex`\left(1 - ${q}\right)^{${s}}`;
  return tex`\frac{1 - ${q}}{1 - \left(1 - ${s}\right) \cdot ${q}}`;
}

export class WithinYear {
  private readonly lines: PolicyLines;
  private readonly t: number;
  private readonly s: number;
  /** The chance of holding from `t` to `t + s`. */
  private readonly holds: Quantity;

  constructor(lines: PolicyLines, t: number, s: number) {
    const { policy, notation } = lines.functions;
    this.lines = lines;
    this.t = t;
    this.s = s;
    const symbol = `{}_{${fractionText(s)}}p_{${notation.status(t)}}`;
    const chance = policy.years.survival.survivesTo(t, s);
    const each = () =>
      policy.lives.map(({ qx }, life) => {
        const within = survivesWithin(
          policy.terms.basis.fractionalAge,
          given(`q_{${notation.age(life, t)}}`, qx[t]),
          fraction(s),
        );
        return policy.lives.length > 1 ? tex`\left(${within}\right)` : within;
      });
    const label = {
      en: 'Chance of surviving from the last anniversary',
      id: 'Peluang hidup sejak ulang tahun polis terakhir',
    };
    this.holds = notation.isLastSurvivor
      ? given(symbol, chance)
      : working(label, symbol, joined(each(), ' \\cdot '), chance);
  }

  /** 1 at the year's end, if the status holds then. */
  get endowment(): Working {
    const { lines, t, s } = this;
    const { v, p } = lines.year(t);
    return this.line(
      'restEndowment',
      { en: 'Pure endowment to the year’s end', id: 'Premi tunggal bersih dwiguna murni sampai akhir tahun' },
      `{}_{${fractionText(1 - s)}}E_{${lines.functions.notation.status(t, this.plus)}}`,
      tex`${v}^{${fraction(1 - s)}} \cdot \frac{${p}}{${this.holds}}`,
      lines.functions.policy.years.units.carry(t, s),
    );
  }

  /** 1 when the status fails. */
  get insurance(): Working {
    const { lines, t, s } = this;
    const { policy, notation } = lines.functions;
    const timing = policy.terms.benefitTiming;
    const { v, p } = lines.year(t);
    const value = policy.years.units.death(t, s);
    const fails = tex`\left(1 - \frac{${p}}{${this.holds}}\right)`;
    const now = notation.status(t, this.plus);
    const expressions = {
      END_OF_YEAR: () => tex`${v}^{${fraction(1 - s)}} \cdot ${fails}`,
      MID_YEAR: () => tex`${v}^{1/2 - ${fraction(s)}} \cdot ${fails}`,
      END_OF_MONTH: () =>
        writtenAs(
          `\\sum_{j=${Math.floor(12 * s + 1e-9)}}^{11} v^{(j+1)/12 - ${fractionText(s)}} \\cdot \\frac{${this.chanceTo('j/12')} - ${this.chanceTo('(j+1)/12')}}{${this.holds.symbol}}`,
          [[value]],
        ),
      IMMEDIATE: () =>
        writtenAs(`\\int_0^{${fractionText(1 - s)}} v^u \\cdot {}_{u}p_{${now}} \\cdot \\mu_{${now}+u}\\,du`, [
          [value],
        ]),
    };
    return this.line(
      'restInsurance',
      {
        en: `Insurance of 1 ${PAID[timing].en}, to the year’s end`,
        id: `Premi tunggal bersih asuransi berjangka sampai akhir tahun, santunan 1 ${PAID[timing].id}`,
      },
      `${insuranceLetter(timing)}_{${notation.failing(t, this.plus)}:${angle(fractionText(1 - s))}}`,
      expressions[timing](),
      value,
    );
  }

  /** 1 a year, paid so often; null if the year's payments have all been made. */
  annuity(frequency: Frequency): Working | null {
    const { lines, t, s } = this;
    const { policy, notation } = lines.functions;
    const { survival } = policy.years;
    const f = PAYMENTS_A_YEAR[frequency];
    const units = policy.years.unitsPaid(f);
    const value = units.premiums(t, s);
    if (value === 0) return null;
    const now = notation.status(t, this.plus);
    const installments = (): Expression => {
      const first = Math.ceil(s * f - 1e-12);
      const due = Array.from({ length: f - first }, (_, k) => (first + k) / f);
      const products = due.map((time) => [units.discount(t, 0) ** (time - s), survival.survivesTo(t, time)]);
      const term = `v^{j/${f} - ${fractionText(s)}} \\cdot ${this.chanceTo(`j/${f}`)}`;
      return tex`\frac{1}{${f} \cdot ${this.holds}} \cdot \left(${writtenOut({ index: 'j', first, term }, products)}\right)`;
    };
    return this.line(
      'restAnnuity',
      { en: 'Life annuity to the year’s end', id: 'Anuitas hidup sampai akhir tahun' },
      `${annuityLetter(f)}_{${now}:${angle(fractionText(1 - s))}}`,
      f === Infinity
        ? writtenAs(`\\int_0^{${fractionText(1 - s)}} v^u \\cdot {}_{u}p_{${now}}\\,du`, [[value]])
        : installments(),
      value,
    );
  }

  private get plus(): string {
    return `+${fractionText(this.s)}`;
  }

  private chanceTo(time: string): string {
    return `{}_{${time}}p_{${this.lines.status(this.t)}}`;
  }

  private line(name: QuantityName, label: Text, symbol: string, expression: Expression, value: number): Working {
    return identified(working(label, symbol, expression, value), this.lines.functions.policy, name, this.t, this.s);
  }
}
