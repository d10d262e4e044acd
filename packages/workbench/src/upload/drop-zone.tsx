import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { words } from '../words/language.ts';

interface Props {
  readonly formats: string;
  readonly onFile: (file: File) => void;
  readonly onPaste: () => void;
}

/** A file may be dropped anywhere on the page: one that missed the box would otherwise replace the page. */
export function DropZone({ formats, onFile, onPaste }: Props): JSX.Element {
  const { upload } = words();
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const events = ['dragover', 'dragleave', 'drop'] as const;
    function follow(event: DragEvent): void {
      const { dataTransfer, type, target } = event;
      if (!dataTransfer?.types.includes('Files')) return;
      setOver(type === 'dragover');
      if (target instanceof HTMLInputElement && target.type === 'file') return;
      event.preventDefault();
      if (type === 'drop' && dataTransfer.files[0]) onFile(dataTransfer.files[0]);
    }
    for (const type of events) addEventListener(type, follow);
    return () => {
      for (const type of events) removeEventListener(type, follow);
    };
  }, [onFile]);

  function pick({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // The same file, corrected and chosen again, must count as a change.
    currentTarget.value = '';
    if (file) onFile(file);
  }
  return (
    <div class={isOver ? 'drop over' : 'drop'}>
      <p>{upload.drop}</p>
      <div class="actions">
        <button type="button" onClick={() => picker.current?.click()}>
          {upload.choose}
        </button>
        <button type="button" onClick={onPaste}>
          {upload.paste}
        </button>
      </div>
      <p class="help">{formats}</p>
      <input ref={picker} type="file" hidden onChange={pick} />
    </div>
  );
}
