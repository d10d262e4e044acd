import { type IsoDate, yearsBetween } from '../calendar.ts';
import { faultOf, InputError, refuse } from '../input-error.ts';
import { checkPolicy } from '../policy/check.ts';
import { Policy } from '../policy/policy.ts';
import type { BasisInput, Contract } from '../policy/terms.ts';
import type { Note, Text } from '../text.ts';
import type { Interim } from './row.ts';
import type { Schedule } from './schedule.ts';

/** One policy of a portfolio. */
export interface IssuedPolicy extends Contract {
  readonly policyId: string;
  readonly issueDate: IsoDate;
  /** The file's own name for the product. */
  readonly product?: string | null;
  /** How many like policies the row stands for; 1 if absent. */
  readonly count?: number | null;
  /** ACTIVE if absent. */
  readonly policyStatus?: 'ACTIVE' | 'PAID_UP' | 'TERMINATED' | null;
  /** A year's premiums for one policy, in its currency. */
  readonly grossPremium?: number | null;
  /** Three capitals, such as IDR. */
  readonly currency?: string | null;
}

export const POLICY_STATES = ['IN_FORCE', 'NOT_STARTED', 'EXPIRED', 'FAILED'] as const;
export type PolicyState = (typeof POLICY_STATES)[number];

export interface PolicyResult {
  readonly policyId: string;
  readonly state: PolicyState;
  /** Null, as is the reserve, unless the policy is in force. */
  readonly duration: number | null;
  readonly reserve: number | null;
  /** Why it FAILED. */
  readonly error: Note | null;
}

/** How a portfolio is valued. */
export interface ValuationRule {
  readonly date: IsoDate;
  readonly basis: BasisInput;
  readonly method: (policy: Policy) => Schedule;
  readonly interim: Interim;
}

/** A refusal as one note, for a place that lists many policies. */
export function noteOfRefusal({ issues }: InputError, code: string): Note {
  const inLanguage = (language: keyof Text): string =>
    issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ` : '') + message[language]).join(' ');
  return { code, message: { en: inLanguage('en'), id: inLanguage('id') } };
}

/** A policy's state and reserve at a date. One that cannot be valued is FAILED, with the cause. */
export function valueAtDate(issued: IssuedPolicy, { date, basis, method, interim }: ValuationRule): PolicyResult {
  const { policyId } = issued;
  const duration = yearsBetween(issued.issueDate, date);
  if (duration < 0) return { policyId, state: 'NOT_STARTED', duration: null, reserve: null, error: null };
  if (duration > (issued.term ?? Infinity))
    return { policyId, state: 'EXPIRED', duration: null, reserve: null, error: null };
  try {
    const policy = new Policy(checkPolicy(issued, basis));
    if (duration >= policy.term && policy.lastDuration < policy.term) {
      refuse([], {
        en: `The policy has outlived its table, on which it cannot last ${policy.term} years.`,
        id: `Polis ini telah melampaui tabelnya; menurut tabel, polis tidak dapat bertahan ${policy.term} tahun.`,
      });
    }
    const { reserve } = method(policy).at(duration, interim);
    return { policyId, state: 'IN_FORCE', duration, reserve, error: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw faultOf(`Policy ${JSON.stringify(policyId)}`, error);
    return { policyId, state: 'FAILED', duration: null, reserve: null, error: noteOfRefusal(error, 'CANNOT_VALUE') };
  }
}
