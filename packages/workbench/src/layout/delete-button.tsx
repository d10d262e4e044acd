import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { words } from '../words/language.ts';

export function DeleteButton({
  label,
  question,
  onDelete,
}: {
  label?: string;
  question: string;
  onDelete: () => void;
}): JSX.Element {
  const { app } = words();
  const dialog = useRef<HTMLDialogElement>(null);
  function confirm(): void {
    dialog.current?.close();
    onDelete();
  }
  return (
    <>
      <button type="button" onClick={() => dialog.current?.showModal()}>
        {label ?? app.delete}
      </button>
      <dialog ref={dialog} aria-label={question}>
        <p>{question}</p>
        <div class="actions">
          <button type="button" onClick={() => dialog.current?.close()}>
            {app.cancel}
          </button>
          <button type="button" class="danger" onClick={confirm}>
            {app.deleteForGood}
          </button>
        </div>
      </dialog>
    </>
  );
}
