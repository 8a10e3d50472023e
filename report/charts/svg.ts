/** Draws charts as SVG. Vega is slow to load, so a report without a chart never loads it. */
import type { Block, Chart } from '../document.ts';
import { textWidth } from './font.ts';
import { specFor } from './spec.ts';

/** In pixels: for a phone or one column of a paper, and for a page. Text is the same size in both. */
const widths = { narrow: 340, wide: 680 };

type Width = keyof typeof widths;
type Drawing = Partial<Record<Width, string>>;
export type Drawings = Pick<WeakMap<Chart, Readonly<Drawing>>, 'get'>;

/** Several formats show the same chart. */
const drawings = new WeakMap<Chart, Drawing>();

export async function drawCharts(blocks: readonly Block[], wanted: readonly Width[]): Promise<Drawings> {
  for (const { chart } of blocks.filter((block) => block.kind === 'figure')) {
    const drawing = drawings.get(chart) ?? {};
    for (const width of wanted) drawing[width] ??= await draw(chart, widths[width]);
    drawings.set(chart, drawing);
  }
  return drawings;
}

async function draw(chart: Chart, width: number): Promise<string> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  // Vega's own estimate is half as much again, and it would use the machine's fonts if `canvas` were installed.
  const { textMetrics } = vega as unknown as { textMetrics: { width: (item: unknown, text: unknown) => number } };
  textMetrics.width = (_, text) => textWidth(String(text ?? ''));
  const view = new vega.View(vega.parse(compile(specFor(chart, width)).spec), { renderer: 'none' });
  try {
    return await view.toSVG();
  } finally {
    view.finalize();
  }
}
