// What a valuation's total leaves out, and what it assumes.
import { figure, type Note, quotedName, type Text } from '@cadangan/core';
import { PREMIUMS_IMPLAUSIBLE, type TallyRecord, type Warned } from './tally.ts';

interface Findings {
  readonly counts: TallyRecord['counts'];
  readonly warned?: TallyRecord['warned'];
  /** Those of the file. */
  readonly currencies: readonly string[];
  readonly rejectedCount: number;
  readonly negativeReserve: number;
  /** The products that hold several currencies. */
  readonly mixed: readonly string[];
}

const MOST_NAMED = 10;

/** The words follow the count: the English for one and for many, and the Indonesian. */
function counted(code: string, count: number | undefined, one: string, many: string, id: string): Note[] {
  if (!count) return [];
  const number = figure(count);
  const message: Text = { en: `${number.en} ${count === 1 ? one : many}`, id: `${number.id} ${id}` };
  return [{ code, message, warning: code !== 'POLICIES_TERMINATED' }];
}

export const namesOf = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).map(quotedName).join(', ') + (names.length > MOST_NAMED ? ', …' : '');

function warningOf(code: string, { count, policyId, message }: Warned): Note[] {
  const id = quotedName(policyId);
  if (message) {
    return counted(
      code,
      count,
      `policy, ${id}: ${message.en}`,
      `policies, such as ${id}: ${message.en}`,
      `polis, misalnya ${id}: ${message.id}`,
    );
  }
  return counted(
    PREMIUMS_IMPLAUSIBLE,
    count,
    `paying policy, ${id}, has a premium below half of its net premium. Was one payment read as a year’s?`,
    `paying policies, such as ${id}, have a premium below half of their net premium. Was one payment read as a year’s?`,
    `polis yang masih membayar, misalnya ${id}, mempunyai premi di bawah separuh premi netonya. Apakah premi sekali bayar terbaca sebagai premi setahun?`,
  );
}

export function notesOf({ counts, warned = {}, currencies, rejectedCount, negativeReserve, mixed }: Findings): Note[] {
  const less = figure(-negativeReserve);
  const names = namesOf(mixed);
  return [
    ...counted(
      'ROWS_REJECTED',
      rejectedCount,
      'row of the file could not be read, and is not in the total.',
      'rows of the file could not be read, and are not in the total.',
      'baris berkas tidak dapat dibaca, sehingga tidak masuk dalam total.',
    ),
    ...counted(
      'POLICIES_FAILED',
      counts.FAILED,
      'policy could not be valued, and is not in the total.',
      'policies could not be valued, and are not in the total.',
      'polis tidak dapat dihitung, sehingga tidak masuk dalam total.',
    ),
    ...counted(
      'POLICIES_TERMINATED',
      counts.TERMINATED,
      'policy has been terminated, and holds no reserve.',
      'policies have been terminated, and hold no reserve.',
      'polis sudah dihentikan, sehingga tidak mempunyai cadangan.',
    ),
    ...counted(
      'NEGATIVE_RESERVES',
      counts.negative,
      `policy has a negative reserve, which lowers the total by ${less.en}. To count it as 0, use the method’s floorAtZero.`,
      `policies have negative reserves, which lower the total by ${less.en}. To count them as 0, use the method’s floorAtZero.`,
      `polis bercadangan negatif, yang mengurangi total sebesar ${less.id}. Agar dihitung 0, pakai opsi floorAtZero pada metodenya.`,
    ),
    ...counted(
      'PREMIUMS_ASSUMED',
      counts.premiumAssumed,
      'policy has no premium in the file, and was given the one that makes its reserve 0 at issue.',
      'policies have no premium in the file, and each was given the one that makes its reserve 0 at issue.',
      'polis tidak mempunyai premi dalam berkas, sehingga diberi premi yang membuat cadangan awalnya 0.',
    ),
    ...Object.keys(warned)
      .sort()
      .flatMap((code) => warningOf(code, warned[code])),
    ...counted(
      'CURRENCY_ASSUMED',
      currencies.length === 1 ? counts.noCurrency : 0,
      `policy names no currency, and was taken to be in ${currencies[0]}, like the others.`,
      `policies name no currency, and were taken to be in ${currencies[0]}, like the others.`,
      `polis tidak menyebut mata uang, sehingga dianggap dalam ${currencies[0]}, seperti polis lainnya.`,
    ),
    ...counted(
      'SEVERAL_CURRENCIES',
      mixed.length,
      `product holds several currencies, all valued at one interest: ${names}.`,
      `products hold several currencies, each valued at one interest: ${names}.`,
      `produk memuat beberapa mata uang, yang dihitung dengan satu tingkat bunga: ${names}.`,
    ),
    ...counted(
      'CASH_FLOWS_PARTIAL',
      counts.projected && (counts.IN_FORCE ?? 0) - counts.projected,
      'policy in force is not in the cash flows, since its method projects none.',
      'policies in force are not in the cash flows, since their method projects none.',
      'polis aktif tidak masuk dalam arus kas, karena metodenya tidak memproyeksikan arus kas.',
    ),
  ];
}
