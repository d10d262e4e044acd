import type { JSX } from 'preact';
import { download } from '../api/client.ts';
import { ActionButton } from '../layout/action-button.tsx';
import { saveFile } from '../save.ts';
import { words } from '../words/language.ts';

export function DownloadButton({ format, path }: { format: string; path: string | null }): JSX.Element | null {
  if (!path) return null;
  return (
    <ActionButton action={async () => saveFile(...(await download(path)))}>
      {words().valuation.download(format)}
    </ActionButton>
  );
}
