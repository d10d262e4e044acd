import type { Builder } from '../builder.ts';
import { describedEnum } from '../types/enums.ts';

export type ExportFormat = 'CSV' | 'XLSX';

export const addExportFormat = (builder: Builder): ReturnType<typeof describedEnum<ExportFormat>> =>
  describedEnum<ExportFormat>(builder, 'ExportFormat', 'A file type for results.', {
    CSV: 'Comma-separated text, with a decimal point.',
    XLSX: 'An Excel workbook, which opens rightly under any regional settings.',
  });

/** `name` is a valuation's id, or a portfolio's followed by `-rejected`. */
export function downloadPath(
  name: string,
  format: ExportFormat | null | undefined,
  { detail, language }: { detail?: boolean; language?: string | null },
): string {
  const query = [detail && 'detail=true', language === 'ID' && 'language=id'].filter(Boolean).join('&');
  return `/downloads/${name}.${(format ?? 'CSV').toLowerCase()}${query && `?${query}`}`;
}
