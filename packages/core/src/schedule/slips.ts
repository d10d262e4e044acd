// The slips that spreadsheets commonly make. One is named only if it reproduces every figure given.
import { PAYMENTS_A_YEAR } from '../policy/terms.ts';
import { figure, type Note } from '../text.ts';
import { levelPremiums } from './rule.ts';
import { type Schedule, scheduleOf } from './schedule.ts';

export interface Figure {
  readonly duration: number;
  readonly given: number;
}

interface Slip {
  readonly note: Note;
  /** The money that a user's figure of 1 stands for, if not 1. */
  readonly unit?: number;
  /** What a sheet with this slip holds at a duration, in money. */
  readonly expected: (duration: number) => number | undefined;
}

const note = (code: string, en: string, id: string): Note => ({ code, message: { en, id } });

export const SHIFTED_LATE = note(
  'SHIFTED_BY_A_YEAR',
  'Your column is shifted by a year: each figure is the reserve of the year before. Check whether it starts at duration 0.',
  'Kolom Anda bergeser satu tahun: setiap angka adalah cadangan tahun sebelumnya. Periksa apakah kolom dimulai dari durasi 0.',
);
const SHIFTED_EARLY = note(
  'SHIFTED_BY_A_YEAR',
  'Your column is shifted by a year: each figure is the reserve of the year after. Check which duration it starts at.',
  'Kolom Anda bergeser satu tahun: setiap angka adalah cadangan tahun berikutnya. Periksa durasi awal kolom.',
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

function slipsOf(schedule: Schedule): Slip[] {
  const { policy, reserves, floorAtZero } = schedule;
  const netLevel = scheduleOf(policy, levelPremiums(policy), { floorAtZero }).reserves;
  const afterPaying = (share: number): Slip => ({
    note: AFTER_PREMIUM,
    expected: (t) => reserves[t] + share * schedule.valuationPremium(t),
  });
  return [
    { note: SHIFTED_LATE, expected: (t) => reserves[t - 1] },
    { note: SHIFTED_EARLY, expected: (t) => reserves[t + 1] },
    { note: PER_UNIT, unit: policy.sumInsured, expected: (t) => reserves[t] },
    { note: PER_MILLE, unit: policy.sumInsured / 1000, expected: (t) => reserves[t] },
    { note: ALLOWANCE_LOST, expected: (t) => netLevel[t] },
    afterPaying(1 / PAYMENTS_A_YEAR[policy.terms.premiumFrequency]),
    afterPaying(1),
  ];
}

/** Half of the last decimal place that the column shows. */
function roundingOf(figures: readonly Figure[]): number {
  let places = 0;
  while (places < 15 && figures.some(({ given }) => Number(given.toFixed(places)) !== given)) places++;
  return 0.5 * 10 ** -places;
}

function explains(
  { unit, expected }: Slip,
  figures: readonly Figure[],
  wrong: readonly Figure[],
  tolerance: number,
): boolean {
  // Figures per unit are printed to a few places. That much is forgiven, while it is small beside the figures.
  const largest = Math.max(...figures.map(({ given }) => Math.abs(given)));
  const slack = unit ? Math.max(tolerance, unit * Math.min(roundingOf(figures), largest / 200)) : tolerance;
  const fits = ({ duration, given }: Figure): boolean =>
    Math.abs(given * (unit ?? 1) - (expected(duration) ?? NaN)) <= slack;
  // A wrong 0 fits too many stories to be evidence for any.
  return figures.every(fits) && wrong.some(({ given }) => Math.abs(given * (unit ?? 1)) > slack);
}

function strayYear({ duration, given }: Figure, computed: number): Note {
  const [theirs, ours] = [figure(given), figure(computed)];
  return note(
    'STRAY_YEAR',
    `Only year ${duration} differs: you have ${theirs.en} and the reserve is ${ours.en}. The other years match, so check that one cell.`,
    `Hanya tahun ke-${duration} yang berbeda: angka Anda ${theirs.id}, sedangkan cadangannya ${ours.id}. Tahun lainnya cocok, jadi periksa sel itu saja.`,
  );
}

export function recognizeSlips(schedule: Schedule, figures: readonly Figure[], tolerance: number): Note[] {
  const { reserves } = schedule;
  const wrong = figures.filter(({ duration, given }) => !(Math.abs(given - reserves[duration]) <= tolerance));
  if (wrong.length === 0) return [];
  const notes = slipsOf(schedule)
    .filter((slip) => explains(slip, figures, wrong, tolerance))
    .map((slip) => slip.note);
  if (notes.length > 0) return [...new Set(notes)];
  const isStray = wrong.length === 1 && figures.length >= 3 && wrong[0].duration < reserves.length;
  return isStray ? [strayYear(wrong[0], reserves[wrong[0].duration])] : [];
}
