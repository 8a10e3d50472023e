// Standard output, for the commands whose output is for people.
import pc from 'picocolors';
import stringWidth from 'string-width';

/** picocolors would also colour the logs of CI, which people search and programs read. */
const colour = pc.isColorSupported && (process.stdout.isTTY || Boolean(process.env.FORCE_COLOR));

export const terminal = { colour, columns: process.stdout.columns || undefined };
export const paint = pc.createColors(colour);

export function print(text = ''): void {
  process.stdout.write(`${text}\n`);
}

/** A user's text, with nothing in it that a terminal would obey. */
export function harmless(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Rows with their columns lined up. Those in `numeric` are set to the right. */
export function aligned(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string {
  const cells = rows.map((row) => row.map(harmless));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((text, column) => (widths[column] = Math.max(widths[column] ?? 0, stringWidth(text))));
  const padded = (text: string, column: number): string => {
    const padding = ' '.repeat(widths[column]! - stringWidth(text));
    return numeric.includes(column) ? padding + text : text + padding;
  };
  return cells.map((row) => `  ${row.map(padded).join('  ')}`.trimEnd()).join('\n');
}
