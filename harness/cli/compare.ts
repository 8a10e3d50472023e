// `thunkbench compare`.
import { summarise } from '../../report/statistics/summary.ts';
import { readFolder, type ResultFolder } from '../../results/folder.ts';
import { allMetricsOf, metricNamed } from '../../results/metrics.ts';
import {
  type Change,
  compareFolders,
  type Comparison,
  differencesInSoftware,
  regressions,
} from '../compare/compare.ts';
import { UsageError } from '../basics/errors.ts';
import { describeLabel, type Label, varyingFactors } from '../cells/cell.ts';
import { correction, counted, listed, quoted } from '../basics/wording.ts';
import { EXIT, say } from './exit.ts';
import { resultFolder } from './report.ts';
import { aligned, harmless, paint, print } from './terminal.ts';
import { differenceInCostModels } from '../../results/cost-models.ts';

const MOST_ROWS = 60;

export async function compare(
  pathA: string,
  pathB: string,
  flags: { failOver?: number; metric?: string },
): Promise<number> {
  const [a, b] = [pathA, pathB].map(readAndWarn) as [ResultFolder, ResultFolder];
  const comparison = compareFolders(
    a,
    b,
    flags.metric?.split(',').map((name) => knownMetric(name.trim(), a)),
  );
  if (comparison.shared === 0) {
    const [sizeA, sizeB] = [a, b].map(({ manifest }) => manifest.experiment.size);
    const why = sizeA === sizeB ? '' : `: one is at size ${sizeA} and the other at size ${sizeB}`;
    throw new UsageError(`${pathA} and ${pathB} have no cell in common${why}`);
  }
  const factors = varyingFactors([...a.records, ...b.records]).filter(
    (name) => !comparison.settings.some(({ factor }) => factor === name),
  );
  const describe = (label: Label): string => describeLabel(label, factors);
  print(`From ${pathA} to ${pathB}: ${counted(comparison.shared, 'cell')} in common`);
  const costs = differenceInCostModels([a, b]);
  for (const difference of [...(costs ? [costs] : []), ...differencesInSoftware(a.manifest, b.manifest)])
    print(paint.yellow(harmless(`Note: ${difference}`)));
  show(comparison, describe);
  if (flags.failOver === undefined) return EXIT.success;

  const failures = regressions(comparison, flags.failOver);
  if (failures.length === 0) {
    if (comparison.changes.length === 0)
      throw new UsageError('no cell has a number in both folders, so the gate would check nothing');
    print(`\n${paint.green('Passed')}: nothing is more than ${flags.failOver}% worse.`);
    return EXIT.success;
  }
  const cells = [...new Set(failures.map(({ label }) => harmless(describe(label))))];
  print(`\n${paint.red('Failed')}: over ${flags.failOver}% worse, or no longer working: ${listed(cells)}`);
  return EXIT.failed;
}

function readAndWarn(path: string): ResultFolder {
  const folder = readFolder(resultFolder(path));
  const { cells = 0 } = folder.manifest;
  if (folder.records.length < cells)
    say(`warning: ${path} is unfinished: it has ${folder.records.length} of ${counted(cells, 'cell')}`);
  return folder;
}

function knownMetric(name: string, { records }: ResultFolder): string {
  const known = [...new Set(records.flatMap(allMetricsOf).map(([metric]) => metric))];
  if (known.includes(name)) return name;
  throw new UsageError(`these results have no metric ${quoted(name)}${correction(name, known)}`);
}

function show(
  { settings, changes, statuses, outputs, otherMetrics }: Comparison,
  describe: (label: Label) => string,
): void {
  for (const { factor, before = 'unset', after = 'unset' } of settings)
    print(harmless(`${factor} went from ${before} to ${after}`));
  for (const metric of new Set(changes.map((change) => change.metric))) {
    showMetric(
      metric,
      changes.filter((change) => change.metric === metric),
      describe,
    );
  }
  if (statuses.length > 0) {
    print(`\n${paint.bold('Status')}`);
    showRows(statuses.map(({ label, before = 'absent', after = 'absent' }) => [describe(label), before, '->', after]));
  }
  if (outputs.length > 0)
    print(`\nThe output is different in: ${listed(outputs.map((label) => harmless(describe(label))))}`);
  if (otherMetrics.length > 0) print(`\nAlso changed, and shown by --metric: ${listed(otherMetrics)}`);
}

function showMetric(metric: string, all: readonly Change[], describe: (label: Label) => string): void {
  const { label: title, exact } = metricNamed(metric);
  const changed = all.filter(({ percent }) => percent !== 0).sort((x, y) => y.percent - x.percent);
  if (changed.length === 0) return print(`\n${paint.bold(title)}: no change in ${counted(all.length, 'cell')}`);

  const worse = changed.filter(({ percent }) => percent > 0).length;
  const tally = `${worse} worse, ${changed.length - worse} better, ${all.length - changed.length} the same${describeMeans(all)}`;
  print(`\n${paint.bold(title)}${exact ? '' : ' (medians, which vary from run to run)'}: ${tally}`);
  const figure = (value: number): string => (exact ? value.toLocaleString('en') : value.toPrecision(3));
  showRows(
    changed.map(({ label, before, after, percent }) => [
      describe(label),
      figure(before),
      '->',
      figure(after),
      signed(percent),
    ]),
    [1, 3, 4],
  );
}

/**
 * Control cells draw the mean over all towards no change. But a cell that stayed the same may also be one on which an
 * optimisation did nothing, and leaving that out flatters it. So where some stayed the same, both means are given.
 */
function describeMeans(changes: readonly Change[]): string {
  const all = changes.filter(({ before, after }) => before > 0 && after > 0).map(({ before, after }) => after / before);
  const changed = all.filter((ratio) => ratio !== 1);
  const mean = (ratios: readonly number[]): string => signed(100 * (summarise('geomean', ratios)! - 1));
  if (all.length < 2 || changed.length === 0) return '';
  const withoutZeros =
    all.length < changes.length ? `, leaving out ${counted(changes.length - all.length, 'cell')} with no ratio` : '';
  const means =
    changed.length === all.length
      ? mean(all)
      : `${mean(changed)} over the ${changed.length} that changed, ${mean(all)} over all ${all.length}`;
  return `; geometric mean ${means}${withoutZeros}`;
}

/** Of too many, both ends: the worst and the best. */
function showRows(rows: readonly string[][], numeric: readonly number[] = []): void {
  const gap = [`(${counted(rows.length - MOST_ROWS, 'more cell')})`];
  print(
    aligned(
      rows.length > MOST_ROWS ? [...rows.slice(0, MOST_ROWS / 2), gap, ...rows.slice(-MOST_ROWS / 2)] : rows,
      numeric,
    ),
  );
}

function signed(percent: number): string {
  if (!Number.isFinite(percent)) return 'from zero';
  const size = Math.abs(percent);
  return `${percent < 0 ? '-' : '+'}${size > 0 && size < 0.01 ? size.toPrecision(1) : size.toFixed(2)}%`;
}
