import { writeFile } from 'node:fs/promises';
import type { Frequency, Plan, PolicyInput, Sex } from 'cadangan';

export interface VariedPolicy extends Omit<PolicyInput, 'basis'> {
  readonly policyId: string;
  readonly issueDate: string;
}

const PLANS: readonly Plan[] = ['TERM', 'WHOLE_LIFE', 'ENDOWMENT', 'PURE_ENDOWMENT'];
const FREQUENCIES: readonly Frequency[] = ['ANNUAL', 'SEMIANNUAL', 'QUARTERLY', 'MONTHLY'];
const SEXES: readonly Sex[] = ['MALE', 'FEMALE'];
const DAY = 86_400_000;

/** The same policies every time: four plans, four frequencies, issues over 21 years, and one in five on two lives. */
export function* variedPolicies(count: number): Iterable<VariedPolicy> {
  // Park and Miller's generator.
  let state = 20_251_231;
  function between(least: number, most: number): number {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  }
  const life = (): { age: number; sex: Sex } => ({ age: between(18, 60), sex: SEXES[between(0, 1)] });
  for (let k = 1; k <= count; k++) {
    const plan = PLANS[between(0, 3)];
    const term = plan === 'WHOLE_LIFE' ? null : between(5, 35);
    const sumInsured = between(10, 2000) * 1_000_000;
    const premiumTerm = between(2, term ?? 30);
    yield {
      policyId: String(k).padStart(7, '0'),
      plan,
      sumInsured,
      issueDate: new Date(Date.UTC(2005, 0, 1) + between(0, 7760) * DAY).toISOString().slice(0, 10),
      lives: between(1, 5) === 1 ? [life(), life()] : [life()],
      term,
      premiumTerm,
      grossPremium: Math.round((sumInsured * (plan === 'TERM' ? 0.1 : 0.6)) / premiumTerm),
      premiumFrequency: FREQUENCIES[between(0, 3)],
    };
  }
}

function* csvOf(policies: Iterable<VariedPolicy>): Iterable<string> {
  let text = 'policyId,plan,sumInsured,issueDate,age,sex,age2,sex2,term,premiumTerm,premiumFrequency,grossPremium\n';
  for (const {
    policyId,
    plan,
    sumInsured,
    issueDate,
    lives,
    term,
    premiumTerm,
    premiumFrequency,
    grossPremium,
  } of policies) {
    const [first, second] = lives;
    text += `${[policyId, plan, sumInsured, issueDate, first.age, first.sex, second?.age, second?.sex, term, premiumTerm, premiumFrequency, grossPremium].join()}\n`;
    if (text.length < 65_536) continue;
    yield text;
    text = '';
  }
  yield text;
}

export function writeVariedPortfolio(path: string, count: number): Promise<void> {
  return writeFile(path, csvOf(variedPolicies(count)));
}
