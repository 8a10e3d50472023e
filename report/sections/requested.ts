/** The tables and charts that the experiment itself describes, usually to set our figures beside published ones. */
import { ALONG_TIME, type ChartRequest, type Quantity, type TableRequest } from '../../results/presentation.ts';
import { levelsKey } from '../../results/record.ts';
import { dotChart, MOST_ROWS, MOST_SERIES } from '../charts/layout.ts';
import type { Dataset } from '../data/dataset.ts';
import { groupBy } from '../data/group.ts';
import { lookupIn } from '../data/lookup.ts';
import { citedBy, evaluate, namesFor, type Point, programsOf, unitOf } from '../data/quantity.ts';
import type { Column, Entry, Figure, Section, Table } from '../document.ts';
import { summarise, summaryNames } from '../statistics/summary.ts';
import { capitalise, decimalsFor, decimalsForRatios, EXPONENT_DECIMALS, listOf, withUnit } from '../wording.ts';
import { asHeapOverTime, asLines, type Drawn, noRoomFor } from './requested-lines.ts';
import { cellsBehind, noteOnBasis } from '../data/basis.ts';

export function requestedSection(dataset: Dataset, tables: readonly Table[]): Section {
  const { charts = [], published = {} } = dataset.presentation;
  return {
    title: Object.keys(published).length > 0 ? 'Beside the published figures' : 'Tables and figures',
    blocks: [
      ...charts
        .flatMap((request) => (request.perProgram ? oneForEachProgram(dataset, request) : request))
        .flatMap((request) => requestedFigure(dataset, request) ?? []),
      ...tables,
    ],
  };
}

export function requestedTables(dataset: Dataset, most?: number): Table[] {
  const requests = (dataset.presentation.tables ?? []).filter((request) => hasPrograms(dataset, request));
  return requests.slice(0, most).map((request) => requestedTable(dataset, request));
}

/** Whether one of the experiment's own charts has a program's metric along a parameter. */
export function isCharted(dataset: Dataset, metric: string, label: string, along: string): boolean {
  return (dataset.presentation.charts ?? []).some(
    (chart) =>
      chart.along === along &&
      chart.series.some(({ of, over }) => of['metric'] === metric && !over && !('program' in of)) &&
      programsOf(dataset, chart.programs).some((program) => dataset.programLabels.get(program) === label),
  );
}

/** A table may be about programs that the experiment has only at another size. */
function hasPrograms(dataset: Dataset, { programs }: TableRequest): boolean {
  return programsOf(dataset, programs).some((program) => dataset.programs.includes(program));
}

interface AlignedRow {
  readonly label: string;
  readonly points: readonly (Point | undefined)[];
}

/** A row for each place that any quantity has. A point that says less about its place serves every row that fits it. */
function align(dataset: Dataset, quantities: readonly Quantity[], names: readonly string[] | undefined): AlignedRow[] {
  const programs = programsOf(dataset, names);
  const columns = quantities.map((quantity) =>
    groupBy(evaluate(dataset, quantity, programs), (point) => point.program),
  );
  const rows = [...new Set(columns.flatMap((column) => [...column.keys()]))].flatMap((program) => {
    const own = columns.map((column) => column.get(program) ?? []);
    const lookups = own.map((points) => lookupIn(points, (point) => point.place));
    const distinct = [...new Map(own.flat().map((point) => [levelsKey(point.place), point])).values()];
    const agreeing = lookupIn(distinct, (point) => point.place);
    return distinct
      .filter((row) => !agreeing(row.place).some((other) => other !== row && saysNoMore(row, other)))
      .map((row) => ({
        row,
        points: lookups.map((lookup) => lookup(row.place).find((point) => saysNoMore(point, row))),
      }));
  });
  const name = namesFor(
    dataset,
    rows.map(({ row }) => row),
  );
  return rows.map(({ row, points }) => ({ label: name(row), points }));
}

function saysNoMore(point: Point, other: Point): boolean {
  return Object.keys(point.place).every((key) => key in other.place);
}

function requestedTable(dataset: Dataset, request: TableRequest): Table {
  const aligned = align(dataset, request.columns, request.programs);
  const filled = request.columns.map((_, index) => aligned.some((row) => row.points[index]?.value !== undefined));
  const isWhole = ({ points }: AlignedRow): boolean =>
    points.every((point, index) => point?.value !== undefined || !filled[index]);
  const [whole, partial] = [aligned.filter(isWhole), aligned.filter((row) => !isWhole(row))];
  const valuesIn = (rows: readonly AlignedRow[], index: number): number[] =>
    rows.flatMap((row) => row.points[index]?.value ?? []);

  const { summary } = request;
  const summaries = request.columns.map((_, index) => summary && summarise(summary, valuesIn(whole, index)));
  const units = request.columns.map((column) => unitOf(dataset, column));
  const columns = request.columns.map((column, index): Column => {
    const decimals = column.decimals ?? decimalsOf(column, valuesIn(aligned, index));
    const unit = units[index]!;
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
    summary: summary && [capitalise(summaryNames[summary]), ...summaries.map((value) => value ?? '')],
    notes: [
      ...notesOn(dataset, request.note, request.columns),
      ...(summary && partial.length > 0
        ? [`The ${summaryNames[summary]} leaves out ${listOf(partial.map((row) => row.label))}.`]
        : []),
    ],
  };
}

function decimalsOf({ over, growthIn }: Quantity, values: readonly number[]): number {
  if (growthIn !== undefined) return EXPONENT_DECIMALS;
  return over ? decimalsForRatios(values) : decimalsFor(values);
}

function oneForEachProgram(dataset: Dataset, request: ChartRequest): ChartRequest[] {
  return programsOf(dataset, request.programs).map((program) => ({
    ...request,
    title: `${request.title}: ${dataset.programLabels.get(program) ?? program}`,
    programs: [program],
  }));
}

function requestedFigure(dataset: Dataset, request: ChartRequest): Figure | undefined {
  const { chart, notes } = drawn(dataset, request);
  const { title, note, series } = request;
  return chart && { kind: 'figure', title, chart, notes: [...notesOn(dataset, note, series), ...notes] };
}

function drawn(dataset: Dataset, request: ChartRequest): Drawn {
  const { series, along } = request;
  if (along === ALONG_TIME) return asHeapOverTime(dataset, request);
  const ratio = series.every(
    (one) => one.over !== undefined && one.growthIn === undefined && unitOf(dataset, one) === '',
  );
  const units = new Set(series.map((one) => unitOf(dataset, one)));
  const axis = withUnit(request.axis ?? (ratio ? 'Ratio' : 'Value'), units.size === 1 ? [...units][0]! : '');
  return along === undefined ? asDots(dataset, request, axis, ratio) : asLines(dataset, request, along, axis, ratio);
}

function asDots(dataset: Dataset, request: ChartRequest, axis: string, ratio: boolean): Drawn {
  const series = request.series.slice(0, MOST_SERIES);
  const aligned = align(dataset, series, request.programs);
  const rows = aligned
    .slice(0, MOST_ROWS)
    .map(({ label, points }) => ({ label, values: points.map((point) => point?.value) }));
  return {
    chart: dotChart(
      { title: axis, ratio },
      series.map((one) => one.label),
      rows,
    ),
    notes: noRoomFor([...request.series.slice(MOST_SERIES), ...aligned.slice(MOST_ROWS)]),
  };
}

function notesOn(dataset: Dataset, note: string | undefined, quantities: readonly Quantity[]): string[] {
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
