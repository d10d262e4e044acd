export interface PageRequest {
  readonly first: number;
  /** The key of the item that the page follows. */
  readonly after: number | null;
}

export interface Page<Item> {
  readonly items: readonly { readonly key: number; readonly node: Item }[];
  readonly hasNextPage: boolean;
}

/** A page from rows that were fetched with a limit of one more than `first`. An item's key is its serial. */
export function pageOfRows<Row extends { serial: number }, Item>(
  rows: readonly Row[],
  first: number,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const items = rows.slice(0, first).map((row) => ({ key: row.serial, node: itemOf(row) }));
  return { items, hasNextPage: rows.length > first };
}
