import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { fixed } from '../numbers/format.ts';
import type { Grid } from './grid.ts';
import { useRowFocus } from './row-focus.ts';

/** Makes the first cell of each row a button. */
export interface RowChoice {
  readonly chosen?: number;
  readonly labelOf?: (row: number) => string;
  readonly onChoose: (row: number) => void;
}

interface Props {
  readonly grid: Grid;
  readonly label: string;
  readonly choice?: RowChoice;
  readonly flagged?: number;
}

/** The table's width in characters, if its titles wrap. Printing fits the type to it. */
function charactersAcross({ columns }: Grid, texts: readonly (readonly string[])[]): number {
  const widths = columns.map(({ title, isProse }, column) =>
    Math.max(
      ...title.split(' ').map(({ length }) => length),
      ...texts.map((row) => (isProse ? 30 : row[column].length)),
    ),
  );
  return widths.reduce((sum, width) => sum + width + 1.5, 0);
}

export function GridView({ grid, label, choice, flagged }: Props): JSX.Element {
  const { columns, rows } = grid;
  const frame = useRef<HTMLDivElement>(null);
  useRowFocus(frame, choice?.chosen, rows.length);
  const alignment = (column: number): string | undefined =>
    columns[column].isProse ? 'text prose' : columns[column].decimals === undefined ? 'text' : undefined;
  const texts = rows.map((cells, row) =>
    cells.map((cell, column) =>
      typeof cell === 'number' ? fixed(cell, grid.rowDecimals?.[row] ?? columns[column].decimals ?? 0) : (cell ?? ''),
    ),
  );
  return (
    // A region that scrolls must be reachable by keyboard, through its buttons or by itself.
    <div class="grid" ref={frame} tabIndex={choice ? undefined : 0}>
      <table aria-label={label} style={{ '--characters': String(charactersAcross(grid, texts)) }}>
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
          {texts.map(([first, ...rest], row) => (
            <tr key={row} class={row === flagged ? 'flagged' : row === choice?.chosen ? 'chosen' : undefined}>
              <th scope="row" class={alignment(0)}>
                {choice ? (
                  <button type="button" aria-label={choice.labelOf?.(row)} onClick={() => choice.onChoose(row)}>
                    {first}
                  </button>
                ) : (
                  first
                )}
              </th>
              {rest.map((cell, index) => (
                <td key={index} class={alignment(index + 1)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
