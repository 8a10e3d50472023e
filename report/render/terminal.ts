/** Plain text for a terminal of a given width. */
import picocolors from 'picocolors';
import stringWidth from 'string-width';
import type { Block, Fact, Outcome, Row, Table, Verdict } from '../document.ts';
import { formatNumber } from '../wording.ts';
import { entryText, isNumeric, oneLine, outcomeText, printable, spansOf, verdictFacts } from './parts.ts';

export interface Terminal {
  readonly colour: boolean;
  readonly columns?: number;
}

const MOST_ROWS = 30;
const MOST_MESSAGES = 5;
const MOST_MESSAGE_LINES = 6;
const GAP = '  ';

const tones = {
  reproduced: 'green',
  'reproduced in direction only': 'cyan',
  inconclusive: 'yellow',
  'not reproduced': 'red',
  'not testable here': 'dim',
} as const satisfies Record<Outcome, string>;

type Colours = ReturnType<typeof picocolors.createColors>;

export function renderTerminal(blocks: readonly Block[], terminal: Terminal): string {
  const colours = picocolors.createColors(terminal.colour);
  const parts = blocks.map((one) => block(one, widthOf(terminal), colours).join('\n'));
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function fitsTerminal(table: Table, terminal: Terminal): boolean {
  return table.rows.length <= MOST_ROWS && grid(table).every((line) => stringWidth(line) <= widthOf(terminal));
}

/** Prose is hard to read in longer lines. */
function widthOf({ columns }: Terminal): number {
  return Math.min(columns || 100, 120);
}

function block(content: Block, width: number, colours: Colours): string[] {
  switch (content.kind) {
    case 'paragraph':
      return wrap(content.text, width).map((line) => (content.role === 'warning' ? colours.yellow(line) : line));
    case 'table':
      return [
        colours.bold(oneLine(content.title)),
        ...(content.columns.at(-1)?.content === 'message' ? messages(content, width) : grid(content)),
        ...wrap(content.notes.join(' '), width).map((line) => colours.dim(line)),
      ];
    case 'figure':
      return [];
    case 'scoreboard':
      return content.verdicts.flatMap((one) => verdict(one, width, colours));
    case 'facts':
      return facts(content.facts, width);
  }
}

function grid({ columns, rows, summary }: Table): string[] {
  const texts = (row: Row): string[] => row.map((entry, index) => oneLine(entryText(entry, columns[index]!)));
  const head = columns.map((column) => oneLine(column.label));
  const body = rows.slice(0, MOST_ROWS).map(texts);
  const foot = summary ? [texts(summary)] : [];
  const widths = columns.map((_, index) =>
    Math.max(...[head, ...body, ...foot].map((row) => stringWidth(row[index]!))),
  );
  const spans = spansOf(columns).map(({ group = '', first, length }) => {
    const room = widths.slice(first, first + length).reduce((sum, width) => sum + width + GAP.length, -GAP.length);
    const text = oneLine(group);
    widths[first]! += Math.max(0, stringWidth(text) - room);
    return pad(text, room, true);
  });
  const line = (row: readonly string[]): string =>
    row.map((text, index) => pad(text, widths[index]!, isNumeric(columns[index]!))).join(GAP);
  const rule = line(widths.map((width) => '-'.repeat(width)));
  return [
    ...(columns.some((column) => column.group !== undefined) ? [spans.join(GAP)] : []),
    line(head),
    rule,
    ...body.map(line),
    ...more(rows.length - MOST_ROWS),
    ...foot.flatMap((row) => [rule, line(row)]),
  ].map((text) => text.trimEnd());
}

/** A table that ends in a message, which needs lines of its own. */
function messages({ rows }: Table, width: number): string[] {
  const shown = rows.slice(0, MOST_MESSAGES).flatMap((row) => {
    const lines = printable(String(row.at(-1)))
      .split('\n')
      .filter(Boolean);
    const kept = lines.length > MOST_MESSAGE_LINES ? [...lines.slice(0, MOST_MESSAGE_LINES), '…'] : lines;
    return [...wrap(row.slice(0, -1).join(' | '), width), ...kept.map((line) => `    ${line}`)];
  });
  return [...shown, ...more(rows.length - MOST_MESSAGES)];
}

function more(rows: number): string[] {
  return rows > 0 ? [`… and ${formatNumber(rows)} more in the report`] : [];
}

function verdict(one: Verdict, width: number, colours: Colours): string[] {
  const outcome = `${oneLine(outcomeText(one))}:`;
  const [first = '', ...rest] = wrap(`${outcome} ${one.claim}`, width - GAP.length);
  const brief = verdictFacts({ ...one, source: undefined, required: undefined });
  return [
    first.replace(outcome, () => colours[tones[one.outcome]](outcome)),
    ...[...rest, ...facts(brief, width - GAP.length)].map((line) => GAP + line),
  ];
}

function facts(all: readonly Fact[], width: number): string[] {
  const indent = Math.max(0, ...all.map(([name]) => name.length)) + GAP.length;
  return all.flatMap(([name, value]) =>
    wrap(value, width - indent).map((line, index) => (index === 0 ? name : '').padEnd(indent) + line),
  );
}

function pad(text: string, width: number, right: boolean): string {
  const space = ' '.repeat(Math.max(0, width - stringWidth(text)));
  return right ? space + text : text + space;
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && stringWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}
