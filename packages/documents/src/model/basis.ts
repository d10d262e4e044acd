// The inputs and tables of one case, and the place in them of each quantity that says what it is.
import { evaluate, type Formula, type Identity, PAYMENTS_A_YEAR, type Policy, type Text } from '@cadangan/core';
import { arithmetic } from './cell.ts';
import { Inputs } from './inputs.ts';
import { LifeTable } from './life-table.ts';
import { Status } from './status.ts';
import { kept } from './table.ts';
import { Integration } from './within-year.ts';

const NEAR_ZERO: Text = {
  en: 'The formulas for payments within a year need an interest rate that is not next to 0.',
  id: 'Rumus untuk pembayaran dalam setahun memerlukan tingkat bunga yang tidak mendekati 0.',
};

export class Basis {
  readonly policy: Policy;
  readonly inputs: Inputs;
  readonly lifeTable: LifeTable;
  readonly integration = new Integration();
  /** The case's own first. */
  readonly statuses = new Map<string, Status>();
  private readonly keys = new Map<Policy, string>();

  constructor(policy: Policy) {
    this.policy = policy;
    this.inputs = new Inputs(policy);
    this.lifeTable = new LifeTable(policy, this.inputs);
    this.statusOf(policy);
  }

  /** The same for a policy and its reference policies, which differ only in what they pay and for how long. */
  keyOf(policy: Policy): string {
    return kept(this.keys, policy, () => {
      const { status, basis } = policy.terms;
      const lives = policy.lives.map((life) => this.lifeTable.of(life).key);
      const interest = this.inputs.interestOf(policy).key;
      return [lives, lives.length > 1 && status, interest, basis.fractionalAge, basis.annuityApproximation].join(' ');
    });
  }

  statusOf(policy: Policy): Status {
    return kept(this.statuses, this.keyOf(policy), () => {
      const { inputs, integration } = this;
      const lives = policy.lives.map((life) => this.lifeTable.of(life));
      return new Status(policy, {
        lives,
        inputs,
        integration,
        interest: inputs.interestOf(policy),
        whose: whose(policy),
      });
    });
  }

  /** Where a quantity stands that has no working: an input, or an entry of a table. */
  entry({ policy, name, at: [t, to] }: Identity, value: number): Formula | undefined {
    const { inputs } = this;
    // Another policy's amounts are this one's only if they are equal.
    const ifEqual = (amount: Formula | undefined) =>
      amount !== undefined && evaluate(amount) === value ? amount : undefined;
    switch (name) {
      case 'sumInsured':
        return ifEqual(inputs.sumInsured);
      case 'deathBenefit':
        return ifEqual(policy.terms.deathBenefits || value === 0 ? inputs.deathBenefit(t) : inputs.sumInsured);
      case 'survivalBenefit':
        return ifEqual(inputs.survivalBenefit(t));
      case 'survivorAnnuity':
        return ifEqual(inputs.survivorAnnuity);
      case 'nonzeroInterest':
        inputs.require(arithmetic`${inputs.interestOf(policy).rate}^2 - ${1e-8}`, NEAR_ZERO);
        return inputs.interestOf(policy).rate;
      case 'interest':
        return inputs.interestOf(policy).rate;
      case 'discount':
        return inputs.interestOf(policy).discount(t);
      case 'survives':
        return this.statusOf(policy).p.at(t);
      case 'fails':
        return this.statusOf(policy).q.at(t);
      case 'survival':
        return this.statusOf(policy).survival(t, to);
      case 'D':
      case 'N':
      case 'C':
      case 'M':
        return this.statusOf(policy).commutation?.entry(name, t);
      default:
        return undefined;
    }
  }

  /** A life function from the yearly columns, for one whose working is a written-out sum. */
  summed({ policy, name, at }: Identity): Formula | null {
    const [t, from, to, f] = at;
    const status = this.statusOf(policy);
    const { benefitTiming, premiumFrequency } = policy.terms;
    const rest = () => status.restOfYear(t, Math.round(12 * at[1]));
    switch (name) {
      case 'endowment':
        return status.endowment(t, at[1]);
      case 'annuity':
        return status.annuity(t, from, to, f);
      case 'yearEndInsurance':
        return status.insurance(t, from, to, 'END_OF_YEAR', false);
      case 'insurance':
      case 'varyingInsurance':
        return status.insurance(t, from, to, benefitTiming, name === 'varyingInsurance');
      case 'survivalSince':
        return rest().holdsNow;
      case 'restEndowment':
        return rest().carry;
      case 'restAnnuity':
        return rest().premiums(PAYMENTS_A_YEAR[premiumFrequency], false);
      case 'restInsurance':
        return rest().death(benefitTiming);
      default:
        return null;
    }
  }
}

function whose({ lives, terms }: Policy): Text {
  const ages = lives.map(({ age }) => age).join(', ');
  if (lives.length === 1) return { en: `from age ${ages}`, id: `mulai usia ${ages}` };
  const status = terms.status === 'JOINT' ? 'joint life' : 'last survivor';
  return { en: `from ages ${ages}, ${status}`, id: `mulai usia ${ages}, ${status}` };
}
