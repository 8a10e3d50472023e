/** The range of values that a claim's test accepts. */
import type { ClaimTest } from '../../results/presentation.ts';
import type { Interval } from '../statistics/confidence.ts';

export function within(
  { atLeast = -Infinity, atMost = Infinity, above = -Infinity, below = Infinity }: ClaimTest,
  value: number,
): boolean {
  return value >= atLeast && value <= atMost && value > above && value < below;
}

/** The ends of the range, whether or not it includes them. A side without a bound is infinite. */
export function endsOf({
  atLeast = -Infinity,
  atMost = Infinity,
  above = -Infinity,
  below = Infinity,
}: ClaimTest): Interval {
  return [Math.max(atLeast, above), Math.min(atMost, below)];
}

/** Whether the test accepts some values of the interval and refuses others. */
export function straddles(test: ClaimTest, [low, high]: Interval): boolean {
  if (within(test, low) !== within(test, high)) return true;
  const [least, most] = endsOf(test);
  return !within(test, low) && low <= least && high >= most && low < high;
}

/** The value that means "no difference": 1 for a ratio and 0 for an exponent. A plain measurement has none. */
export function neutralOf({ over = [], growthIn }: ClaimTest): number | undefined {
  if (growthIn !== undefined) return 0;
  return over.length > 0 ? 1 : undefined;
}

export function describeBounds({ atLeast, atMost, above, below }: ClaimTest): string {
  const bounds = Object.entries({ 'at least': atLeast, above, 'at most': atMost, below });
  const given = bounds.filter(([, bound]) => bound !== undefined);
  if (given.length === 2 && atLeast !== undefined && atLeast === atMost) return `exactly ${atLeast}`;
  if (given.length === 2 && atLeast !== undefined && atMost !== undefined) return `from ${atLeast} to ${atMost}`;
  return given.map(([words, bound]) => `${words} ${bound}`).join(' and ');
}
