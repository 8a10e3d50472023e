/** What only wall-clock cells need: the spread of each one's timings, and tests between two cells of one program. */
import { type Comparison, ratioOf } from '../data/comparison.ts';
import { type Grid, isRepeated, nameOf, samplesAt, titleOf } from '../data/grid.ts';
import type { Row, Table } from '../document.ts';
import { conclude } from '../statistics/conclusion.ts';
import { CONFIDENCE } from '../statistics/confidence.ts';
import { mannWhitney } from '../statistics/mann-whitney.ts';
import { estimateMedian, FEWEST_TIMINGS } from '../statistics/median-interval.ts';
import { OUTLYING_FRACTION, OUTLYING_SCORE, outliersIn } from '../statistics/outliers.ts';
import { count, decimalsFor, decimalsForRatios, numbersIn, withUnit } from '../wording.ts';
import { pairNames, relativeTitle } from './summary-tables.ts';
import { inWords, onFamily, onTooFew, statisticColumn, testColumns, testEntries, whole } from './test-columns.ts';

export function tableOfTimings(grid: Grid): Table[] {
  if (!isRepeated(grid)) return [];
  const cells = grid.rows
    .flatMap((row) => grid.variants.map((variant) => ({ row, variant, samples: samplesAt(row, variant) })))
    .filter(({ samples }) => samples.length > 0);
  const rows = cells.map(({ row, variant, samples }): Row => {
    const { median, interval, confidence } = estimateMedian(samples);
    const spread = interval ? [...interval, 100 * confidence!] : ['', '', ''];
    return [row.label, variant.label, samples.length, median, ...spread, warningOn(samples)];
  });
  const content = { decimals: grid.precision.value ?? decimalsFor(numbersIn(rows, 3, 6)) };
  const { unit } = grid.metric;
  return [
    {
      kind: 'table',
      name: nameOf(grid, 'timings'),
      title: `${titleOf(grid)}: the spread of the timings`,
      columns: [
        { label: 'Program', content: 'text' },
        { label: 'Variant', content: 'text' },
        { name: 'n', label: 'Timings', content: whole },
        { name: 'median', label: withUnit('Median', unit), content },
        { name: 'low', label: withUnit('From', unit), group: 'Interval', content },
        { name: 'high', label: withUnit('To', unit), group: 'Interval', content },
        { name: 'confidence', label: 'Confidence (%)', group: 'Interval', content: { decimals: 1 } },
        { label: 'Warning', content: 'text' },
      ],
      rows,
      notes: [
        `An interval is for the median, and runs between two of the timings. It takes six to reach ${CONFIDENCE}.`,
        `An outlier is over ${OUTLYING_SCORE} robust standard deviations and ${100 * OUTLYING_FRACTION}% from the median. None is dropped.`,
      ],
    },
  ];
}

function warningOn(samples: readonly number[]): string {
  if (samples.length < FEWEST_TIMINGS) return 'too few timings';
  const outliers = outliersIn(samples).length;
  return outliers > 0 ? count(outliers, 'outlier') : '';
}

export function tableOfTimingTests(comparison: Comparison): Table[] {
  const { grid, pairs } = comparison;
  if (!isRepeated(grid)) return [];
  const sides = grid.rows
    .flatMap((row) =>
      pairs.map((pair) => ({ row, pair, ours: samplesAt(row, pair.variant), theirs: samplesAt(row, pair.reference) })),
    )
    .filter(({ ours, theirs }) => ours.length > 0 && theirs.length > 0 && ours.length + theirs.length > 2);
  if (sides.length === 0) return [];
  const tests = conclude(sides.map(({ ours, theirs }) => mannWhitney(ours, theirs)));
  const { columns, names } = pairNames(pairs);
  const ratios = sides.map(({ row, pair }) => ratioOf(row, pair));
  const statistics = tests.map((test) => test.statistic);
  return [
    {
      kind: 'table',
      name: nameOf(grid, 'timing-tests'),
      title: relativeTitle(comparison, 'tested within each program'),
      columns: [
        { label: 'Program', content: 'text' },
        ...columns,
        {
          name: 'ratio',
          label: 'Ratio',
          content: { decimals: grid.precision.ratio ?? decimalsForRatios(ratios.map((ratio) => ratio ?? 1)) },
        },
        statisticColumn('U', statistics),
        ...Object.values(testColumns),
      ],
      rows: tests.map((test, index) => [
        sides[index]!.row.label,
        ...names(sides[index]!.pair),
        ratios[index] ?? '',
        test.statistic,
        ...testEntries(test, inWords(test, 'too few timings')),
      ]),
      notes: [
        "The Mann-Whitney test, two-sided, on the two cells' timings. The ratio is of their medians.",
        "The effect size is Cliff's delta: -1 if every timing is below all of the reference's, and 1 if above.",
        ...onFamily(tests.length),
        ...onTooFew(tests),
      ],
    },
  ];
}
