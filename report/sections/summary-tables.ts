/** One metric summarised over the programs, with a row for each variant. */
import { commonReference, type Comparison, type Pair } from '../data/comparison.ts';
import { nameOf, titleOf } from '../data/grid.ts';
import { groupBy } from '../data/group.ts';
import type { Column, Table } from '../document.ts';
import { FEWEST_TO_RESAMPLE } from '../statistics/bootstrap.ts';
import type { RatioSummary } from '../statistics/ratios.ts';
import { count, decimalsForSummaries, formatNumber, listOf } from '../wording.ts';
import {
  acrossPrograms,
  intervalColumns,
  onFamily,
  onTooFew,
  statisticColumn,
  testColumns,
  testEntries,
  whole,
} from './test-columns.ts';

/** A percentile interval is known to be too narrow on a small sample. */
const FEWEST_FOR_FULL_COVERAGE = 20;

/** The table by program shows all that is left out, however much. */
const MOST_NAMED = 30;

export function tableByVariant(comparison: Comparison): Table {
  const { grid, pairs, included } = comparison;
  const { columns, names } = pairNames(pairs);
  const extremes = pairs.flatMap((pair) => [pair.min ?? 1, pair.max ?? 1]);
  const content = { decimals: grid.precision.ratio ?? decimalsForSummaries(pairs, extremes) };
  const table = {
    kind: 'table',
    name: nameOf(grid, 'summary'),
    title: relativeTitle(comparison, 'by variant'),
  } as const;
  if (included.length <= 1) {
    return {
      ...table,
      columns: [...columns, { name: 'geomean', label: 'Ratio', content }],
      rows: pairs.map((pair) => [...names(pair), pair.geomean ?? '']),
      notes: summaryNotes(comparison),
    };
  }
  return {
    ...table,
    columns: [
      ...columns,
      { name: 'geomean', label: 'Geometric mean', content },
      ...intervalColumns(included.length, content),
      { name: 'min', label: 'Least', group: 'Range', content },
      { name: 'max', label: 'Most', group: 'Range', content },
      ...['Wins', 'Ties', 'Losses'].map((label) => ({ name: label.toLowerCase(), label, content: whole })),
    ],
    rows: pairs.map((pair) => [
      ...names(pair),
      ...[pair.geomean!, ...(pair.interval ?? []), pair.min!, pair.max!, pair.wins, pair.ties, pair.losses],
    ]),
    notes: ['A win is a program whose ratio is below 1.', ...onInterval(pairs[0]!), ...summaryNotes(comparison)],
  };
}

export function onInterval({ ratios: { length: programs }, resamples }: RatioSummary): string[] {
  if (programs < FEWEST_TO_RESAMPLE) return [`An interval needs ${FEWEST_TO_RESAMPLE} programs.`];
  const caution = programs < FEWEST_FOR_FULL_COVERAGE ? ', and with so few it tends to be too narrow' : '';
  return [`The interval is from ${formatNumber(resamples)} resamples of the ${count(programs, 'program')}${caution}.`];
}

export function tableOfTests(comparison: Comparison): Table {
  const { grid, pairs, included } = comparison;
  const { columns, names } = pairNames(pairs);
  const tests = pairs.map((pair) => pair.test!);
  const statistics = tests.map((test) => test.statistic);
  return {
    kind: 'table',
    name: nameOf(grid, 'tests'),
    title: relativeTitle(comparison, 'tested across programs'),
    columns: [
      ...columns,
      { name: 'n', label: 'n', content: whole },
      statisticColumn('W', statistics),
      ...Object.values(testColumns),
    ],
    rows: tests.map((test, index) => [
      ...names(pairs[index]!),
      test.n,
      test.statistic,
      ...testEntries(test, acrossPrograms(test, included.length)),
    ]),
    notes: [
      "Wilcoxon's signed-rank test, two-sided, on the n programs whose ratio is not 1. W sums the ranks of the losses.",
      'The effect size is the rank-biserial correlation: -1 if all are wins, and 1 if all are losses.',
      ...onFamily(tests.length),
      ...onTooFew(tests.filter(({ n }) => n > 0)),
    ],
  };
}

export function relativeTitle({ grid, pairs }: Comparison, aspect: string): string {
  return `${titleOf(grid)} relative to ${commonReference(pairs) ?? 'the reference'}, ${aspect}`;
}

/** The columns that name a pair. Its reference needs one unless the title can name it. */
export function pairNames(pairs: readonly Pair[]): { columns: Column[]; names: (pair: Pair) => string[] } {
  const length = commonReference(pairs) === undefined ? 2 : 1;
  return {
    columns: ['Variant', 'Relative to'].slice(0, length).map((label) => ({ label, content: 'text' })),
    names: ({ variant, against }) => [variant.label, against].slice(0, length),
  };
}

export function summaryNotes(comparison: Comparison): string[] {
  const { grid, pairs } = comparison;
  const failed = grid.failedVariants.length > 0 ? [`Nothing succeeded on ${listOf(grid.failedVariants)}.`] : [];
  if (pairs.length === 0) return failed;
  const paired = pairs.some(({ reference, against }) => against !== reference.label);
  return [
    ...failed,
    ...coverageNotes(comparison),
    ...(paired ? ['Each variant is set against the reference that is like it in every other factor.'] : []),
  ];
}

function coverageNotes({ grid, included, leftOut }: Comparison): string[] {
  const planned = new Set(grid.rows.map((row) => row.program)).size + grid.notRun.length;
  const alike = [...groupBy(leftOut, ({ reason }) => reason)].map(([reason, omissions]) => {
    const labels = omissions.map(({ label }) => label);
    return `${listOf(labels, MOST_NAMED)} (${reason})`;
  });
  const names = listOf(alike, MOST_NAMED);
  const swept = included.some((points) => points.length > 1);
  return [
    ...(names
      ? [`The geometric mean covers ${included.length} of ${count(planned, 'program')}. It leaves out ${names}.`]
      : []),
    ...(swept ? ['A swept program counts once, by the geometric mean over its points.'] : []),
  ];
}
