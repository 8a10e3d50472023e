/** Efron's percentile bootstrap, for the geometric or arithmetic mean of one ratio a program. */
import { extent, quantile, sum } from 'simple-statistics';
import { ALPHA, type Interval } from './confidence.ts';

export const SEED = 2007;

/** With fewer, the interval is hardly more than the range, and covers the true mean far less often than it says. */
export const FEWEST_TO_RESAMPLE = 5;

/** For a table that has this many ratios in all. A very large one would take seconds, for a steadier last digit. */
export function resamplesFor(ratios: number): number {
  return ratios <= 2000 ? 10_000 : 2000;
}

export function geomeanInterval(
  ratios: readonly number[],
  resamples = resamplesFor(ratios.length),
): Interval | undefined {
  if (ratios.length < FEWEST_TO_RESAMPLE) return undefined;
  const [least, most] = extent([...ratios]);
  if (least === most) return [least, most];
  // Sorted and turned one way, so that neither the order of the programs nor which side is divided moves the interval.
  const sign = sum(ratios.map(Math.log)) < 0 ? -1 : 1;
  const logarithms = Float64Array.from(ratios, (ratio) => sign * Math.log(ratio)).sort();
  const ends = quantile(resampledMeans(logarithms, resamples), [ALPHA / 2, 1 - ALPHA / 2]).map((end) =>
    Math.exp(sign * end),
  );
  return [Math.max(least, Math.min(...ends)), Math.min(most, Math.max(...ends))];
}

export function meanInterval(ratios: readonly number[]): Interval | undefined {
  if (ratios.length < FEWEST_TO_RESAMPLE) return undefined;
  const [least, most] = extent([...ratios]);
  if (least === most) return [least, most];
  const means = resampledMeans(Float64Array.from(ratios).sort(), resamplesFor(ratios.length));
  return [quantile(means, ALPHA / 2), quantile(means, 1 - ALPHA / 2)];
}

/** The generator is in the loop, for speed: a Weyl sequence through MurmurHash3's finaliser. */
function resampledMeans(values: Float64Array, resamples: number): number[] {
  const size = values.length;
  const scale = size / 2 ** 31;
  const means: number[] = [];
  let state = SEED;
  while (means.length < resamples) {
    let total = 0;
    for (let drawn = 0; drawn < size; drawn++) {
      state = (state + 0x9e3779b9) | 0;
      let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
      bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
      total += values[((bits >>> 1) * scale) | 0]!;
    }
    means.push(total / size);
  }
  return means;
}
