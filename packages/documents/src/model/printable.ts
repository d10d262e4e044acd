/** Without the characters that XML forbids, one of which would keep a whole file from opening. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}
