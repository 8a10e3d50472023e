/** One metric as tables: by program, and summarised by variant. */
import { commonReference, type Comparison, ratioOf } from '../data/comparison.ts';
import type { Dataset, NamedVariant, Workload } from '../data/dataset.ts';
import { absenceOf, isTimed, type Measure, samplesOf, valueOf } from '../data/measure.ts';
import type { Column, Entry, Row, Table } from '../document.ts';
import { summarise } from '../statistics.ts';
import { count, decimalsFor, decimalsForRatios, listOf, withUnit } from '../wording.ts';

/** Past this many columns of numbers, values and ratios get a table each; past that, each cell gets a row. */
const MOST_COLUMNS = 10;

/** The last table is the one with the ratios. */
export function tablesByProgram(dataset: Dataset, comparison: Comparison): Table[] {
  const { measure, variants, pairs } = comparison;
  const table = (title: string, body: Body): Table => ({
    kind: 'table',
    title: `${title}, by program`,
    ...body,
    notes: [
      ...(body.summary || pairs.length < 2 ? summaryNotes(dataset, comparison) : []),
      ...timingNotes(dataset, comparison),
    ],
  });
  if (variants.length > MOST_COLUMNS) return [table(measure.label, rowForEachCell(dataset, comparison))];
  if (variants.length + pairs.length < MOST_COLUMNS)
    return [table(measure.label, columnForEachVariant(dataset, comparison))];
  return [
    table(measure.label, columnForEachVariant(dataset, { ...comparison, pairs: [] })),
    table(`${measure.label} as ratios`, columnForEachVariant(dataset, { ...comparison, variants: [] })),
  ];
}

type Body = Pick<Table, 'columns' | 'rows' | 'summary'>;

function columnForEachVariant(dataset: Dataset, { measure, variants, pairs, included }: Comparison): Body {
  const heading = withUnit(measure.label, measure.unit);
  const rows = dataset.workloads.map((workload) => [
    workload.label,
    ...variants.map((variant) => entryFor(workload, variant, measure)),
    ...pairs.map((pair) => ratioOf(workload, pair, measure) ?? ''),
  ]);
  const content = { decimals: decimalsFor(numbersIn(rows, 1, 1 + variants.length)) };
  const ratioColumns = pairs.map(({ variant, against }, index): Column => {
    const at = 1 + variants.length + index;
    const decimals = decimalsForRatios(numbersIn(rows, at, at + 1));
    return { label: variant.label, group: `Relative to ${against}`, content: { decimals } };
  });
  const summary = ['Geometric mean', ...variants.map(() => ''), ...pairs.map((pair) => pair.geomean ?? '')];
  return {
    columns: [
      { label: 'Program', content: 'text' },
      ...variants.map(({ label }) =>
        dataset.variants.length > 1 ? { label, group: heading, content } : { label: heading, content },
      ),
      ...ratioColumns,
    ],
    rows,
    summary: pairs.length > 0 && included.length > 0 && rows.length > 1 ? summary : undefined,
  };
}

function rowForEachCell(dataset: Dataset, comparison: Comparison): Body {
  const { measure, variants, pairs } = comparison;
  const pairOf = new Map(pairs.map((pair) => [pair.variant, pair]));
  const rows = dataset.workloads.flatMap((workload) =>
    variants.map((variant): Row => {
      const pair = pairOf.get(variant);
      const ratio = pair && ratioOf(workload, pair, measure);
      return [workload.label, variant.label, entryFor(workload, variant, measure), ratio ?? ''];
    }),
  );
  const reference = commonReference(pairs);
  return {
    columns: [
      { label: 'Program', content: 'text' },
      { label: 'Variant', content: 'text' },
      { label: withUnit(measure.label, measure.unit), content: { decimals: decimalsFor(numbersIn(rows, 2, 3)) } },
      {
        label: `Relative to ${reference ?? 'its reference'}`,
        content: { decimals: decimalsForRatios(numbersIn(rows, 3)) },
      },
    ],
    rows,
  };
}

export function tableByVariant(dataset: Dataset, comparison: Comparison): Table {
  const { measure, pairs } = comparison;
  const reference = commonReference(pairs);
  const content = { decimals: decimalsForRatios(pairs.flatMap((pair) => pair.ratios)) };
  const group = reference ? `Relative to ${reference}` : 'Ratio';
  const columns: Column[] = [
    { label: 'Variant', content: 'text' },
    ...(reference ? [] : [{ label: 'Relative to', content: 'text' } as const]),
    ...['Geometric mean', 'Least', 'Most'].map((label) => ({ label, group, content })),
    ...['Lower', 'Equal', 'Higher'].map((label) => ({ label, group: 'Programs', content: { decimals: 0 } })),
  ];
  const rows = pairs.map(({ variant, against, ratios, geomean }) => [
    variant.label,
    ...(reference ? [] : [against]),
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

function entryFor(workload: Workload, variant: NamedVariant, measure: Measure): Entry {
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
  if (pairs.some(({ reference, against }) => against !== reference.label)) {
    notes.push('Each variant is set against the reference that is like it in every other factor.');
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
