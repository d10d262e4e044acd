import type { Text } from '@cadangan/core';

export const asText = (text: string | Text): Text => (typeof text === 'string' ? { en: text, id: text } : text);

/** With no label, `paidUpMaintenance` reads "Paid up maintenance". */
export function labelOf({ name, label }: { readonly name: string; readonly label?: Text }): Text {
  return asText(
    label ?? name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
  );
}
