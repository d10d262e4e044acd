import type { ComponentChildren, JSX } from 'preact';
import { fixed } from '../numbers/format.ts';
import type { Cell, Grid } from './grid.ts';

interface Props {
  readonly grid: Grid;
  readonly label: string;
  /** Stands in for the text of a row's first cell. */
  readonly heading?: (row: number, text: string) => ComponentChildren;
  readonly rowClass?: (row: number) => string | undefined;
}

export function GridView({ grid: { columns, rows }, label, heading, rowClass }: Props): JSX.Element {
  const alignment = (column: number): string | undefined =>
    columns[column].isProse ? 'text prose' : columns[column].decimals === undefined ? 'text' : undefined;
  const text = (cell: Cell, column: number): string =>
    typeof cell === 'number' ? fixed(cell, columns[column].decimals ?? 0) : (cell ?? '');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard.
    <div class="grid" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ title }, column) => (
              <th key={column} scope="col" class={alignment(column)}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...rest], row) => (
            <tr key={row} class={rowClass?.(row)}>
              <th scope="row" class={alignment(0)}>
                {heading?.(row, text(first, 0)) ?? text(first, 0)}
              </th>
              {rest.map((cell, index) => (
                <td key={index} class={alignment(index + 1)}>
                  {text(cell, index + 1)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
