import { extentOf, type Mortality, type Rates } from '@cadangan/core';

interface Column {
  readonly header: string;
  at(age: number): number | undefined;
}

function columnsOf(name: string, rates: Rates | undefined): Column[] {
  if (!rates) return [];
  const { firstAge, qx, select } = rates;
  const period = extentOf({ unisex: rates }).selectPeriod;
  const selectColumns = Array.from({ length: period }, (_, year) => ({
    header: `${name === 'qx' ? '' : `${name}_`}select${year + 1}`,
    at: (age: number) => select?.qx[age - select.firstAge]?.[year],
  }));
  return [{ header: name, at: (age) => qx[age - firstAge] }, ...selectColumns];
}

/**
 * Clean CSV that reads back to the same table. In the row of age x, `qx` (or `male` and `female`) is the ultimate rate
 * at x, and `select1`, `select2`, ... are the rates by policy year of a life selected at x.
 */
export function tableAsCsv(mortality: Mortality): string {
  const { unisex, MALE, FEMALE } = mortality;
  const columns = [...columnsOf('qx', unisex), ...columnsOf('male', MALE), ...columnsOf('female', FEMALE)];
  const { firstAge, lastAge } = extentOf(mortality);
  const lastIssueAges = [unisex, MALE, FEMALE].map((rates) =>
    rates?.select ? rates.select.firstAge + rates.select.qx.length - 1 : 0,
  );
  const lines = [['age', ...columns.map(({ header }) => header)].join(',')];
  for (let age = firstAge; age <= Math.max(lastAge, ...lastIssueAges); age++) {
    lines.push([age, ...columns.map(({ at }) => at(age) ?? '')].join(','));
  }
  return `${lines.join('\n')}\n`;
}
