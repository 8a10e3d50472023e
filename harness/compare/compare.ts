// What changed from one result folder to another.
import { median } from 'simple-statistics';
import type { ResultFolder } from '../../results/folder.ts';
import type { Manifest } from '../../results/manifest.ts';
import { allMetricsOf, metricNamed, metricOf } from '../../results/metrics.ts';
import { type Level, placeOf, type ResultRecord, type Status, type Variant } from '../../results/record.ts';
import { NO_PASS, OPTIMISE, PASS_FACTOR } from '../factors/factors.ts';
import { type Label, varyingFactors } from '../cells/cell.ts';
import { builtInMachines, PARAMETER_PREFIX } from '../factors/machines.ts';
import { defaultSettings } from '../../machines/parameters.ts';

export interface Change {
  readonly label: Label;
  readonly metric: string;
  readonly before: number;
  readonly after: number;
  /** Infinite for a rise from zero. */
  readonly percent: number;
}

export interface StatusChange {
  readonly label: Label;
  /** Absent where the folder does not have the cell. */
  readonly before?: Status;
  readonly after?: Status;
}

export interface Comparison {
  /** The factors that have one value throughout each folder, but not the same one. Cells are matched in spite of them. */
  readonly settings: readonly { readonly factor: string; readonly before?: Level; readonly after?: Level }[];
  /** How many cells both have. */
  readonly shared: number;
  /** Of the cells that succeeded in both; those that are equal too. */
  readonly changes: readonly Change[];
  readonly statuses: readonly StatusChange[];
  /** The cells that succeeded in both, and printed different things. */
  readonly outputs: readonly Label[];
  /** The exact metrics that differ somewhere, besides those compared. */
  readonly otherMetrics: readonly string[];
}

const WALL_CLOCK = 'seconds.run';

/** Without `chosen`: the time of a timed cell, and of any other its total cycles and the experiments' exact metrics. */
export function compareFolders(a: ResultFolder, b: ResultFolder, chosen?: readonly string[]): Comparison {
  const settings = settingsOf(a.records, b.records);
  const ignored = settings.map(({ factor }) => factor);
  const [before, after] = [seriesOf(a.records, ignored), seriesOf(b.records, ignored)];
  const listed = [a, b].flatMap(({ manifest }) => manifest.experiment.metrics ?? []).map(String);
  const exact = [...new Set(['cycles.total', ...listed])].filter((name) => metricNamed(name).exact);

  const changes: Change[] = [];
  const statuses: StatusChange[] = [];
  const outputs: Label[] = [];
  const otherMetrics = new Set<string>();
  for (const [place, { label }] of new Map([...before, ...after])) {
    const [old, now] = [before.get(place)?.records, after.get(place)?.records];
    const [was, is] = [statusOf(old), statusOf(now)];
    if (was !== is) statuses.push({ label, before: was, after: is });
    if (was !== 'ok' || is !== 'ok') continue;
    const [first, second] = [old![0]!, now![0]!];
    const metrics = chosen ?? (first.repeat === undefined ? exact : [WALL_CLOCK]);
    changes.push(...metrics.flatMap((metric) => changeIn(metric, label, old!, now!)));
    if (first.output?.sha256 !== second.output?.sha256) outputs.push(label);
    for (const [name, value] of allMetricsOf(first)) {
      if (metricNamed(name).exact && !metrics.includes(name) && metricOf(second, name) !== value)
        otherMetrics.add(name);
    }
  }
  const shared = [...before.keys()].filter((place) => after.has(place)).length;
  return { settings, shared, changes, statuses, outputs, otherMetrics: [...otherMetrics] };
}

