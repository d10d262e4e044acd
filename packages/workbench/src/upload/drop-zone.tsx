import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { words } from '../words/language.ts';
import { FileButton } from './file-button.tsx';

interface Props {
  readonly formats: string;
  readonly onFile: (file: File) => void;
  readonly onPaste: () => void;
}

/** A file may be dropped anywhere on the page: one that missed the box would otherwise replace the page. */
export function DropZone({ formats, onFile, onPaste }: Props): JSX.Element {
  const { upload } = words();
  const [isOver, setOver] = useState(false);

  useLayoutEffect(() => {
    const events = ['dragover', 'dragleave', 'drop'] as const;
    function follow(event: DragEvent): void {
      const { dataTransfer, type } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      setOver(type === 'dragover');
      event.preventDefault();
      if (type === 'drop' && dataTransfer.files[0]) onFile(dataTransfer.files[0]);
    }
    for (const type of events) addEventListener(type, follow);
    return () => {
      for (const type of events) removeEventListener(type, follow);
    };
  }, [onFile]);

  return (
    <div class={isOver ? 'drop over' : 'drop'}>
      <p>{upload.drop}</p>
      <div class="actions">
        <FileButton label={upload.choose} onFile={onFile} />
        <button type="button" onClick={onPaste}>
          {upload.paste}
        </button>
      </div>
      <p class="help">{formats}</p>
    </div>
  );
}
