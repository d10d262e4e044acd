import writeExcelFile from 'write-excel-file/universal';
import type { Grid } from './grid.ts';

export function gridAsXlsx({ columns, rows }: Grid): Promise<Blob> {
  const header = columns.map(({ title }) => ({ value: title, type: String, fontWeight: 'bold' as const }));
  const formats = columns.map(({ decimals }) => (decimals ? `#,##0.${'0'.repeat(decimals)}` : '0'));
  const body = rows.map((row) =>
    row.map((value, column) => {
      if (value === null) return null;
      return typeof value === 'number' ? { value, type: Number, format: formats[column] } : { value, type: String };
    }),
  );
  const widths = columns.map(({ title, decimals }) => ({ width: Math.max(title.length + 3, decimals ? 19 : 8) }));
  return writeExcelFile([header, ...body], { columns: widths, stickyRowsCount: 1 }).toBlob();
}
