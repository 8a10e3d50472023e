/** The tables and charts that the experiment itself describes, usually to set our figures beside published ones. */
import { ALONG_TIME, type ChartRequest, type TableRequest } from '../../results/presentation.ts';
import { dotChart, type DotRow, MOST_ROWS, MOST_SERIES } from '../charts/layout.ts';
import { align, summariseRows } from '../data/align.ts';
import type { Dataset } from '../data/dataset.ts';
import { programsOf, unitOf } from '../data/quantity.ts';
import type { Figure, Section, Table } from '../document.ts';
import { summaryNames } from '../statistics/summary.ts';
import { capitalise, withUnit } from '../wording.ts';
import { asHeapOverTime, asLines, type Drawn, meaningsOf, noRoomFor } from './requested-lines.ts';
import { notesOn, notesOnFits, requestedTable } from './requested-table.ts';

export function requestedSection(dataset: Dataset, tables: readonly Table[]): Section {
  const { charts = [], published = {} } = dataset.presentation;
  return {
    title: Object.keys(published).length > 0 ? 'Beside the published figures' : 'Tables and figures',
    fixed: true,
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
    .map(({ label, points }): DotRow => ({ label, values: points.map((point) => point?.value) }));
  const summary = request.summary ?? (ratio && aligned.length > 1 ? 'geomean' : undefined);
  const summaries = summary && summariseRows(summary, aligned, series.length);
  const isSummarised = summaries?.values.some((value) => value !== undefined);
  if (isSummarised) rows.push({ label: capitalise(summaryNames[summary!]), values: summaries!.values, summary: true });
  const chart = dotChart(
    { title: axis, ratio },
    series.map((one) => one.label),
    rows,
  );
  const meanings = series.map((one, index) =>
    meaningsOf(
      one,
      aligned.flatMap((row) => row.points[index] ?? []),
    ),
  );
  return {
    chart: chart && { ...chart, meanings },
    notes: [
      ...notesOnFits(series, aligned),
      ...(isSummarised ? summaries!.notes : []),
      ...noRoomFor([...request.series.slice(MOST_SERIES), ...aligned.slice(MOST_ROWS)]),
    ],
  };
}
