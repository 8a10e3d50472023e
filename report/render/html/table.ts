/** A table as HTML, with its unrounded figures for the page's script, which sorts it and offers it for download. */
import type { Column, Row, Table } from '../../document.ts';
import { splitToFit } from '../../sections/split.ts';
import { count } from '../../wording.ts';
import { entryText, isNumeric, spansOf } from '../parts.ts';
import { captioned, classes, escape, inertJson, lines, link } from './markup.ts';

/** A longer table starts folded, so that it does not bury the rest of the page. */
const MOST_OPEN_ROWS = 60;

/** Text is kept on one line up to this many characters. */
const LONGEST_UNBROKEN = 20;

/** The parts of a table that is continued are one figure. */
export function tableHtml(table: Table, name: string): string {
  const parts = splitToFit(table).map((part) => partHtml(part, table.columns));
  const body = parts.join('\n<p class="continued">Continued</p>\n');
  const folded = table.folded || table.rows.length > MOST_OPEN_ROWS;
  const shown = folded
    ? lines(`<details><summary>${count(table.rows.length, 'row')}</summary>`, body, '</details>')
    : body;
  return captioned(
    [(folded || parts.length > 1) && 'long', table.fixed && 'fixed'],
    { ...table, name },
    shown + inertJson(table),
  );
}

function partHtml({ title, columns, rows, summary, links }: Table, all: readonly Column[]): string {
  const spans = spansOf(columns);
  const starts = new Set(spans.flatMap(({ group, first }) => (group === undefined ? [] : first)));
  const classesOf = columns.map((column, index) =>
    [
      isNumeric(column) ? 'n' : column.content === 'message' && 'message',
      (starts.has(index) || (index > 0 && isNumeric(columns[index - 1]!) && !isNumeric(column))) && 'first',
    ].filter(Boolean),
  );
  const groups = spans.map(({ group, length }) =>
    group === undefined ? '<td></td>' : `<th colspan="${length}" class="group"><span>${escape(group)}</span></th>`,
  );
  const heads = columns.map(
    (column, index) =>
      `<th scope="col"${classes(...classesOf[index]!)} data-column="${all.indexOf(column)}">${escape(column.label)}</th>`,
  );
  return lines(
    `<div class="scroll" tabindex="0" role="group" aria-label="${escape(title)}">`,
    `<table${classes(columns.length > 7 && 'dense')}>`,
    '<thead>',
    starts.size > 0 && `<tr>${groups.join('')}</tr>`,
    `<tr>${heads.join('')}</tr>`,
    '</thead>',
    `<tbody>\n${rows.map((row, index) => rowHtml(row, columns, classesOf, links?.[index])).join('\n')}\n</tbody>`,
    summary && `<tfoot>${rowHtml(summary, columns, classesOf)}</tfoot>`,
    '</table>',
    '</div>',
  );
}

function rowHtml(
  row: Row,
  columns: readonly Column[],
  classesOf: readonly (string | false)[][],
  path?: readonly string[],
): string {
  const cells = row.map((entry, index) => {
    const column = columns[index]!;
    const text = entryText(entry, column);
    const wraps = column.content === 'text' && text.length > LONGEST_UNBROKEN && 'wrap';
    if (index === 0) return `<th scope="row"${classes(wraps)}>${path ? link({ text, path }) : escape(text)}</th>`;
    const absent = isNumeric(column) && typeof entry === 'string' && 'absent';
    return `<td${classes(...classesOf[index]!, wraps, absent)}>${escape(text)}</td>`;
  });
  return `<tr>${cells.join('')}</tr>`;
}
