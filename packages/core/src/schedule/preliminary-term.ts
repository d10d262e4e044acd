// Preliminary term: the first year's premium pays for that year's cover and no more.
import { requireWholeYears } from '../faults.ts';
import type { Policy } from '../policy/policy.ts';
import { exceeds } from '../policy/reference.ts';
import { figure, type Note, type Text } from '../text.ts';
import { linesOf } from '../workings/policy-lines.ts';
import type { Quantity } from '../workings/quantity.ts';
import { type Expression, tex, type Working, working } from '../workings/working.ts';
import { type ModifiedPremiums, onePremiumYear, spreadAllowance } from './allowance.ts';

/** With one year of premiums there is no allowance. With more, it needs a second year to be recovered in. */
function canSpread({ premiumTerm }: Policy, years: number): boolean {
  if (premiumTerm > 1) requireWholeYears('years', years, 2);
  return premiumTerm > 1;
}

/** The allowance that, spread over `years`, makes the first year's premium its cost, and so the first reserve 0. */
export function preliminaryTermAllowance(policy: Policy, years: number = policy.premiumTerm): number {
  policy.requireRecursion();
  if (!canSpread(policy, years)) return 0;
  // (P − c)·ä(1)·ä(k)/(ä(k) − ä(1)), in a form that does not cancel when the first year is rarely survived.
  return (policy.netLevelReserve(1) * policy.annuity(years)) / policy.annuity(years - 1, 1);
}

/** The line that derives `preliminaryTermAllowance`. */
export function preliminaryTermWorking(policy: Policy, years: number = policy.premiumTerm): Working {
  const lines = linesOf(policy);
  const relief = tex`${lines.netPremium} - ${lines.firstYearCost}`;
  const allowance = preliminaryTermAllowance(policy, years);
  const label = lines.label({ en: 'Preliminary term allowance', id: 'Kelonggaran biaya preliminary term' });
  return working(label, lines.symbol('E_{\\mathrm{PT}}'), reliefExpression(policy, relief, years), allowance);
}

/** The allowance that, spread over `years`, puts the first year's premium `relief` below the net level one. */
export function allowanceForRelief(policy: Policy, relief: number, years: number): number {
  if (!canSpread(policy, years)) return 0;
  const renewalAnnuity = policy.year(0).carry * policy.annuity(years - 1, 1);
  return (relief * policy.annuity(1) * policy.annuity(years)) / renewalAnnuity;
}

/** The formula of `allowanceForRelief`. */
export function reliefExpression(policy: Policy, relief: Expression | Quantity, years: number): Expression {
  const lines = linesOf(policy);
  const whole = lines.annuity(years);
  return tex`${lines.overFirstYear(tex`\left(${relief}\right)`)} \cdot \frac{${whole}}{${whole} - ${lines.firstYearAnnuity}}`;
}

/** Preliminary term, with its allowance spread over `years`. Over the whole premium term it is full preliminary term. */
export function preliminaryTerm(policy: Policy, years: number = policy.premiumTerm): ModifiedPremiums {
  if (policy.premiumTerm === 1) return onePremiumYear(policy);
  const allowance = preliminaryTermAllowance(policy, years);
  return spreadAllowance(policy, allowance, years, () => preliminaryTermWorking(policy, years));
}

/** Full preliminary term for a policy whose premium is not above that of `reference`, with a note that says so. */
export function fallBackToPreliminaryTerm(policy: Policy, reference: Policy): ModifiedPremiums {
  const { premium, allowance, workings } = preliminaryTerm(policy);
  return {
    premium,
    allowance,
    notes: () => [fallBackNote(policy, reference)],
    workings: (mark) => [premiumTest(policy, reference), ...(workings?.(mark) ?? [])],
    premiumTests: () => [premiumTest(policy, reference)],
  };
}

const nameOf = (reference: Policy): Text =>
  reference.referenceName?.text ?? { en: 'the reference policy', id: 'polis acuan' };

/** The line that compares the policy's net premium with that of `reference`, for a method's `premiumTests`. */
export function premiumTest(policy: Policy, reference: Policy): Working {
  const name = nameOf(reference);
  const isAbove = exceeds(policy.netPremium, reference.netPremium);
  const label = {
    en: `Premium test: the net premium is ${isAbove ? '' : 'not '}above that of ${name.en}`,
    id: `Uji premi: premi bersih ${isAbove ? '' : 'tidak '}melebihi premi ${name.id}`,
  };
  const [own, other] = [linesOf(policy).netPremium, linesOf(reference).netPremium];
  const difference = isAbove ? own.value - other.value : Math.min(0, own.value - other.value);
  return working(label, '\\Delta P', tex`${own} - ${other}`, difference);
}

function fallBackNote(policy: Policy, reference: Policy): Note {
  const [own, other] = [figure(policy.netPremium), figure(reference.netPremium)];
  const name = nameOf(reference);
  return {
    code: 'USES_FPT',
    message: {
      en: `The net premium, ${own.en}, is not above that of ${name.en}, ${other.en}, so this method gives the full preliminary term reserve.`,
      id: `Premi bersih, ${own.id}, tidak melebihi premi ${name.id}, ${other.id}, sehingga metode ini memberikan cadangan full preliminary term.`,
    },
  };
}
