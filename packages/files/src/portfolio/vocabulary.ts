// The words that a portfolio's cells may hold.
import {
  FREQUENCIES,
  type Frequency,
  type IssuedPolicy,
  PAYMENTS_A_YEAR,
  type Plan,
  type Status,
} from '@cadangan/core';
import type { Cell } from '../cells/cell.ts';
import { SEX_WORDS, type Word, word } from '../cells/codes.ts';
import { readYears } from '../cells/numbers.ts';
import { vocabulary } from '../cells/words.ts';
import type { Field } from './fields.ts';

const insurance = (names: string): string =>
  names
    .split(',')
    .flatMap((name) => [name, `asuransi ${name}`, `asuransi jiwa ${name}`, `${name} insurance`, `${name} assurance`])
    .join();

export const planNamed = vocabulary<Plan>({
  TERM: insurance('term, term life, berjangka, jangka warsa'),
  WHOLE_LIFE: insurance('whole life, whole of life, seumur hidup'),
  ENDOWMENT: insurance('endowment, endowmen, endomen, dwiguna'),
  PURE_ENDOWMENT: insurance('pure endowment, dwiguna murni, endowment murni, endowmen murni, endomen murni'),
  LIFE_ANNUITY: 'life annuity, annuity, anuitas, anuitas jiwa, anuitas hidup',
});

export const frequencyNamed = vocabulary<Frequency | 'SINGLE'>({
  ANNUAL: 'annual, annually, yearly, tahunan, tahun, per tahun',
  SEMIANNUAL:
    'semiannual, semiannually, half yearly, semesteran, semester, per semester, setengah tahunan, enam bulanan',
  QUARTERLY: 'quarterly, triwulanan, triwulan, per triwulan, kuartalan, kuartal, kwartalan, tiga bulanan',
  MONTHLY: 'monthly, bulanan, bulan, per bulan',
  CONTINUOUS: 'continuous, kontinu',
  SINGLE: 'single, single premium, lump sum, sekaligus, tunggal, premi tunggal, premi sekaligus',
});

export const statusNamed = vocabulary<Status>({
  JOINT: 'joint, joint life, first death, first to die, gabungan, hidup gabungan, hidup bersama',
  LAST_SURVIVOR: 'last survivor, last to die, second death, second to die, hidup terakhir',
});

/** A frequency in words, or as payments a year. */
export function frequencyIn(cell: Cell): Frequency | 'SINGLE' | undefined {
  const named = frequencyNamed(cell);
  if (named || /\p{L}/u.test(String(cell))) return named;
  const payments = readYears(cell);
  return FREQUENCIES.find((known) => PAYMENTS_A_YEAR[known] === payments);
}

export const policyStatusNamed = vocabulary<NonNullable<IssuedPolicy['policyStatus']>>({
  ACTIVE: 'active, in force, premium paying, aktif, berlaku, masih berlaku',
  PAID_UP: 'paid up, reduced paid up, bebas premi, polis bebas premi',
  TERMINATED:
    'terminated, inactive, lapse, lapsed, surrender, surrendered, cancelled, canceled, claim, claimed, death, death claim, dead, died, deceased, matured, maturity, expired, tidak aktif, non aktif, tebus, ditebus, penebusan, batal, dibatalkan, klaim, klaim meninggal, meninggal, meninggal dunia, habis kontrak, berakhir',
});

/** What a column called status holds when it is about the insured, and not the policy. */
export const isPersonalStatus = vocabulary({
  PERSONAL:
    'single, married, unmarried, divorced, widow, widowed, kawin, belum kawin, tidak kawin, menikah, belum menikah, lajang, cerai, janda, duda, smoker, non smoker, perokok, bukan perokok, tidak merokok, merokok, standard, standar, substandard, substandar, medical, non medical, medis, non medis',
});

/** Indonesian pairs P (perempuan) with L (laki-laki), or P (pria) with W (wanita). */
export const sexNamed = vocabulary({
  MALE: 'male, m, man, pria',
  FEMALE: 'female, f, woman, perempuan, pr',
  L: 'l, laki-laki, laki, lelaki, lk, laki2',
  W: 'w, wanita',
  P: 'p',
});

/** What may stand in place of a number of years. */
export const periodNamed = vocabulary({
  FOR_LIFE: 'life, lifetime, for life, whole life, seumur hidup',
  SINGLE: 'single, sekaligus, tunggal',
});

export const currencyWord = vocabulary({
  IDR: 'idr, rp, rupiah',
  USD: 'usd, us, us dollar, dollar, dolar, dolar as, dollar as, dolar amerika, dollar amerika',
  EUR: 'euro',
});
const CURRENCY_SIGNS = new Map([
  ['$', 'USD'],
  ['€', 'EUR'],
  ['£', 'GBP'],
]);

/** A currency's three capitals. */
export function currencyNamed(cell: Cell): string | undefined {
  const text = String(cell).trim();
  if (/^[A-Z]{3}$/.test(text)) return text;
  return CURRENCY_SIGNS.get(text) ?? currencyWord(text) ?? (/^[a-z]{3}$/i.test(text) ? text.toUpperCase() : undefined);
}

export interface Words {
  named(cell: Cell): string | undefined;
  /** One for each meaning. */
  readonly choices: readonly Word[];
}

const SEXES: Words = { named: sexNamed, choices: SEX_WORDS };

/** The fields that take one of a few words. Any other word in them is asked about. */
export const WORDS: Partial<Record<Field, Words>> = {
  plan: {
    named: planNamed,
    choices: [
      word('term', 'berjangka'),
      word('whole life', 'seumur hidup'),
      word('endowment', 'dwiguna'),
      word('pure endowment', 'dwiguna murni'),
      word('life annuity', 'anuitas'),
    ],
  },
  sex: SEXES,
  sex2: SEXES,
  status: { named: statusNamed, choices: [word('joint', 'gabungan'), word('last survivor', 'hidup terakhir')] },
  premiumFrequency: {
    named: frequencyIn,
    choices: [
      word('annual', 'tahunan'),
      word('semiannual', 'semesteran'),
      word('quarterly', 'triwulanan'),
      word('monthly', 'bulanan'),
      word('single', 'sekaligus'),
    ],
  },
  policyStatus: {
    named: policyStatusNamed,
    choices: [word('active', 'aktif'), word('paid up', 'bebas premi'), word('terminated', 'berakhir')],
  },
};
