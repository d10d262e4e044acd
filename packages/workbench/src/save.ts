// The two ways in which results leave the page: as a file, and through the clipboard.

/** Time for the browser to start reading a file, before its memory is let go. */
const RELEASE_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MS);
}

/** A spreadsheet takes `html` where there is any, and other programs take `text`. */
export async function copyText(text: string, html?: string): Promise<void> {
  const flavors = Object.entries({ 'text/plain': text, ...(html && { 'text/html': html }) });
  if (navigator.clipboard?.write) {
    const blobs = flavors.map(([type, content]) => [type, new Blob([content], { type })]);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }

  // A page served over plain HTTP, as on a campus network, has no `navigator.clipboard`.
  const fill = (event: ClipboardEvent): void => {
    for (const [type, content] of flavors) event.clipboardData?.setData(type, content);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) throw new Error('The browser refused to copy.');
}
