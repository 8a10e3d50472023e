// Two texts in two columns.
import stringWidth from 'string-width';

const GUTTER = ' | ';
const MOST_LINES = 30;

/** Long lines are folded, and a long text is cut short. */
export function sideBySide(texts: readonly [string, string], columns: number): string {
  const width = Math.floor((columns - GUTTER.length) / 2);
  const [left, right] = texts.map((text) => {
    const lines = text.split('\n').flatMap((line) => folded(line, width));
    return lines.length > MOST_LINES
      ? [...lines.slice(0, MOST_LINES), `... and ${lines.length - MOST_LINES} more lines`]
      : lines;
  });
  return Array.from({ length: Math.max(left!.length, right!.length) }, (_, index) => {
    const line = left![index] ?? '';
    return `${line}${' '.repeat(Math.max(0, width - stringWidth(line)))}${GUTTER}${right![index] ?? ''}`.trimEnd();
  }).join('\n');
}

function folded(line: string, width: number): string[] {
  const indent = ' '.repeat(Math.min(line.search(/\S|$/), Math.floor(width / 2)));
  const lines: string[] = [];
  for (const word of line.trim().split(' ')) {
    if (lines.length > 0 && stringWidth(`${lines.at(-1)} ${word}`) <= width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(`${indent}${lines.length > 0 ? '    ' : ''}${word}`);
  }
  return lines;
}
