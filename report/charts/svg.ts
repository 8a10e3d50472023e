/** Draws charts as SVG. Vega is slow to load, so a report without a chart never loads it. */
import type { Block, Chart } from '../document.ts';
import { textWidth } from './font.ts';
import { specFor } from './spec.ts';
import { type Width, widths } from './widths.ts';

type Drawing = Partial<Record<Width, string>>;
export type Drawings = Pick<WeakMap<Chart, Readonly<Drawing>>, 'get'>;

interface TextMetrics {
  width: (item: { readonly fontWeight?: unknown }, text: unknown) => number;
}

const BOLD_WIDTH = 1.08;

/** Several formats show the same chart. */
const drawings = new WeakMap<Chart, Drawing>();

export async function drawCharts(blocks: readonly Block[], wanted: readonly Width[]): Promise<Drawings> {
  for (const { chart } of blocks.filter((block) => block.kind === 'figure')) {
    for (const width of wanted) await drawChart(chart, width);
  }
  return drawings;
}

export async function drawChart(chart: Chart, width: Width): Promise<string> {
  const drawing = drawings.get(chart) ?? {};
  drawings.set(chart, drawing);
  return (drawing[width] ??= await draw(chart, widths[width]));
}

async function draw(chart: Chart, width: number): Promise<string> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  // Vega's own estimate is half as much again, and it would use the machine's fonts if `canvas` were installed.
  const { textMetrics } = vega as unknown as { textMetrics: TextMetrics };
  textMetrics.width = (item, text) => textWidth(String(text ?? '')) * (item.fontWeight === 'bold' ? BOLD_WIDTH : 1);
  const view = new vega.View(vega.parse(compile(specFor(chart, width)).spec), { renderer: 'none' });
  try {
    return await view.toSVG();
  } finally {
    view.finalize();
  }
}
