/** One metric as tables: by program, and summarised by variant. */
import { type Comparison, type Pair, ratioOf } from '../data/comparison.ts';
import type { Dataset, NamedVariant, Workload } from '../data/dataset.ts';
import { absenceOf, isTimed, samplesOf, valueOf } from '../data/measure.ts';
import type { Column, Entry, Row, Table } from '../document.ts';
import { summarise } from '../statistics.ts';
import { count, decimalsFor, decimalsForRatios, listOf, withUnit } from '../wording.ts';

/** Past this many columns of numbers, a table is turned to have a row for each cell. */
const MOST_COLUMNS = 9;

export function tableByProgram(dataset: Dataset, comparison: Comparison): Table {
  const { measure, variants, pairs } = comparison;
  const wide = variants.length + pairs.length <= MOST_COLUMNS;
  return {
    kind: 'table',
    title: `${measure.label}, by program`,
    ...(wide ? columnForEachVariant(dataset, comparison) : rowForEachCell(dataset, comparison)),
    notes: [...(wide ? summaryNotes(dataset, comparison) : []), ...timingNotes(dataset, comparison)],
  };
}

type Body = Pick<Table, 'columns' | 'rows' | 'summary'>;

function columnForEachVariant(dataset: Dataset, comparison: Comparison): Body {
  const { measure, variants, pairs } = comparison;
  const heading = withUnit(measure.label, measure.unit);
  const rows = dataset.workloads.map((workload) => [
    workload.label,
    ...variants.map((variant) => entryFor(workload, variant, comparison)),
    ...pairs.map((pair) => ratioOf(workload, pair, measure) ?? ''),
  ]);
  const content = { decimals: decimalsFor(numbersIn(rows, 1, 1 + variants.length)) };
  const ratios = { decimals: decimalsForRatios(numbersIn(rows, 1 + variants.length)) };
  const summarised = pairs.some((pair) => pair.ratios.length > 1 || comparison.included.length > 1);
  return {
    columns: [
      { label: 'Program', content: 'text' },
      ...variants.map(({ label }) =>
        dataset.variants.length > 1 ? { label, group: heading, content } : { label: heading, content },
      ),
      ...pairs.map(({ variant, reference }) => ({
        label: variant.label,
        group: `Relative to ${reference.label}`,
        content: ratios,
      })),
    ],
    rows,
    summary: summarised
      ? ['Geometric mean', ...variants.map(() => ''), ...pairs.map((pair) => pair.geomean ?? '')]
      : undefined,
  };
}

function rowForEachCell(dataset: Dataset, comparison: Comparison): Body {
  const { measure, variants, pairs } = comparison;
  const pairOf = new Map(pairs.map((pair) => [pair.variant, pair]));
  const rows = dataset.workloads.flatMap((workload) =>
    variants.map((variant): Row => {
      const pair = pairOf.get(variant);
      const ratio = pair && ratioOf(workload, pair, measure);
      return [workload.label, variant.label, entryFor(workload, variant, comparison), ratio ?? ''];
    }),
  );
  const reference = soleReference(pairs);
  return {
    columns: [
      { label: 'Program', content: 'text' },
      { label: 'Variant', content: 'text' },
      { label: withUnit(measure.label, measure.unit), content: { decimals: decimalsFor(numbersIn(rows, 2, 3)) } },
      {
        label: `Relative to ${reference?.label ?? 'its reference'}`,
        content: { decimals: decimalsForRatios(numbersIn(rows, 3)) },
      },
    ],
    rows,
  };
}

