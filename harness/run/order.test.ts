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
