import type { Policy } from '../policy/policy.ts';
import { PAYMENTS_A_YEAR } from '../policy/terms.ts';
import type { LifeFunctions } from './life-functions.ts';
import { given, identified, type Quantity } from './quantity.ts';
import { abridged, sumOf } from './sums.ts';
import { defined, type Expression, type Operand, tex } from './working.ts';

export function sumInsuredOf(policy: Policy): Quantity {
  return identified(given('S', policy.sumInsured), policy, 'sumInsured');
}

/** What is paid if the status fails in the year from `t`. An amount from a list is not S, even where it equals it. */
export function deathBenefitOf(policy: Policy, t: number): Quantity {
  const amount = policy.years.deathBenefits.at(t);
  if (amount > 0 && !policy.terms.deathBenefits) return sumInsuredOf(policy);
  return identified(given('b', amount), policy, 'deathBenefit', t);
}

/** The listed survival benefits that fall due from duration `from` to `last`. */
function listed(policy: Policy, from: number, last: number): { duration: number; amount: Quantity }[] {
  return policy.terms.survivalBenefits
    .map(({ duration, amount }, index) => ({
      duration,
      amount: identified(given(`s_{${duration}}`, amount), policy, 'survivalBenefit', index),
    }))
    .filter(({ duration }) => duration >= from && duration <= last);
}

/** The amounts that are paid at the start of the year from `t`, if the status holds then. */
export function dueAtStart(policy: Policy, t: number): Quantity[] {
  if (policy.years.survivalBenefits.at(t) === 0) return [];
  const { plan, annuityFrequency, deferment } = policy.terms;
  const isAnnuityDue = plan === 'LIFE_ANNUITY' && annuityFrequency === 'ANNUAL' && t >= deferment;
  return [...(isAnnuityDue ? [sumInsuredOf(policy)] : []), ...listed(policy, t, t).map(({ amount }) => amount)];
}

function deathBenefits(functions: LifeFunctions, t: number, to: number): Operand[] {
  const { policy } = functions;
  const from = Math.max(t, policy.terms.deferment);
  const amounts = Array.from({ length: Math.max(0, to - from) }, (_, k) => policy.years.deathBenefits.at(from + k));
  if (amounts.every((amount) => amount === 0)) return [];
  if (amounts.some((amount) => amount !== amounts[0])) return [functions.varyingInsurance(t, from, to)];
  return [tex`${deathBenefitOf(policy, from)} \cdot ${functions.insurance(t, from, to)}`];
}

/** The value at `t` of an amount that is paid at `duration`, if the status holds then. */
function onSurvival(functions: LifeFunctions, t: number, amount: Quantity, duration: number): Expression {
  return duration === t ? tex`${amount}` : tex`${amount} \cdot ${functions.endowment(t, duration)}`;
}

/** What the plan itself pays, and any death benefits that are listed in its place. */
function planBenefits(functions: LifeFunctions, t: number, to: number, lastDue: number): Operand[] {
  const { terms, term } = functions.policy;
  const { plan } = terms;
  const S = sumInsuredOf(functions.policy);
  const from = Math.max(t, terms.deferment);
  const matures = (plan === 'ENDOWMENT' || plan === 'PURE_ENDOWMENT') && lastDue === term;
  if (matures && plan === 'ENDOWMENT' && !terms.deathBenefits && from === t && t < term) {
    return [tex`${S} \cdot ${functions.endowmentInsurance(t, term)}`];
  }
  const parts = deathBenefits(functions, t, to);
  if (plan === 'LIFE_ANNUITY' && from < to) {
    parts.push(tex`${S} \cdot ${functions.annuity(t, from, to, PAYMENTS_A_YEAR[terms.annuityFrequency])}`);
  }
  if (matures) parts.push(onSurvival(functions, t, S, term));
  return parts;
}

/** For each life: its own annuity from the end of the term, times the chance that the other dies before `to`. */
function survivorAnnuity(functions: LifeFunctions, t: number, to: number): Operand[] {
  const { policy, notation } = functions;
  const { term: start, survivorAnnuity: amount } = policy.terms;
  if (amount === 0 || start === null || t === to) return [];
  const eachLife = [0, 1].flatMap((life) => {
    const [alone, other] = [life, 1 - life].map((place) => functions.ofLives([place], null));
    if (alone.policy.term <= start) return [];
    const dead = other.policy.lives[0].qx.slice(t, to).reduce((chance, q) => chance + q * (1 - chance), 0);
    const otherDies = defined(
      `{}_{${to - t}}q_{${notation.age(1 - life, t)}}`,
      tex`1 - ${other.survival(t, to)}`,
      dead,
    );
    return [tex`${alone.annuity(t, start, alone.policy.term, 1)} \cdot ${otherDies}`];
  });
  const R = identified(given('R', amount), policy, 'survivorAnnuity');
  return eachLife.length > 0 ? [tex`${R} \cdot \left(${sumOf(eachLife)}\right)`] : [];
}

/** The value at `t` of the benefits of the policy years up to `to`, with survival benefits due up to `lastDue`. */
export function benefitsExpression(functions: LifeFunctions, t: number, to: number, lastDue: number): Expression {
  const due = listed(functions.policy, t, lastDue).map(({ amount, duration }) =>
    onSurvival(functions, t, amount, duration),
  );
  return sumOf([...planBenefits(functions, t, to, lastDue), ...abridged(due), ...survivorAnnuity(functions, t, to)]);
}
