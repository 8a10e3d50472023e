/**
 * A chart as a Vega-Lite specification. Rows and series are numbers in the data, and their names are looked up in
 * a parameter, so that nothing a user wrote is ever read as a field name or an expression.
 */
import type { Config, TopLevelSpec } from 'vega-lite';
import { groupBy } from '../data/group.ts';
import type { Axis, Chart, DotChart, LineChart } from '../document.ts';
import { oneLine } from '../render/parts.ts';
import { type Encoding, type Layer, type Layered, position } from './axis.ts';
import { FONT_FAMILY, FONT_SIZE, shortenAll, textWidth, wrapped } from './font.ts';
import { INK, looksOf } from './palette.ts';
import { outline, withMarkers } from './thinning.ts';

const MARKER_AREA = 64;
/** With its legend, axis and caption, a plot of this height fills a column of a paper. */
const TALLEST_PLOT = 600;
const LINE_CHART_HEIGHT = 200;
const LINE_HEIGHT = FONT_SIZE + 1;
/** What a legend's entry takes besides its text. */
const LEGEND_SYMBOL = 18;
const LEGEND_GAP = 14;
const MARGINS = 32;

const config: Config = {
  font: FONT_FAMILY,
  aria: false,
  view: { stroke: null },
  axis: {
    labelFontSize: FONT_SIZE,
    titleFontSize: FONT_SIZE,
    titleFontWeight: 'normal',
    titlePadding: 8,
    labelLimit: 0,
    labelColor: INK,
    titleColor: INK,
    gridColor: '#d5d9de',
  },
  legend: {
    labelFontSize: FONT_SIZE,
    labelColor: INK,
    labelLimit: 0,
    orient: 'top',
    offset: 8,
    columnPadding: LEGEND_GAP,
    symbolOpacity: 1,
    symbolSize: MARKER_AREA,
    // From the right, a legend can reach over the names of the rows, and need not squeeze the plot. Vega-Lite
    // passes this on to Vega, but has no type for it.
    ...({ layout: { top: { anchor: 'end' } } } as object),
  },
};

export function specFor(chart: Chart, width: number): TopLevelSpec {
  return {
    ...(chart.kind === 'dots' ? dots(chart, width) : lines(chart, width)),
    width,
    autosize: { type: 'fit-x', contains: 'padding' },
    background: '#fff',
    config,
  };
}

function dots(chart: DotChart, width: number): Layered {
  const { axis, rows, series, dots, summary } = chart;
  const labels = rowLabels(rows.map(oneLine), width);
  const values = dots.flatMap(({ value, range = [], interval = [] }) => [value, ...range, ...interval]);
  const x = position('x', axis, values, width - Math.max(...labels.flat().map(textWidth)) - MARGINS);
  const last = rows.length - 1;
  const y = {
    field: 'lane',
    type: 'quantitative',
    scale: { domain: [-0.5, last + 0.5], reverse: true, nice: false },
    axis: {
      title: null,
      values: rows.map((_, index) => index),
      labelExpr: 'rows[datum.value]',
      labelLineHeight: LINE_HEIGHT,
      labelOffset: { expr: `(1 - length(rows[datum.value])) * ${LINE_HEIGHT / 2}` },
      labelFontWeight: summary ? { expr: `datum.value === ${last} ? 'bold' : 'normal'` } : undefined,
      labelOverlap: false,
      labelFlush: false,
      labelPadding: 8,
      grid: false,
      ticks: false,
      domain: false,
    },
  } as const satisfies Encoding['y'];

  // Each series has its own lane in a row, so that equal values do not hide each other.
  const labelHeight = heightOfLabel(Math.max(...labels.map((lines) => lines.length)));
  const rowHeight = Math.min(Math.max(labelHeight, 7 * (series.length + 1)), TALLEST_PLOT / rows.length);
  const laneHeight = rowHeight / (series.length + 1);
  const placed = dots.map((dot) => ({
    ...dot,
    x: dot.value,
    lane: dot.row + (dot.series - (series.length - 1) / 2) / (series.length + 1),
  }));
  const { legend, ...style } = bySeries(chart, dots, width);
  const spans = placed.flatMap(({ lane, series, range }) =>
    range ? { lane, series, x: range[0], end: range[1] } : [],
  );
  const intervals = placed.flatMap(({ lane, series, interval }) =>
    interval ? { lane, series, x: interval[0], end: interval[1] } : [],
  );
  const stripes = rows.flatMap((_, row) => (row % 2 === 0 ? { lane: row - 0.5, end: row + 0.5 } : []));
  const across = { x, x2: { field: 'end' }, y, color: style.color };
  const caps = intervals.flatMap((bar) => [bar, { ...bar, x: bar.end }]);
  return {
    height: Math.round(rows.length * rowHeight),
    params: [{ name: 'rows', value: labels }, legend],
    layer: [
      ...layer(stripes, { type: 'rect', fill: INK, opacity: 0.05 }, { y, y2: { field: 'end' } }),
      ...layer(summary ? [{ lane: last - 0.5 }] : [], { type: 'rule', color: INK, strokeWidth: 0.75 }, { y }),
      ...unity(axis, 'x'),
      ...layer(spans, { type: 'rule', strokeWidth: 1, opacity: 0.7 }, across),
      ...layer(intervals, { type: 'rule', strokeWidth: 2 }, across),
      ...layer(caps, { ...cap, orient: 'vertical' }, { x, y, color: style.color }),
      ...layer(placed, { ...marker, size: Math.min(MARKER_AREA, Math.max(24, 8 * laneHeight)) }, { x, y, ...style }),
    ],
  };
}

