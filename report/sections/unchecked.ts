/** Marks the figures of runs whose output was compared with nothing, where no section on the method follows to say so. */
import type { Dataset } from '../data/dataset.ts';
import type { Table } from '../document.ts';
import { listOf } from '../wording.ts';

const MARK = '*';

/** A table whose rows are not programs gets only the note. */
export function markUnchecked(table: Table, { cells }: Dataset): Table {
  const unchecked = cells.filter(({ failure, records }) => !failure && records[0]!.checked === 'nothing');
  const labels = new Set(unchecked.map(({ workload }) => workload.label));
  if (labels.size === 0) return table;
  const isMarked = ([label]: Table['rows'][number]): boolean => labels.has(String(label));
  const note = `The output of ${listOf([...labels])} was compared with nothing, so it may be wrong.`;
  return {
    ...table,
    rows: table.rows.map((row) => (isMarked(row) ? [`${row[0]} ${MARK}`, ...row.slice(1)] : row)),
    notes: [...table.notes, table.rows.some(isMarked) ? `${MARK} ${note}` : note],
  };
}