export function tableByVariant(dataset: Dataset, comparison: Comparison): Table {
  const { measure, pairs } = comparison;
  const reference = soleReference(pairs);
  const content = { decimals: decimalsForRatios(pairs.flatMap((pair) => pair.ratios)) };
  const group = reference ? `Relative to ${reference.label}` : 'Ratio';
  const columns: Column[] = [
    { label: 'Variant', content: 'text' },
    ...(reference ? [] : [{ label: 'Relative to', content: 'text' } as const]),
    ...['Geometric mean', 'Least', 'Most'].map((label) => ({ label, group, content })),
    ...['Lower', 'Equal', 'Higher'].map((label) => ({ label, group: 'Programs', content: { decimals: 0 } })),
  ];
  const rows = pairs.map(({ variant, reference: own, ratios, geomean }) => [
    variant.label,
    ...(reference ? [] : [own.label]),
    ...[geomean, summarise('min', ratios), summarise('max', ratios)].map((value) => value ?? ''),
    ...[-1, 0, 1].map((side) => ratios.filter((ratio) => Math.sign(ratio - 1) === side).length),
  ]);
  return {
    kind: 'table',
    title: `${measure.label}, by variant`,
    columns,
    rows,
    notes: summaryNotes(dataset, comparison),
  };
}

/** The median and the spread behind each wall-clock figure. */
export function tableOfTimings(dataset: Dataset, { measure }: Comparison): Table | undefined {
  const rows = dataset.cells.filter(isTimed).flatMap((cell): Row[] => {
    const samples = samplesOf(cell, measure);
    const figures = (['median', 'min', 'max'] as const).flatMap((summary) => summarise(summary, samples) ?? []);
    return samples.length === 0 ? [] : [[cell.workload.label, cell.variant.label, ...figures, samples.length]];
  });
  if (rows.length === 0 || measure.exact) return undefined;
  const content = { decimals: decimalsFor(numbersIn(rows, 2, 5)) };
  return {
    kind: 'table',
    title: `${measure.label}: the spread of the timings`,
    columns: [
      { label: 'Program', content: 'text' },
      { label: 'Variant', content: 'text' },
      ...['Median', 'Least', 'Most'].map((label) => ({ label, group: withUnit(measure.label, measure.unit), content })),
      { label: 'Timings', content: { decimals: 0 } },
    ],
    rows,
    notes: [],
  };
}

export function soleReference(pairs: readonly Pair[]): NamedVariant | undefined {
  return new Set(pairs.map((pair) => pair.reference)).size === 1 ? pairs[0]!.reference : undefined;
}

function entryFor(workload: Workload, variant: NamedVariant, { measure }: Comparison): Entry {
  const cell = workload.cells.get(variant);
  return valueOf(cell, measure) ?? absenceOf(cell);
}

function numbersIn(rows: readonly Row[], from: number, to?: number): number[] {
  return rows.flatMap((row) => row.slice(from, to).filter((entry) => typeof entry === 'number'));
}

function summaryNotes(dataset: Dataset, { pairs, included, leftOut, failedVariants }: Comparison): string[] {
  const notes: string[] = [];
  if (failedVariants.length > 0) {
    notes.push(`Nothing succeeded on ${listOf(failedVariants.map((variant) => variant.label))}.`);
  }
  if (pairs.length === 0) return notes;
  const programs = pairs[0]!.ratios.length;
  if (leftOut.length > 0) {
    const names = listOf(leftOut.map(({ label, reason }) => `${label} (${reason})`));
    notes.push(
      `The geometric mean covers ${programs} of ${count(dataset.programs.length, 'program')}. It leaves out ${names}.`,
    );
  }
  if (included.length > programs) notes.push('A swept program counts once, by the geometric mean over its points.');
  return notes;
}

function timingNotes(dataset: Dataset, { measure, variants }: Comparison): string[] {
  if (measure.exact) return [];
  const shown = new Set(variants);
  const counts = dataset.cells.filter((cell) => shown.has(cell.variant)).map((cell) => samplesOf(cell, measure).length);
  const [least, most] = (['min', 'max'] as const).map((summary) => summarise(summary, counts.filter(Boolean)));
  if (most === 1) return ['Each figure was measured once, and may differ from run to run.'];
  return [`Each figure is the median of ${least === most ? most : `${least} to ${most}`} timings.`];
}
