// The formulas of `span.ts` as expressions, a row for each step, for a workbook to follow.
import type { Text } from '../text.ts';
import { dueAtStart } from '../workings/benefit-lines.ts';
import { linesOf } from '../workings/policy-lines.ts';
import { given, identified, type Quantity } from '../workings/quantity.ts';
import { sumOf } from '../workings/sums.ts';
import type { WorkingTable } from '../workings/table.ts';
import { fraction } from '../workings/within-year.ts';
import { defined, type Operand, tex } from '../workings/working.ts';
import { type CashFlowFormulas, PAYMENTS, type Payment } from './cash-flows.ts';
import { discountExpression } from './discount-expression.ts';
import { durationText, labelOf, presentValueName, symbolOf } from './lines.ts';
import type { Projection } from './projection.ts';

const column = (letter: string, en: string, id: string): { letter: string; label: Text } => ({
  letter,
  label: { en, id },
});

const COLUMNS = {
  holds: column('s', 'Chance of surviving from the anniversary', 'Peluang hidup sejak ulang tahun polis'),
  deaths: column('q', 'Chance of death in the period', 'Peluang meninggal dalam periode'),
  lapses: column('w', 'Chance of a lapse at its end', 'Peluang lapse pada akhir periode'),
  inForce: column('\\ell', 'In force', 'Polis aktif'),
  discount: column('v', 'Discount over the period', 'Faktor diskonto periode'),
  claimDiscount: column('d', 'Discount to the payment of a claim', 'Faktor diskonto sampai klaim dibayar'),
  premium: column('G', 'Premium due', 'Premi jatuh tempo'),
  expense: column('E', 'Expense due', 'Biaya jatuh tempo'),
  survivalBenefit: column('L', 'Survival benefit due', 'Manfaat hidup jatuh tempo'),
  claimExpense: column('C', 'Expense of a claim', 'Biaya klaim'),
  surrenderValue: column('W', 'Surrender value', 'Nilai tunai'),
  ...(Object.fromEntries(PAYMENTS.map((payment) => [payment, presentValueName(payment)])) as Record<
    Payment,
    ReturnType<typeof presentValueName>
  >),
};

type Key = keyof typeof COLUMNS;

class Entries {
  readonly columns = new Map<Key, (Quantity | null)[]>();
  private readonly stepsAYear: number;
  private readonly name: CashFlowFormulas['name'];

  constructor(stepsAYear: number, name: CashFlowFormulas['name']) {
    this.stepsAYear = stepsAYear;
    this.name = name;
  }

  /** Stands for an entry by its symbol and value, so that no formula holds the whole chain behind it. */
  named(key: Key, row: number, value: number): Quantity {
    const at = durationText(Math.floor(row / this.stepsAYear), (row % this.stepsAYear) / this.stepsAYear);
    return given(symbolOf(COLUMNS[key].letter, at, this.name), value);
  }

  /** Without a formula, the entry is only a number. */
  add(key: Key, row: number, value: number, formula?: Operand | null): Quantity {
    const named = this.named(key, row, value);
    const entries = this.columns.get(key) ?? [];
    this.columns.set(key, entries);
    entries[row] = formula == null ? named : defined(named.symbol, tex`${formula}`, value);
    return named;
  }
}

