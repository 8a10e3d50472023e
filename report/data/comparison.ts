/** One metric across the variants, each as a ratio to its reference. */
import type { Selector } from '../../results/presentation.ts';
import { sameLevel } from '../../results/selector.ts';
import { type RatioSummary, summariseRatios } from '../statistics/ratios.ts';
import { summarise } from '../statistics/summary.ts';
import { entryAt, type Grid, type GridRow, type GridVariant, valueAt } from './grid.ts';
import { groupBy } from './group.ts';
import { describeSettings, labelBy } from './labels.ts';

interface Sides {
  readonly variant: GridVariant;
  readonly reference: GridVariant;
  /** The reference's name, less what it has in common with the variant if there are several references. */
  readonly against: string;
}

/** It has one ratio for each program of the summary. A swept program's is the geometric mean over its points. */
export interface Pair extends Sides, RatioSummary {}

export interface Comparison {
  readonly grid: Grid;
  readonly pairs: readonly Pair[];
  /** The rows that have a ratio in every pair, which alone are summarised, by program. */
  readonly included: readonly (readonly GridRow[])[];
  readonly leftOut: readonly Omission[];
}

interface Omission {
  readonly label: string;
  readonly reason: string;
}

/** As `relativeTo` gives it, or the index of one variant. */
export type Reference = Selector | number;

export function compare(grid: Grid, reference: Reference = {}): Comparison {
  const paired = pairUp(grid, reference);
  const compared = [...new Set(paired.flatMap(({ variant, reference }) => [reference, variant]))];
  const reasons = new Map(grid.rows.map((row) => [row, whyLeftOut(row, compared)]));
  const whole = grid.rows.filter((row) => reasons.get(row) === undefined);
  const included = [...groupBy(whole, (row) => row.program).values()];
  const summaries = summariseRatios(paired.map((pair) => included.map((points) => ratioOver(points, pair))));
  return {
    grid,
    included,
    pairs: paired.map((pair, index) => ({ ...pair, ...summaries[index]! })),
    leftOut: [...omissions(reasons), ...grid.notRun.map((label) => ({ label, reason: 'not run' }))],
  };
}

/** What all the pairs are relative to, if one name says it. */
export function commonReference(pairs: readonly Pair[]): string | undefined {
  return pairs.length > 0 && pairs.every((pair) => pair.against === pairs[0]!.against) ? pairs[0]!.against : undefined;
}

export function ratioOf(row: GridRow, { variant, reference }: Sides): number | undefined {
  const [above, below] = [valueAt(row, variant), valueAt(row, reference)];
  return above === undefined || !below ? undefined : above / below;
}

function ratioOver(points: readonly GridRow[], pair: Sides): number {
  const ratios = points.map((row) => ratioOf(row, pair)!);
  return summarise('geomean', ratios)!;
}

/** Where `relativeTo` leaves a factor open, each variant is set against the one that agrees with it on that factor. */
function pairUp({ variants, levelLabels }: Grid, chosen: Reference): Sides[] {
  const references = typeof chosen === 'number' ? [variants[chosen]!] : referencesFor(variants, chosen);
  const named = Object.keys(chosen);
  const isReference = new Set(references);
  return variants
    .filter((variant) => !isReference.has(variant))
    .map((variant) => {
      const open = Object.entries(variant.levels).filter(([key]) => !named.includes(key));
      const alike = references.filter(({ levels }) => open.every(([key, level]) => (levels[key] ?? level) === level));
      const reference = alike[0] ?? references[0]!;
      const implied = references.length > 1 && alike.length === 1;
      return { variant, reference, against: implied ? labelBy(reference.levels, named, levelLabels) : reference.label };
    });
}

/** Where `relativeTo` names no variant that has the metric, the first that has stands in. */
function referencesFor(variants: readonly GridVariant[], relativeTo: Selector): GridVariant[] {
  const named = Object.entries(relativeTo);
  const agreeing = (strictly: boolean): GridVariant[] =>
    variants.filter(
      ({ levels }) =>
        named.some(([key]) => key in levels) &&
        named.every(([key, level]) => sameLevel(levels[key], level) || (!strictly && !(key in levels))),
    );
  // A back end's variant holds only the factors that it reads, so a reference may lack one that is named.
  return [agreeing(true), agreeing(false), variants.slice(0, 1)].find((found) => found.length > 0) ?? [];
}

/** A program that is left out at every point is named once, and so is a point that every other program lacks. */
function omissions(reasons: ReadonlyMap<GridRow, string | undefined>): Omission[] {
  const remaining = new Map(reasons);
  const named: Omission[] = [];
  for (const nameOf of [(row: GridRow) => row.program, (row: GridRow) => describeSettings(row.parameters)]) {
    for (const [label, rows] of groupBy(remaining.keys(), nameOf)) {
      const reason = reasons.get(rows[0]!);
      if (!label || !reason || rows.length < 2 || rows.some((row) => reasons.get(row) !== reason)) continue;
      named.push({ label, reason });
      for (const row of rows) remaining.delete(row);
    }
  }
  return [...named, ...[...remaining].flatMap(([{ label }, reason]) => (reason ? { label, reason } : []))];
}

function whyLeftOut(row: GridRow, variants: readonly GridVariant[]): string | undefined {
  for (const variant of variants) {
    const entry = entryAt(row, variant);
    if (entry === 'not run') return `not tried with the variant ${variant.label}`;
    if (typeof entry === 'string') return `${entry} on ${variant.label}`;
    if (entry <= 0) return `${entry === 0 ? 'zero' : 'negative'} on ${variant.label}`;
  }
  return undefined;
}
