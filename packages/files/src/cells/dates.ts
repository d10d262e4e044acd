// Date libraries parse a format that they are given. Here the format is what is unknown, with the months in either
// language and in old spellings.
import { daysInMonth, type IsoDate, isIsoDate } from '@cadangan/core';
import type { DateOrder } from '../content.ts';
import type { Cell } from './cell.ts';
import type { Convention } from './convention.ts';
import { plain, vocabulary } from './words.ts';

const monthNamed = vocabulary({
  1: 'jan, january, januari',
  2: 'feb, february, februari, peb, pebruari',
  3: 'mar, march, maret, mrt',
  4: 'apr, april',
  5: 'may, mei',
  6: 'jun, june, juni',
  7: 'jul, july, juli',
  8: 'aug, august, agustus, agu, agt, ags, agst, agus, agust',
  9: 'sep, sept, september',
  10: 'oct, october, okt, oktober',
  11: 'nov, november, nop, nopember',
  12: 'dec, december, des, desember',
} as Record<string, string>);

const [FIRST_YEAR, LAST_YEAR] = [1850, 2200];
const [FIRST_DATE, LAST_DATE] = [`${FIRST_YEAR}-01-01`, `${LAST_YEAR}-12-31`];
/** A year in two digits is the one of 1950 to 2049. */
const CENTURY_TURN = 50;
/** Bare numbers from 1927 to 2119 are Excel's serial numbers; a smaller one is more likely a year or a slip. */
const [FIRST_SERIAL, LAST_SERIAL] = [10_000, 80_000];

const WEEKDAY = /^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|senin|selasa|rabu|kamis|jum'?at|sabtu|minggu),? /i;
/** Midnight in any zone, or a local time. Another hour in UTC may fall on the next day where the policy was issued. */
const TIME =
  /(?:T|,? )(?:00:00(?::00(?:\.0+)?)? ?(?:Z|UTC)|\d\d?[:.]\d\d(?:[:.]\d\d(?:\.\d+)?)?(?: ?[ap]m| ?wita?| ?wib| ?[-+](?!00)\d\d:?\d\d)?|00:00:00\+00:?00)$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/. ](\d\d?|[a-z]{3,9})[-/. ](\d\d?)|(\d\d)(\d\d))$/i;
const YEAR_LAST = /^(\d\d?)([-/. ])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-/. ]{0,3}([a-z]{3,9})[-/., ']{0,3}(\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})[-/. ]{1,2}(\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4})$/i;

function dateOf(yearText: string, monthText: string, dayText: string): IsoDate | undefined {
  const written = Number(yearText);
  const year = yearText.length > 2 ? written : written + (written < CENTURY_TURN ? 2000 : 1900);
  const [month, day] = [Number(monthText) || Number(monthNamed(monthText)), Number(dayText)];
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month <= 12 && day >= 1 && day <= daysInMonth(year, month))) return;
  return `${year}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

/** `epoch` is the serial number of 1 January 1970. */
export function dateOfSerial(serial: number, epoch: number): IsoDate | undefined {
  // Half a second keeps a midnight that was stored a hair short on its own day.
  const date = new Date(Math.floor(serial - epoch + 0.5 / 86_400) * 86_400_000);
  const year = date.getUTCFullYear();
  return serial > 60 && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : undefined;
}

function withoutTime(cell: Cell): string {
  const text = plain(cell);
  return text.length > 10 ? text.replace(WEEKDAY, '').replace(TIME, '') : text;
}

export function readDate(cell: Cell, order: DateOrder, epoch: number): IsoDate | undefined {
  if (isIsoDate(cell) && cell >= FIRST_DATE && cell <= LAST_DATE) return cell;
  const text = withoutTime(cell);
  let parts = YEAR_LAST.exec(text);
  if (parts) return order === 'DAY_FIRST' ? dateOf(parts[4], parts[3], parts[1]) : dateOf(parts[4], parts[1], parts[3]);
  parts = YEAR_FIRST.exec(text);
  if (parts) return dateOf(parts[1], parts[2] ?? parts[4], parts[3] ?? parts[5]);
  parts = DAY_AND_NAME.exec(text);
  if (parts) return dateOf(parts[3], parts[2], parts[1]);
  parts = NAME_AND_DAY.exec(text);
  if (parts) return dateOf(parts[3], parts[1], parts[2]);
  const isSerial = typeof cell === 'number' || /^\d{5}(?:[.,](?:\d\d?|\d{4,}))?$/.test(text);
  const serial = isSerial ? Number(text.replace(',', '.')) : 0;
  return serial >= FIRST_SERIAL && serial <= LAST_SERIAL ? dateOfSerial(serial, epoch) : undefined;
}

/** Whether a date leaves its century unsaid. */
export function hasShortYear(cell: Cell): boolean {
  if (typeof cell === 'number' || /\d{4}/.test(cell)) return false;
  const text = withoutTime(cell);
  return (YEAR_LAST.exec(text)?.[4] ?? DAY_AND_NAME.exec(text)?.[3])?.length === 2;
}

export function dateConvention(epoch: number): Convention<DateOrder> {
  return {
    option: 'dateOrder',
    styles: ['DAY_FIRST', 'MONTH_FIRST'],
    labels: {
      DAY_FIRST: { en: 'the day first (31/12/2020)', id: 'tanggal di depan (31/12/2020)' },
      MONTH_FIRST: { en: 'the month first (12/31/2020)', id: 'bulan di depan (12/31/2020)' },
    },
    read: (cell, order) => readDate(cell, order, epoch),
    mayDiffer: (cell) =>
      typeof cell === 'string' && cell !== '' && !(cell.length === 10 && cell[4] === '-' && cell[7] === '-'),
  };
}
