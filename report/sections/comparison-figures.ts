/** One metric as charts of markers. Which chart depends on how much there is to show. */
import { dotChart, type DotRow, MOST_ROWS, MOST_SERIES } from '../charts/layout.ts';
import { commonReference, type Comparison, type Pair, ratioOf } from '../data/comparison.ts';
import { type Grid, isRepeated, nameOf, titleOf, valueAt } from '../data/grid.ts';
import type { DotChart, Figure } from '../document.ts';
import { CONFIDENCE } from '../statistics/confidence.ts';
import { formatNumber, withUnit } from '../wording.ts';
import { isChartedAsSweep, onBars, timingInterval } from './sweeps.ts';

/** With more variants than this, a chart by program is a cloud of markers, and one by variant says more. */
const MOST_PAIRS = 4;

/** The figures themselves, where there are no ratios to show or where they have intervals. */
export function valueFigures(grid: Grid): Figure[] {
  const { metric, variants, rows } = grid;
  const fits = rows.length * variants.length > 1 && rows.length <= MOST_ROWS && variants.length <= MOST_SERIES;
  if (!fits || isChartedAsSweep(grid) || (variants.length > 1 && !isRepeated(grid))) return [];
  const chart = dotChart(
    { title: withUnit(metric.label, metric.unit), ratio: false },
    variants.map((variant) => variant.label),
    rows.map((row) => ({
      label: row.label,
      values: variants.map((variant) => valueAt(row, variant)),
      intervals: variants.map((variant) => timingInterval(row, variant)),
    })),
  );
  return chart ? [{ kind: 'figure', name: nameOf(grid), title: titleOf(grid), chart, notes: onBars(grid) }] : [];
}

export function ratioFigures(comparison: Comparison): Figure[] {
  const { grid, pairs } = comparison;
  if (pairs.length === 0 || isChartedAsSweep(grid)) return [];
  const fits = grid.rows.length <= MOST_ROWS && pairs.length <= MOST_PAIRS;
  const { chart, notes } = fits ? ratiosByProgram(comparison) : ratiosByVariant(comparison);
  const title = `${titleOf(grid)}, relative to ${commonReference(pairs) ?? 'the reference'}`;
  const meanings = fits ? pairs.map(({ variant }) => [variant.label]) : undefined;
  return chart ? [{ kind: 'figure', name: nameOf(grid, 'ratios'), title, chart: { ...chart, meanings }, notes }] : [];
}

interface Drawn {
  readonly chart?: DotChart;
  readonly notes: readonly string[];
}

function pairLabels(pairs: readonly Pair[]): string[] {
  const common = commonReference(pairs) !== undefined;
  return pairs.map(({ variant, against }) => (common ? variant.label : `${variant.label} / ${against}`));
}

function ratioAxis(pairs: readonly Pair[]): { title: string; ratio: true } {
  const [{ variant, reference }] = pairs as [Pair];
  const several = `Ratio to ${commonReference(pairs) ?? 'the reference'}`;
  return { title: pairs.length === 1 ? `${variant.label} / ${reference.label}` : several, ratio: true };
}

function ratiosByProgram({ grid, pairs, included }: Comparison): Drawn {
  const rows = grid.rows.map((row): DotRow => ({ label: row.label, values: pairs.map((pair) => ratioOf(row, pair)) }));
  if (included.length < 2) return { chart: dotChart(ratioAxis(pairs), pairLabels(pairs), rows), notes: [] };
  const [values, intervals] = [pairs.map((pair) => pair.geomean), pairs.map((pair) => pair.interval)];
  rows.push({ label: 'Geometric mean', values, intervals, summary: true });
  return {
    chart: dotChart(ratioAxis(pairs), pairLabels(pairs), rows),
    notes: pairs[0]!.interval ? [`A bar on a geometric mean is its ${CONFIDENCE} interval over the programs.`] : [],
  };
}

function ratiosByVariant({ pairs, included }: Comparison): Drawn {
  if (included.length === 0) return { notes: [] };
  const labels = pairLabels(pairs);
  const ranked = pairs
    .map(({ geomean, interval, min, max }, index) => ({
      label: labels[index]!,
      values: [geomean!],
      intervals: [interval],
      range: included.length > 1 ? ([min!, max!] as const) : undefined,
    }))
    .sort((a, b) => a.values[0]! - b.values[0]!);
  const half = MOST_ROWS / 2;
  const cut = ranked.length > MOST_ROWS;
  const bar = pairs[0]!.interval ? `, its bar is the ${CONFIDENCE} interval` : '';
  return {
    chart: dotChart(
      ratioAxis(pairs),
      ['Geometric mean'],
      cut ? ranked.toSpliced(half, ranked.length - MOST_ROWS) : ranked,
    ),
    notes: [
      ...(included.length > 1
        ? [
            `A marker is the geometric mean over the programs${bar}, and its thin line runs from the least ratio to the most.`,
          ]
        : []),
      ...(cut
        ? [`Of ${formatNumber(ranked.length)} variants, the ${half} lowest and the ${half} highest are shown.`]
        : []),
    ],
  };
}
