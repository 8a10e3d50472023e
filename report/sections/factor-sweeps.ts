/** A metric against each factor whose values are numbers, such as a parameter of a machine or the size of the heap. */
import { levelsKey } from '../../results/record.ts';
import { type Grid, type GridRow, type GridVariant, valueAt } from '../data/grid.ts';
import { groupBy } from '../data/group.ts';
import { describeLevels, labelVariants } from '../data/labels.ts';
import { keeping } from '../data/lookup.ts';
import type { Figure } from '../document.ts';
import { summarise } from '../statistics/summary.ts';
import { count } from '../wording.ts';
import { sweepFigures } from './sweeps.ts';

export function factorFigures(grid: Grid): Figure[] {
  return grid.factors.flatMap((factor) => {
    const levels = [...new Set(grid.variants.flatMap(({ levels }) => levels[factor] ?? []))];
    if (!levels.every((level) => typeof level === 'number')) return [];
    const drawn = (of: Grid): Figure[] =>
      sweepFigures(
        along(
          of,
          factor,
          levels.toSorted((a, b) => a - b),
        ),
        (_, other) => other !== factor,
      );
    const byProgram = drawn(grid);
    return byProgram.length > 0 ? byProgram : drawn(meanOf(grid));
  });
}

/** The same figures, with the factor as a swept parameter. A variant that does not read it is level throughout. */
function along(grid: Grid, factor: string, levels: readonly number[]): Grid {
  const rest = ({ levels }: GridVariant): GridVariant['levels'] => keeping(levels, (key) => key !== factor);
  const lines = [...groupBy(grid.variants, (variant) => levelsKey(rest(variant))).values()];
  const labels = labelVariants(
    lines.map(([first]) => rest(first!)),
    grid.levelLabels,
  );
  const rowAt = (row: GridRow, level: number): GridRow => ({
    label: row.label,
    program: describeLevels(row.program, row.parameters),
    parameters: { [factor]: level },
    readings: lines.map((line) => {
      const variant = line.find(({ levels }) => (levels[factor] ?? level) === level);
      return variant ? row.readings[variant.index]! : 'not run';
    }),
  });
  return {
    ...grid,
    variants: lines.map(([first], index) => ({ index, levels: rest(first!), label: labels[index]! })),
    rows: grid.rows.flatMap((row) => levels.map((level) => rowAt(row, level))),
  };
}

/** One row for all the programs that have a figure in every variant, where there are too many for a chart each. */
function meanOf(grid: Grid): Grid {
  const whole = grid.rows.filter((row) => grid.variants.every((variant) => (valueAt(row, variant) ?? 0) > 0));
  const program = `geometric mean of ${count(whole.length, 'workload')}`;
  const readings = grid.variants.map(
    (variant) =>
      summarise(
        'geomean',
        whole.map((row) => valueAt(row, variant)!),
      ) ?? 'not run',
  );
  return { ...grid, rows: [{ label: program, program, parameters: {}, readings }] };
}
