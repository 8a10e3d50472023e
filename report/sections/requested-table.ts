/** A table of quantities, as an experiment asks for one. */
import type { Quantity, TableRequest } from '../../results/presentation.ts';
import { align, type AlignedRow, summariseRows, valuesIn } from '../data/align.ts';
import { cellsBehind, noteOnBasis } from '../data/basis.ts';
import type { Dataset } from '../data/dataset.ts';
import { noteOnFits } from '../data/fits.ts';
import { groupBy } from '../data/group.ts';
import { citedBy, decimalsSetFor, unitOf } from '../data/quantity.ts';
import type { Column, Entry, Table } from '../document.ts';
import { summaryNames } from '../statistics/summary.ts';
import {
  capitalise,
  decimalsApart,
  decimalsFor,
  decimalsForRatios,
  EXPONENT_DECIMALS,
  listOf,
  withUnit,
} from '../wording.ts';

export function requestedTable(dataset: Dataset, request: TableRequest): Table {
  const { summary } = request;
  const aligned = align(dataset, request.columns, request.programs);
  const summaries = summary && summariseRows(summary, aligned, request.columns.length);
  const units = request.columns.map((column) => unitOf(dataset, column));
  const figures = [...aligned.map(({ points }) => points.map((point) => point?.value)), summaries?.values ?? []];
  const columns = request.columns.map((column, index): Column => {
    const unit = units[index]!;
    const isCompared = (at: number): boolean => {
      const other = request.columns[at]!;
      return other.group === column.group && units[at] === unit && !other.over === !column.over;
    };
    const compared = figures.map((row) => row.flatMap((value, at) => (isCompared(at) ? (value ?? []) : [])));
    const decimals = column.decimals ?? decimalsOf(dataset, column, valuesIn(aligned, index), compared);
    const sharedUnit = request.columns.every((other, at) => other.group !== column.group || units[at] === unit);
    return column.group !== undefined && sharedUnit
      ? { label: column.label, group: withUnit(column.group, unit), content: { decimals } }
      : { label: withUnit(column.label, unit), group: column.group, content: { decimals } };
  });

  return {
    kind: 'table',
    title: request.title,
    columns: [{ label: 'Program', content: 'text' }, ...columns],
    rows: aligned.map(({ label, points }) => [
      label,
      ...points.map((point): Entry => point?.value ?? point?.absence ?? ''),
    ]),
    summary: summary && [capitalise(summaryNames[summary]), ...summaries!.values.map((value) => value ?? '')],
    notes: [
      ...notesOn(dataset, request.note, request.columns),
      ...notesOnFits(request.columns, aligned),
      ...(summaries?.notes ?? []),
    ],
  };
}

/** Each group of `compared` has figures that a reader sets side by side. */
function decimalsOf(
  dataset: Dataset,
  quantity: Quantity,
  values: readonly number[],
  compared: readonly number[][],
): number {
  if (quantity.growthIn !== undefined) return EXPONENT_DECIMALS;
  return (
    decimalsSetFor(dataset, quantity) ??
    (quantity.over
      ? decimalsApart(
          decimalsForRatios(values),
          compared.map((row) => [1, ...row]),
        )
      : decimalsApart(decimalsFor(values), values.every(Number.isInteger) ? [] : compared, 1))
  );
}

type Labelled = Quantity & { readonly label: string; readonly group?: string };

export function notesOnFits(columns: readonly Labelled[], rows: readonly AlignedRow[]): string[] {
  const fits = columns.map(({ growthIn, group, label }, index) => ({
    growthIn,
    label: group === undefined ? label : `${group}: ${label}`,
    points: rows.flatMap((row) => row.points[index] ?? []),
  }));
  return [...groupBy(fits, ({ growthIn }) => growthIn)].flatMap(([along, all]) =>
    along ? noteOnFits(along, all) : [],
  );
}

export function notesOn(dataset: Dataset, note: string | undefined, quantities: readonly Quantity[]): string[] {
  const cited = citedBy(dataset, quantities);
  const otherSizes = new Set(
    cited.flatMap(({ size }) => (size && dataset.sizes.some((ours) => ours !== size) ? size : [])),
  );
  return [
    ...(otherSizes.size > 0
      ? [
          `Ours are at size ${listOf(dataset.sizes)} and the published figures at size ${listOf([...otherSizes])}, so the work differs.`,
        ]
      : []),
    ...(note === undefined ? [] : [note]),
    ...noteOnBasis(cellsBehind(dataset, quantities)),
    ...(cited.length > 0
      ? [`Published figures: ${[...new Set(cited.map((series) => series.source))].join('; ')}.`]
      : []),
  ];
}
