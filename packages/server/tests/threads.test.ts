import { InputError } from '@cadangan/core';
import { GraphQLError } from 'graphql';
import { expect, test } from 'vitest';
import { outcomeOf, settle } from '../src/threads/failures.ts';

async function passed(error: Error) {
  const outcome = structuredClone(await outcomeOf(() => Promise.reject(error)));
  return Promise.resolve(outcome)
    .then(settle)
    .catch((thrown) => thrown);
}

test('a refusal, an error for a client and a fault each reach another thread whole', async () => {
  const text = { en: 'Which?', id: 'Yang mana?' };
  const issues = [{ path: ['sheet'], message: text, choices: [{ label: text, value: 'A' }] }];
  const refusal = await passed(new InputError(issues));
  expect([refusal instanceof InputError, refusal.issues]).toEqual([true, issues]);

  const extensions = { code: 'UNAVAILABLE', translations: { id: 'Sibuk.' }, http: { status: 503 } };
  const shown = await passed(new GraphQLError('Busy.', { extensions }));
  expect([shown instanceof GraphQLError, shown.message, shown.extensions]).toEqual([true, 'Busy.', extensions]);

  const fault = Object.assign(new RangeError('Too far.'), { code: 'EFAR' });
  expect(await passed(fault)).toMatchObject({ name: 'RangeError', code: 'EFAR', stack: fault.stack });
});
