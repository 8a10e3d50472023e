// What keeps a chart from saying more than its figures do.
import { expect, test } from 'vitest';
import { fullReport } from '../compose.ts';
import type { Figure } from '../document.ts';
import { renderMarkdown } from '../render/markdown.ts';
import { analysisOf, blocksIn, onBothMachines, record } from '../testing/folders.ts';
import { position } from './axis.ts';
import { lookOf, STYLES } from './palette.ts';

const figuresIn = (...folder: Parameters<typeof blocksIn>) =>
  blocksIn(...folder).filter((block): block is Figure => block.kind === 'figure');

test.each(['log', 'ratio'] as const)('a rise of 1.6%% takes little of the height of a %s axis', (scale) => {
  const [low, high] = (position('y', { title: '', scale }, [1, 1.016], 200) as { scale: { domain: number[] } }).scale
    .domain;
  expect(Math.log(1.016) / Math.log(high! / low!)).toBeLessThan(0.03);
});

test('a chart of one point is left out, and keeps its file', async () => {
  const [page, ...files] = await renderMarkdown(fullReport(analysisOf(onBothMachines({ a: [2, 1] }))));
  expect(page!.content).not.toContain('![');
  expect(files.map(({ path }) => path)).toEqual(['figures/cycles-total-ratios.svg']);
});

test('no two styles look alike', () => {
  const looks = Array.from({ length: STYLES }, (_, style) => `${lookOf(style).colour} ${lookOf(style).shape}`);
  expect(new Set(looks).size).toBe(64);
});

const sweep = [10, 100, 1000].flatMap((n) =>
  ['strict', 'lazy'].map((parser, index) => {
    const [cycles, live] = [index ? 50 : 10 * n, 5];
    const metrics = {
      cycles: { total: cycles },
      heap: { peakLive: live },
      codeWords: 7,
      census: [0.5, 1].map((part) => ({ cycle: part * cycles, live })),
    };
    return record('p', { parser }, 1, { parameters: { n }, metrics });
  }),
);
const line = (parser: string) => ({ label: parser.toUpperCase(), of: { metric: 'cycles.total', parser } });

test('a series has one style in every chart, and no other series has it', () => {
  const published = { theirs: { source: 's', along: 'n', values: { p: { 100: 1, 10000: 2 } } } };
  const charts = [
    { title: 'A', along: 'n', fitFrom: 100, series: [line('lazy'), line('strict')] },
    { title: 'B', along: 'n', fitFrom: 100, series: [{ label: 'Paper', of: { published: 'theirs' } }, line('lazy')] },
  ];
  const figures = figuresIn(sweep, { charts, published, metrics: 'codeWords', matrix: { parser: ['strict', 'lazy'] } });
  expect(figures.map(({ chart }) => chart.series[0])).toEqual(['LAZY (k = 0.00)', 'Paper (k = 0.15)', 'strict']);
  expect(figures.map(({ chart }) => chart.styles)).toEqual([
    [0, 1],
    [2, 0],
    [1, 0],
  ]);
  expect(figures[0]!.notes).toContain('Fitted over n = 100 to 1,000.');
  expect(figures[1]!.notes).toContain('Fitted over n = 100 to 10,000 for Paper; and over n = 100 to 1,000 for LAZY.');
});

test.each([
  [10, 'linear'],
  [1000, 'log'],
])('the live heap of runs at n = %i has a %s axis of time', (n, scale) => {
  const series = ['strict', 'lazy'].map((parser) => ({ label: parser, of: { parser, n } }));
  expect(figuresIn(sweep, { charts: { title: 'A', along: 'cycles', series } })[0]!.chart).toMatchObject({
    x: { scale },
  });
});
