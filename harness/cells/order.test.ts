import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { sample, Workspace } from '../testing/workspace.ts';
import { compilingFirst } from './order.ts';

test('every image is started before any is used again', async () => {
  const cells = await new Workspace({ 'Count.hs': sample('Count.hs') }).cells(`
programs: { program: ./Count.hs, args: $n }
sweep: { n: [1, 2] }
matrix: { supercompile: [off, supero], machine: [wide, baseline] }`);
  const order = compilingFirst(cells).map(({ label }) => `${label.variant.supercompile} ${label.parameters.n}`);
  expect(order).toEqual(['off 1', 'supero 1', 'off 2', 'off 1', 'off 2', 'supero 2', 'supero 1', 'supero 2']);
});

test('two workers compile an image once between them', async () => {
  const workspace = new Workspace({
    'Count.hs': `${sample('Count.hs')}\n-- ${randomUUID()}, which no cache has seen\n`,
  });
  const { records } = await workspace.run('programs: { program: ./Count.hs, args: $n }\nsweep: { n: [1, 2] }', {
    jobs: 2,
  });
  const [first, second] = records.map(({ metrics }) => metrics.seconds.compile);
  expect(first).toBeGreaterThan(0);
  expect(second).toBe(first);
});
