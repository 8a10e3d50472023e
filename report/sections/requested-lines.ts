/** The line charts that an experiment asks for: along a swept parameter, or through the time of a run. */
import { censusOf } from '../../results/metrics.ts';
import type { ChartRequest } from '../../results/presentation.ts';
import { lineChart, MOST_SERIES } from '../charts/layout.ts';
import type { Dataset } from '../data/dataset.ts';
import { noteOnFits } from '../data/fits.ts';
import { evaluate, exponentOf, linesAlong, namesFor, type Point, programsOf } from '../data/quantity.ts';
import type { Chart } from '../document.ts';
import { EXPONENT_DECIMALS, formatNumber, listOf } from '../wording.ts';

export interface Drawn {
  readonly chart?: Chart;
  readonly notes: readonly string[];
}

/** Runs whose lengths differ by more than this would press the short ones against the axis of a linear scale. */
const WIDEST_LINEAR_SPREAD = 10;

export function asLines(dataset: Dataset, request: ChartRequest, along: string, axis: string, ratio: boolean): Drawn {
  const { fitFrom } = request;
  const programs = programsOf(dataset, request.programs);
  const lines = request.series.flatMap((one) => {
    const found = linesAlong(evaluate(dataset, one, programs), along);
    const name = namesFor(dataset, found);
    return found.map((line) => {
      const label = found.length > 1 ? `${one.label}: ${name(line)}` : one.label;
      const fit = fitFrom === undefined ? undefined : exponentOf(line, along, fitFrom);
      return {
        label: fit?.value === undefined ? label : `${label} (k = ${formatNumber(fit.value, EXPONENT_DECIMALS)})`,
        meanings: found.length > 1 ? [label] : meaningsOf(one, line.points),
        points: line.points.map((point) => ({ x: Number(point.place[along]), y: point.value })),
        fits: { label, points: fit ? [fit] : [] },
      };
    });
  });
  const shown = lines.slice(0, MOST_SERIES);
  const ranges = noteOnFits(
    along,
    shown.map(({ fits }) => fits),
  );
  const method = [`k is the exponent of c·${along}ᵏ.`, ...ranges, 'A line with a failed cell has none.'];
  return {
    chart: lineChart(along, { title: axis, ratio }, shown),
    notes: [...(fitFrom === undefined ? [] : method), ...noRoomFor(lines.slice(MOST_SERIES))],
  };
}

/** A series that is one variant's own figures is drawn as that variant is in the report's other charts. */
export function meaningsOf({ label, over }: ChartRequest['series'][number], points: readonly Point[]): string[] {
  const variants = new Set(points.flatMap(({ cell }) => cell?.variant.label ?? []));
  return [label, ...(variants.size === 1 && !over ? variants : [])];
}

export function asHeapOverTime(dataset: Dataset, request: ChartRequest): Drawn {
  const programs = programsOf(dataset, request.programs);
  const runs = request.series.flatMap((one) => {
    const found = evaluate(dataset, { of: { ...one.of, metric: 'heap.peakLive' } }, programs);
    const name = namesFor(dataset, found);
    return found.map((run) => ({
      label: `${one.label}: ${name(run)}`,
      meanings: found.length > 1 ? undefined : meaningsOf(one, found),
      points: (run.value === undefined ? [] : censusOf(run.cell!.records[0]!)).map(({ cycle, live }) => ({
        x: cycle,
        y: live,
      })),
    }));
  });
  const lines = runs.filter(({ points }) => points.length > 0);
  const unmeasured = runs.filter(({ points }) => points.length === 0).map(({ label }) => label);
  const axis = { title: `${request.axis ?? 'Live heap'} (words)`, ratio: false };
  const chart = lineChart('Reduction cycles', axis, lines.slice(0, MOST_SERIES));
  const lengths = lines.slice(0, MOST_SERIES).map(({ points }) => points.at(-1)!.x);
  const areAlike = Math.max(...lengths) <= WIDEST_LINEAR_SPREAD * Math.min(...lengths);
  return {
    chart: chart && areAlike ? { ...chart, x: { ...chart.x, scale: 'linear' } } : chart,
    notes: [
      ...(areAlike ? [] : ['A line runs from the first census of its run to the last, so a short run ends early.']),
      ...(unmeasured.length > 0 ? [`There is no census of ${listOf(unmeasured)}.`] : []),
      ...noRoomFor(lines.slice(MOST_SERIES)),
    ],
  };
}

export function noRoomFor(items: readonly { readonly label: string }[]): string[] {
  return items.length === 0 ? [] : [`There is no room for ${listOf(items.map((item) => item.label))}.`];
}
