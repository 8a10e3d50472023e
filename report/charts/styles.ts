/** Gives each series one colour and shape in all the charts of a document, and that pair to no other series. */
import type { Block, Chart } from '../document.ts';
import { lookOf, STYLES } from './palette.ts';

/** The style of each meaning so far. */
export type Styles = Map<string, number>;

const everyStyle = Array.from({ length: STYLES }, (_, style) => style);

/** It adds the series that are new to `known`. */
export function styled(blocks: readonly Block[], known: Styles): Block[] {
  return blocks.map((block) =>
    block.kind === 'figure' ? { ...block, chart: { ...block.chart, styles: stylesFor(block.chart, known) } } : block,
  );
}

function stylesFor(chart: Chart, known: Styles): number[] {
  const meanings = chart.series.map((name, index) => chart.meanings?.[index] ?? [name]);
  const drawn = new Set((chart.kind === 'dots' ? chart.dots : chart.points).map(({ series }) => series));
  const here = new Map<number, number>();
  const isFree = (style: number | undefined): boolean => style !== undefined && ![...here.values()].includes(style);
  const inOrder = [...drawn].sort((a, b) => a - b);
  for (const series of inOrder) {
    const style = meanings[series]!.map((meaning) => known.get(meaning)).find(isFree);
    if (style !== undefined) here.set(series, style);
  }
  for (const series of inOrder) {
    if (!here.has(series)) here.set(series, newStyle([...here.values()], new Set(known.values())));
    for (const meaning of meanings[series]!) if (!known.has(meaning)) known.set(meaning, here.get(series)!);
  }
  return meanings.map((_, series) => here.get(series) ?? 0);
}

/** Unlike its neighbours in colour and in shape, if it can be. Once all are taken, styles are used again. */
function newStyle(neighbours: readonly number[], taken: ReadonlySet<number>): number {
  const looks = neighbours.map(lookOf);
  const differs = (key: 'colour' | 'shape') => (style: number) =>
    looks.every((look) => look[key] !== lookOf(style)[key]);
  const inColour = everyStyle.filter(differs('colour'));
  const unused = inColour.filter((style) => !taken.has(style));
  return unused.find(differs('shape')) ?? unused[0] ?? inColour.find(differs('shape')) ?? inColour[0]!;
}
