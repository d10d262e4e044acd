// The amounts of `rule.ts` as formulas over the user's own assumptions, for workings and workbooks.
import {
  type CashFlowFormulas,
  chosen,
  linesOf,
  type Operand,
  type Policy,
  type ProjectedPremiums,
  reserveFormulas,
  type Schedule,
  type Text,
  tex,
  type Working,
  working,
} from '@cadangan/core';
import type { GrossPremiumOptions } from './assumptions.ts';

/** Each assumption's symbol and unit, and its label. */
export const ASSUMPTIONS = {
  initial: ['e^{0}', 'money', { en: 'Initial expense', id: 'Biaya awal' }],
  initialOfSum: ['r^{0}', 'share', { en: 'Initial expense, share of the sum', id: 'Biaya awal, proporsi UP' }],
  ofPremium: ['r^{G}', 'share', { en: 'Expense, share of the premium', id: 'Biaya, proporsi premi' }],
  perPolicy: ['e', 'money', { en: 'Yearly expense', id: 'Biaya tahunan per polis' }],
  ofSum: ['r^{S}', 'share', { en: 'Yearly expense, share of the sum', id: 'Biaya tahunan, proporsi UP' }],
  perClaim: ['e^{C}', 'money', { en: 'Expense of a claim', id: 'Biaya per klaim' }],
  ofClaim: ['r^{C}', 'share', { en: 'Expense, share of the claim', id: 'Biaya, proporsi klaim' }],
  inflation: ['j', 'share', { en: 'Inflation of expenses', id: 'Inflasi biaya' }],
  lapses: ['w^{y}', 'share', { en: 'Yearly lapse rate', id: 'Tingkat lapse tahunan' }],
  paidUpLapses: ['w^{u}', 'share', { en: 'Lapse rate when paid up', id: 'Tingkat lapse setelah lunas' }],
  valueOfSum: ['c^{S}', 'share', { en: 'Surrender value, share of the sum', id: 'Nilai tunai, proporsi UP' }],
  valueOfReserve: [
    'c^{V}',
    'share',
    { en: 'Surrender value, share of the reserve', id: 'Nilai tunai, proporsi cadangan' },
  ],
} as const satisfies Record<string, readonly [string, 'money' | 'share', Text]>;

const GROSS: Text = { en: 'Yearly gross premium', id: 'Premi bruto tahunan' };
const FOR_SURRENDER: Text = { en: 'net level, for surrender values', id: 'premi bersih datar, untuk nilai tunai' };
const PRICING = { mark: 'p', label: { en: 'to find the premium', id: 'untuk mencari premi' } };

type Term = Operand | null;

/** An assumption in the policy year from `year`, as an input. Null if it was not given. */
function assumed(name: keyof typeof ASSUMPTIONS, given: number | readonly number[] | undefined, year = 0): Term {
  const [symbol, unit, label] = ASSUMPTIONS[name];
  if (typeof given === 'number') return given === 0 ? null : chosen(label, symbol, given, unit);
  if (!given?.length) return null;
  const number = Math.min(year + 1, given.length);
  const years =
    number < given.length
      ? { en: `in year ${number}`, id: `tahun ke-${number}` }
      : { en: `from year ${number}`, id: `mulai tahun ke-${number}` };
  return chosen(
    { en: `${label.en}, ${years.en}`, id: `${label.id}, ${years.id}` },
    `${symbol}_{${number}}`,
    given[number - 1],
    unit,
  );
}

const times = (one: Term, other: Term): Term => (one === null || other === null ? null : tex`${one} \cdot ${other}`);

function sum(...terms: Term[]): Operand {
  const [first = 0, ...rest] = terms.filter((term) => term !== null);
  return rest.reduce((total, term) => tex`${total} + ${term}`, first);
}

export class Formulas {
  private readonly policy: Policy;
  private readonly options: GrossPremiumOptions;
  private readonly netLevel: Schedule | null;
  private knownPremium: Working | undefined = undefined;

  constructor(policy: Policy, options: GrossPremiumOptions, netLevel: Schedule | null) {
    this.policy = policy;
    this.options = options;
    this.netLevel = netLevel;
  }

  /** The line for `G`: as given, or from the projection that found it. */
  premium(G: number, pricing: ProjectedPremiums | null): Working {
    if (this.knownPremium) return this.knownPremium;
    const values = pricing?.presentValueLines();
    const formula = values
      ? tex`\frac{${sum(values.deathBenefits, values.survivalBenefits, values.surrenders, values.expenses)}}{${values.premiums}}`
      : chosen(GROSS, 'G_{\\mathrm{given}}', G, 'money');
    this.knownPremium = linesOf(this.policy).premium(working(GROSS, 'G', formula, G), 0, this.policy.premiumTerm);
    return this.knownPremium;
  }

  /** With no `G`, those of the projection that finds it. */
  ofCashFlows(G: Working | null): CashFlowFormulas {
    const { policy, options, netLevel } = this;
    const { expenses, lapses, paidUpLapses, surrenderValues } = options;
    const { premiumTerm: m, paymentsAYear: f } = policy;
    const S = linesOf(policy).sumInsured;
    const reserveAt = netLevel && reserveFormulas(netLevel, 'W', FOR_SURRENDER);
    const inflation = assumed('inflation', expenses?.inflation);
    const asAt = G === null ? 0 : (options.asAt ?? 0);
    // As LaTeX, the time is a constant of the formula.
    const inflated = (amount: Term, u: number): Term =>
      inflation
        ? times(amount, tex`\left(1 + ${inflation}\right)^{${(u - asAt).toFixed(14).replace(/\.?0+$/, '')}}`)
        : amount;
    const ofPremium = (y: number): Term => (y < m ? assumed('ofPremium', expenses?.ofPremium, y) : null);
    return {
      name: G === null ? PRICING : undefined,
      premium: (y) => (y >= m ? 0 : (G ?? tex`1 - ${ofPremium(y) ?? 0}`)),
      expense(u, y) {
        const yearly = sum(
          times(ofPremium(y), G),
          inflated(assumed('perPolicy', expenses?.perPolicy, y), u),
          times(assumed('ofSum', expenses?.ofSum, y), S),
        );
        const initial = [
          assumed('initial', expenses?.initial),
          times(assumed('initialOfSum', expenses?.initialOfSum), S),
        ];
        return sum(...(u === 0 ? initial : []), f === 1 ? yearly : tex`\frac{${yearly}}{${f}}`);
      },
      claimExpense: (u, y, benefit) =>
        linesOf(policy).year(y).deathBenefit.value > 0
          ? sum(
              inflated(assumed('perClaim', expenses?.perClaim), u),
              times(assumed('ofClaim', expenses?.ofClaim), benefit),
            )
          : 0,
      lapse(u, y) {
        const yearly = (u < m ? assumed('lapses', lapses, y) : assumed('paidUpLapses', paidUpLapses)) ?? 0;
        return f === 1 ? yearly : tex`1 - \left(1 - ${yearly}\right)^{1/${f}}`;
      },
      surrenderValue(u, y) {
        const hasReserve = netLevel && (u < netLevel.policy.term || u === netLevel.policy.lastDuration);
        const reserve = hasReserve && reserveAt ? tex`\max\left(0, ${reserveAt(u, 'LINEAR')}\right)` : null;
        return sum(
          times(assumed('valueOfSum', surrenderValues?.ofSum, y), S),
          times(assumed('valueOfReserve', surrenderValues?.ofReserve, y), reserve),
        );
      },
    };
  }
}
