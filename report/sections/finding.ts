/** A comparison in words: what was found, and what the sample can show. */
import { commonReference, type Comparison, type Pair } from '../data/comparison.ts';
import { type Grid, titleOf, valueAt } from '../data/grid.ts';
import { CONFIDENCE } from '../statistics/confidence.ts';
import {
  count,
  decimalsForRatios,
  decimalsForSummaries,
  EXPONENT_DECIMALS,
  formatApartFrom,
  formatNumber,
  listOf,
  withUnit,
} from '../wording.ts';
import { type Growth, growthIn } from './sweeps.ts';

const MOST_NAMED = 4;

/** For a comparison that has pairs, and programs that are in all of them. */
export function ratioSentence({ grid, pairs, leftOut }: Comparison): string {
  const omitted = leftOut.map(({ label }) => label);
  const caveat = omitted.length > 0 ? `, leaving out ${listOf(omitted, MOST_NAMED)}` : '';
  const ratio = ratioWriter(pairs, grid.precision.ratio);
  return `${titleOf(grid)}: ${pairs.length === 1 ? onePair(pairs[0]!, ratio) : severalPairs(pairs, ratio)}${caveat}.`;
}

type Writer = (value: number) => string;

/** A ratio that is not 1 must not read as 1. Figures that need more digits to be told apart all get them. */
function ratioWriter(pairs: readonly Pair[], precision: number | undefined): Writer {
  const ranked = pairs.toSorted((a, b) => a.geomean! - b.geomean!);
  const named = pairs.length === 1 ? pairs : [ranked[0]!, ranked.at(-1)!].map(({ geomean }) => ({ geomean }));
  const apart = decimalsForSummaries(named, [1]);
  return (value) => formatApartFrom([1], value, precision ?? Math.max(apart, decimalsForRatios([value])));
}

function onePair({ variant, reference, ratios, geomean, interval, min, max }: Pair, ratio: Writer): string {
  // Few readers see at once that 0.167 is a sixth.
  const inverse = geomean! < 0.5 ? ` (or 1/${ratio(1 / geomean!)})` : '';
  const found = `the ratio of ${variant.label} to ${reference.label} is ${ratio(geomean!)}${inverse}`;
  if (ratios.length === 1) return found;
  const mean = `${found}, as a geometric mean over ${count(ratios.length, 'program')}`;
  if (min === max) return `${mean}, and the same on each`;
  if (interval) return `${mean} (${CONFIDENCE} interval ${interval.map(ratio).join(' to ')})`;
  return `${mean} that range from ${ratio(min!)} to ${ratio(max!)}`;
}

function severalPairs(pairs: readonly Pair[], ratio: Writer): string {
  const means = pairs.map(({ variant, geomean }): Named => [variant.label, geomean!]);
  const span = `the ratio to ${commonReference(pairs) ?? 'the reference'} ${extentOf(means, ratio)}`;
  const programs = pairs[0]!.ratios.length;
  return programs === 1 ? span : `${span}, each a geometric mean over ${count(programs, 'program')}`;
}

/** For a grid with nothing to compare: the metric's exponents if it follows power laws, or else its range. */
export function soleVariantSentence(grid: Grid): string | undefined {
  const sweeps = growthIn(grid);
  const [along, lines = []] = sweeps[0] ?? [];
  const exponents = lines.flatMap(({ name, fit }): Named[] => (typeof fit === 'string' ? [] : [[name, fit.exponent]]));
  if (sweeps.length === 1 && lines.every(isStraight)) {
    const extent = extentOf(exponents, (value) => formatNumber(value, EXPONENT_DECIMALS));
    return `${titleOf(grid)}: the exponent of growth in ${along} ${extent}.`;
  }
  const values = grid.rows.flatMap((row) =>
    grid.variants.flatMap((variant): Named[] => {
      const value = valueAt(row, variant);
      return value === undefined ? [] : [[row.label, value]];
    }),
  );
  if (values.length === 0) return undefined;
  return `${withUnit(titleOf(grid), grid.metric.unit)}: the figure ${extentOf(values, (value) => formatNumber(value, grid.precision.value))}.`;
}

/** How far the exponent at the end of a line may be from that of the whole, for one exponent to stand for it. */
const MOST_BEND = 0.3;

function isStraight({ fit, lastTwo, points }: Growth): boolean {
  return typeof fit !== 'string' && points > 2 && Math.abs(fit.exponent - lastTwo!.exponent) <= MOST_BEND;
}

type Named = readonly [name: string, value: number];

function extentOf(all: readonly Named[], show: (value: number) => string): string {
  const ranked = all.toSorted((a, b) => a[1] - b[1]);
  const [lowest, highest] = [ranked[0]!, ranked.at(-1)!];
  const named = ([name, value]: Named): string => `${show(value)} (${name})`;
  if (all.length === 1) return `is ${named(lowest)}`;
  return lowest[1] === highest[1] ? `is always ${show(lowest[1])}` : `runs from ${named(lowest)} to ${named(highest)}`;
}

/** Whether the differences hold across programs, or why that cannot be told. */
export function evidence({ pairs, included }: Comparison): string {
  if (included.length === 1) return 'One program is too small a sample to show anything about others.';
  const programs = count(included.length, 'program');
  const differing = pairs.filter(({ test }) => test!.n > 0);
  if (differing.length === 0) return `No variant differs from its reference on any of the ${programs}.`;
  if (differing.every(({ test }) => test!.conclusion === 'too few')) {
    const most = Math.max(...differing.map(({ test }) => test!.n));
    const family = pairs.length > 1 ? ` in ${count(pairs.length, 'comparison')}` : '';
    const sample =
      most === included.length
        ? `A sample of ${programs} is too small`
        : `The ratio is 1 on all but ${formatNumber(most)} of the ${programs}, which is too small a sample`;
    return `${sample} to show anything about others: no outcome could have been significant${family}.`;
  }
  const clauses = (['lower', 'higher'] as const).flatMap((direction) => {
    const names = pairs.filter(({ test }) => test!.conclusion === direction).map(({ variant }) => variant.label);
    const share = names.length === pairs.length ? 'all' : `${formatNumber(names.length)} of the`;
    const subject = names.length > MOST_NAMED ? `${share} ${count(pairs.length, 'other variant')}` : listOf(names);
    return names.length === 0 ? [] : `${subject} ${names.length === 1 ? 'is' : 'are'} significantly ${direction}`;
  });
  const reference = commonReference(pairs) ?? 'the reference';
  if (clauses.length === 0) return `Across ${programs}, no variant differs significantly from ${reference}.`;
  return `Across ${programs}, ${clauses.join(', and ')} than ${reference}.`;
}
