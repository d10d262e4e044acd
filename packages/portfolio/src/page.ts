import type { Page } from '@cadangan/core';

/** A page from rows that were fetched with a limit of one more than `first`. An item's key is its serial. */
export function pageOfRows<Row extends { serial: number }, Item>(
  rows: readonly Row[],
  first: number,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const items = rows.slice(0, first).map((row) => ({ key: row.serial, node: itemOf(row) }));
  return { items, hasNextPage: rows.length > first };
}
