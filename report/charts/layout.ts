/** Chooses the axes of a chart, and drops what they cannot show. */
import type { Axis, Dot, DotChart, LineChart } from '../document.ts';

/** Past these a chart cannot be read: markers stop being distinct, and rows no longer fit on a page. */
export const MOST_SERIES = 8;
export const MOST_ROWS = 40;

/** On a linear axis, values spread wider than this would leave the small ones indistinguishable. */
const WIDEST_LINEAR_SPREAD = 30;

interface AxisRequest {
  readonly title: string;
  readonly ratio: boolean;
}

export interface DotRow {
  readonly label: string;
  /** One for each series. */
  readonly values: readonly (number | undefined)[];
  readonly range?: Dot['range'];
  /** One for each series. */
  readonly intervals?: readonly Dot['interval'][];
  /** Only the last row can be a summary. */
  readonly summary?: boolean;
}

export function dotChart(
  request: AxisRequest,
  series: readonly string[],
  rows: readonly DotRow[],
): DotChart | undefined {
  const dots = rows.flatMap(({ values, range, intervals }, row) =>
    values.flatMap((value, index) =>
      value === undefined ? [] : { row, series: index, value, range, interval: intervals?.[index] },
    ),
  );
  if (dots.length === 0) return undefined;
  const axis = axisFor(
    request,
    dots.flatMap(({ value, range = [], interval = [] }) => [value, ...range, ...interval]),
    WIDEST_LINEAR_SPREAD,
  );
  return { kind: 'dots', axis, rows: rows.map((row) => row.label), series, dots, summary: rows.at(-1)!.summary };
}

export interface LineRequest {
  readonly label: string;
  /** The names by which other charts may know it, if not by its label. */
  readonly meanings?: readonly string[];
  readonly points: readonly { readonly x: number; readonly y?: number; readonly interval?: Dot['interval'] }[];
}

export function lineChart(
  parameter: string,
  request: AxisRequest,
  lines: readonly LineRequest[],
): LineChart | undefined {
  const points = lines.flatMap((line, series) =>
    line.points.flatMap(({ x, y, interval }) =>
      y === undefined || !Number.isFinite(x) ? [] : { series, x, y, interval },
    ),
  );
  if (new Set(points.map((point) => point.x)).size < 2) return undefined;
  return {
    kind: 'lines',
    x: axisFor(
      { title: parameter, ratio: false },
      points.map((point) => point.x),
      1,
    ),
    y: axisFor(
      request,
      points.flatMap(({ y, interval = [] }) => [y, ...interval]),
      1,
    ),
    series: lines.map((line) => line.label),
    meanings: lines.map((line) => line.meanings ?? [line.label]),
    points,
  };
}

function axisFor({ title, ratio }: AxisRequest, values: readonly number[], widestLinear: number): Axis {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  if (least <= 0) return { title, scale: 'linear' };
  return { title, scale: ratio ? 'ratio' : most / least > widestLinear ? 'log' : 'linear' };
}
