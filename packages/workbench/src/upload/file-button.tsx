import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

/** In place of the browser's own control, which speaks the browser's language and not the page's. */
export function FileButton({ label, onFile }: { label: string; onFile: (file: File) => void }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  function pick({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // The same file, corrected and chosen again, must count as a change.
    currentTarget.value = '';
    if (file) onFile(file);
  }
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input ref={picker} type="file" hidden onChange={pick} />
    </>
  );
}
