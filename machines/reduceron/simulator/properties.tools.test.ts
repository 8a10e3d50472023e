import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Image, MACHINES, type Profile, PROFILES } from '../isa/index.ts';
import { type Outcome, simulate } from './index.ts';
import { assemble } from './large/testing/assemble.ts';
import { assembleIfl2007 } from './testing/assemble.ts';
import { onBothEngines } from './testing/engines.ts';
import { generateProgram } from './testing/generate.ts';

const programs = (profile: Profile) =>
  fc.noShrink(fc.noBias(fc.integer())).map((seed) => generateProgram(seed, profile));
const imageOf = (source: string, profile: Profile): Image =>
  profile === 'large' ? assemble(source) : assembleIfl2007(source);
const kindOf = (outcome: Outcome): string => (outcome.status === 'failure' ? outcome.failure.kind : 'finished');
const LIMITS = { maxCycles: 100_000, code: 16_384 };

test.each(PROFILES)('on %s the engines agree on every count of a generated program, whatever the sizes', (profile) => {
  const options = fc.record({
    machine: fc.constantFrom(...MACHINES),
    heap: fc.constantFrom(200, 500, 2000, 32_768),
    stack: fc.oneof(fc.integer({ min: 16, max: 40 }), fc.constantFrom(400, 4096)),
    profiling: fc.constantFrom(false, false, false, true),
  });
  const patience = fc.record({
    perFunction: fc.constant(1),
    perBatch: fc.constantFrom(1, 30),
    perMember: fc.constant(0),
  });
  const endings = new Set<string>();
  let collections = 0;
  fc.assert(
    fc.property(programs(profile), options, patience, (source, options, patience) => {
      const outcome = onBothEngines(imageOf(source, profile), { ...options, ...LIMITS }, patience);
      endings.add(kindOf(outcome));
      collections += outcome.metrics.heap.collections;
    }),
    { seed: 2007, numRuns: 200 },
  );
  expect([...endings]).toEqual(expect.arrayContaining(['finished', 'heap-full', 'stack-full', 'error', 'ill-formed']));
  expect(collections).toBeGreaterThan(900);
});

test('on ifl2007 the result and the reduction do not depend on the size of the heap', () => {
  fc.assert(
    fc.property(programs('ifl2007'), fc.integer({ min: 150, max: 1500 }), (source, heap) => {
      const image = assembleIfl2007(source);
      const tight = simulate(image, { heap, ...LIMITS });
      fc.pre(tight.metrics.heap.collections > 0 && !['heap-full', 'cycle-limit'].includes(kindOf(tight)));
      const { metrics, ...ending } = simulate(image, { heap: 2 ** 20, code: LIMITS.code });
      expect(metrics.heap.collections).toBe(0);
      expect(tight).toMatchObject({
        ...ending,
        metrics: {
          cycles: { reduce: metrics.cycles.reduce },
          transitions: metrics.transitions,
          heap: { allocated: metrics.heap.allocated },
        },
      });
    }),
    { seed: 2008, numRuns: 100 },
  );
});

test.each(PROFILES)('on %s profiling accounts for every cycle and word, and changes no count', (profile) => {
  fc.assert(
    fc.property(programs(profile), (source) => {
      const [plain, profiled] = [false, true].map(
        (profiling) => simulate(imageOf(source, profile), { heap: 1000, profiling, ...LIMITS }).metrics,
      );
      const { byFunction, census: _census, ...counts } = profiled;
      expect({ ...counts, seconds: plain.seconds }).toEqual(plain);
      const sum = (field: 'cycles' | 'allocated' | 'unfolds') =>
        byFunction!.reduce((total, row) => total + row[field], 0);
      expect([sum('cycles'), sum('allocated'), sum('unfolds')]).toEqual([
        plain.cycles.reduce,
        plain.heap.allocated,
        plain.transitions.unfold,
      ]);
    }),
    { seed: 2009, numRuns: 40 },
  );
});
