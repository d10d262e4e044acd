// The parts from which the modified methods are made.
import { amountFault, refuseFault, shareFault } from '../faults.ts';
import { type Path, refuse } from '../input-error.ts';
import { Keys } from '../keys.ts';
import type { Policy } from '../policy/policy.ts';
import { figure, type Note, type Text } from '../text.ts';
import { linesOf } from '../workings/policy-lines.ts';
import { chosen, given, type Quantity } from '../workings/quantity.ts';
import { tex, type Working, working } from '../workings/working.ts';
import { levelPremiums, steppedPremium, type ValuationPremiums } from './rule.ts';

/** A share of the sum insured, or money. Exactly one is given. */
export interface Allowance {
  readonly rate?: number | null;
  readonly amount?: number | null;
}

/** Valuation premiums that spread an allowance. */
export interface ModifiedPremiums extends ValuationPremiums {
  /** The first-year expense allowance, in money. */
  readonly allowance: number;
}

const ALLOWANCE_KEYS = new Keys<Allowance>({ rate: 1, amount: 1 });

/** An allowance in money. `path` is the option that holds it, for a refusal to point at. */
export function amountOf(allowance: Allowance, policy: Policy, path: Path = ['allowance']): number {
  ALLOWANCE_KEYS.check(allowance, path);
  const { rate, amount } = allowance;
  if (rate != null && amount == null) {
    refuseFault([...path, 'rate'], shareFault(rate));
    return rate * policy.sumInsured;
  }
  if (amount != null && rate == null) {
    refuseFault([...path, 'amount'], amountFault(amount));
    return amount;
  }
  return refuse(path, { en: 'Give exactly one of rate and amount.', id: 'Isi tepat satu dari rate dan amount.' });
}

/** An allowance in money, as the user chose it: an amount, or a line that takes a share of the sum insured. */
export function chosenAllowance(
  allowance: Allowance,
  policy: Policy,
  label: Text,
  symbol: string,
  rateSymbol: string,
): Quantity {
  const amount = amountOf(allowance, policy);
  if (allowance.rate == null) return chosen(label, symbol, amount, 'money');
  const share = {
    en: `${label.en}, as a share of the sum insured`,
    id: `${label.id}, sebagai proporsi uang pertanggungan`,
  };
  return working(
    label,
    symbol,
    tex`${chosen(share, rateSymbol, allowance.rate, 'share')} \cdot ${linesOf(policy).sumInsured}`,
    amount,
  );
}

/** A warning where an amount of money looks like a rate. */
export function allowanceNotes({ amount }: Allowance, policy: Policy): Note[] {
  if (!amount || amount >= policy.sumInsured / 1e6) return [];
  const [money, sum] = [figure(amount), figure(policy.sumInsured)];
  return [
    {
      code: 'ALLOWANCE_TINY',
      warning: true,
      message: {
        en: `An amount of ${money.en} is next to nothing beside a sum insured of ${sum.en}. If it is a share of the sum, give it as rate.`,
        id: `Biaya sebesar ${money.id} hampir tidak berarti dibanding uang pertanggungan ${sum.id}. Jika maksudnya proporsi dari uang pertanggungan, isikan sebagai rate.`,
      },
    },
  ];
}

/** The same premiums, with more notes. They are made only if someone asks for them. */
export function withNotes<Premiums extends ValuationPremiums>(
  premiums: Premiums,
  more: () => readonly Note[],
): Premiums {
  return { ...premiums, notes: () => [...(premiums.notes?.() ?? []), ...more()] };
}

const ONE_PREMIUM_YEAR: Note = {
  code: 'ONE_PREMIUM_YEAR',
  message: {
    en: 'With one year of premiums there are no renewal years to spread an allowance over, so this is the net level reserve.',
    id: 'Dengan premi satu tahun saja, tidak ada tahun lanjutan untuk menyebarkan biaya, sehingga hasilnya adalah cadangan premi bersih datar.',
  },
};

/** What a modified method gives for a policy with a single year of premiums: net level, and a note. */
export function onePremiumYear(policy: Policy): ModifiedPremiums {
  return { premium: levelPremiums(policy).premium, allowance: 0, notes: () => [ONE_PREMIUM_YEAR] };
}

/**
 * Takes `allowance` out of the first year's premium and recovers it over the first `years` years:
 * `β = P + E/ä(k)` in years 2 to k, `α = β − E/ä(1)` in year 1, and `P` again from year k + 1.
 * `explain` gives the line that derives the allowance.
 */
export function spreadAllowance(
  policy: Policy,
  allowance: number,
  years: number,
  explain?: () => Quantity,
): ModifiedPremiums {
  const { netPremium, premiumTerm } = policy;
  if (premiumTerm === 1) return onePremiumYear(policy);
  if (!(Number.isInteger(years) && years >= 2 && years <= premiumTerm)) {
    throw new RangeError(`An allowance is spread over 2 to ${premiumTerm} years of this policy, not ${years}.`);
  }
  if (!Number.isFinite(Number(allowance))) throw new RangeError(`The allowance is ${allowance}.`);
  const renewal = netPremium + allowance / policy.annuity(years);
  const firstYear = renewal - allowance / policy.annuity(1);
  return {
    premium: steppedPremium(policy, firstYear, renewal, years),
    allowance,
    workings: (mark) => {
      const lines = linesOf(policy);
      const E = explain?.() ?? given('E', allowance);
      const later = { en: `Renewal premium, years 2 to ${years}`, id: `Premi lanjutan, tahun ke-2 sampai ke-${years}` };
      const spread = tex`${lines.netPremium} + \frac{${E}}{${lines.annuity(years)}}`;
      const beta = lines.premium(working(later, lines.marked('\\beta', mark), spread, renewal), 1, years);
      const first = { en: 'First-year premium', id: 'Premi tahun pertama' };
      const alpha = working(first, lines.marked('\\alpha', mark), tex`${beta} - ${lines.perFirstYear(E)}`, firstYear);
      return [lines.premium(alpha, 0, 1)];
    },
  };
}

const ALLOWANCE: Text = { en: 'First-year expense allowance', id: 'Kelonggaran biaya tahun pertama' };

/** Spreads an allowance that the user chose. */
export function spreadGivenAllowance(policy: Policy, allowance: Allowance, years: number): ModifiedPremiums {
  const amount = amountOf(allowance, policy);
  const explain = (): Quantity => chosenAllowance(allowance, policy, ALLOWANCE, 'E', 'r');
  return withNotes(spreadAllowance(policy, amount, years, explain), () => allowanceNotes(allowance, policy));
}

/** The line `E = expression`. */
export function allowanceWorking(expression: Parameters<typeof working>[2], allowance: number): Working {
  return working(ALLOWANCE, 'E', expression, allowance);
}
