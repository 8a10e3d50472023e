// Generated programs, with the reference evaluator as the judge.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LARGEST_CODE, PROFILES } from '../isa/index.ts';
import { ENGINES, simulate } from '../simulator/index.ts';
import { checkProgram } from '../../../compiler/core/check.ts';
import { programs } from '../../../compiler/core/testing/generate.ts';
import { lower } from '../testing/compile.ts';
import { meaning, simulatedEnding } from './testing/endings.ts';

/** `THUNKBENCH_PROPERTY_RUNS=2000 npx vitest run machines/reduceron/lower/properties` searches for longer. */
const numRuns = Number(process.env.THUNKBENCH_PROPERTY_RUNS ?? 40);
const MAX_STEPS = 200_000;
const SMALL_HEAP = 4096;

describe.each(PROFILES)('on %s', { timeout: 3000 * numRuns }, (profile) => {
  const codeWords = LARGEST_CODE;

  test('the output of every pass is well formed and means what its input did', () => {
    const property = fc.property(programs(profile, 80), (program) => {
      checkProgram(program, 'generation');
      const expected = meaning(program, profile, MAX_STEPS);
      fc.pre(expected !== 'step-limit');
      expect(expected).not.toBe('ill-formed');
      const afterPass = (pass, output) => expect([pass, meaning(output, profile)]).toEqual([pass, expected]);
      lower(program, { profile, codeWords, checkCore: true, afterPass });
    });
    fc.assert(property, { seed: 1, numRuns });
  });

  test('both engines agree with the reference evaluator, in a small heap too', () => {
    let collected = 0;
    const property = fc.property(programs(profile), (program) => {
      const expected = meaning(program, profile, MAX_STEPS);
      fc.pre(expected !== 'step-limit');
      const image = lower(program, { profile, codeWords });
      for (const engine of ENGINES) {
        for (const heap of [undefined, SMALL_HEAP]) {
          const outcome = simulate(image, { engine, heap, ...(profile === 'ifl2007' && { code: codeWords }) });
          const ending = simulatedEnding(outcome);
          if (heap && ending === 'heap-full') continue;
          expect([engine, heap, ending]).toEqual([engine, heap, expected]);
          if (heap && outcome.metrics.heap.collections > 0) collected++;
        }
      }
    });
    fc.assert(property, { seed: 2, numRuns });
    expect(collected).toBeGreaterThan(numRuns / 4);
  });
});
