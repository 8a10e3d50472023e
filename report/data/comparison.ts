/** One metric across the variants, each as a ratio to the variant that `relativeTo` names. */
import type { Selector } from '../../results/presentation.ts';
import { sameLevel } from '../../results/selector.ts';
import { summarise } from '../statistics.ts';
import { type Dataset, groupBy, type NamedVariant, type Workload } from './dataset.ts';
import { labelBy } from './labels.ts';
import { absenceOf, isTimed, type Measure, valueOf, WALL_CLOCK } from './measure.ts';

export interface Pair {
  readonly variant: NamedVariant;
  readonly reference: NamedVariant;
  /** The reference's name, less what it has in common with the variant if there are several references. */
  readonly against: string;
  /** One ratio for each program of the summary. A swept program's is the geometric mean over its points. */
  readonly ratios: readonly number[];
  readonly geomean?: number;
}

export interface Comparison {
  readonly measure: Measure;
  /** The variants that have this metric for at least one workload. */
  readonly variants: readonly NamedVariant[];
  /** Those that failed everywhere. Comparing with them would leave no program in the summary. */
  readonly failedVariants: readonly NamedVariant[];
  readonly pairs: readonly Pair[];
  /** The workloads that have a ratio in every pair, which alone are summarised. */
  readonly included: readonly Workload[];
  readonly leftOut: readonly { readonly label: string; readonly reason: string }[];
}

export function compare(dataset: Dataset, measure: Measure): Comparison {
  const byVariant = groupBy(dataset.cells, (cell) => cell.variant);
  // The time that a simulation took is not a result, unless the experiment asks for it.
  const timedOnly =
    measure.name === WALL_CLOCK && !dataset.presentation.metrics?.includes(WALL_CLOCK) && dataset.cells.some(isTimed);
  const candidates = dataset.variants.filter((variant) => !timedOnly || byVariant.get(variant)!.some(isTimed));
  const variants = candidates.filter((variant) =>
    byVariant.get(variant)!.some((cell) => valueOf(cell, measure) !== undefined),
  );
  const failedVariants = candidates.filter((variant) => byVariant.get(variant)!.every((cell) => cell.failure));

  const paired = pairUp(variants, dataset.presentation.relativeTo);
  const compared = [...new Set(paired.flatMap(({ variant, reference }) => [reference, variant]))];
  const reasons = new Map(dataset.workloads.map((workload) => [workload, whyLeftOut(workload, compared, measure)]));
  const included = dataset.workloads.filter((workload) => reasons.get(workload) === undefined);
  const programs = [...groupBy(included, (workload) => workload.program).values()];
  const started = new Set(dataset.workloads.map((workload) => workload.program));

  return {
    measure,
    variants,
    failedVariants,
    included,
    pairs: paired.map((pair) => {
      const ratios = programs.map((points) =>
        summarise(
          'geomean',
          points.map((workload) => ratioOf(workload, pair, measure)!),
        )!,
      );
      return { ...pair, ratios, geomean: summarise('geomean', ratios) };
    }),
    leftOut: [
      ...[...reasons].flatMap(([{ label }, reason]) => (reason === undefined ? [] : { label, reason })),
      ...dataset.programs
        .filter((program) => !started.has(program))
        .map((program) => ({ label: dataset.programLabels.get(program)!, reason: 'not run' })),
    ],
  };
}

/** What all the pairs are relative to, if one name says it. */
export function commonReference(pairs: readonly Pair[]): string | undefined {
  return new Set(pairs.map((pair) => pair.against)).size === 1 ? pairs[0]!.against : undefined;
}

type Sides = Pick<Pair, 'variant' | 'reference' | 'against'>;

export function ratioOf(workload: Workload, { variant, reference }: Sides, measure: Measure): number | undefined {
  const [above, below] = [variant, reference].map((side) => valueOf(workload.cells.get(side), measure));
  return above === undefined || !below ? undefined : above / below;
}

/**
 * Where `relativeTo` leaves a factor open, each variant is set against the one that agrees with it on that factor.
 * Where it names no variant that has the metric, the first that has stands in.
 */
function pairUp(variants: readonly NamedVariant[], relativeTo: Selector = {}): Sides[] {
  const named = Object.entries(relativeTo);
  const agreeing = (strictly: boolean): NamedVariant[] =>
    variants.filter(
      ({ levels }) =>
        named.some(([key]) => key in levels) &&
        named.every(([key, level]) => sameLevel(levels[key], level) || (!strictly && !(key in levels))),
    );
  // A back end's variant holds only the factors that it reads, so a reference may lack one that is named.
  const references = [agreeing(true), agreeing(false), variants.slice(0, 1)].find((found) => found.length > 0) ?? [];
  const isReference = new Set(references);
  return variants
    .filter((variant) => !isReference.has(variant))
    .map((variant) => {
      const open = Object.entries(variant.levels).filter(([key]) => !(key in relativeTo));
      const alike = references.filter(({ levels }) => open.every(([key, level]) => (levels[key] ?? level) === level));
      const reference = alike[0] ?? references[0]!;
      const implied = references.length > 1 && alike.length === 1;
      return {
        variant,
        reference,
        against: implied ? labelBy(reference.levels, Object.keys(relativeTo)) : reference.label,
      };
    });
}

function whyLeftOut(workload: Workload, variants: readonly NamedVariant[], measure: Measure): string | undefined {
  for (const variant of variants) {
    const cell = workload.cells.get(variant);
    const value = valueOf(cell, measure);
    if (value === undefined) return `${absenceOf(cell)} on ${variant.label}`;
    if (value <= 0) return `${value === 0 ? 'zero' : 'negative'} on ${variant.label}`;
  }
  return undefined;
}
