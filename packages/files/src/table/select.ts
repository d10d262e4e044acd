// Select rates, from columns by policy year.
import { MAX_AGE, type Note, type Rates, type SelectRates, warning } from '@cadangan/core';
import { listed } from '../messages.ts';
import { checkRate, checkSuccession, type Entry, refuseAt, span } from './rates.ts';

/** `years[k]` holds the values of policy year k + 1, with the issue age as each entry's age. */
type Years = readonly (readonly Entry[] | undefined)[];

/** One issue age's rates by policy year, up to the first 1. A row that lacks its first year cannot be entered. */
function selectRow(cells: readonly (Entry | undefined)[]): number[] {
  const row: number[] = [];
  if (!cells[0] || cells[0].isBlank) return row;
  const length = cells.findLastIndex((cell) => cell && !cell.isBlank) + 1;
  for (let year = 0; year < length && row.at(-1) !== 1 && cells[0].age + year <= MAX_AGE; year++) {
    const cell = cells[year];
    if (!cell || cell.isBlank) {
      refuseAt(cell ?? cells[0], {
        en: `the select rate of issue age ${cells[0].age} for policy year ${year + 1} is missing, though later years have one.`,
        id: `angka seleksi usia masuk ${cells[0].age} untuk tahun polis ke-${year + 1} kosong, padahal tahun sesudahnya terisi.`,
      });
    }
    row.push(checkRate(cell.value(), cell));
  }
  return row;
}

export function selectRates(years: Years): SelectRates | undefined {
  const byAge = Array.from(years, (entries) => new Map(span(entries ?? []).map((entry) => [entry.age, entry])));
  const firstYear = span(years[0] ?? []).filter(({ age }) => age <= MAX_AGE);
  if (firstYear.length === 0) return;
  for (let at = 1; at < firstYear.length; at++) checkSuccession(firstYear[at - 1], firstYear[at]);
  return {
    firstAge: firstYear[0].age,
    qx: firstYear.map(({ age }) => selectRow(byAge.map((entries) => entries.get(age)))),
  };
}

/** q[x]+k = 1 − l[x]+k+1 / l[x]+k, where the survivors after the last select year are the ultimate ones. */
export function ratesOfSurvivors(years: Years, ultimate: readonly Entry[]): Years {
  return years.map((entries, year) => {
    const isLast = year === years.length - 1;
    const following = new Map((isLast ? ultimate : (years[year + 1] ?? [])).map((entry) => [entry.age, entry]));
    return entries?.map((entry) => {
      const next = following.get(isLast ? entry.age + years.length : entry.age);
      function value(): number {
        const [alive, left] = [entry.value(), next?.value() ?? 0];
        if (alive > 0 && left >= 0 && left <= alive) return 1 - left / alive;
        return refuseAt(entry, {
          en: `${alive} alive cannot be followed a year later by ${left}.`,
          id: `${alive} orang hidup tidak mungkin menjadi ${left} setahun kemudian.`,
        });
      }
      return { ...entry, isBlank: entry.isBlank || !next || next.isBlank, value };
    });
  });
}

/** Names the issue ages whose select rates stop early, where the ultimate ones then take their place. */
export function missingSelectNotes({ firstAge, qx, select }: Rates): Note[] {
  if (!select) return [];
  const period = Math.max(...select.qx.map((row) => row.length));
  const ages = select.qx.flatMap((row, at) => {
    const age = select.firstAge + at;
    return row.length < period && row.at(-1) !== 1 && age + row.length < firstAge + qx.length ? [age] : [];
  });
  if (ages.length === 0) return [];
  return [
    warning(
      'SELECT_RATES_MISSING',
      `Some of the ${period} years of select rates are missing for issue ${ages.length === 1 ? 'age' : 'ages'} ${listed(ages)}, so the ultimate rates take their place.`,
      `Sebagian angka seleksi ${period} tahun tidak ada untuk usia masuk ${listed(ages)}, sehingga diganti dengan angka ultima.`,
    ),
  ];
}
