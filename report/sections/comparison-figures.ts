/** One metric as charts. Which chart depends on how much there is to show. */
import { dotChart, type DotRow, lineChart, MOST_ROWS, MOST_SERIES } from '../charts/layout.ts';
import { commonReference, type Comparison, type Pair, ratioOf } from '../data/comparison.ts';
import { type Dataset, groupBy } from '../data/dataset.ts';
import { describeLevels, varyingKeys } from '../data/labels.ts';
import { valueOf } from '../data/measure.ts';
import type { Chart, Figure } from '../document.ts';
import { summarise } from '../statistics.ts';
import { withUnit } from '../wording.ts';

/** With more variants than this, a chart by program is a cloud of markers, and one by variant says more. */
const MOST_PAIRS = 4;
const MOST_SWEEPS = 12;

export function comparisonFigures(dataset: Dataset, comparison: Comparison): Figure[] {
  const sweeps = sweepFigures(dataset, comparison);
  if (sweeps.length > 0) return sweeps;
  const { pairs } = comparison;
  if (pairs.length === 0) return valuesByProgram(dataset, comparison);
  const rows = dataset.workloads.length;
  const fits = rows <= MOST_ROWS && pairs.length <= MOST_PAIRS;
  return fits ? ratiosByProgram(dataset, comparison) : ratiosByVariant(comparison);
}

function figure(title: string, chart: Chart | undefined, ...notes: string[]): Figure[] {
  return chart ? [{ kind: 'figure', title, chart, notes }] : [];
}

function valuesByProgram({ workloads }: Dataset, { measure, variants }: Comparison): Figure[] {
  if (workloads.length * variants.length < 2 || workloads.length > MOST_ROWS || variants.length > MOST_SERIES)
    return [];
  const rows = workloads.map(({ label, cells }) => ({
    label,
    values: variants.map((variant) => valueOf(cells.get(variant), measure)),
  }));
  const axis = { title: withUnit(measure.label, measure.unit), ratio: false };
  return figure(
    measure.label,
    dotChart(
      axis,
      variants.map((variant) => variant.label),
      rows,
    ),
  );
}

function ratioTitle({ measure, pairs }: Comparison): string {
  return `${measure.label}, relative to ${commonReference(pairs) ?? 'the reference'}`;
}

function pairLabel(pair: Pair, pairs: readonly Pair[]): string {
  return commonReference(pairs) ? pair.variant.label : `${pair.variant.label} / ${pair.against}`;
}

function ratiosByProgram({ workloads }: Dataset, comparison: Comparison): Figure[] {
  const { measure, pairs, included } = comparison;
  const rows = workloads.map((workload) => ({
    label: workload.label,
    values: pairs.map((pair) => ratioOf(workload, pair, measure)),
  }));
  if (included.length > 1) rows.push({ label: 'Geometric mean', values: pairs.map((pair) => pair.geomean) });
  const axis = pairs.length === 1 ? `${pairs[0]!.variant.label} / ${pairs[0]!.reference.label}` : 'Ratio';
  const series = pairs.map((pair) => pairLabel(pair, pairs));
  return figure(ratioTitle(comparison), dotChart({ title: axis, ratio: true }, series, rows));
}

function ratiosByVariant(comparison: Comparison): Figure[] {
  const ranked = comparison.pairs.filter((pair) => pair.geomean !== undefined).sort((a, b) => a.geomean! - b.geomean!);
  const cut = ranked.length > MOST_ROWS;
  const shown = cut ? [...ranked.slice(0, MOST_ROWS / 2), ...ranked.slice(-MOST_ROWS / 2)] : ranked;
  const rows = shown.map((pair): DotRow => ({
    label: pairLabel(pair, comparison.pairs),
    values: [pair.geomean],
    range: [summarise('min', pair.ratios)!, summarise('max', pair.ratios)!],
  }));
  return figure(
    ratioTitle(comparison),
    dotChart({ title: 'Ratio', ratio: true }, ['Geometric mean'], rows),
    'A marker is the geometric mean over the programs, and its line runs from the least ratio to the most.',
    ...(cut
      ? [`Of ${ranked.length} variants, the ${MOST_ROWS / 2} lowest and the ${MOST_ROWS / 2} highest are shown.`]
      : []),
  );
}

/** A chart for each program, along the first numeric parameter that is swept. */
function sweepFigures(dataset: Dataset, { measure, variants }: Comparison): Figure[] {
  const points = dataset.workloads.map((workload) => workload.parameters);
  const along = varyingKeys(points).find((key) => points.every((point) => typeof point[key] === 'number'));
  if (along === undefined || variants.length > MOST_SERIES) return [];
  const sweeps = groupBy(dataset.workloads, ({ program, parameters: { [along]: _, ...others } }) =>
    describeLevels(dataset.programLabels.get(program)!, others),
  );
  if (sweeps.size > MOST_SWEEPS) return [];
  const axis = { title: withUnit(measure.label, measure.unit), ratio: false };
  return [...sweeps].flatMap(([name, workloads]) => {
    const lines = variants.map((variant) => ({
      label: variant.label,
      points: workloads.map(({ parameters, cells }) => ({
        x: Number(parameters[along]),
        y: valueOf(cells.get(variant), measure),
      })),
    }));
    return figure(`${measure.label} against ${along}: ${name}`, lineChart(along, axis, lines));
  });
}
