/** Where other programs, or other timings, could as well have given the opposite verdict. */
import { extent } from 'simple-statistics';
import type { ClaimTest } from '../../results/presentation.ts';
import type { Dataset } from '../data/dataset.ts';
import { groupBy } from '../data/group.ts';
import { evaluate, type Point } from '../data/quantity.ts';
import { roundsOf } from '../data/rounds.ts';
import { geomeanInterval, meanInterval } from '../statistics/bootstrap.ts';
import { CONFIDENCE, type Interval } from '../statistics/confidence.ts';
import { estimateMedian } from '../statistics/median-interval.ts';
import { summarise } from '../statistics/summary.ts';
import { count, formatNumber } from '../wording.ts';
import { endsOf, neutralOf } from './bounds.ts';

export interface Spread {
  /** Such as `95% interval`. */
  readonly name: string;
  readonly interval: Interval;
}

/**
 * How far an average depends on the choice of programs. There is none unless the test says that one side beats the
 * other on average. As in the report's tables, a program gives one ratio, however many points it has.
 */
export function spreadOverPrograms(test: ClaimTest, points: readonly Point[], average: number): Spread | undefined {
  const { statistic } = test;
  const [low, high] = endsOf(test);
  if (statistic !== 'geomean' && statistic !== 'mean' && statistic !== 'median') return undefined;
  if (neutralOf(test) !== 1 || (low < 1 && 1 < high) || low === high) return undefined;
  const ratios = [...groupBy(points, (point) => point.program).values()].map((own) => {
    const values = own.map((point) => point.value!);
    return summarise(statistic, values)!;
  });
  if (ratios.length < 2) return undefined;
  if (statistic === 'median') return spreadOfMedian(ratios, average);
  const interval = statistic === 'geomean' ? geomeanInterval(ratios) : meanInterval(ratios);
  return interval
    ? { name: `${CONFIDENCE} interval`, interval: including(average, interval) }
    : { name: `range over ${count(ratios.length, 'program')}`, interval: including(average, ratios) };
}

/** The test's points as each round of timings alone gives them. There are none where all its figures are exact. */
export function pointsByRound(dataset: Dataset, test: ClaimTest, programs: readonly string[]): (readonly Point[])[] {
  const timings = evaluate(dataset, { of: test.of, over: test.over }, programs).flatMap((point) => point.timings ?? []);
  if (timings.length === 0) return [];
  return roundsOf(dataset, summarise('min', timings)!).map((round) => evaluate(round, test, programs));
}

/** How far a figure depends on the noise of its timings, given its value in each round. */
export function spreadOverRounds(values: readonly (number | undefined)[], figure: number): Spread | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length < 2 ? undefined : spreadOfMedian(known, figure);
}

/** A small sample cannot reach the usual confidence, and then the name says what it does reach. */
function spreadOfMedian(values: readonly number[], figure: number): Spread {
  const { interval, confidence } = estimateMedian(values);
  const percent = 100 * confidence!;
  const level = percent < parseFloat(CONFIDENCE) ? `${formatNumber(percent, 1)}%` : CONFIDENCE;
  return { name: `${level} interval`, interval: including(figure, interval!) };
}

/** A ratio of medians is not the median of the ratios, so the figure that is judged may lie outside the interval. */
function including(figure: number, values: readonly number[]): Interval {
  return extent([figure, ...values]);
}
