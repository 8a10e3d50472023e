/** How the figures were obtained, and by which software on which machine. */
import { MANIFEST_FILE } from '../../results/folder.ts';
import type { ResultRecord } from '../../results/record.ts';
import type { Comparison } from '../data/comparison.ts';
import type { Dataset } from '../data/dataset.ts';
import { isRepeated } from '../data/grid.ts';
import { groupBy } from '../data/group.ts';
import { type Fact, paragraph, type Section } from '../document.ts';
import { FEWEST_TO_RESAMPLE, SEED } from '../statistics/bootstrap.ts';
import { ALPHA, CONFIDENCE } from '../statistics/confidence.ts';
import { MOST_FOR_EXACT_WILCOXON } from '../statistics/wilcoxon.ts';
import { capitalise, count, formatNumber, listOf } from '../wording.ts';
import { levelsOf, onBasis, onRunning } from './setting.ts';

export function methodSection(dataset: Dataset, comparisons: readonly Comparison[]): Section {
  const method = [
    ...onRunning(dataset),
    ...onChecking(dataset),
    ...onMeasuring(comparisons),
    ...onBasis(dataset),
    ...onSummarising(comparisons),
  ].join(' ');
  const command = dataset.manifest.command ?? `thunkbench run ${MANIFEST_FILE}`;
  const rerun: Fact = ['To run it again', `${command} --out NEW_FOLDER`];
  return {
    title: 'Method and provenance',
    blocks: [
      ...(method ? [paragraph(method, 'method')] : []),
      { kind: 'facts', facts: [...design(dataset), ...provenance(dataset), rerun].filter(([, value]) => value !== '') },
    ],
  };
}

function onMeasuring(comparisons: readonly Comparison[]): string[] {
  const sentences: string[] = [];
  if (comparisons.some(({ grid }) => grid.metric.exact)) {
    sentences.push('Counts of cycles and words are exact and the same on every run, so they have no error bars.');
  }
  const timed = comparisons.filter(({ grid }) => isRepeated(grid));
  if (timed.length > 0) {
    sentences.push(
      'A wall-clock figure is the median of its timings, with a distribution-free interval from their order statistics; no outlier is dropped.',
    );
  }
  if (timed.some(({ pairs }) => pairs.length > 0)) {
    sentences.push(
      "Two variants of one program are compared by the two-sided Mann-Whitney test, in which the unit is one timing, with Cliff's delta as the effect size.",
    );
  }
  return sentences;
}

function onSummarising(comparisons: readonly Comparison[]): string[] {
  const summarised = comparisons.filter(({ pairs, included }) => pairs.length > 0 && included.length > 0);
  const resamples = [...new Set(summarised.map(({ pairs }) => formatNumber(pairs[0]!.resamples)))];
  const some = (holds: (comparison: Comparison) => boolean, ...sentences: string[]): string[] =>
    summarised.some(holds) ? sentences : [];
  return [
    ...some(
      () => true,
      'Ratios are summarised by their geometric mean, over the programs that succeeded in every variant compared.',
    ),
    ...some(
      ({ included }) => included.some((points) => points.length > 1),
      'A swept program counts once, by the geometric mean over its points.',
    ),
    ...some(
      ({ included }) => included.length > 1,
      'The unit of sampling is the program: inference across programs is about their choice, not about error in measurement, and holds for others only so far as these are typical.',
      `Variants are compared by Wilcoxon's two-sided signed-rank test on the logarithms of the ratios, with ratios of 1 dropped and ties given their mean rank; it is exact for up to ${MOST_FOR_EXACT_WILCOXON} programs, and the effect size is the rank-biserial correlation.`,
    ),
    ...some(
      ({ included }) => included.length >= FEWEST_TO_RESAMPLE,
      `An interval for a geometric mean is a ${CONFIDENCE} percentile bootstrap interval over programs, from ${resamples.join(' or ')} resamples with seed ${SEED}, and is not adjusted for multiplicity.`,
    ),
    ...some(
      ({ grid }) => grid.factors.length > 1,
      'Main effects and two-factor interactions are contrasts of logarithms within each program, summarised in the same way.',
    ),
    ...some(
      ({ grid, included }) => included.length > 1 || isRepeated(grid),
      `Significance is at the ${ALPHA} level after Holm's correction, whose family is all the comparisons of one kind on one metric, as listed in one table.`,
    ),
  ];
}

function onChecking({ cells }: Dataset): string[] {
  const succeeded = cells.filter((cell) => !cell.failure);
  const groups = groupBy(succeeded, (cell) => cell.records[0]!.checked);
  const programs = (checked: ResultRecord['checked']): string =>
    listOf([...new Set(groups.get(checked)!.map((cell) => cell.workload.program))]);
  const expected = groups.get('expected')?.length ?? 0;
  return [
    ...(expected > 0
      ? [
          expected === succeeded.length
            ? 'Every figure comes from a run that printed the expected output.'
            : `${count(expected, 'run')} printed the expected output.`,
        ]
      : []),
    ...(groups.has('reference')
      ? [`The output of ${programs('reference')} was checked against the reference evaluator.`]
      : []),
    ...(groups.has('variants')
      ? [`With no expected output, ${programs('variants')} could only be checked for agreement between variants.`]
      : []),
    ...(groups.has('nothing') ? [`There was nothing to check the output of ${programs('nothing')} against.`] : []),
  ];
}

function design(dataset: Dataset): Fact[] {
  const { presentation, programs, sizes } = dataset;
  return [
    ['Experiment', presentation.name ?? ''],
    ['Programs', listOf(programs, 30)],
    ['Size', listOf(sizes)],
    [
      'Factors',
      levelsOf(dataset)
        .map(([key, levels]) => `${key}: ${listOf(levels)}`)
        .join('; '),
    ],
  ];
}

export function provenance({ manifest, costModels }: Dataset): Fact[] {
  const describe = (things: Readonly<Record<string, string | number | null>> = {}): string =>
    Object.entries(things)
      .map(([name, value]) => `${name} ${value ?? 'not installed'}`)
      .join(', ');
  return [
    ...(['started', 'finished', 'commit'] as const).map((key): Fact => [capitalise(key), manifest[key] ?? '']),
    ['Versions', describe(manifest.versions)],
    [
      'Cost models',
      Object.entries(costModels)
        .map(([key, version]) => `version ${version} for ${key.replace('/', ' on ')}`)
        .join(', '),
    ],
    ['Tools', describe(manifest.tools)],
    ['Host', describe(manifest.host)],
  ];
}
