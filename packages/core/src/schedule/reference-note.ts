// A reference policy pays the sum insured, even where a list of death benefits has replaced it. Its user is warned.
import type { Policy } from '../policy/policy.ts';
import { figure, type Note } from '../text.ts';
import type { ValuationPremiums } from './rule.ts';

/** Known by their `premium`, which stays the same when a method copies them to add fields. */
const compared = new WeakSet<ValuationPremiums['premium']>();

/** Records that these premiums were found by comparing the policy with a reference policy. */
export function markCompared(policy: Policy, { premium }: ValuationPremiums): void {
  if (policy.terms.deathBenefits) compared.add(premium);
}

export function referenceNotes(policy: Policy, { premium }: ValuationPremiums): Note[] {
  if (!policy.terms.deathBenefits || !compared.has(premium)) return [];
  const sum = figure(policy.sumInsured);
  const message = {
    en: `This method compares the policy with one that pays the sum insured, ${sum.en}, and not the listed death benefits. Set sumInsured to the level amount that they stand for.`,
    id: `Metode ini membandingkan polis dengan polis acuan yang membayar uang pertanggungan, ${sum.id}, bukan santunan kematian dalam daftar. Isi sumInsured dengan jumlah tetap yang setara dengan santunan itu.`,
  };
  return [{ code: 'REFERENCE_USES_SUM', warning: true, message }];
}
