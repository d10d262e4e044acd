import { assertInputType, buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { assignAll, parseAssignment } from '../src/flags/assignments.ts';
import { parseRate } from '../src/flags/flags.ts';

const type = assertInputType(
  buildSchema(`
    enum Age { UDD, CONSTANT_FORCE }
    input Basis { interest: Float!, byYear: [Float!], fractionalAge: Age }
    input Step { year: Int, basis: Basis }
    input Options { basis: Basis, steps: [Step!], isOn: Boolean, remark: String }
  `).getType('Options'),
);
const read = (text: string) =>
  assignAll(type, {}, text.split(' ').map(parseAssignment), { flag: '--option', path: [], parseFloat: parseRate });

test.each([
  ['basis.interest=5.75% basis.byYear=0.07,0.06', { basis: { interest: 0.0575, byYear: [0.07, 0.06] } }],
  ['basis.interest=0 basis.by-year=7%,6.5%', { basis: { interest: 0, byYear: [0.07, 0.065] } }],
  ['basis.interest=0 basis.byYear=', { basis: { interest: 0, byYear: [] } }],
  ['basis.fractionalAge=constant-force basis.interest=0', { basis: { interest: 0, fractionalAge: 'CONSTANT_FORCE' } }],
  [
    'steps.1.year=3 steps.2.year=5 steps.1.basis.interest=0',
    { steps: [{ year: 3, basis: { interest: 0 } }, { year: 5 }] },
  ],
  ['isOn', { isOn: true }],
  ['isOn=false remark=007,a=b', { isOn: false, remark: '007,a=b' }],
])('%s is read by its type', (text, value) => {
  expect(read(text)).toEqual(value);
});

test.each([
  ['bases.interest=0', [], 'Choose from basis, steps, isOn, remark'],
  ['__proto__.x=1', [], 'There is no "__proto__"'],
  ['basis=0.05', ['basis'], 'Choose from basis.interest, basis.byYear'],
  ['basis.byYear=0', ['basis'], 'Add --option basis.interest=VALUE'],
  ['basis.interest', ['basis', 'interest'], 'after an equals sign'],
  ['basis.interest=', ['basis', 'interest'], 'plain number'],
  ['basis.interest.rate=1', ['basis', 'interest'], 'Write basis.interest=VALUE'],
  ['basis.interest=0 basis.interest=1', ['basis', 'interest'], 'twice'],
  ['basis.byYear=0,05', ['basis', 'byYear'], 'decimals with a point'],
  ['basis.byYear=2,5%', ['basis', 'byYear'], 'decimals with a point'],
  ['basis.fractionalAge=flat', ['basis', 'fractionalAge'], 'UDD, CONSTANT_FORCE'],
  ['steps.2.year=1', ['steps'], 'steps.1.year'],
  ['isOn=no', ['isOn'], 'true, false'],
])('%s is refused', (text, path, remedy) => {
  const issues = [{ path, message: expect.objectContaining({ en: expect.stringContaining(remedy) }) }];
  expect(() => read(text)).toThrow(expect.objectContaining({ issues }));
});
