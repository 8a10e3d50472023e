/** Sorts a table by the column whose heading is pressed: upwards at first, and downwards when it is pressed again. */
import type { Entry, Table } from '../document.ts';
import { isNumeric, namesOf } from '../render/parts.ts';
import { choose, settingOf } from './address.ts';
import { blockIn } from './embedded.ts';

const collator = new Intl.Collator('en', { numeric: true });

/** Before a column's name in the address. */
const DOWNWARDS = '-';

/** For each figure, a function that puts its rows in the order that the address asks for. */
const sorters = new WeakMap<Element, () => void>();

export function sortAsInAddress(): void {
  for (const figure of document.querySelectorAll('figure')) sorters.get(figure)?.();
}

/** The parts of a continued table are sorted as one. */
export function makeSortable(figure: HTMLElement): void {
  const parts = [...figure.querySelectorAll('tbody')].map((body) => ({ body, rows: [...body.rows] }));
  if (!parts[0] || parts[0].rows.length < 2) return;
  const key = `sort.${figure.dataset['name']}`;
  const headings = [...figure.querySelectorAll<HTMLElement>('th[scope="col"]')];
  const columnOf = (heading: HTMLElement): number => Number(heading.dataset['column']);
  for (const heading of headings) {
    const button = document.createElement('button');
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener('click', () => {
      const name = columnNames(blockIn(figure) as Table)[columnOf(heading)]!;
      choose(key, settingOf(key) === name ? DOWNWARDS + name : name, 'replace');
    });
  }

  let shown = '';
  sorters.set(figure, () => {
    const wanted = settingOf(key) ?? '';
    if (wanted === shown) return;
    shown = wanted;
    const table = blockIn(figure) as Table;
    const downwards = wanted.startsWith(DOWNWARDS);
    const column = columnNames(table).indexOf(wanted.slice(downwards ? DOWNWARDS.length : 0));
    for (const heading of headings) {
      heading.ariaSort = columnOf(heading) !== column ? null : downwards ? 'descending' : 'ascending';
    }
    const order = column < 0 ? [...table.rows.keys()] : orderBy(table, column, downwards ? -1 : 1);
    for (const { body, rows } of parts) {
      body.replaceChildren();
      for (const index of order) body.append(rows[index]!);
    }
  });
}

/** By name and not by place, since another reference moves the columns. */
function columnNames({ columns }: Table): string[] {
  return [...namesOf(columns.map(({ name, group = '', label }) => ({ name, title: `${group} ${label}` }))).values()];
}

/** Rows that have no figure in the column come last either way. */
function orderBy({ columns, rows }: Table, column: number, direction: number): number[] {
  const numeric = isNumeric(columns[column]!);
  const isAbsent = (entry: Entry): boolean => numeric && typeof entry !== 'number';
  return [...rows.keys()].sort((first, second) => {
    const [a, b] = [rows[first]![column]!, rows[second]![column]!];
    if (isAbsent(a) || isAbsent(b)) return Number(isAbsent(a)) - Number(isAbsent(b));
    return direction * (numeric ? Number(a) - Number(b) : collator.compare(String(a), String(b)));
  });
}
