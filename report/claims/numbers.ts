/** A test that holds numbers to bounds. */
import { extent } from 'simple-statistics';
import type { ClaimTest } from '../../results/presentation.ts';
import type { Dataset } from '../data/dataset.ts';
import { rangesOf } from '../data/fits.ts';
import { decimalsSetFor, evaluate, namesFor, type Point, unitOf } from '../data/quantity.ts';
import type { ClaimFigure } from '../document.ts';
import { FEWEST_TIMINGS } from '../statistics/median-interval.ts';
import { summarise, type Summary, summaryNames } from '../statistics/summary.ts';
import {
  amount,
  count,
  decimalsApart,
  decimalsFor,
  decimalsForRatios,
  EXPONENT_DECIMALS,
  formatApartFrom,
  listOf,
} from '../wording.ts';
import { describeBounds, straddles, within } from './bounds.ts';
import { pointsByRound, type Spread, spreadOverPrograms, spreadOverRounds } from './doubt.ts';
import type { TestResult } from './result.ts';
import { sentenceFor } from './words.ts';

/** Past this many, a claim about each program shows the range of our figures. */
const MOST_FIGURES = 4;

/** What a test is judged on, and how to write it. */
interface Evidence {
  readonly test: ClaimTest;
  readonly points: readonly Point[];
  /** The same points in each round of timings. */
  readonly rounds: readonly (readonly Point[])[];
  readonly name: (point: Point) => string;
  readonly show: (value: number) => string;
}

export function onNumbers(dataset: Dataset, test: ClaimTest, programs: readonly string[]): TestResult {
  const evidence = evidenceFor(dataset, test, programs);
  const result = test.statistic === 'each' ? onEach(evidence) : onSummary(evidence, test.statistic);
  const ours =
    result.ours && test.growthIn !== undefined
      ? `${result.ours} (exponent over ${rangesOf(test.growthIn, evidence.points)}${lastRatios(dataset, test, test.growthIn, programs)})`
      : result.ours;
  return { ...result, ours, finding: findingOf(dataset, evidence), figures: figuresOf(evidence) };
}

function findingOf(dataset: Dataset, evidence: Evidence): string | undefined {
  const { test, points, name, show } = evidence;
  if (whatIsLacking(evidence)) return undefined;
  const values = valuesOf(points);
  const isByProgram = new Set(points.map((point) => point.program)).size === points.length;
  const sample = points.length === 1 ? name(points[0]!) : count(points.length, isByProgram ? 'program' : 'case');
  const fitted = test.growthIn === undefined ? '' : ` (${rangesOf(test.growthIn, points)})`;
  if (test.statistic === 'each' || points.length === 1) {
    const range = [...new Set(extent(values).map(show))];
    const figure = range.length > 1 ? `between ${range.join(' and ')}` : range[0]!;
    return `${sentenceFor(dataset, test, figure)}${fitted}, ${isByProgram ? 'on' : 'in'} ${sample}.`;
  }
  const summary = summarise(test.statistic, values);
  if (summary === undefined) return undefined;
  return `${sentenceFor(dataset, test, show(summary))}${fitted}, as the ${summaryNames[test.statistic]} of ${sample}.`;
}

function evidenceFor(dataset: Dataset, test: ClaimTest, programs: readonly string[]): Evidence {
  const points = evaluate(dataset, test, programs);
  const rounds = pointsByRound(dataset, test, programs);
  return { test, points, rounds, name: namesFor(dataset, points), show: numberWriter(dataset, test, points) };
}

/** A test of how a ratio grows leaves the ratio itself open, though that is often the figure that was published. */
function lastRatios(dataset: Dataset, test: ClaimTest, parameter: string, programs: readonly string[]): string {
  if (!test.over?.length) return '';
  const ratio: ClaimTest = { of: { ...test.of, [parameter]: 'largest' }, over: test.over, statistic: 'each' };
  const points = evaluate(dataset, ratio, programs).filter((point) => point.value !== undefined);
  const [name, show] = [namesFor(dataset, points), numberWriter(dataset, ratio, points)];
  const figures = points.map((point) => `${show(point.value!)} for ${name(point)}`);
  return figures.length > 0 ? `; the ratio reaches ${listOf(figures, MOST_FIGURES)}` : '';
}

function onSummary(evidence: Evidence, kind: Summary): TestResult {
  const { test, points, rounds, show } = evidence;
  const statistic = summaryNames[kind];
  const values = valuesOf(points);
  const summary = summarise(kind, values);
  const required = `${statistic} ${describeRequirement(test)}`;
  const oursWith = (more = ''): string =>
    summary === undefined ? '' : `${show(summary)} (${statistic} of ${values.length}${more})`;
  const lacking = whatIsLacking(evidence);
  if (lacking !== undefined || summary === undefined) {
    const reason = lacking ?? `A ${statistic} needs positive figures.`;
    return { outcome: 'not testable here', ours: oursWith(), required, reason };
  }

  const overPrograms = spreadOverPrograms(test, points, summary);
  const ours = oursWith(overPrograms && `; ${describeSpread(overPrograms, show)}`);
  const inconclusive = (reason: string): TestResult => ({ outcome: 'inconclusive', ours, required, reason });
  const tooFew = tooFewTimings(evidence);
  if (tooFew) return inconclusive(tooFew);
  // An interval that lies wholly outside the bounds refutes the claim, even if it shows no difference either.
  if (overPrograms && includesOne(overPrograms) && straddles(test, overPrograms.interval)) {
    return inconclusive(`The ${overPrograms.name} includes 1, which is no difference.`);
  }
  const byRound = rounds.map((round) => summarise(kind, valuesOf(round)));
  const noise = spreadOverRounds(byRound, summary);
  if (noise && straddles(test, noise.interval)) {
    return inconclusive(
      `The timings leave it open whether the ${statistic} is ${describeBounds(test)}: ${describeSpread(noise, show)}.`,
    );
  }
  if (within(test, summary)) return { outcome: 'reproduced', ours, required };
  return { outcome: 'not reproduced', ours, required, reason: `The ${statistic} is not ${describeBounds(test)}.` };
}

