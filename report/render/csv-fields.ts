/** The syntax of a CSV file. The page uses it too. */

export type Field = string | number | undefined;

export function line(fields: readonly Field[]): string {
  return fields.map(field).join(',');
}

/** A spreadsheet runs text that starts like a formula, even inside quotes. An apostrophe keeps it text. */
export function field(value: Field): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
