import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { SUPERCOMPILE_MODES } from '../compiler/options.ts';
import inliner from '../examples/inliner/inline.ts';
import { bySourceFunction } from './attribution.ts';
import { simulate } from './reduceron/simulator/index.ts';
import { run } from './reduceron/simulator/run.ts';
import { compile } from './reduceron/testing/compile.ts';

const PLANTED = fileURLToPath(new URL('reduceron/testing/Planted.hs', import.meta.url));
const AT_ONCE = { perFunction: 1, perBatch: 0, perMember: 0 };

const imageOf = (SLOW, options) => compile(PLANTED, { profile: 'ifl2007', defines: { SLOW }, ...options });
const rowsOf = (image) => simulate(image, { profiling: true }).metrics.byFunction;
const rowOf = (image, wanted) => rowsOf(image).find(({ name }) => name === wanted);

describe.each(SUPERCOMPILE_MODES)('under %s', (supercompile) => {
  test.each([
    ['busy x', 'Main.busy'],
    ['spin 20 x', 'Main.spin'],
  ])('the slow function in %s ranks first', (call, name) => {
    expect(rowsOf(imageOf(call, { supercompile }))[0].name).toBe(name);
  });
});

test.each(['none', 'spine'])('under %s it has been inlined away, and only the side table finds it', (supercompile) => {
  const image = imageOf('busy x', { supercompile });
  expect(image.functions.map(({ name }) => name)).not.toContain('Main.busy');
  // Its 11 primitives cost at least 3 cycles and a swap each, for each of 100 elements.
  expect(rowOf(image, 'Main.busy').cycles).toBeGreaterThan(11 * 5 * 100);
  const functions = image.functions.map(({ shares, ...rest }) => rest);
  expect(rowOf({ ...image, functions }, 'Main.busy')?.cycles ?? 0).toBe(0);
});

test("a function that a user's pass has inlined keeps its words", () => {
  const image = imageOf('next x', { passes: [inliner] });
  expect(image.functions.map(({ name }) => name)).not.toContain('Main.next');
  // `x + 1` is the three words `x intAdd 1`.
  expect(rowOf(image, 'Main.next')).toMatchObject({ unfolds: 0, allocated: 3 * 100 });
});

test('a constructor pays for its own unfolds, and not for the branch that it chooses', () => {
  // 100 loops of 20 turns, and the end of the list. On Wide an unfold of one word takes 3 cycles.
  const unfolds = 100 * 20 + 1;
  const row = rowOf(imageOf('spin 20 x'), 'Base.Types.False');
  expect(row).toEqual({ name: 'Base.Types.False', unfolds, cycles: 3 * unfolds, allocated: unfolds });
});

test.each(['ifl2007', 'large'])('on %s the engines agree, the rows add up, and no count changes', (profile) => {
  const image = imageOf('busy (spin 3 x)', { profile, supercompile: 'none' });
  const options = { stdout() {} };
  const { seconds, ...counts } = simulate(image, options).metrics;
  const profiled = run(image, { ...options, profiling: true }, AT_ONCE).metrics;
  expect(profiled).toMatchObject(counts);
  const { byFunction } = simulate(image, { ...options, profiling: true, engine: 'stepper' }).metrics;
  expect(profiled.byFunction).toEqual(byFunction);
  const sums = ['unfolds', 'cycles', 'allocated'].map((column) =>
    byFunction.reduce((sum, row) => sum + row[column], 0),
  );
  expect(sums).toEqual([counts.transitions.unfold, counts.cycles.reduce, counts.heap.allocated]);

  const mixed = (image.templates ?? []).filter(({ shares }) => shares);
  expect(mixed.length > 0).toBe(profile === 'large');
  for (const { shares, body } of mixed)
    expect(shares.reduce((sum, { words }) => sum + words, 0)).toBe(body.flat().length);
});

test('an account is divided by words, in whole numbers', () => {
  const shares = [1, 1, 4].map((words, index) => ({ origin: 'abc'[index], words }));
  const rows = bySourceFunction(new Map([[0, { unfolds: 5, cycles: 100, allocated: 30 }]]), () => ({
    origin: 'a',
    shares,
  }));
  expect(rows).toEqual([
    { name: 'c', unfolds: 0, cycles: 67, allocated: 20 },
    { name: 'b', unfolds: 0, cycles: 17, allocated: 5 },
    { name: 'a', unfolds: 5, cycles: 16, allocated: 5 },
  ]);
});
