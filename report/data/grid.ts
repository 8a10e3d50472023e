/**
 * One metric, for each workload in each variant. It is plain JSON and all that a comparison needs, so the page can
 * carry it and compare with another variant by the code that wrote the page.
 */
import type { Metric } from '../../results/metrics.ts';
import type { Variant } from '../../results/record.ts';
import type { LevelLabels } from './labels.ts';
import { summarise } from '../statistics/summary.ts';

export interface Grid {
  readonly metric: Metric;
  /** Which programs, where the experiment gives different programs different variants. */
  readonly scope?: string;
  /** The factors of the matrix that tell the variants apart. */
  readonly factors: readonly string[];
  /** Those that have this metric for at least one workload. */
  readonly variants: readonly GridVariant[];
  /** Those that failed everywhere. Comparing with them would leave no program in the summary. */
  readonly failedVariants: readonly string[];
  /** Whether its programs have no other variant, so that this one needs no name. */
  readonly alone: boolean;
  readonly rows: readonly GridRow[];
  /** What every table and figure of it must say. */
  readonly notes?: readonly string[];
  /** The planned programs that have no record. */
  readonly notRun: readonly string[];
  readonly levelLabels?: LevelLabels;
  readonly precision: Precision;
}

/** Decimal places, where the experiment sets them. */
export interface Precision {
  readonly value?: number;
  readonly ratio?: number;
}

export interface GridVariant {
  /** Its place in `variants`, and in each row's `readings`. */
  readonly index: number;
  readonly levels: Variant;
  readonly label: string;
}

export interface GridRow {
  readonly label: string;
  readonly program: string;
  readonly parameters: Variant;
  readonly readings: readonly Reading[];
}

/** A figure, several timings, or why there is neither. */
export type Reading = number | readonly number[] | string;

export function samplesAt({ readings }: GridRow, { index }: GridVariant): readonly number[] {
  const reading = readings[index]!;
  return typeof reading === 'string' ? [] : typeof reading === 'number' ? [reading] : reading;
}

/** The figure, the median of the timings, or why there is neither. */
export function entryAt({ readings }: GridRow, { index }: GridVariant): number | string {
  const reading = readings[index]!;
  return typeof reading === 'object' ? summarise('median', reading)! : reading;
}

export function valueAt(row: GridRow, variant: GridVariant): number | undefined {
  const entry = entryAt(row, variant);
  return typeof entry === 'number' ? entry : undefined;
}

/** Whether any figure is the median of several timings. */
export function isRepeated({ rows }: Grid): boolean {
  return rows.some(({ readings }) => readings.some(Array.isArray));
}

/** Such as `Total cycles`, or `Total cycles on imaginary/*`. */
export function titleOf({ metric, scope }: Grid): string {
  return scope === undefined ? metric.label : `${metric.label} on ${scope}`;
}

/** The stable name of one of the grid's tables or figures. */
export function nameOf({ metric, scope }: Grid, ...part: string[]): string {
  return [metric.name, ...(scope === undefined ? [] : [scope]), ...part].join('-');
}
