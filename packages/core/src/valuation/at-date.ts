import { type IsoDate, yearsBetween } from '../calendar.ts';
import { faultOf, InputError, refuse } from '../input-error.ts';
import { checkPolicy } from '../policy/check.ts';
import type { Interim } from '../policy/moment.ts';
import { Policy } from '../policy/policy.ts';
import type { BasisInput, Contract } from '../policy/terms.ts';
import type { Schedule } from '../schedule/schedule.ts';
import type { Note, Text } from '../text.ts';

export type PolicyStatus = 'ACTIVE' | 'PAID_UP' | 'TERMINATED';

/** One policy of a portfolio. */
export interface IssuedPolicy extends Contract {
  readonly policyId: string;
  readonly issueDate: IsoDate;
  /** The file's own name for the product. */
  readonly product?: string | null;
  /** How many like policies the row stands for; 1 if absent. */
  readonly count?: number | null;
  /** ACTIVE if absent. */
  readonly policyStatus?: PolicyStatus | null;
  /** A year's premiums for one policy, in its currency. */
  readonly grossPremium?: number | null;
  /** Three capitals, such as IDR. */
  readonly currency?: string | null;
}

export const POLICY_STATES = ['IN_FORCE', 'NOT_STARTED', 'EXPIRED', 'FAILED', 'TERMINATED'] as const;
export type PolicyState = (typeof POLICY_STATES)[number];

export interface PolicyResult {
  readonly policyId: string;
  readonly state: PolicyState;
  /** Null, as is the reserve, unless the policy is in force. */
  readonly duration: number | null;
  /** Of all the policies that its row stands for. */
  readonly reserve: number | null;
  /** Why it FAILED. */
  readonly error: Note | null;
}

/** How a portfolio is valued. */
export interface ValuationRule {
  readonly date: IsoDate;
  readonly basis: BasisInput;
  /** It is told the policy's duration at the date. */
  readonly method: (policy: Policy, duration: number) => Schedule;
  readonly interim: Interim;
  /** What a policy promises, where its row does not say it all. */
  readonly contract?: (issued: IssuedPolicy) => Contract;
}

export interface Valued extends PolicyResult {
  /** For one policy. Null unless it is in force. */
  readonly schedule: Schedule | null;
}

/** A refusal as one note, for a place that lists many policies. */
export function noteOfRefusal({ issues }: InputError, code: string): Note {
  const inLanguage = (language: keyof Text): string =>
    issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ` : '') + message[language]).join(' ');
  return { code, message: { en: inLanguage('en'), id: inLanguage('id') } };
}

function notInForce({ policyId }: IssuedPolicy, state: PolicyState, error: Note | null = null): Valued {
  return { policyId, state, duration: null, reserve: null, error, schedule: null };
}

/** A paid-up policy is valued as one that was bought with a single premium. */
export function contractOf(issued: IssuedPolicy, promised: Contract = issued): Contract {
  return issued.policyStatus === 'PAID_UP'
    ? { ...promised, premiumFrequency: 'ANNUAL', premiumTerm: 1, grossPremium: 0 }
    : promised;
}

/** A policy's state and reserve at a date. One that cannot be valued is FAILED, with the cause. */
export function valueAtDate(issued: IssuedPolicy, { date, basis, method, interim, contract }: ValuationRule): Valued {
  const { policyId, policyStatus } = issued;
  if (policyStatus === 'TERMINATED') return notInForce(issued, 'TERMINATED');
  const duration = yearsBetween(issued.issueDate, date);
  if (duration < 0) return notInForce(issued, 'NOT_STARTED');
  if (duration > (issued.term ?? Infinity)) return notInForce(issued, 'EXPIRED');
  try {
    const policy = new Policy(checkPolicy(contractOf(issued, contract?.(issued)), basis));
    if (duration >= policy.term && policy.lastDuration < policy.term) {
      refuse([], {
        en: `The policy has outlived its table, on which it cannot last ${policy.term} years.`,
        id: `Polis ini telah melampaui tabelnya; menurut tabel, polis tidak dapat bertahan ${policy.term} tahun.`,
      });
    }
    const schedule = method(policy, duration);
    const reserve = (issued.count ?? 1) * schedule.at(duration, interim).reserve + 0;
    return { policyId, state: 'IN_FORCE', duration, reserve, error: null, schedule };
  } catch (error) {
    if (!(error instanceof InputError)) throw faultOf(`Policy ${JSON.stringify(policyId)}`, error);
    return notInForce(issued, 'FAILED', noteOfRefusal(error, 'CANNOT_VALUE'));
  }
}
