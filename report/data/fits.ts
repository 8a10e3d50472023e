/** Over what range exponents were fitted, in words. */
import { formatNumber, listOf } from '../wording.ts';
import { groupBy } from './group.ts';
import type { Point } from './quantity.ts';

export interface Fits {
  readonly label: string;
  readonly points: readonly Point[];
}

/** Such as `n = 100 to 1,000`. Nothing if no exponent was fitted. */
export function rangesOf(parameter: string, points: readonly Point[]): string {
  const ranges = points.flatMap(({ fitted }) => fitted?.map((end) => formatNumber(end)).join(' to ') ?? []);
  return ranges.length === 0 ? '' : `${parameter} = ${[...new Set(ranges)].join(' or ')}`;
}

export function noteOnFits(parameter: string, all: readonly Fits[]): string[] {
  const ranges = [...groupBy(all, ({ points }) => rangesOf(parameter, points))].filter(([range]) => range !== '');
  const parts = ranges.map(([range, fits]) =>
    ranges.length === 1 ? range : `${range} for ${listOf(fits.map(({ label }) => label))}`,
  );
  return parts.length > 0 ? [`Fitted over ${parts.join('; and over ')}.`] : [];
}
