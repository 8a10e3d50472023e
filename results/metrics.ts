/** The name, label and unit of every metric. A record may carry others, which are shown under their own names. */
import type { Presentation } from './presentation.ts';
import type { ResultRecord } from './record.ts';

export interface Metric {
  readonly name: string;
  readonly label: string;
  readonly unit: string;
  /** The same on every machine and every run, so that it has no error and can be checked against a reference. */
  readonly exact: boolean;
  /** Not exact, as it depends on the version of a tool, but free of noise: one measurement is enough. */
  readonly repeatable?: boolean;
}

export const metrics: readonly Metric[] = [
  exact('cycles.total', 'Total cycles', 'cycles'),
  exact('cycles.reduce', 'Reduction cycles', 'cycles'),
  exact('cycles.gc', 'Collection cycles', 'cycles'),
  exact('cycles.host', 'Cycles in host calls', 'cycles'),
  exact('cyclesToFirstOutput', 'Cycles to first output', 'cycles'),
  exact('heap.allocated', 'Heap allocated', 'words'),
  exact('heap.peakLive', 'Peak live heap', 'words'),
  exact('heap.collections', 'Collections', 'collections'),
  exact('codeWords', 'Code size', 'words'),
  exact('lift.functions', 'Functions lifted', 'functions'),
  exact('lift.extraParameters', 'Extra parameters', 'parameters'),
  exact('lift.steps', 'Work of lambda lifting', 'steps'),
  exact('supercompile.steps', 'Work of supercompiling', 'steps'),
  exact('supercompile.overBudget', 'Functions over budget', 'functions'),
  { name: 'native.allocated', label: 'Heap allocated natively', unit: 'bytes', exact: false },
  { name: 'native.size', label: 'Executable size', unit: 'bytes', exact: false },
  synthesised('area.luts', 'Four-input LUTs', 'LUTs'),
  synthesised('area.flipFlops', 'Flip-flops', 'flip-flops'),
  synthesised('area.blockRams', 'Block RAMs', 'blocks'),
  synthesised('area.multipliers', 'Multipliers', 'multipliers'),
  synthesised('area.leastSlices', 'Slices, at least', 'slices'),
  synthesised('clock.megahertz', 'Fastest clock', 'MHz'),
  { name: 'seconds.compile', label: 'Compile time', unit: 's', exact: false },
  { name: 'seconds.run', label: 'Wall-clock time', unit: 's', exact: false },
];

function exact(name: string, label: string, unit: string): Metric {
  return { name, label, unit, exact: true };
}

function synthesised(name: string, label: string, unit: string): Metric {
  return { name, label, unit, exact: false, repeatable: true };
}

function metricsOfRule(rule: string): Metric[] {
  return [
    exact(`cycles.${rule}`, `Cycles in ${rule}`, 'cycles'),
    exact(`transitions.${rule}`, `Uses of ${rule}`, 'transitions'),
  ];
}

const PRINTED = 'printed.';

type Printing = Pick<Presentation, 'printed'>;

/** The built-in metrics, those of the machines' rules, and those that the experiment takes from what its programs print. */
export function metricsIn({ printed = {} }: Printing, rules: readonly string[] = []): Metric[] {
  const own = Object.entries(printed).map(([name, { label = name, unit = '' }]) => exact(PRINTED + name, label, unit));
  return [...metrics, ...rules.flatMap(metricsOfRule), ...own];
}

export function metricNamed(name: string, experiment: Printing = {}): Metric {
  const rule = /^(?:cycles|transitions)\.(\w+)$/.exec(name)?.slice(1);
  const known = metricsIn(experiment, rule).find((metric) => metric.name === name);
  return known ?? { name, label: name, unit: '', exact: isPrinted(name) };
}

export function isPrinted(name: string): boolean {
  return name.startsWith(PRINTED);
}

const paths = new Map<string, readonly string[]>();

/** The number at a dotted path in a record's metrics. A cell that did not succeed has no numbers. */
export function metricOf(record: ResultRecord, name: string): number | undefined {
  if (record.status !== 'ok') return undefined;
  let node: unknown = record.metrics;
  if (!paths.has(name)) paths.set(name, name.split('.'));
  for (const key of paths.get(name)!) node = isBranch(node) && Object.hasOwn(node, key) ? node[key] : undefined;
  return typeof node === 'number' ? node : undefined;
}

/** The kinds of transition of the machine that a cell ran on. */
export function rulesOf({ status, metrics }: ResultRecord): string[] {
  const transitions = status === 'ok' && isBranch(metrics) ? metrics['transitions'] : undefined;
  return isBranch(transitions) ? Object.keys(transitions) : [];
}

/** The cycles of each function, or of the costliest, which a cell has if it has a breakdown. */
export function functionsOf({ status, metrics }: ResultRecord): { readonly name: string; readonly cycles: number }[] {
  const accounts = status === 'ok' && isBranch(metrics) ? metrics['byFunction'] : undefined;
  if (!Array.isArray(accounts)) return [];
  return accounts.filter((account) => typeof account?.name === 'string' && Number.isFinite(account.cycles));
}

/** The live words at a series of times, which a cell has if it has a breakdown. */
export function censusOf({ status, metrics }: ResultRecord): { readonly cycle: number; readonly live: number }[] {
  const census = status === 'ok' && isBranch(metrics) ? metrics['census'] : undefined;
  if (!Array.isArray(census)) return [];
  return census.filter((point) => Number.isFinite(point?.cycle) && Number.isFinite(point?.live));
}

/** Every number in a record's metrics, by name. Lists, such as a profile, are not metrics. */
export function allMetricsOf(record: ResultRecord): [name: string, value: number][] {
  const found: [string, number][] = [];
  if (record.status === 'ok') collect(record.metrics, '', found);
  return found;
}

function collect(node: unknown, path: string, found: [string, number][]): void {
  if (typeof node === 'number') found.push([path, node]);
  else if (isBranch(node)) for (const key in node) collect(node[key], path ? `${path}.${key}` : key, found);
}

function isBranch(node: unknown): node is Record<string, unknown> {
  return typeof node === 'object' && node !== null && !Array.isArray(node);
}