/** A sentence for each part of the software, besides the experiment itself, that may have moved the numbers. */
export function differencesInSoftware(a: Manifest, b: Manifest): string[] {
  const parts = ['compiler', 'simulator'];
  const [from, to] = [a, b].map(releaseOf);
  const isKnown = parts.every((part) => a.code?.[part] !== undefined && b.code?.[part] !== undefined);
  const releases = from === to ? '' : ` (from ${from} to ${to})`;
  const different = parts.filter((part) => a.code?.[part] !== b.code?.[part]);
  const tools = Object.entries(a.tools ?? {}).flatMap(([tool, before]) => {
    const after = b.tools?.[tool];
    return before && after && before !== after ? `${tool} went from ${before} to ${after}` : [];
  });
  if (isKnown ? different.length === 0 : from === to) return tools;
  const own = isKnown
    ? `the folders came from a different ${different.join(' and a different ')}`
    : 'the folders may have come from a different compiler or simulator';
  return [own + releases, ...tools];
}

function releaseOf({ versions, commit }: Manifest): string {
  const version = versions?.thunkbench === undefined ? 'an unknown version' : `thunkbench ${versions.thunkbench}`;
  return commit ? `${version} at ${commit.replace(/^([0-9a-f]{7})[0-9a-f]+/, '$1')}` : version;
}

function settingsOf(a: readonly ResultRecord[], b: readonly ResultRecord[]): Comparison['settings'] {
  const varying = new Set([...varyingFactors(a), ...varyingFactors(b)]);
  const names = new Set([...a, ...b].flatMap(({ variant }) => Object.keys(variant)));
  const valueIn = (records: readonly ResultRecord[], factor: string): Level | undefined =>
    records.find(({ variant }) => factor in variant)?.variant[factor];
  return [...names]
    .filter((factor) => !varying.has(factor))
    .map((factor) => ({ factor, before: valueIn(a, factor), after: valueIn(b, factor) }))
    .filter(({ before, after }) => before !== after && a.length > 0 && b.length > 0);
}

/** The repeats of each cell, by its place. */
function seriesOf(
  records: readonly ResultRecord[],
  ignored: readonly string[],
): Map<string, { label: Label; records: ResultRecord[] }> {
  const series = new Map<string, { label: Label; records: ResultRecord[] }>();
  for (const record of records) {
    const { program, size, parameters, variant } = record;
    const telling = Object.entries(variant).filter(
      ([name]) => !ignored.includes(name) && !goesWithoutSaying(name, variant),
    );
    const place = placeOf({ program, size, parameters, variant: Object.fromEntries(telling) });
    if (!series.has(place)) series.set(place, { label: { program, size, parameters, variant }, records: [] });
    series.get(place)!.records.push(record);
  }
  return series;
}

/** Whether the cell is the same as one of an experiment that does not set the factor. */
function goesWithoutSaying(factor: string, variant: Variant): boolean {
  const level = variant[factor];
  if (factor === PASS_FACTOR) return level === NO_PASS;
  if (factor === OPTIMISE) return level === ((variant.supercompile ?? 'off') === 'off' ? 'off' : 'on');
  const { parameters } = builtInMachines.get(String(variant.machine))?.machine ?? {};
  return Object.entries(defaultSettings(parameters)).some(
    ([name, value]) => PARAMETER_PREFIX + name === factor && value === level,
  );
}

/** One repeat that fails is a failure of the cell. */
function statusOf(records?: readonly ResultRecord[]): Status | undefined {
  return records && (records.find(({ status }) => status !== 'ok')?.status ?? 'ok');
}

function changeIn(metric: string, label: Label, old: readonly ResultRecord[], now: readonly ResultRecord[]): Change[] {
  const [before, after] = [old, now].map((records) => {
    const values = records.flatMap((record) => metricOf(record, metric) ?? []);
    return values.length > 0 ? median(values) : undefined;
  });
  if (before === undefined || after === undefined) return [];
  return [{ label, metric, before, after, percent: before === after ? 0 : (100 * (after - before)) / before }];
}

/** What fails a gate: a rise of more than `percent`, or a cell that worked and now fails or is gone. */
export function regressions({ changes, statuses }: Comparison, percent: number): (Change | StatusChange)[] {
  return [...changes.filter((change) => change.percent > percent), ...statuses.filter(({ before }) => before === 'ok')];
}
