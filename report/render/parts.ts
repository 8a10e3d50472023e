/** The wording and arrangement that all renderers share. */
import type { Block, Column, Document, Entry, Fact, Verdict } from '../document.ts';
import { capitalise, formatNumber, formatProbability } from '../wording.ts';

export function entryText(entry: Entry, { content }: Column): string {
  if (typeof entry === 'string') return entry;
  if (typeof content !== 'object') return formatNumber(entry);
  return content.probability ? formatProbability(entry, content.decimals) : formatNumber(entry, content.decimals);
}

export function isNumeric(column: Column): boolean {
  return typeof column.content === 'object';
}

export interface Span {
  readonly group?: string;
  readonly first: number;
  readonly length: number;
}

/** The runs of columns under one heading. A column without a group is a run of its own. */
export function spansOf(columns: readonly Column[]): Span[] {
  const starts = columns.flatMap(({ group }, index) =>
    group !== undefined && group === columns[index - 1]?.group ? [] : index,
  );
  return starts.map((first, index) => ({
    group: columns[first]!.group,
    first,
    length: (starts[index + 1] ?? columns.length) - first,
  }));
}

export function outcomeText({ outcome, size }: Verdict): string {
  return capitalise(size === undefined ? outcome : `${outcome} at size ${size}`);
}

export function oursText({ ours, basis }: Verdict): string | undefined {
  return ours && basis ? `${ours}; basis: ${basis}` : ours;
}

export function verdictFacts(verdict: Verdict): Fact[] {
  const { published, source, required, tolerance, explanation } = verdict;
  const facts = {
    Published: published,
    Ours: oursText(verdict),
    Required: required && [`${required}.`, tolerance].join(' ').trimEnd(),
    Why: explanation,
    Source: source,
  };
  return Object.entries(facts).flatMap(([name, value]): Fact[] => (value ? [[name, value]] : []));
}

/** Where a page has the claim at this index. */
export function claimAnchor(index: number): string {
  return `claim-${index + 1}`;
}

/** A chart of one point shows nothing that its table does not. It still has its files, which a paper may use. */
export function isShown(block: Block): boolean {
  if (block.kind !== 'figure') return true;
  const { chart } = block;
  if (chart.kind === 'dots') return chart.dots.length > 1;
  return new Set(chart.points.map((point) => point.series)).size < chart.points.length;
}

export function blocksOf(document: Document): Block[] {
  return [...document.opening, ...document.sections.flatMap((section) => section.blocks)];
}

/** File names that follow from the items' own names or titles, so that a figure keeps its name when another is added. */
export function namesOf<T extends { readonly name?: string; readonly title: string }>(
  items: readonly T[],
): Map<T, string> {
  const taken = new Set<string>();
  return new Map(
    items.map((item) => {
      const stem = slugOf(item.name ?? item.title);
      let name = stem;
      for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
      taken.add(name);
      return [item, name];
    }),
  );
}

export function slugOf(text: string): string {
  return (
    text
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 80) ?? 'untitled'
  );
}

/** The experiment's name, as the labels and macros of LaTeX have it. */
export function reportName(experiment: string | undefined): string {
  return experiment?.match(/[a-zA-Z0-9][\w.-]*/g)?.join('-') ?? 'results';
}

/** Without the control and direction characters by which a message could redraw a terminal or disguise itself. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]|[\p{Bidi_Control}\uFFFE\uFFFF]/gu, '\uFFFD');
}

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, ' ').trim();
}
