// The slips that spreadsheets commonly make. One is named only if it reproduces every figure given.

import { INTERIMS, type Interim } from '../policy/moment.ts';
import { PAYMENTS_A_YEAR } from '../policy/terms.ts';
import { levelPremiums } from '../schedule/rule.ts';
import { type Schedule, scheduleOf } from '../schedule/schedule.ts';
import type { Step } from '../schedule/step.ts';
import { figure, type Note, note, type Text } from '../text.ts';
import type { Column, Expected } from './column.ts';

interface Slip {
  readonly note: Note;
  /** The money that a user's figure of 1 stands for, if not 1. */
  readonly unit?: number;
  readonly expected: Expected;
}

const STEP_NAMES: Readonly<Record<Step, Text>> = {
  YEAR: { en: 'year', id: 'tahun' },
  HALF_YEAR: { en: 'half-year', id: 'semester' },
  QUARTER: { en: 'quarter', id: 'triwulan' },
  MONTH: { en: 'month', id: 'bulan' },
};

const INTERIM_NAMES: Readonly<Record<Interim, Text>> = {
  EXACT: { en: 'exactly', id: 'secara eksak' },
  LINEAR: { en: 'by linear interpolation', id: 'dengan interpolasi linear' },
  LINEAR_PLUS_UNEARNED: {
    en: 'by linear interpolation, plus the unearned premium',
    id: 'dengan interpolasi linear, ditambah premi yang belum menjadi pendapatan',
  },
};

function shifts(step: Step, computed: Expected): Slip[] {
  const { en, id } = STEP_NAMES[step];
  const late = note(
    `SHIFTED_BY_A_${step}`,
    `Your column is shifted by a ${en}: each figure is the reserve of the ${en} before. Check whether it starts at duration 0.`,
    `Kolom Anda bergeser satu ${id}: setiap angka adalah cadangan ${id} sebelumnya. Periksa apakah kolom dimulai dari durasi 0.`,
  );
  const early = note(
    `SHIFTED_BY_A_${step}`,
    `Your column is shifted by a ${en}: each figure is the reserve of the ${en} after. Check which duration it starts at.`,
    `Kolom Anda bergeser satu ${id}: setiap angka adalah cadangan ${id} berikutnya. Periksa durasi awal kolom.`,
  );
  return [
    { note: late, expected: (duration) => computed(duration - 1) },
    { note: early, expected: (duration) => computed(duration + 1) },
  ];
}

const otherInterim = (interim: Interim): Note =>
  note(
    'OTHER_INTERIM',
    `Your column is right if reserves between anniversaries are found ${INTERIM_NAMES[interim].en}.`,
    `Kolom Anda benar jika cadangan di antara ulang tahun polis dihitung ${INTERIM_NAMES[interim].id}.`,
  );

const PER_UNIT = note(
  'PER_UNIT',
  'Your figures are reserves per unit of sum insured. Multiplied by the sum insured, they match.',
  'Angka Anda adalah cadangan per satu satuan uang pertanggungan. Setelah dikalikan uang pertanggungan, hasilnya cocok.',
);
const PER_MILLE = note(
  'PER_MILLE',
  'Your figures are reserves per mille, that is per 1,000 of sum insured. Scaled to the sum insured, they match.',
  'Angka Anda adalah cadangan per mil, yaitu per 1.000 uang pertanggungan. Setelah disesuaikan dengan uang pertanggungan, hasilnya cocok.',
);
const ALLOWANCE_LOST = note(
  'ALLOWANCE_LOST',
  'Your figures are the net level reserves: the allowance was lost. A common cause is a rate, such as 0.025, used as an amount of money.',
  'Angka Anda adalah cadangan premi bersih datar: biaya tahun pertama tidak terhitung. Penyebab yang umum adalah proporsi, misalnya 0,025, yang dipakai sebagai nilai uang.',
);
const AFTER_PREMIUM = note(
  'AFTER_PREMIUM',
  'Your figures are the reserves just after the premium is paid. This schedule gives them just before it.',
  'Angka Anda adalah cadangan sesaat setelah premi dibayar. Jadwal ini memberikan cadangan sesaat sebelumnya.',
);

function slipsOf(schedule: Schedule, column: Column): Slip[] {
  const { policy, floorAtZero } = schedule;
  const { step, perYear } = column;
  const computed = column.reservesOf(schedule);
  const afterPaying = (payments: number): Slip => ({
    note: AFTER_PREMIUM,
    expected(duration) {
      const reserve = computed(duration);
      if (reserve === undefined || (duration * payments) % perYear !== 0) return reserve;
      return reserve + schedule.valuationPremium(duration / perYear) / payments;
    },
  });
  const interims = step === 'YEAR' ? [] : INTERIMS;
  return [
    ...shifts(step, computed),
    { note: PER_UNIT, unit: policy.sumInsured, expected: computed },
    { note: PER_MILLE, unit: policy.sumInsured / 1000, expected: computed },
    { note: ALLOWANCE_LOST, expected: column.reservesOf(scheduleOf(policy, levelPremiums(policy), { floorAtZero })) },
    afterPaying(PAYMENTS_A_YEAR[policy.terms.premiumFrequency]),
    afterPaying(1),
    ...interims.map((interim) => ({ note: otherInterim(interim), expected: column.reservesOf(schedule, interim) })),
  ];
}

export function recognizeSlips(schedule: Schedule, column: Column): Note[] {
  const slips = slipsOf(schedule, column).filter(({ expected, unit }) => column.isReproducedBy(expected, unit));
  return [...new Set(slips.map((slip) => slip.note))];
}

/** One wrong figure among right ones. */
export function strayFigure(schedule: Schedule, column: Column): Note[] {
  if (column.wrong.length !== 1 || column.figures.length < 3) return [];
  const [{ duration, given }] = column.wrong;
  const computed = column.reservesOf(schedule)(duration);
  if (computed === undefined) return [];
  const [theirs, ours, { en, id }] = [figure(given), figure(computed), STEP_NAMES[column.step]];
  return [
    note(
      `STRAY_${column.step}`,
      `Only ${en} ${duration} differs: you have ${theirs.en} and the reserve is ${ours.en}. The other ${en}s match, so check that one cell.`,
      `Hanya ${id} ke-${duration} yang berbeda: angka Anda ${theirs.id}, sedangkan cadangannya ${ours.id}. Angka lainnya cocok, jadi periksa sel itu saja.`,
    ),
  ];
}
