/** Reads a metric, measured or derived, from a cell. */
import { isPrinted, type Metric, metricNamed, metricOf } from '../../results/metrics.ts';
import { type DerivedMetric, metricsBehind, RATIOS } from '../../results/presentation.ts';
import type { ResultRecord } from '../../results/record.ts';
import { sameLevel } from '../../results/selector.ts';
import { summarise } from '../statistics/summary.ts';
import type { Cell, Dataset } from './dataset.ts';
import type { Precision } from './grid.ts';

export interface Measure extends Metric {
  readonly read: (record: ResultRecord) => number | undefined;
}

/** What a timed cell prints may be a timing of its own. */
function measured({ presentation, cells }: Dataset, name: string): Metric {
  const metric = metricNamed(name, presentation);
  return isPrinted(name) && cells.some(isTimed) ? { ...metric, exact: false } : metric;
}

export function measureNamed(dataset: Dataset, name: string): Measure {
  const measure = unlabelled(dataset, name);
  return { ...measure, label: ownValue(dataset.presentation.labels?.metrics, name) || measure.label };
}

/** The decimal places that the experiment sets for a metric, and for ratios. */
export function precisionOf({ presentation: { precision } }: Dataset, metric: string): Precision {
  return { value: ownValue(precision, metric), ratio: ownValue(precision, RATIOS) };
}

function ownValue<T>(values: Readonly<Record<string, T>> = {}, key: string): T | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}

function unlabelled(dataset: Dataset, name: string): Measure {
  const { derived = {} } = dataset.presentation;
  if (!Object.hasOwn(derived, name)) return { ...measured(dataset, name), read: (record) => metricOf(record, name) };
  const formula = derived[name]!;
  const exact = metricsBehind(formula).every((metric) => measured(dataset, metric).exact);
  return {
    name,
    label: formula.label ?? name,
    unit: formula.unit ?? '',
    exact,
    read: (record) => derive(formula, record),
  };
}

function derive(formula: DerivedMetric, record: ResultRecord): number | undefined {
  const { metric, plus = [], minus = [], per = 1, times = 1 } = formula;
  const sum = (terms: readonly (string | number)[]): number =>
    terms.reduce<number>(
      (total, term) => total + (typeof term === 'number' ? term : (metricOf(record, term) ?? NaN)),
      0,
    );
  const value = ((sum([metric, ...plus]) - sum(minus)) * times) / (divisor(per, record) ?? NaN);
  return Number.isFinite(value) ? value : undefined;
}

function divisor(per: NonNullable<DerivedMetric['per']>, record: ResultRecord): number | undefined {
  if (typeof per === 'number') return per;
  if (typeof per === 'string') return metricOf(record, per);
  const levels = { ...record.parameters, ...record.variant };
  return Object.entries(per)
    .map(([key, divisors]) => Object.entries(divisors).find(([level]) => sameLevel(level, levels[key]))?.[1] ?? NaN)
    .reduce((product, factor) => product * factor, 1);
}

export function samplesOf(cell: Cell | undefined, measure: Measure): number[] {
  return !cell || cell.failure ? [] : cell.records.map(measure.read).filter((value) => value !== undefined);
}

/** The cell's one value, or the median of its timings. */
export function valueOf(cell: Cell | undefined, measure: Measure): number | undefined {
  if (cell?.records.length === 1 && !cell.failure) return measure.read(cell.records[0]!);
  const samples = samplesOf(cell, measure);
  return samples.length <= 1 ? samples[0] : summarise('median', samples);
}

/** Why `valueOf` gave nothing, in a word or two that fit in a table. */
export function absenceOf(cell: Cell | undefined): string {
  return cell ? (cell.failure?.status ?? 'not measured') : 'not run';
}

export function isTimed(cell: Cell): boolean {
  return cell.records[0]!.repeat !== undefined;
}

export const WALL_CLOCK = 'seconds.run';

/**
 * The metrics that the experiment asks for and that some cell has, and the wall clock if any cell was timed by it. The
 * first leads the report.
 */
export function shownMeasures(dataset: Dataset): Measure[] {
  const asked = dataset.presentation.metrics ?? ['cycles.total'];
  const present = (measure: Measure): boolean => dataset.cells.some((cell) => valueOf(cell, measure) !== undefined);
  const measures = [...new Set(asked)].map((name) => measureNamed(dataset, name)).filter(present);
  const wallClock = measureNamed(dataset, WALL_CLOCK);
  const needed = !asked.includes(WALL_CLOCK) && (measures.length === 0 || dataset.cells.some(isTimed));
  const shown = needed && present(wallClock) ? [...measures, wallClock] : measures;
  const lead = shown.find((measure) => givesRatiosAskedFor(dataset, measure));
  return [...new Set([...(lead ? [lead] : []), ...shown])];
}

/** The variant that `relativeTo` names may lack the first metric, as a command lacks cycles. */
function givesRatiosAskedFor(
  { presentation: { relativeTo = {}, metrics }, cells }: Dataset,
  measure: Measure,
): boolean {
  const counts = (cell: Cell): boolean =>
    measure.name !== WALL_CLOCK || isTimed(cell) || !!metrics?.includes(WALL_CLOCK);
  const variants = new Set(
    cells.filter((cell) => counts(cell) && valueOf(cell, measure) !== undefined).map((cell) => cell.variant),
  );
  const named = Object.entries(relativeTo);
  if (named.length === 0) return metrics !== undefined || variants.size > 1;
  return [...variants].some(({ levels }) => {
    const shared = named.filter(([key]) => key in levels);
    return shared.length > 0 && shared.every(([key, level]) => sameLevel(levels[key], level));
  });
}
