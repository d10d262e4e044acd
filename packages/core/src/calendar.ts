import { refuse } from './input-error.ts';

/** A calendar date, as `YYYY-MM-DD`. */
export type IsoDate = string;

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function digits(date: IsoDate, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) value = value * 10 + date.charCodeAt(at) - 48;
  return value;
}

/** Months since the start of year 0. */
const monthOf = (date: IsoDate): number => digits(date, 0, 4) * 12 + digits(date, 5, 7) - 1;
const dayOf = (date: IsoDate): number => digits(date, 8, 10);
const lengthOf = (month: number): number => daysInMonth(Math.floor(month / 12), (month % 12) + 1);

export function isIsoDate(text: unknown): text is IsoDate {
  if (typeof text !== 'string' || !/^\d{4}-(0[1-9]|1[0-2])-\d\d$/.test(text)) return false;
  const day = dayOf(text);
  return day >= 1 && day <= lengthOf(monthOf(text));
}

/**
 * Years from `start` to `date`: whole months, and the days into the running month over its length.
 * Months run from the start's day; the 31st falls on a shorter month's last day. Negative before the start.
 */
export function durationBetween(start: IsoDate, date: IsoDate): number {
  requireDate('start', start);
  requireDate('date', date);
  return yearsBetween(start, date);
}

/** Other separators, and a time after the date, do no harm. */
function requireDate(name: string, date: IsoDate): void {
  if (isIsoDate(date) || isIsoDate(String(date).slice(0, 10).replace(/\D/g, '-'))) return;
  refuse([name], {
    en: `${date} is not a date of the form YYYY-MM-DD; write 31 December 2025 as 2025-12-31.`,
    id: `${date} bukan tanggal berbentuk TTTT-BB-HH; tulis 31 Desember 2025 sebagai 2025-12-31.`,
  });
}

/** `durationBetween`, for dates that have been checked. */
export function yearsBetween(start: IsoDate, date: IsoDate): number {
  const startDay = dayOf(start);
  const day = dayOf(date);
  const month = monthOf(date);
  const hasTurned = day >= Math.min(startDay, lengthOf(month));
  const running = hasTurned ? month : month - 1;
  const length = lengthOf(running);
  const turnedOn = Math.min(startDay, length);
  const turnsNextOn = Math.min(startDay, lengthOf(running + 1));
  const days = hasTurned ? day - turnedOn : length - turnedOn + day;
  return (running - monthOf(start) + days / (length - turnedOn + turnsNextOn)) / 12;
}
