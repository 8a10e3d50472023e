/** Figures at the two widths of a two-column paper, as vector PDF and as SVG. Type is about 8.5 points in both. */
import drawSvg from '@pdfmake/svg-to-pdfkit';
import { drawChart } from '../../charts/svg.ts';
import type { Width } from '../../charts/widths.ts';
import type { Axis, Chart, Figure } from '../../document.ts';
import { oneLine } from '../parts.ts';
import { legible } from '../print/typeface.ts';
import { type Canvas, makePdf } from './canvas.ts';
import { typefaces } from './fonts.ts';

export const figureSizes = ['one-column', 'two-column'] as const;
export type FigureSize = (typeof figureSizes)[number];

/** In points: 3⅓ inches and twice that, which is within 6% of the columns and the pages of ACM and IEEE. */
const sizes: Readonly<Record<FigureSize, { readonly layout: Width; readonly width: number }>> = {
  'one-column': { layout: 'narrow', width: 240 },
  'two-column': { layout: 'wide', width: 480 },
};

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

const SVG_SIZE = /width="([\d.]+)" height="([\d.]+)"/;

async function drawing(chart: Chart, size: FigureSize): Promise<Drawing> {
  const { layout, width } = sizes[size];
  const svg = await drawChart(chart, layout);
  const [, across, down] = SVG_SIZE.exec(svg)!;
  const height = Math.ceil((width * Number(down)) / Number(across));
  return { svg: svg.replace(SVG_SIZE, `width="${width}pt" height="${height}pt"`), width, height };
}

export async function figureSvg({ chart }: Figure, size: FigureSize): Promise<string> {
  return `${(await drawing(chart, size)).svg}\n`;
}

/** With only such characters as the embedded font has. */
export function drawingForPdf(chart: Chart, size: FigureSize): Promise<Drawing> {
  const text = (one: string): string => legible(oneLine(one), typefaces.regular);
  const axis = (one: Axis): Axis => ({ ...one, title: text(one.title) });
  const series = chart.series.map(text);
  const safe: Chart =
    chart.kind === 'dots'
      ? { ...chart, series, rows: chart.rows.map(text), axis: axis(chart.axis) }
      : { ...chart, series, x: axis(chart.x), y: axis(chart.y) };
  // Nearly always nothing has changed, and the chart has been drawn already.
  return drawing(JSON.stringify(safe) === JSON.stringify(chart) ? chart : safe, size);
}

export function place(canvas: Canvas, { svg, width, height }: Drawing, x: number, y: number): void {
  drawSvg(canvas, svg.replace(SVG_SIZE_IN_POINTS, ''), x, y, {
    width,
    height,
    assumePt: true,
    fontCallback: (_, bold) => (bold ? 'bold' : 'regular'),
  });
}

const SVG_SIZE_IN_POINTS = /width="\d+pt" height="\d+pt"/;

/** Two formats include the same files. */
const made = new WeakMap<Figure, Partial<Record<FigureSize, Buffer>>>();

export async function figurePdf(figure: Figure, size: FigureSize): Promise<Buffer> {
  const files = made.get(figure) ?? {};
  made.set(figure, files);
  if (files[size]) return files[size];
  const drawn = await drawingForPdf(figure.chart, size);
  return (files[size] = await makePdf(oneLine(figure.title), (canvas) => {
    canvas.addPage({ size: [drawn.width, drawn.height], margin: 0 });
    place(canvas, drawn, 0, 0);
  }));
}