function onEach(evidence: Evidence): TestResult {
  const { test, points, rounds, name, show } = evidence;
  const figure = (point: Point): string => `${name(point)} ${show(point.value!)}`;
  const measured = points.filter((point) => point.value !== undefined);
  const allowed = test.exceptions ?? 0;
  const required = `each ${describeRequirement(test)}${allowed ? `, with at most ${count(allowed, 'exception')}` : ''}`;
  const ours =
    measured.length <= MOST_FIGURES
      ? measured.map(figure).join(', ')
      : `${[...new Set(extent(valuesOf(points)))].map(show).join(' to ')} (${count(measured.length, 'figure')})`;

  const open = new Map<Point, Spread>();
  for (const [index, point] of points.entries()) {
    const byRound = rounds.map((round) => round[index]?.value);
    const noise = point.value === undefined ? undefined : spreadOverRounds(byRound, point.value);
    if (noise && straddles(test, noise.interval)) open.set(point, noise);
  }
  const misses = measured.filter((point) => !within(test, point.value!) && !open.has(point));
  const outside = misses.length > 0 ? `Not ${describeBounds(test)}: ${listOf(misses.map(figure))}.` : undefined;
  const [lacking, tooFew] = [whatIsLacking(evidence), tooFewTimings(evidence)];
  if (misses.length > allowed && !tooFew) return { outcome: 'not reproduced', ours, required, reason: outside };
  if (lacking) return { outcome: 'not testable here', ours, required, reason: lacking };
  if (tooFew) return { outcome: 'inconclusive', ours, required, reason: tooFew };

  const spreads = [...open].map(([point, noise]) => `${name(point)} (${describeSpread(noise, show)})`);
  const doubt = open.size > 0 && `The timings leave it open for ${listOf(spreads)}.`;
  const reason = [outside, doubt].filter(Boolean).join(' ') || undefined;
  return { outcome: misses.length + open.size > allowed ? 'inconclusive' : 'reproduced', ours, required, reason };
}

function whatIsLacking({ points, name }: Evidence): string | undefined {
  if (points.length === 0) return 'No program was run.';
  const absences = points.flatMap((point) => (point.value === undefined ? `${name(point)} (${point.absence})` : []));
  return absences.length > 0 ? `There is no figure for ${listOf(absences)}.` : undefined;
}

function tooFewTimings({ rounds: { length } }: Evidence): string | undefined {
  if (length === 0 || length >= FEWEST_TIMINGS) return undefined;
  return `It rests on ${count(length, 'timing')} of a cell, and an interval needs ${FEWEST_TIMINGS}.`;
}

function includesOne({ interval: [low, high] }: Spread): boolean {
  return low <= 1 && 1 <= high;
}

function describeSpread({ name, interval }: Spread, show: Evidence['show']): string {
  return `${name} ${interval.map(show).join(' to ')}`;
}

function describeRequirement(test: ClaimTest): string {
  return (test.growthIn === undefined ? '' : `exponent in ${test.growthIn} `) + describeBounds(test);
}

function valuesOf(points: readonly Point[]): number[] {
  return points.flatMap((point) => point.value ?? []);
}

/** A summary of only some of the figures is not the one that the claim is about, and so cannot be cited. */
function figuresOf({ test, points, name, show }: Evidence): ClaimFigure[] {
  const values = valuesOf(points);
  const figure = (name: string, value: number | undefined): ClaimFigure[] =>
    value === undefined ? [] : [{ label: test.label, name, value, text: show(value) }];
  const summaries = test.statistic === 'each' ? (['min', 'max'] as const) : [test.statistic];
  return [
    ...(values.length === points.length ? summaries : []).flatMap((one) => figure(one, summarise(one, values))),
    ...(test.statistic === 'each' ? points : []).flatMap((point) => figure(name(point), point.value)),
  ];
}

function numberWriter(dataset: Dataset, test: ClaimTest, points: readonly Point[]): (value: number) => string {
  const bounds = [test.atLeast, test.atMost, test.above, test.below].filter((bound) => bound !== undefined);
  if (test.growthIn !== undefined) return (value) => formatApartFrom(bounds, value, EXPONENT_DECIMALS);
  const unit = unitOf(dataset, test);
  const set = decimalsSetFor(dataset, test);
  const values = valuesOf(points);
  const named = test.statistic !== 'each' ? [] : values.length <= MOST_FIGURES ? values : extent(values);
  const decimals = (value: number): number =>
    set ?? decimalsApart((test.over ? decimalsForRatios : decimalsFor)([value]), [named]);
  return (value) => amount(formatApartFrom(test.over ? [1, ...bounds] : bounds, value, decimals(value)), unit);
}
