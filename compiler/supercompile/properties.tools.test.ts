import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PROFILES } from '../../machines/reduceron/isa/index.ts';
import { evaluate } from '../../machines/reduceron/testing/compile.ts';
import { app, con, int, variable } from '../core/syntax.ts';
import { programs } from '../core/testing/generate.ts';
import { children } from '../core/traverse.ts';
import { referenceEnding, simulatedEnding } from '../../machines/reduceron/lower/testing/endings.ts';
import { Embedding, spineOf } from './embedding.ts';
import { MODES, runIn } from './testing/programs.ts';

/** `THUNKBENCH_PROPERTY_RUNS=2000 npx vitest run compiler/supercompile/properties` searches for longer. */
const numRuns = Number(process.env.THUNKBENCH_PROPERTY_RUNS ?? 25);
const MAX_STEPS = 200_000;

describe.each(PROFILES)('on %s', { timeout: 6000 * numRuns }, (profile) => {
  test('every mode gives the value of a generated program, or one of its exceptions', () => {
    const property = fc.property(programs(profile), (program) => {
      let hadChoice = false;
      const expected = evaluate(program, { profile, maxSteps: MAX_STEPS, choose: () => ((hadChoice = true), 0) });
      // After a `catch` that could take several exceptions, or any, there is no one answer to compare.
      fc.pre(expected.status !== 'failure' && !hadChoice && !expected.bottom);
      const allowed =
        expected.status === 'exceptions'
          ? expected.exceptions.map((exception) => referenceEnding({ ...expected, exceptions: [exception] }))
          : [referenceEnding(expected)];
      for (const mode of MODES) expect(allowed, mode).toContain(simulatedEnding(runIn(mode, program, profile)));
    });
    fc.assert(property, { seed: 3, numRuns });
  });
});

test('the memoised embedding is the relation of the paper', () => {
  const embeds = (small, big) => couples(small, big) || children(big).some((child) => embeds(small, child));
  const couples = (small, big) =>
    spineOf(small) === spineOf(big) && children(small).every((child, i) => embeds(child, children(big)[i]));
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(variable('x'), variable('y'), int(0), int(1), con('Z')),
      tie('term').map((arg) => app(con('S'), [arg])),
      fc.tuple(tie('term'), tie('term')).map((args) => app(con('P'), args)),
    ),
  }));
  const embedding = new Embedding();
  const answers = new Set();
  const property = fc.property(term, term, (small, big) => {
    answers.add(embeds(small, big));
    expect(embedding.embeds(embedding.skeleton(small), embedding.skeleton(big))).toBe(embeds(small, big));
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
  expect(answers.size).toBe(2);
});
