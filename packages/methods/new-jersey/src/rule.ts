import { figure, type ModifiedPremiums, type Note, type Policy, preliminaryTerm, withNotes } from '@cadangan/core';

const PERIOD = 20;

/** Preliminary term, with its allowance recovered within 20 years. */
export function newJersey(policy: Policy): ModifiedPremiums {
  const { premiumTerm } = policy;
  const premiums = Object.assign(preliminaryTerm(policy, Math.min(PERIOD, premiumTerm)), { symbolMark: 'J' });
  return premiumTerm > 1 && premiumTerm <= PERIOD ? withNotes(premiums, () => [equalsFpt(policy, premiums)]) : premiums;
}

function equalsFpt({ premiumTerm }: Policy, { premium }: ModifiedPremiums): Note {
  const [first, renewal] = [figure(premium(0)), figure(premium(1))];
  return {
    code: 'USES_FPT',
    message: {
      en: `With ${premiumTerm} years of premiums, no more than ${PERIOD}, New Jersey is the same as full preliminary term: ${first.en} in the first year, then ${renewal.en}.`,
      id: `Dengan masa bayar ${premiumTerm} tahun, tidak lebih dari ${PERIOD}, New Jersey sama dengan full preliminary term: ${first.id} pada tahun pertama, lalu ${renewal.id}.`,
    },
  };
}
