/** A chart of ratios for a reference that the reader chose. It is drawn here, since Vega would add most of a megabyte. */
import { FONT_FAMILY, FONT_SIZE, shortenAll, textWidth } from '../charts/font.ts';
import { INK, type Look, looksOf } from '../charts/palette.ts';
import { linearTicks, logTicks, tickLabels } from '../charts/ticks.ts';
import { type Width, widths } from '../charts/widths.ts';
import type { Chart, DotChart } from '../document.ts';
import { escape } from '../render/html/markup.ts';
import { oneLine } from '../render/parts.ts';

/** In pixels. */
const LINE = 18;
const LANE = 8;
const MARGIN = 20;
const PIXELS_A_TICK = 45;

/** An axis spans this much at least, so that a difference of nothing does not fill the plot. */
const NEAR_ONE = [0.98, 1.02];

/** Those of Vega, around the origin. */
const outlines: Readonly<Record<string, string>> = {
  circle: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  diamond: 'M-4 0 0-4 4 0 0 4Z',
  square: 'M-4-4H4V4H-4Z',
  'triangle-up': 'M0-4 4 3H-4Z',
  'triangle-down': 'M0 4 4-3H-4Z',
  cross: 'M-4-1.6H-1.6V-4H1.6V-1.6H4V1.6H1.6V4H-1.6V1.6H-4Z',
  'triangle-right': 'M4 0-3 4V-4Z',
  'triangle-left': 'M-4 0 3 4V-4Z',
};

export function drawDots(chart: Chart, size: Width): string {
  if (chart.kind !== 'dots') return '';
  const { axis, rows, series, dots, summary } = chart;
  const [width, looks] = [widths[size], looksOf(chart)];
  const labels = shortenAll(rows.map(oneLine), width / 2 - MARGIN);
  const left = 1.08 * Math.max(...labels.map(textWidth)) + MARGIN;
  const legend = series.length > 1 ? shortenAll(series.map(oneLine), width - MARGIN) : [];
  const [top, rowHeight] = [LINE * legend.length + 4, Math.max(LINE, LANE * (series.length + 1))];
  const bottom = top + rows.length * rowHeight;
  const { ticks, place } = scaleOf(chart, left, width - MARGIN);
  const rule = (x: number, colour: string, kind = ''): string =>
    `<path${kind} d="M${x} ${top}V${bottom}" stroke="${colour}"/>`;

  const parts = [
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...legend.map((name, at) => marker(6, LINE * (at + 0.5), looks[at]!) + text(16, LINE * (at + 0.5), 'start', name)),
    ...labels.map((label, row) => {
      const y = top + row * rowHeight;
      const stripe = `<rect x="${left}" y="${y}" width="${width - MARGIN - left}" height="${rowHeight}" opacity="0.05"/>`;
      const weight = summary && row === rows.length - 1 ? ' font-weight="bold"' : '';
      return (row % 2 === 0 ? stripe : '') + text(left - 10, y + rowHeight / 2, 'end', label, weight);
    }),
    ...tickLabels(ticks).map(
      (label, at) => rule(place(ticks[at]!), '#d5d9de') + text(place(ticks[at]!), bottom + LINE / 2, 'middle', label),
    ),
    rule(place(1), INK, ' class="unity"'),
    ...dots.map(({ row, series: lane, value, range, interval }) => {
      const y = top + rowHeight * (row + (lane + 1) / (series.length + 1));
      const bar = (ends: readonly [number, number] | undefined, thickness: number): string =>
        ends
          ? `<path d="M${place(ends[0])} ${y}H${place(ends[1])}" stroke="${looks[lane]!.colour}" stroke-width="${thickness}"/>`
          : '';
      return bar(range, 1) + bar(interval, 2.5) + marker(place(value), y, looks[lane]!);
    }),
    text(
      width / 2,
      bottom + 1.5 * LINE,
      'middle',
      shortenAll([oneLine(axis.title) + (axis.scale === 'linear' ? '' : ', log scale')], width)[0]!,
    ),
  ];
  const height = bottom + 2 * LINE + 4;
  const font = `font-family="${escape(FONT_FAMILY)}" font-size="${FONT_SIZE}" fill="${INK}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font}>${parts.join('')}</svg>`;
}

function scaleOf(
  { axis, dots }: DotChart,
  left: number,
  right: number,
): { ticks: number[]; place: (value: number) => number } {
  const values = [
    ...NEAR_ONE,
    ...dots.flatMap(({ value, range = [], interval = [] }) => [value, ...range, ...interval]),
  ];
  const [ticksFor, along] = axis.scale === 'linear' ? [linearTicks, Number] : [logTicks, Math.log];
  const ticks = ticksFor(
    Math.min(...values),
    Math.max(...values),
    Math.max(4, Math.floor((right - left) / PIXELS_A_TICK)),
  );
  const [start, end] = [along(ticks[0]!), along(ticks.at(-1)!)];
  return { ticks, place: (value) => left + ((right - left) * (along(value) - start)) / (end - start) };
}

function marker(x: number, y: number, { colour, shape }: Look): string {
  return `<path class="marker" transform="translate(${x} ${y})" d="${outlines[shape]}" fill="${colour}"/>`;
}

function text(x: number, y: number, anchor: string, content: string, more = ''): string {
  return `<text x="${x}" y="${y + FONT_SIZE / 3}" text-anchor="${anchor}"${more}>${escape(content)}</text>`;
}
