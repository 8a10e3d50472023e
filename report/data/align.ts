/** Sets several quantities side by side, for the columns of a table or the series of a chart. */
import type { Quantity } from '../../results/presentation.ts';
import { levelsKey } from '../../results/record.ts';
import { summarise, type Summary, summaryNames } from '../statistics/summary.ts';
import { listOf } from '../wording.ts';
import type { Dataset } from './dataset.ts';
import { groupBy } from './group.ts';
import { lookupIn } from './lookup.ts';
import { evaluate, namesFor, type Point, programsOf } from './quantity.ts';

export interface AlignedRow {
  readonly label: string;
  readonly points: readonly (Point | undefined)[];
}

/** A claim's test has programs of its own. */
type Aligned = Quantity & { readonly programs?: readonly string[] };

/** A row for each place that any quantity has. A point that says less about its place serves every row that fits it. */
export function align(dataset: Dataset, quantities: readonly Aligned[], names?: readonly string[]): AlignedRow[] {
  const columns = quantities.map((quantity) =>
    groupBy(evaluate(dataset, quantity, programsOf(dataset, quantity.programs ?? names)), (point) => point.program),
  );
  const rows = [...new Set(columns.flatMap((column) => [...column.keys()]))].flatMap((program) => {
    const own = columns.map((column) => column.get(program) ?? []);
    const lookups = own.map((points) => lookupIn(points, (point) => point.place));
    const distinct = [...new Map(own.flat().map((point) => [levelsKey(point.place), point])).values()];
    const agreeing = lookupIn(distinct, (point) => point.place);
    return distinct
      .filter((row) => !agreeing(row.place).some((other) => other !== row && saysNoMore(row, other)))
      .map((row) => ({
        row,
        points: lookups.map((lookup) => lookup(row.place).find((point) => saysNoMore(point, row))),
      }));
  });
  const name = namesFor(
    dataset,
    rows.map(({ row }) => row),
  );
  return rows.map(({ row, points }) => ({ label: name(row), points }));
}

function saysNoMore(point: Point, other: Point): boolean {
  return Object.keys(point.place).every((key) => key in other.place);
}

export function valuesIn(rows: readonly AlignedRow[], column: number): number[] {
  return rows.flatMap((row) => row.points[column]?.value ?? []);
}

export interface Summaries {
  readonly values: readonly (number | undefined)[];
  readonly notes: readonly string[];
}

/** Over the rows that have a figure in every column that has any, so that the summaries can be compared. */
export function summariseRows(summary: Summary, rows: readonly AlignedRow[], columns: number): Summaries {
  const filled = Array.from({ length: columns }, (_, column) => valuesIn(rows, column).length > 0);
  const isWhole = ({ points }: AlignedRow): boolean =>
    points.every((point, column) => point?.value !== undefined || !filled[column]);
  const [whole, partial] = [rows.filter(isWhole), rows.filter((row) => !isWhole(row)).map((row) => row.label)];
  return {
    values: filled.map((_, column) => summarise(summary, valuesIn(whole, column))),
    notes: partial.length > 0 ? [`The ${summaryNames[summary]} leaves out ${listOf(partial)}.`] : [],
  };
}
