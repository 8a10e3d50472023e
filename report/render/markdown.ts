/** GitHub-flavoured Markdown, with each figure as an SVG file beside it. */
import { drawCharts } from '../charts/svg.ts';
import type { Block, Document, Fact, Figure, Profile, Row, Table, Verdict } from '../document.ts';
import type { OutputFile } from '../formats.ts';
import { heapSheet } from './heap-panels.ts';
import { blocksOf, entryText, isNumeric, isShown, namesOf, oneLine, outcomeText, verdictFacts } from './parts.ts';

export async function renderMarkdown(document: Document): Promise<OutputFile[]> {
  const figures = blocksOf(document).filter((one) => one.kind === 'figure');
  const drawings = await drawCharts(figures, ['wide']);
  const paths = new Map([...namesOf(figures)].map(([figure, name]) => [figure, `figures/${name}.svg`]));
  const profiles = document.sections.flatMap((section) => section.profiles ?? []);
  const heaps = new Map([...namesOf(profiles)].map(([profile, name]) => [profile, `heap/${name}.svg`]));
  const parts = [
    `# ${escape(document.title)}`,
    ...document.opening.flatMap((one) => block(one, paths)),
    ...document.sections.flatMap(({ title, blocks, profiles = [] }) => [
      `## ${escape(title)}`,
      ...blocks.filter(isShown).flatMap((one) => block(one, paths)),
      ...profiles.flatMap((one) => profile(one, heaps.get(one)!)),
    ]),
  ];
  return [
    { path: 'report.md', content: `${parts.join('\n\n')}\n` },
    ...[...paths].map(([figure, path]) => ({ path, content: `${drawings.get(figure.chart)!.wide}\n` })),
    ...[...heaps].flatMap(([{ heap }, path]) => (heap ? { path, content: `${heapSheet(heap)}\n` } : [])),
  ];
}

function profile({ title, blocks, heap }: Profile, path: string): string[] {
  return [
    `### ${escape(title)}`,
    ...blocks.flatMap((one) => (one.kind === 'table' ? captioned(one, table(one), '####') : escape(one.text))),
    ...(heap ? captioned(heap, `![${escape(heap.title)}](${path})`, '####') : []),
  ];
}

function block(content: Block, paths: ReadonlyMap<Figure, string>): string[] {
  switch (content.kind) {
    case 'paragraph':
      return [content.role === 'warning' ? `> ${escape(content.text)}` : escape(content.text)];
    case 'table':
      return captioned(content, table(content));
    case 'figure':
      return captioned(content, `![${escape(content.title)}](${paths.get(content)})`);
    case 'scoreboard':
      return content.verdicts.flatMap(verdict);
    case 'facts':
      return [facts(content.facts)];
  }
}

function captioned({ title, notes }: Pick<Table, 'title' | 'notes'>, body: string, level = '###'): string[] {
  return [`${level} ${escape(title)}`, body, ...(notes.length > 0 ? [escape(notes.join(' '))] : [])];
}

function table({ columns, rows, summary }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const texts = (row: Row): string[] =>
    row.map((entry, index) => (typeof entry === 'string' ? escape(entry) : entryText(entry, columns[index]!)));
  return [
    line(columns.map(({ group, label }) => escape(group === undefined ? label : `${group}: ${label}`))),
    line(columns.map((column) => (isNumeric(column) ? '--:' : '---'))),
    ...rows.map((row) => line(texts(row))),
    ...(summary ? [line(texts(summary).map((text) => text && `**${text}**`))] : []),
  ].join('\n');
}

function verdict(one: Verdict): string[] {
  return [`**${escape(outcomeText(one))}.** ${escape(one.claim)}`, facts(verdictFacts(one))].filter(Boolean);
}

function facts(all: readonly Fact[]): string {
  return all.map(([name, value]) => `- ${escape(name)}: ${escape(value)}`).join('\n');
}

/** Escapes what is markup anywhere, then what is markup only at the start of a line, then what becomes a link. */
function escape(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]<>|&~$#@]/g, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, '\\$&')
    .replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&');
}
