// The first rows of a file, with the field that each column will fill.
import type { JSX } from 'preact';
import { words } from '../words/language.ts';
import { withColumn } from './answers.ts';
import type { Source } from './draft.ts';
import { fieldName, type Preview } from './preview.ts';

const ROWS_SHOWN = 6;

interface Props {
  readonly preview: Preview;
  readonly source: Source;
  readonly onAnswer: (answer: Source) => void;
}

export function FileView({
  preview: { rows, columns, fields, headerRow, sheet },
  source,
  onAnswer,
}: Props): JSX.Element | null {
  const { upload } = words();
  if (rows.length === 0) return null;
  const shown = rows.slice(0, rows.findIndex(({ number }) => number === headerRow) + 1 + ROWS_SHOWN);
  return (
    <div class="grid file">
      <table aria-label={upload.firstRows}>
        <thead>
          <tr>
            <th scope="col" class="text">
              {sheet ?? upload.row}
            </th>
            {columns.map(({ letter, header, fields: filled }) => (
              <th key={letter} scope="col" class="text">
                <select
                  aria-label={upload.fills(header)}
                  class={filled.length === 0 ? 'unused' : undefined}
                  value={filled[0] ?? ''}
                  onChange={({ currentTarget }) => onAnswer(withColumn(source, header, filled, currentTarget.value))}
                >
                  <option value="">{upload.unused}</option>
                  {[...new Set([...fields, ...filled])].map((field) => (
                    <option key={field} value={field}>
                      {fieldName(field)}
                    </option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ number, cells }) => (
            <tr key={number} class={number === headerRow ? 'chosen' : undefined}>
              <th scope="row">{number}</th>
              {cells.map((cell, at) => (
                <td key={columns[at].letter} class="text">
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
