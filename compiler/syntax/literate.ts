// Literate Haskell in both styles (Haskell 2010 Report §10.4).
import type { Report } from '../source/diagnostic.ts';

type LineKind = 'bird' | 'code' | 'directive' | 'prose' | 'blank';

/** The program in a literate file, with every character on its own line and column. */
export function unlit(text: string, report: Report): string {
  const lines = text.split('\n');
  const kinds = classify(lines, report);
  kinds.forEach((kind, index) => {
    if (kind === 'bird' && (kinds[index - 1] === 'prose' || kinds[index + 1] === 'prose')) {
      report({ line: index + 1, column: 1 }, 'a line of program must be kept apart from commentary by a blank line');
    }
  });
  return lines
    .map((line, index) => {
      const kind = kinds[index];
      return kind === 'bird' ? ` ${line.slice(1)}` : kind === 'code' || kind === 'directive' ? line : '';
    })
    .join('\n');
}

function classify(lines: readonly string[], report: Report): LineKind[] {
  let openedOn: number | undefined;
  const kinds = lines.map((line, index): LineKind => {
    if (openedOn !== undefined) {
      if (!line.startsWith('\\end{code}')) return 'code';
      openedOn = undefined;
      return 'blank';
    }
    if (line.startsWith('>')) return 'bird';
    if (line.startsWith('#')) return 'directive';
    const trimmed = line.trim();
    if (trimmed === '\\begin{code}') openedOn = index + 1;
    else if (trimmed === '\\end{code}') report({ line: index + 1, column: 1 }, '`\\end{code}` has no `\\begin{code}`');
    else if (trimmed !== '') return 'prose';
    return 'blank';
  });
  if (openedOn !== undefined) report({ line: openedOn, column: 1 }, '`\\begin{code}` has no `\\end{code}`');
  if (!kinds.includes('bird') && !kinds.includes('code')) {
    report(
      { line: 1, column: 1 },
      'this literate file has no program: its lines start with `>`, or lie between `\\begin{code}` and `\\end{code}`',
    );
  }
  return kinds;
}
