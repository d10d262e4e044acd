import type { Text } from '@cadangan/core';

export const asText = (text: string | Text): Text => (typeof text === 'string' ? { en: text, id: text } : text);

/** With no label, `expenses.paidUpMaintenance` reads "Paid up maintenance". */
export function labelOf({ name, label }: { readonly name: string; readonly label?: Text }): Text {
  const own = name.slice(name.lastIndexOf('.') + 1);
  return asText(
    label ?? own[0].toUpperCase() + own.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
  );
}
