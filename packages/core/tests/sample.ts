import { expect } from 'vitest';
import { InputError, sult, valuePolicy } from '../src/index.ts';

export { lineIsTrue, policies, valueOnBuiltInTables } from '../../conformance/src/index.ts';

/** An endowment of 1,000 for 20 years at age 40, on SULT at 5%, with these changes. */
export function sample({ basis = {}, ...changes } = {}) {
  return valuePolicy({
    plan: 'ENDOWMENT',
    sumInsured: 1000,
    term: 20,
    lives: [{ age: 40 }],
    ...changes,
    basis: { mortality: sult, interest: 0.05, ...basis },
  });
}

/** The issues of the refusal that `work` must throw, as `{ 'dotted.path': 'English message' }`. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { message } of error.issues) expect(message.id).not.toBe(message.en);
    return Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), message.en]));
  }
  throw new Error('Expected a refusal.');
}

export const codes = (notes) => notes.map(({ code }) => code);