function addStep(projection: Projection, formulas: CashFlowFormulas, entries: Entries, k: number): void {
  const { timeline, steps } = projection;
  const { policy, flows, stepsAYear: h, periodsAYear: f } = timeline;
  const lines = linesOf(policy);
  const [t, step, span] = [Math.floor(k / h), k % h, steps.spans[k]];
  const [from, to] = [step / h, (step + 1) / h];
  const [startsPeriod, endsPeriod] = [(step * f) % h === 0, ((step + 1) * f) % h === 0];
  const canLapse = flows.lapse !== undefined && endsPeriod && t + to < policy.term;
  const { p, q, deathBenefit } = lines.year(t);
  const add = (key: Key, value: number, formula?: Operand | null): Quantity => entries.add(key, k, value, formula);
  const ifDue = (isDue: unknown, key: Key, value: number, formula: () => Operand | undefined): Operand =>
    isDue ? add(key, value, formula()) : 0;

  const held = (s: number): number => policy.years.survival.survivesTo(t, s);
  const holds =
    h === 1
      ? 1
      : add('holds', held(from), step === 0 ? 1 : identified(given('p', held(from)), policy, 'survivalSince', t, from));
  const holdsAfter = to === 1 ? p : entries.named('holds', k + 1, held(to));
  const deaths = add('deaths', span.deaths, h === 1 ? q : tex`1 - \frac{${holdsAfter}}{${holds}}`);
  const lapses = ifDue(canLapse, 'lapses', span.lapses, () => {
    const lapse = formulas.lapse?.(t + to, t);
    return lapse === undefined ? undefined : tex`\left(1 - ${deaths}\right) \cdot \left(${lapse}\right)`;
  });
  const stays = tex`\left(1 - ${deaths} - ${lapses}\right)`;
  entries.add(
    'inForce',
    k + 1,
    steps.inForce[k + 1],
    tex`${entries.named('inForce', k, steps.inForce[k])} \cdot ${stays}`,
  );

  const discount = add('discount', span.discount, discountExpression(timeline, t, from, to));
  const paidAt = timeline.claimDate(step);
  const claimDiscount =
    paidAt === to
      ? discount
      : add(
          'claimDiscount',
          span.claimDiscount,
          paidAt === null ? null : discountExpression(timeline, t, from, paidAt),
        );

  const premium = ifDue(startsPeriod, 'premium', span.premium, () => {
    const yearly = formulas.premium?.(t);
    return yearly === undefined || f === 1 ? yearly : tex`\frac{${yearly}}{${f}}`;
  });
  const expense = ifDue(flows.expense && startsPeriod, 'expense', span.expense, () => formulas.expense?.(t + from, t));
  const survivalBenefit = ifDue(span.survivalBenefit, 'survivalBenefit', span.survivalBenefit, () => {
    const installment = timeline.isInstallmentDue(t, step)
      ? [tex`${lines.sumInsured} \cdot ${fraction(1 / timeline.installmentsAYear)}`]
      : [];
    return sumOf([...(step === 0 ? dueAtStart(policy, t) : []), ...installment]);
  });
  const claimExpense = ifDue(flows.claimExpense, 'claimExpense', span.claimExpense, () =>
    formulas.claimExpense?.(t + Math.floor(from * f) / f, t, deathBenefit),
  );
  const surrenderValue = ifDue(flows.surrenderValue && span.lapses > 0, 'surrenderValue', span.surrenderValue, () =>
    formulas.surrenderValue?.(t + to, t),
  );

  const own: Record<Payment, Operand> = {
    premiums: premium,
    deathBenefits: tex`${deaths} \cdot ${claimDiscount} \cdot ${deathBenefit}`,
    survivalBenefits: survivalBenefit,
    surrenders: tex`${lapses} \cdot ${discount} \cdot ${surrenderValue}`,
    expenses: tex`${expense} + ${deaths} \cdot ${claimDiscount} \cdot ${claimExpense}`,
  };
  const [now, after] = [projection.valuesAt(t, from), projection.valuesAt(t + Math.floor(to), to % 1)];
  for (const payment of PAYMENTS) {
    const next = entries.named(payment, k + 1, after[payment]);
    add(payment, now[payment], tex`${own[payment]} + ${stays} \cdot ${discount} \cdot ${next}`);
  }
}

export function projectionTable(projection: Projection): WorkingTable {
  const { policy, stepsAYear } = projection.timeline;
  const formulas = projection.explain();
  const { name } = formulas;
  const entries = new Entries(stepsAYear, name);
  const count = policy.term * stepsAYear;
  entries.add('inForce', 0, 1, 1);
  for (let k = 0; k < count; k++) addStep(projection, formulas, entries, k);
  for (const payment of PAYMENTS) {
    // Only a maturity is left at the term, and not even that if no life can reach it.
    const isDue = payment === 'survivalBenefits' && policy.lastDuration === policy.term;
    entries.add(
      payment,
      count,
      isDue ? policy.years.maturity : 0,
      isDue ? linesOf(policy).benefitsFrom(policy.term) : 0,
    );
  }
  return {
    title: labelOf({ en: 'Projection', id: 'Proyeksi' }, name),
    rowsAYear: stepsAYear,
    columns: (Object.keys(COLUMNS) as Key[]).flatMap((key) => {
      const found = entries.columns.get(key);
      const { letter, label } = COLUMNS[key];
      if (!found) return [];
      const filled = Array.from({ length: count + 1 }, (_, row) => found[row] ?? null);
      return { label: labelOf(label, name), symbol: symbolOf(letter, 't', name), entries: filled };
    }),
  };
}
