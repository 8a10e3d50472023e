import { expect, test } from 'vitest';
import { presentationProblems } from '../../results/presentation-check.ts';
import { presentationSchema } from '../../results/presentation.ts';
import { blocksIn, record, tableTitled } from '../testing/folders.ts';

const of = { metric: 'cycles.total' };
const at = (program, n, result, more = {}) => record(program, {}, result, { parameters: { n }, ...more });
const figures = (records, charts) =>
  blocksIn(records, { charts }).filter(({ kind, title }) => kind === 'figure' && title.startsWith('T:'));

/** Both are off their power law at n = 1. */
const sweeps = [
  ...[50, 100, 10_000].map((cycles, step) => at('square', 10 ** step, cycles)),
  ...[1, 7, 7].map((cycles, step) => at('flat', 10 ** step, cycles)),
];

test('a column can be an exponent, fitted from a given point on', () => {
  const columns = [
    { label: 'All', of, growthIn: 'n' },
    { label: 'Late', of, growthIn: 'n', fitFrom: 10 },
  ];
  const { rows, columns: shown } = tableTitled('T', sweeps, { tables: { title: 'T', columns } });
  expect(rows.toSorted()).toEqual([
    ['flat', expect.closeTo(Math.log10(7) / 2), 0],
    ['square', expect.closeTo(Math.log10(200) / 2), 2],
  ]);
  expect(shown[2]).toMatchObject({ label: 'Late', content: { decimals: 2 } });
});

test('each program can have its own chart, whose legend has the exponents of whole lines', () => {
  const broken = [at('broken', 10, 1), at('broken', 100, 10), at('broken', 1000, 'timeout')];
  const request = { title: 'T', along: 'n', fitFrom: 10, perProgram: true, series: { label: 'Ours', of } };
  const drawn = figures([...sweeps, ...broken], request);
  expect(Object.fromEntries(drawn.map(({ title, chart }) => [title, chart.series]))).toEqual({
    'T: square': ['Ours (k = 2.00)'],
    'T: flat': ['Ours (k = 0.00)'],
    'T: broken': ['Ours'],
  });
  expect([drawn[0].chart.x.scale, drawn[0].chart.y.scale]).toEqual(['log', 'log']);
});

test('a chart along cycles is the census of the cells that its series pick', () => {
  const measured = (n, census) => at('p', n, 1, { metrics: { cycles: { total: 1 }, heap: { peakLive: 9 }, census } });
  const census = [
    { cycle: 10, live: 9 },
    { cycle: 1000, live: 4 },
  ];
  const series = [
    { label: 'Most', of: { n: 'largest' } },
    { label: 'Least', of: { n: 1 } },
  ];
  const [{ chart, notes }] = figures([measured(1), measured(2, census)], { title: 'T:', along: 'cycles', series });
  expect(chart).toMatchObject({ x: { scale: 'linear' }, series: ['Most: p (n = 2)'] });
  expect(chart.points.map(({ x, y }) => ({ cycle: x, live: y }))).toEqual(census);
  expect(notes).toEqual(['There is no census of Least: p.']);
});

test.each([
  [{ fitFrom: 1, series: { label: 's', of } }, /`fitFrom` needs `along`/],
  [{ series: { label: 's', of, fitFrom: 1 } }, /`fitFrom` needs `growthIn`/],
  [{ series: { label: 's', of, growthIn: 'm' } }, /no parameter 'm'/],
  [{ along: 'cycles', series: { label: 's', of } }, /shows the live heap/],
])('the chart %j is a mistake', (chart, message) => {
  const presentation = presentationSchema.parse({ charts: { title: 'T', ...chart } });
  const problems = presentationProblems(presentation, { levels: { n: [1] }, programs: ['p'] });
  expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
});