/** A long name takes two lines if the rows have the height for it, and is cut if that is not enough. */
function rowLabels(names: readonly string[], width: number): string[][] {
  const room = width / 2;
  const cut = shortenAll(names, room);
  const mostLines = names.length * heightOfLabel(2) <= TALLEST_PLOT ? 2 : 1;
  return names.map((name, at) => {
    const lines = wrapped(name, room, mostLines);
    return lines.join(' ') === name ? lines : [cut[at]!];
  });
}

function heightOfLabel(lines: number): number {
  return lines * LINE_HEIGHT + LINE_HEIGHT / 2;
}

function lines(chart: LineChart, width: number): Layered {
  const { x, y, points } = chart;
  const across = points.map((point) => point.x);
  const up = points.flatMap(({ y, interval = [] }) => [y, ...interval]);
  const place = {
    x: position('x', x, across, width - 90, [...new Set(across)]),
    y: position('y', y, up, LINE_CHART_HEIGHT),
  };
  const { legend, ...style } = bySeries(chart, points, width);
  const strokeDash = { expr: 'dashes[datum.series]' };
  const marked = withMarkers(points, x);
  const intervals = marked.flatMap(({ x, series, interval }) =>
    interval ? { x, series, y: interval[0], end: interval[1] } : [],
  );
  const caps = intervals.flatMap((bar) => [bar, { ...bar, y: bar.end }]);
  const coloured = { ...place, color: style.color };
  return {
    height: LINE_CHART_HEIGHT,
    params: [legend, { name: 'dashes', value: looksOf(chart).map((look) => look.dash) }],
    layer: [
      ...unity(y, 'y'),
      ...layer(outline(points, x), { type: 'line', strokeWidth: 1.5, strokeDash }, coloured),
      ...layer(intervals, { type: 'rule', strokeWidth: 1.5 }, { ...coloured, y2: { field: 'end' } }),
      ...layer(caps, { ...cap, orient: 'horizontal' }, coloured),
      ...layer(marked, { ...marker, size: MARKER_AREA * 0.75 }, { ...place, ...style }),
    ],
  };
}

const marker = { type: 'point', filled: true, opacity: 1 } as const;
const cap = { type: 'tick', size: 7, thickness: 1.5, opacity: 1 } as const;

/** None if there is nothing to draw. Vega writes in the data that it is given, so it gets a copy. */
function layer(data: readonly object[], mark: Extract<Layer, { mark: unknown }>['mark'], encoding: Encoding): Layer[] {
  return data.length === 0 ? [] : [{ data: { values: data.map((datum) => ({ ...datum })) }, mark, encoding } as Layer];
}

interface BySeries<Range> {
  readonly field: 'series';
  readonly type: 'nominal';
  readonly scale: { readonly domain: number[]; readonly range: Range[] };
}

/** A series with nothing to show is not in the legend, and the others keep their colours. */
function bySeries(
  chart: Chart,
  shown: readonly { readonly series: number }[],
  width: number,
): { legend: { name: string; value: string[] }; color: BySeries<string>; shape: BySeries<string> } {
  const [{ series }, looks] = [chart, looksOf(chart)];
  const room = width - MARGINS;
  const names = shortenAll(series.map(oneLine), room - LEGEND_SYMBOL);
  const values = [...new Set(shown.map((one) => one.series))].sort((a, b) => a - b);
  const columns = legendColumns(
    values.map((index) => textWidth(names[index]!) + LEGEND_SYMBOL),
    room,
  );
  const legend = series.length > 1 ? { title: null, labelExpr: 'series[datum.value]', values, columns } : null;
  const domain = series.map((_, index) => index);
  const field = { field: 'series', type: 'nominal', legend } as const;
  return {
    legend: { name: 'series', value: names },
    color: { ...field, scale: { domain, range: looks.map((look) => look.colour) } },
    shape: { ...field, scale: { domain, range: looks.map((look) => look.shape) } },
  };
}

/** Enough for the fewest rows that fit. */
function legendColumns(entries: readonly number[], room: number): number {
  for (let rows = 1; rows < entries.length; rows++) {
    const count = Math.ceil(entries.length / rows);
    const columns = [...groupBy(entries.keys(), (at) => at % count).values()];
    const widths = columns.map((column) => Math.max(...column.map((at) => entries[at]!)));
    if (widths.reduce((sum, width) => sum + LEGEND_GAP + width) <= room) return count;
  }
  return 1;
}

/** The line at which a ratio means no change. */
function unity({ scale }: Axis, channel: 'x' | 'y'): Layer[] {
  return layer(
    scale === 'ratio' ? [{}] : [],
    { type: 'rule', color: INK },
    { [channel]: { datum: 1, type: 'quantitative' } },
  );
}
