import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { modelOf } from './designs.ts';
import { MACHINES, type Profile, PROFILES } from './isa/variants.ts';
import { simulate } from './simulator/index.ts';
import { compile } from './testing/compile.ts';

function imageOf(source: string, profile: Profile) {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'Main.fl'), source);
  return compile(join(folder, 'Main.fl'), { profile });
}

test("Wide's costs follow its width", () => {
  const { costs } = modelOf('wide', { width: 3 });
  expect([1, 3, 4, 8].map(costs.unwind)).toEqual([2, 2, 3, 4]);
  expect([2, 3, 10].map((size) => costs.unfold({ size, variables: 1, spine: 1 }))).toEqual([3, 4, 6]);
});

test("the authors' collector costs what their state machine takes", () => {
  const work = { depth: 10, pointers: 100, live: 1000 };
  expect(MACHINES.map((name) => modelOf(name, { collector: 'authors' }).costs.collect(work as never))).toEqual([
    6380, 6391,
  ]);
});

test.each(PROFILES)('both engines count the same under any settings, on %s', (profile) => {
  const image = imageOf('main = sum (map ((+) 1) (replicate 300 2))', profile);
  const small = fc.integer({ min: 1, max: 9 });
  const settings = fc.record({
    width: small,
    swap: small,
    primitive: small,
    unwind: small,
    unfold: small,
    latency: small,
    collector: fc.constantFrom('ours', 'authors'),
  });
  const agree = fc.property(fc.constantFrom(...MACHINES), settings, (machine, settings) => {
    const [fast, stepper] = (['fast', 'stepper'] as const).map((engine) => {
      const { seconds, ...counts } = simulate(image, { machine, settings, engine, heap: 4096 }).metrics;
      return counts;
    });
    expect(fast!.heap.collections).toBeGreaterThan(0);
    expect(fast).toEqual(stepper);
  });
  fc.assert(agree, { seed: 1, numRuns: 8 });
});

test.each(['fast', 'stepper'] as const)('an overflow traps or wraps on the %s engine', (engine) => {
  const image = imageOf('add x = (+) x 10\nmain = add 16380', 'ifl2007');
  expect(simulate(image, { engine })).toMatchObject({ failure: { kind: 'overflow' } });
  expect(simulate(image, { engine, settings: { overflow: 'wrap' } })).toMatchObject({ value: -16378 });
});
