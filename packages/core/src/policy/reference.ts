import { InputError, refuse } from '../input-error.ts';
import { Policy, type ReferenceName } from './policy.ts';

function referencePolicy(policy: Policy, premiumTerm: number | null, name: ReferenceName): Policy {
  policy.requireRecursion();
  const { plan, sumInsured, lives, status, premiumFrequency, benefitTiming, basis } = policy.terms;
  if (plan === 'LIFE_ANNUITY') {
    refuse([], {
      en: `This method compares the policy with ${name.text.en}, and a life annuity has no such counterpart. Use a method that needs none.`,
      id: `Metode ini membandingkan polis dengan ${name.text.id}, sedangkan anuitas jiwa tidak mempunyai padanan itu. Pakai metode lain.`,
    });
  }
  try {
    return new Policy(
      {
        reference: null,
        plan: 'WHOLE_LIFE',
        sumInsured,
        lives,
        status,
        term: null,
        premiumTerm,
        premiumFrequency,
        benefitTiming,
        deferment: 0,
        deathBenefits: null,
        survivalBenefits: [],
        survivorAnnuity: 0,
        basis,
      },
      name,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { en, id } = error.issues[0].message;
    return refuse([], {
      en: `This method compares the policy with ${name.text.en}. ${en}`,
      id: `Metode ini membandingkan polis dengan ${name.text.id}. ${id}`,
    });
  }
}

const WHOLE_LIFE: ReferenceName = {
  superscript: '\\mathrm{WL}',
  text: { en: 'the whole life policy', id: 'polis seumur hidup' },
};

const TWENTY_PAY_LIFE: ReferenceName = {
  superscript: '\\mathrm{20L}',
  text: { en: 'the 20-pay life policy', id: 'polis seumur hidup 20 tahun bayar' },
};

/** The plain whole life policy with the same lives, status, sum insured, frequency, timing and basis. */
export function wholeLife(policy: Policy): Policy {
  return referencePolicy(policy, null, WHOLE_LIFE);
}

/** The same as `wholeLife`, with 20 years of premiums. */
export function twentyPayLife(policy: Policy): Policy {
  return referencePolicy(policy, 20, TWENTY_PAY_LIFE);
}

/** Whether one premium is above another by more than rounding, so that equal policies never part by chance. */
export function exceeds(premium: number, other: number): boolean {
  return premium - other > 1e-12 * Math.abs(other);
}
