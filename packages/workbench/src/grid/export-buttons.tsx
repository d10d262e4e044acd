import type { JSX } from 'preact';
import { ActionButton } from '../layout/action-button.tsx';
import { decimalMark } from '../numbers/format.ts';
import { copyText, saveFile } from '../save.ts';
import { words } from '../words/language.ts';
import { type Grid, gridAsCsv, gridAsHtml, gridAsTsv } from './grid.ts';

export function ExportButtons({ grid, fileName }: { grid: Grid; fileName: string }): JSX.Element {
  const { app } = words();
  const saveCsv = (): void =>
    saveFile(`${fileName}.csv`, new Blob([gridAsCsv(grid, decimalMark())], { type: 'text/csv' }));
  const saveXlsx = async (): Promise<void> => {
    const { gridAsXlsx } = await import('./xlsx.ts');
    saveFile(`${fileName}.xlsx`, await gridAsXlsx(grid));
  };
  return (
    <div class="actions">
      <ActionButton
        action={() => copyText(gridAsTsv(grid, decimalMark()), gridAsHtml(grid, decimalMark()))}
        done={app.copied}
      >
        {app.copyForExcel}
      </ActionButton>
      <ActionButton title={app.saveAs('CSV')} action={saveCsv}>
        CSV
      </ActionButton>
      <ActionButton title={app.saveAs('XLSX')} action={saveXlsx}>
        XLSX
      </ActionButton>
    </div>
  );
}
