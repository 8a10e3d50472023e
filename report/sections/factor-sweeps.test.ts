import { expect, test } from 'vitest';
import { analysisOf, record } from '../testing/folders.ts';
import { factorFigures } from './factor-sweeps.ts';

const chartsOf = (programs: string[]) => {
  const records = programs.flatMap((program, index) => [
    record(program, { pass: 'off' }, 100 * 4 ** (index % 2)),
    ...[10, 80, 30].map((n) => record(program, { pass: 'p', 'p.n': n }, n * 4 ** (index % 2))),
  ]);
  return factorFigures(analysisOf(records).comparisons[0]!.grid);
};

test('a numeric factor is an axis, along which a variant without it is level', () => {
  const [figure] = chartsOf(['a']);
  expect(figure).toMatchObject({ title: 'Total cycles against p.n: a', chart: { series: ['p', 'pass off'] } });
  const { points } = figure!.chart as { points: { x: number; y: number }[] };
  expect(points.map(({ x, y }) => `${x} ${y}`)).toEqual(['10 10', '30 30', '80 80', '10 100', '30 100', '80 100']);
});

test('many programs share one chart of their geometric mean', () => {
  const figures = chartsOf([...'abcdefghijklmn']);
  expect(figures).toHaveLength(1);
  expect((figures[0]!.chart as { points: { y: number }[] }).points[0]!.y).toBeCloseTo(20);
});
