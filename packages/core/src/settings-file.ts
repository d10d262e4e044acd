// The file of a valuation's settings, which the command line and the workbench both read.
import type { Text } from './text.ts';

/** What it may hold, each with its GraphQL type. */
export const SETTINGS_FILE_TYPES = {
  source: 'FileSource',
  basis: 'BasisInput',
  method: 'MethodInput',
  interim: 'Interim',
  benefitTiming: 'BenefitTiming',
  products: '[ProductInput!]',
  exchangeRates: '[ExchangeRateInput!]',
} as const;

/** A whole value: one that follows a colon, a bracket, a comma or a dash, and ends before a comma, a bracket or the line. */
const value = (pattern: string): RegExp => new RegExp(String.raw`(?<=[:[,-]\s*)(?:${pattern})(?=\s*(?:[,\]}]|$))`);

/** What could be thousands. A share may well be 1.025, so one digit counts only in an exchange rate. */
const THOUSANDS = String.raw`(?:[1-9]\d\d?|(?<=rate: )[1-9])`;

/** What no program writes, so it is a slip in JSON too. */
const SLIPS = [
  value(String.raw`${THOUSANDS}\.\d\d0`),
  value(String.raw`\d+,0\d+`),
  // Some of its commas have a space after them, and these do not.
  value(String.raw`(?<=\d, )\d+,\d+|\d+,\d+(?=, \d)`),
];
const SLIPS_BY_HAND = [
  value(String.raw`${THOUSANDS}\.\d{3}`),
  value(String.raw`(?<=[:[]\s*)0,[1-9]\d*(?!\s*,\s*[\d.])`),
];

function isJson(text: string): boolean {
  try {
    return JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

/** Finds a number in the Indonesian style, which would be read as another: `16.655` as under 17, and `[0,4]` as two. */
export function numberSlipIn(text: string): Text | undefined {
  const slips = isJson(text) ? SLIPS : [...SLIPS, ...SLIPS_BY_HAND];
  for (const [index, line] of text.split('\n').entries()) {
    const bare = line
      .replace(/"[^"]*"|'[^']*'/g, '""')
      .replace(/(^|\s)#.*/s, '')
      .trimEnd();
    const found = slips.map((slip) => slip.exec(bare)?.[0]).find(Boolean);
    if (!found) continue;
    const [whole, part] = found.split(/[.,]/);
    const forms = found.includes('.')
      ? [whole + part, `${whole}.${part}`.replace(/\.?0+$/, '').replace(/\.\d{3}$/, '$&0')]
      : [part.length === 3 && whole !== '0' ? whole + part : `${whole}.${part}`, `${whole}, ${Number(part)}`];
    return {
      en: `Line ${index + 1}: ${found} can be read in two ways. Write ${forms[0]} or ${forms[1]}. Here a point marks decimals, and thousands have no mark.`,
      id: `Baris ${index + 1}: ${found} dapat dibaca dengan dua cara. Tulis ${forms[0]} atau ${forms[1]}. Di sini desimal ditandai titik, dan ribuan ditulis tanpa pemisah.`,
    };
  }
  return undefined;
}
