import { expect, test } from 'vitest';
import { numberSlipIn } from '../src/settings-file.ts';

test.each([
  ['rate: 16.655', '16655 or 16.6550'],
  ['{ "perPolicy": [200.000, 120.000] }', '200000 or 200'],
  ['perPolicy: [200,000, 120,000]', '200000 or 200, 0'],
  ['ofPremium: [0,4, 0,1, 0,03]', '0.03 or 0, 3'],
  ['deathBenefits: [1, 0,9]\r', '0.9 or 0, 9'],
  ['rate: 3.650', '3650 or 3.65'],
  ['lapses: [0,1]', '0.1 or 0, 1'],
  ['basis: { interest: 0,055 }', '0.055 or 0, 55'],
])('%s is refused, with forms that are not', (line, forms) => {
  expect(numberSlipIn(`# Asumsi\n${line}`)?.en).toContain(`Write ${forms}.`);
  for (const form of forms.split(' or ')) expect(numberSlipIn(`list: [${form}]`)).toBeUndefined();
});

test.each([
  'lapses: [0.15,0.08] # not 0,15, 0,08',
  'ofReserve: [0,0,0.9]',
  'perPolicy: [200000,120000]',
  'interest: 0.055',
  'deathBenefits: [1.000, 1.025]',
  'name: Dana 10.000',
  'code: "16.655"',
  '{"rate":105.125,"ofReserve":[0,1]}',
])('%s is left alone', (text) => {
  expect(numberSlipIn(text)).toBeUndefined();
});
