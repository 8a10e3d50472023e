/** One page that needs no network, no script and no other file. */
import { readFileSync } from 'node:fs';
import { drawCharts, type Drawings } from '../charts/svg.ts';
import type { Block, Column, Document, Fact, Figure, Row, Section, Table, Verdict } from '../document.ts';
import { count } from '../wording.ts';
import { blocksOf, entryText, isNumeric, outcomeText, printable, spansOf, verdictFacts } from './parts.ts';

/** A longer table starts folded, so that it does not bury the rest of the page. */
const MOST_OPEN_ROWS = 60;

/** A row's name is kept on one line up to this many characters. */
const LONGEST_UNBROKEN = 20;

const marks: Readonly<Record<Verdict['outcome'], string>> = {
  reproduced: '✓',
  'not reproduced': '✗',
  'not testable here': '–',
};

export async function renderHtml(document: Document): Promise<string> {
  const drawings = await drawCharts(blocksOf(document), ['narrow', 'wide']);
  const style = readFileSync(new URL('page.css', import.meta.url), 'utf8');
  return lines(
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    '<link rel="icon" href="data:,">',
    `<title>${escape(document.title)}</title>`,
    `<style>\n${style}</style>`,
    '</head>',
    '<body>',
    '<main>',
    `<h1>${escape(document.title)}</h1>`,
    ...document.opening.map((one) => block(one, drawings)),
    ...document.sections.map((one) => section(one, drawings)),
    '</main>',
    '</body>',
    '</html>\n',
  );
}

function section({ title, link, blocks }: Section, drawings: Drawings): string {
  return lines(
    '<section>',
    `<h2>${escape(title)}</h2>`,
    ...blocks.map((one) => block(one, drawings)),
    link && `<p><a href="${escape(link.path.map(encodeURIComponent).join('/'))}">${escape(link.text)}</a></p>`,
    '</section>',
  );
}

function block(content: Block, drawings: Drawings): string {
  switch (content.kind) {
    case 'paragraph':
      return `<p${classes(content.role)}>${escape(content.text)}</p>`;
    case 'table':
      return table(content);
    case 'figure':
      return figure(content, drawings);
    case 'scoreboard':
      return lines('<ol class="scoreboard">', ...content.verdicts.map(verdict), '</ol>');
    case 'facts':
      return facts(content.facts);
  }
}

function table({ title, columns, rows, summary, notes }: Table): string {
  const spans = spansOf(columns);
  const starts = new Set(spans.flatMap(({ group, first }) => (group === undefined ? [] : first)));
  const classOf = (column: Column, index: number, absent = false): string =>
    classes(
      isNumeric(column) ? 'n' : column.content === 'message' && 'message',
      starts.has(index) && 'first',
      absent && 'absent',
    );
  const row = (entries: Row): string => {
    const cells = entries.map((entry, index) => {
      const column = columns[index]!;
      const text = escape(entryText(entry, column));
      if (index === 0) return `<th scope="row"${classes(text.length > LONGEST_UNBROKEN && 'wrap')}>${text}</th>`;
      return `<td${classOf(column, index, isNumeric(column) && typeof entry === 'string')}>${text}</td>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  };
  const groups = spans.map(({ group, length }) =>
    group === undefined ? '<td></td>' : `<th colspan="${length}" class="group"><span>${escape(group)}</span></th>`,
  );
  const body = lines(
    `<div class="scroll" tabindex="0" role="region" aria-label="${escape(title)}">`,
    `<table${classes(columns.length > 7 && 'dense')}>`,
    '<thead>',
    starts.size > 0 && `<tr>${groups.join('')}</tr>`,
    `<tr>${columns.map((column, index) => `<th scope="col"${classOf(column, index)}>${escape(column.label)}</th>`).join('')}</tr>`,
    '</thead>',
    `<tbody>\n${rows.map(row).join('\n')}\n</tbody>`,
    summary && `<tfoot>${row(summary)}</tfoot>`,
    '</table>',
    '</div>',
  );
  const long = rows.length > MOST_OPEN_ROWS;
  const shown = long ? lines(`<details><summary>${count(rows.length, 'row')}</summary>`, body, '</details>') : body;
  return captioned(long && 'long', title, shown, notes);
}

function figure({ title, chart, notes }: Figure, drawings: Drawings): string {
  const { narrow, wide } = drawings.get(chart)!;
  const drawing = `<div role="img" aria-label="${escape(title)}"><div class="narrow">${narrow}</div><div class="wide">${wide}</div></div>`;
  return captioned('chart', title, drawing, notes);
}

function captioned(kind: string | false, title: string, body: string, notes: readonly string[]): string {
  return lines(
    `<figure${classes(kind)}>`,
    `<figcaption>${escape(title)}</figcaption>`,
    body,
    notes.length > 0 && `<p class="note">${escape(notes.join(' '))}</p>`,
    '</figure>',
  );
}

function verdict(one: Verdict): string {
  return lines(
    `<li class="${one.outcome.replaceAll(' ', '-')}">`,
    `<p class="outcome"><span aria-hidden="true">${marks[one.outcome]}</span> ${escape(outcomeText(one))}</p>`,
    `<p class="claim">${escape(one.claim)}</p>`,
    facts(verdictFacts(one)),
    '</li>',
  );
}

function facts(all: readonly Fact[]): string {
  return lines('<dl>', ...all.map(([name, value]) => `<dt>${escape(name)}</dt><dd>${escape(value)}</dd>`), '</dl>');
}

type Optional = string | false | undefined;

function lines(...parts: Optional[]): string {
  return parts.filter(Boolean).join('\n');
}

function classes(...names: Optional[]): string {
  const list = names.filter(Boolean).join(' ');
  return list && ` class="${list}"`;
}

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => entities[character]!);
}
