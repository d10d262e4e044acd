/** Text as written, or the number in a workbook's cell. */
export type Cell = string | number;
