/**
 * A chart as a Vega-Lite specification. Rows and series are numbers in the data, and their names are looked up in
 * a parameter, so that nothing a user wrote is ever read as a field name or an expression.
 */
import type { Config, TopLevelSpec } from 'vega-lite';
import type { Axis, Chart, DotChart, LineChart } from '../document.ts';
import { oneLine } from '../render/parts.ts';
import { FONT_FAMILY, FONT_SIZE, shorten, textWidth, wrapped } from './font.ts';
import { logTicks } from './ticks.ts';

/** Okabe and Ito's colours, which stay distinct under colour blindness. In greyscale the shapes tell series apart. */
const colours = ['#0072b2', '#d55e00', '#009e73', '#000000', '#cc79a7', '#e69f00', '#56b4e9', '#777777'];
const shapes = [
  'circle',
  'diamond',
  'square',
  'triangle-up',
  'cross',
  'triangle-down',
  'triangle-right',
  'triangle-left',
];

const INK = '#1b1f24';
const MARKER_AREA = 80;
/** On one line. More would run together. */
const MOST_MARKERS = 30;
const PIXELS_A_TICK = 40;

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
    gridColor: '#e3e6ea',
  },
  legend: {
    labelFontSize: FONT_SIZE,
    labelColor: INK,
    labelLimit: 0,
    orient: 'top',
    offset: 8,
    columnPadding: 16,
    symbolOpacity: 1,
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

type Layered = Extract<TopLevelSpec, { layer: unknown }>;
type Layer = Layered['layer'][number];
type Encoding = NonNullable<Extract<Layer, { mark: unknown }>['encoding']>;

function dots({ axis, rows, series, dots }: DotChart, width: number): Layered {
  const labels = rows.map((row) => shorten(oneLine(row), width * 0.45));
  const values = dots.flatMap(({ value, range = [] }) => [value, ...range]);
  const plotWidth = width - Math.max(...labels.map(textWidth)) - 30;
  const x = position('value', axis, values, plotWidth);
  // Each series has its own lane in a row, so that equal values do not hide each other.
  const y = {
    field: 'lane',
    type: 'quantitative',
    scale: { domain: [-0.5, rows.length - 0.5], reverse: true, nice: false },
    axis: {
      title: null,
      values: rows.map((_, index) => index),
      labelExpr: 'rows[datum.value]',
      labelOverlap: false,
      labelFlush: false,
      labelPadding: 8,
      grid: false,
      ticks: false,
      domain: false,
    },
  } as const satisfies Encoding['y'];
  // A marker's line shows its range if it has one, and otherwise how far a ratio is from 1.
  const lanes = dots.map(({ row, series: index, value, range = [axis.scale === 'ratio' ? 1 : value, value] }) => ({
    lane: row + (index - (series.length - 1) / 2) / (series.length + 1),
    series: index,
    value,
    from: range[0],
    to: range[1],
  }));
  const style = bySeries(series, plotWidth);
  const stripes = rows.flatMap((_, row) => (row % 2 === 0 ? { lane: row - 0.5, end: row + 0.5 } : []));
  return {
    height: rows.length * Math.max(22, 10 * (series.length + 1)),
    params: [{ name: 'rows', value: labels }, seriesNames(series, plotWidth)],
    data: { values: lanes },
    layer: [
      {
        data: { values: stripes },
        mark: { type: 'rect', fill: INK, opacity: 0.04 },
        encoding: { y, y2: { field: 'end' } },
      },
      ...unity(axis, 'x'),
      {
        mark: { type: 'rule', strokeWidth: 1.5, opacity: 0.55 },
        encoding: { x: { ...x, field: 'from' }, x2: { field: 'to' }, y, color: style.color },
      },
      { mark: marker, encoding: { x, y, ...style } },
    ],
  };
}

function lines({ x, y, series, points }: LineChart, width: number): Layered {
  const height = Math.round(Math.min(280, width * 0.7));
  const plotWidth = width - 70;
  const place = {
    x: position(
      'x',
      x,
      points.map((point) => point.x),
      plotWidth,
    ),
    y: position(
      'y',
      y,
      points.map((point) => point.y),
      height,
    ),
  };
  const style = bySeries(series, plotWidth);
  const marked = series.flatMap((_, index) => {
    const own = points.filter((point) => point.series === index);
    return own.filter((_, at) => at % Math.ceil(own.length / MOST_MARKERS) === 0).map((point) => ({ ...point }));
  });
  return {
    height,
    params: [seriesNames(series, plotWidth)],
    data: { values: points.map((point) => ({ ...point })) },
    layer: [
      ...unity(y, 'y'),
      { mark: { type: 'line', strokeWidth: 1.5 }, encoding: { ...place, color: style.color } },
      { data: { values: marked }, mark: marker, encoding: { ...place, ...style } },
    ],
  };
}

const marker = { type: 'point', filled: true, size: MARKER_AREA, opacity: 1 } as const;

function seriesNames(series: readonly string[], room: number): { name: string; value: string[] } {
  return { name: 'series', value: series.map((name) => shorten(oneLine(name), room - 20)) };
}

function bySeries(series: readonly string[], room: number): Pick<Encoding, 'color' | 'shape'> {
  const entry = Math.max(...series.map(textWidth)) + 32;
  const columns = Math.min(series.length, Math.max(1, Math.floor(room / entry)));
  const legend = series.length > 1 ? { title: null, labelExpr: 'series[datum.value]', columns } : null;
  const domain = series.map((_, index) => index);
  return {
    color: { field: 'series', type: 'nominal', scale: { domain, range: colours }, legend },
    shape: { field: 'series', type: 'nominal', scale: { domain, range: shapes }, legend },
  };
}

/** The line at which a ratio means no change. */
function unity({ scale }: Axis, channel: 'x' | 'y'): Layer[] {
  if (scale !== 'ratio') return [];
  return [
    {
      data: { values: [{}] },
      mark: { type: 'rule', color: INK },
      encoding: { [channel]: { datum: 1, type: 'quantitative' } },
    },
  ];
}

/** On an axis that reaches 10,000, labels take a suffix, as in 20k and 1.5M. */
function tickLabel(most: number): string {
  return `format(datum.value, ${most >= 10_000} && datum.value >= 1000 ? '~s' : ',.6~r')`;
}

function position(
  field: string,
  { title, scale }: Axis,
  values: readonly number[],
  pixels: number,
): Encoding['x'] & Encoding['y'] {
  const shown = (scale === 'ratio' ? [...values, 1] : values).toSorted((a, b) => a - b);
  const room = Math.max(4, Math.floor(pixels / PIXELS_A_TICK));
  const axis = {
    title: wrapped(oneLine(scale === 'linear' ? title : `${title}, log scale`), pixels),
    labelExpr: tickLabel(shown.at(-1)!),
    labelFlush: false,
  };
  if (scale === 'linear') return { field, type: 'quantitative', axis: { ...axis, tickCount: room - 1 } };
  const ticks = logTicks(shown[0]!, shown.at(-1)!, room);
  return {
    field,
    type: 'quantitative',
    scale: { type: 'log', domain: [ticks[0]!, ticks.at(-1)!], nice: false, padding: 8 },
    axis: { ...axis, values: ticks, labelOverlap: false },
  };
}
