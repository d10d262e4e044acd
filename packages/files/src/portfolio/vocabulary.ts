// The words that a portfolio's cells may hold.
import type { Frequency, Plan, Status } from '@cadangan/core';
import { vocabulary } from '../cells/words.ts';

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

/** What a column called status holds when it is not about the lives. */
export const isPolicyState = vocabulary({
  STATE:
    'active, inactive, in force, lapse, lapsed, paid up, surrendered, matured, aktif, tidak aktif, non aktif, berlaku, batal, tebus, bebas premi',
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
