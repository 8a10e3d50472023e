/** The statistics of a report. Each answers `undefined` where it is not defined, never NaN. */
import { linearRegression, max, mean, median, min } from 'simple-statistics';
import type { Statistic } from '../results/presentation.ts';

export type Summary = Exclude<Statistic, 'each'>;

export const summaryNames: Readonly<Record<Summary, string>> = {
  geomean: 'geometric mean',
  mean: 'mean',
  median: 'median',
  min: 'minimum',
  max: 'maximum',
};

const summaries: Readonly<Record<Summary, (values: number[]) => number | undefined>> = {
  geomean: geometricMean,
  mean,
  median,
  min,
  max,
};

export function summarise(summary: Summary, values: readonly number[]): number | undefined {
  return values.length === 0 ? undefined : summaries[summary]([...values]);
}

/** By logarithms: the plain product of a few dozen cycle counts overflows. */
function geometricMean(values: number[]): number | undefined {
  if (values.some((value) => value <= 0)) return undefined;
  // Rounding must not move the mean of equal values off that value, which may be a claim's bound.
  return Math.min(Math.max(Math.exp(mean(values.map(Math.log))), min(values)), max(values));
}

/** The k of the least-squares fit of y = c·x^k on log-log axes. */
export function growthExponent(points: readonly (readonly [x: number, y: number])[]): number | undefined {
  if (new Set(points.map(([x]) => x)).size < 2 || points.some(([x, y]) => !(x > 0 && y > 0))) return undefined;
  const { m } = linearRegression(points.map(([x, y]) => [Math.log(x), Math.log(y)]));
  // Exactly linear growth must give exactly 1, and exactly constant 0, not -0.
  return Math.round(m * 1e9) / 1e9 + 0;
}
