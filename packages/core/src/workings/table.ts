import type { Text } from '../text.ts';
import type { Quantity } from './quantity.ts';

/** A table of a method's own, for the documents. An entry may refer to any other. */
export interface WorkingTable {
  /** A yearly table of a few columns joins that of the reserves, and its title is not shown. */
  readonly title: Text;
  /** Default: 1. The first row is at issue. */
  readonly rowsAYear?: number;
  readonly columns: readonly {
    readonly label: Text;
    readonly symbol: string;
    readonly entries: readonly (Quantity | null)[];
  }[];
}
