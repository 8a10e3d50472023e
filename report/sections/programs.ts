/** For each program, where its cycles went, by rule and by function, and how its live heap rose and fell. */
import { censusOf, functionsOf, metricOf, rulesOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import type { Cell, Dataset, Workload } from '../data/dataset.ts';
import { groupBy } from '../data/group.ts';
import { describeLevels, describeSettings, labelBy, type LevelLabels, varyingKeys } from '../data/labels.ts';
import { keeping } from '../data/lookup.ts';
import { type HeapOverTime, paragraph, type Profile, type Section, type Table } from '../document.ts';
import { capitalise, count, listOf } from '../wording.ts';
import { tablesByFunction } from './functions.ts';
import { whole } from './test-columns.ts';
import { basisOf } from '../../results/basis.ts';

const MOST_PROGRAMS = 50;
const MOST_VARIANTS = 12;

/** A cell that counted its cycles. */
export interface Run {
  readonly label: string;
  readonly cell: Cell;
  readonly record: ResultRecord;
  readonly reduce: number;
}

export function programsSection({ workloads, programLabels, variants, presentation }: Dataset): Section {
  const counted = workloads.filter((workload) => runsOf(workload).length > 0);
  const programs = [...groupBy(counted, (workload) => workload.program).values()].map(largestPoints);
  const shown = programs.slice(0, MOST_PROGRAMS);
  const sentences = [
    'Where the cycles and the memory of each program go.',
    ...(programs.flat().length < counted.length ? ['A sweep is shown at its largest point.'] : []),
    ...(shown.length < programs.length
      ? [`These are the first ${shown.length} of ${count(programs.length, 'program')}.`]
      : []),
  ];
  return {
    title: 'Each program',
    blocks: shown.length > 0 ? [paragraph(sentences.join(' '))] : [],
    profiles: shown.map((points) =>
      profileOf(programLabels.get(points[0]!.program)!, points, variants.length > 1, presentation.labels?.variants),
    ),
  };
}

/** One for each setting of the parameters that are not numbers, since those are alternatives and not sizes. */
function largestPoints(points: readonly Workload[]): Workload[] {
  const alternative = ({ parameters }: Workload): string =>
    describeSettings(keeping(parameters, (key) => typeof parameters[key] !== 'number'));
  return [...groupBy(points, alternative).values()].map((line) => line.at(-1)!);
}

function runsOf({ cells }: Workload): Run[] {
  return [...cells.values()].flatMap((cell) => {
    const {
      variant,
      records: [record],
      failure,
    } = cell;
    const reduce = failure ? undefined : metricOf(record!, 'cycles.reduce');
    return reduce ? { label: variant.label, cell, record: record!, reduce } : [];
  });
}

function profileOf(program: string, points: readonly Workload[], namesVariants: boolean, labels: LevelLabels): Profile {
  const varying = varyingKeys(points.map((point) => point.parameters));
  const all = points.flatMap((point) =>
    runsOf(point).map((run) => {
      const names = [labelBy(point.parameters, varying, labels), namesVariants && run.label].filter(Boolean);
      return { ...run, label: names.join(' + ') || run.label };
    }),
  );
  const runs = all.slice(0, MOST_VARIANTS);
  const profiled = runs.filter(({ record }) => functionsOf(record).length > 0);
  const unprofiled = runs.filter((run) => !profiled.includes(run)).map((run) => run.label);
  const remarks = [
    ...(runs.length < all.length ? [`These are the first ${runs.length} of ${count(all.length, 'variant')}.`] : []),
    ...(unprofiled.length > 0
      ? [
          `Cycles by function and the heap over time were not recorded${profiled.length > 0 ? ` for ${listOf(unprofiled)}` : ''}.`,
          'To record them, put “breakdown: true” in the experiment.',
        ]
      : []),
  ];
  return {
    title: describeLevels(
      program,
      keeping(points[0]!.parameters, (key) => !varying.includes(key)),
    ),
    blocks: [
      byRule(runs),
      ...tablesByFunction(profiled),
      ...(remarks.length > 0 ? [paragraph(remarks.join(' '))] : []),
    ],
    heap: heapOverTime(runs),
  };
}

function byRule(runs: readonly Run[]): Table {
  const rules = [...new Set(runs.flatMap(({ record }) => rulesOf(record)))];
  const parts = [...rules, 'gc'];
  return {
    kind: 'table',
    title: 'Cycles by rule',
    columns: [
      { label: 'Variant', content: 'text' },
      { label: 'Basis', content: 'text' },
      { label: 'Total cycles', content: whole },
      ...[...rules, 'collection'].map((part) => ({
        label: capitalise(part),
        group: 'Share (%)',
        content: { decimals: 1 },
      })),
    ],
    rows: runs.map(({ label, record, reduce }) => {
      const total = metricOf(record, 'cycles.total') || reduce;
      const cycles = parts.map((part) => metricOf(record, `cycles.${part}`));
      return [
        label,
        basisOf(record) ?? '',
        total,
        ...cycles.map((part) => (part === undefined ? '' : (100 * part) / total)),
      ];
    }),
    notes: [],
  };
}

function heapOverTime(runs: readonly Run[]): HeapOverTime | undefined {
  const censuses = runs
    .map(({ label, record, reduce }) => ({ label, cycles: reduce, points: censusOf(record) }))
    .filter(({ points }) => points.length > 0);
  if (censuses.length === 0) return undefined;
  return {
    title: 'Live heap over time',
    runs: censuses,
    notes: censuses.length > 1 ? ['The panels share one scale of words, and each has its own of cycles.'] : [],
  };
}
