/** One metric as tables with a row for each program. */
import { commonReference, type Comparison, type Pair, ratioOf } from '../data/comparison.ts';
import { entryAt, type Grid, type GridVariant, nameOf, samplesAt, titleOf } from '../data/grid.ts';
import type { Column, Row, Table } from '../document.ts';
import { summarise } from '../statistics/summary.ts';
import { decimalsApart, decimalsFor, decimalsForRatios, numbersIn, withUnit } from '../wording.ts';
import { summaryNotes } from './summary-tables.ts';

/** Past this many columns of numbers, values and ratios get a table each; past that, each cell gets a row. */
const MOST_COLUMNS = 10;

type Body = Pick<Table, 'columns' | 'rows' | 'summary'>;

/** The last table is the one with the ratios. */
export function tablesByProgram(comparison: Comparison): Table[] {
  const { grid, pairs, included } = comparison;
  const { variants } = grid;
  // A table without a summary leaves the notes to the table by variant, if there is one.
  const isSummarisedElsewhere = pairs.length > 1 && included.length > 0;
  const table = (body: Body, ...part: string[]): Table => ({
    kind: 'table',
    name: nameOf(grid, ...part),
    title: `${[titleOf(grid), ...part].join(' as ')}, by program`,
    ...body,
    notes: [...(body.summary || !isSummarisedElsewhere ? summaryNotes(comparison) : []), ...timingNotes(grid)],
  });
  if (variants.length > MOST_COLUMNS) return [table(rowForEachCell(comparison))];
  if (variants.length + pairs.length < MOST_COLUMNS) return [table(columnForEach(comparison, variants, pairs))];
  return [table(columnForEach(comparison, variants, [])), table(columnForEach(comparison, [], pairs), 'ratios')];
}

function columnForEach({ grid, included }: Comparison, variants: readonly GridVariant[], pairs: readonly Pair[]): Body {
  const heading = withUnit(grid.metric.label, grid.metric.unit);
  const rows = grid.rows.map((row) => [
    row.label,
    ...variants.map((variant) => entryAt(row, variant)),
    ...pairs.map((pair) => ratioOf(row, pair) ?? ''),
  ]);
  const summary = ['Geometric mean', ...variants.map(() => ''), ...pairs.map((pair) => pair.geomean ?? '')];
  const content = {
    decimals: decimalsOfValues(
      grid,
      rows.map((row) => numbersIn([row], 1, 1 + variants.length)),
    ),
  };
  const compared = [...rows, summary].map((row) => numbersIn([row], 1 + variants.length));
  const fewest = pairs.map((_, index) =>
    decimalsForRatios(numbersIn(rows, 1 + variants.length + index, 2 + variants.length + index)),
  );
  const apart = decimalsOfRatios(Math.min(...fewest), compared);
  const ratioColumns = pairs.map(({ variant: { label }, against }, index): Column => {
    const decimals = grid.precision.ratio ?? Math.max(fewest[index]!, apart);
    return { name: `${label}-ratio`, label, group: `Relative to ${against}`, content: { decimals } };
  });
  return {
    columns: [
      { label: 'Program', content: 'text' },
      ...variants.map(({ label }) =>
        grid.alone ? { name: 'value', label: heading, content } : { name: label, label, group: heading, content },
      ),
      ...ratioColumns,
    ],
    rows,
    summary: pairs.length > 0 && included.length > 0 && rows.length > 1 ? summary : undefined,
  };
}

function rowForEachCell({ grid, pairs }: Comparison): Body {
  const pairOf = new Map(pairs.map((pair) => [pair.variant, pair]));
  const rows = grid.rows.flatMap((row) =>
    grid.variants.map((variant): Row => {
      const pair = pairOf.get(variant);
      return [row.label, variant.label, entryAt(row, variant), (pair && ratioOf(row, pair)) ?? ''];
    }),
  );
  const { label, unit } = grid.metric;
  const ratios = numbersIn(rows, 3);
  return {
    columns: [
      { label: 'Program', content: 'text' },
      { label: 'Variant', content: 'text' },
      {
        name: 'value',
        label: withUnit(label, unit),
        content: { decimals: decimalsOfValues(grid, [numbersIn(rows, 2, 3)]) },
      },
      {
        name: 'ratio',
        label: `Relative to ${commonReference(pairs) ?? 'its reference'}`,
        content: { decimals: grid.precision.ratio ?? decimalsOfRatios(decimalsForRatios(ratios), [ratios]) },
      },
    ],
    rows,
  };
}

/** The digits of a timing beyond the third are noise. */
function decimalsOfValues({ metric, precision }: Grid, rows: readonly number[][]): number {
  return precision.value ?? decimalsApart(decimalsFor(rows.flat()), metric.exact ? rows : []);
}

/** A row's ratios are compared with each other and with 1. Those of different rows matter less, and get one more digit. */
function decimalsOfRatios(least: number, rows: readonly number[][]): number {
  if (least === Infinity) return 0;
  return Math.max(
    decimalsApart(
      least,
      rows.map((row) => [1, ...row]),
    ),
    decimalsApart(least, [rows.flat()], 1),
  );
}

function timingNotes({ metric, rows, variants }: Grid): string[] {
  if (metric.exact) return [];
  const counts = rows.flatMap((row) => variants.map((variant) => samplesAt(row, variant).length)).filter(Boolean);
  const [least, most] = (['min', 'max'] as const).map((summary) => summarise(summary, counts));
  if (most === 1) return ['Each figure was measured once, and may differ from run to run.'];
  return [`Each figure is the median of ${least === most ? most : `${least} to ${most}`} timings.`];
}
