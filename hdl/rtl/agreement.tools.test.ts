import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { corpusInstances } from '../../harness/programs/index.ts';
import { type Ifl2007Image, MACHINES } from '../../machines/reduceron/isa/index.ts';
import type { Outcome } from '../../machines/reduceron/simulator/index.ts';
import { assembleIfl2007 } from '../../machines/reduceron/simulator/testing/assemble.ts';
import { generateProgram } from '../../machines/reduceron/simulator/testing/generate.ts';
import { expectCounts, isLong, vector, vectors } from '../../machines/reduceron/simulator/testing/vectors.ts';
import { compile } from '../../machines/reduceron/testing/compile.ts';
import { withDriver } from './driver/driver.ts';
import { runInLockStep } from './driver/lock-step.ts';
import { runToHalt } from './driver/run.ts';
import { PAPER_HARDWARE } from './hardware.ts';
import type { RunOptions } from './host.ts';
import { executableOf, expectAsSimulated, onBoth, planOf } from './testing/hardware.ts';

const LIBRARY = `
  id x = x
  down n = n intEq 0 (Cons n (down (n intSub 1))) Nil
  length xs = xs 0 lengthCons
  lengthCons x xs = length xs intAdd 1
  last xs = xs 0 lastCons
  lastCons x xs = xs x lastCons
  twice xs = last xs (last xs intAdd)`;

const program = (source: string) => assembleIfl2007(`${LIBRARY}\n${source}`, ['Main.hs:3']);
const endingOf = (outcome: Outcome) =>
  outcome.status === 'failure' ? outcome.failure.message : outcome.status === 'result' && outcome.value;

const paperPrograms = corpusInstances()
  .filter(({ name, size }) => name.startsWith('reduceron/') && size === 'quick')
  .map(({ name, main, defines, extensions }) => ({
    name,
    image: compile(main, { profile: 'ifl2007', defines, extensions }) as Ifl2007Image,
  }));

test('the paper has seven programs', () => {
  expect(paperPrograms).toHaveLength(7);
});

describe.each(MACHINES)('%s gives all the counts of the simulator', (machine) => {
  const hardware = PAPER_HARDWARE[machine];

  test.each(vectors.filter((each) => !isLong(each)))('on $name', async (each) => {
    expectCounts(await onBoth(each.image, { machine }), each, machine);
  });

  test.each(paperPrograms)('on $name', async ({ image }) => {
    const outcome = await onBoth(image, { machine });
    expect(outcome.status).toBe('result');
    expect(outcome.metrics.heap.collections).toBeGreaterThan(0);
  });

  test.each([
    ['when left to run', runToHalt, 300],
    ['in lock-step', runInLockStep, 40],
  ])('on generated programs, one after another in one core, %s', async (_, run, numRuns) => {
    const images = fc
      .noShrink(fc.noBias(fc.integer()))
      .map((seed) => assembleIfl2007(generateProgram(seed, 'ifl2007')));
    const sizes = fc.record({
      heap: fc.oneof(fc.integer({ min: 100, max: 700 }), fc.constant(2000)),
      stack: fc.oneof(fc.integer({ min: 16, max: 40 }), fc.constantFrom(400, 4096), fc.constant(4096)),
      scratch: fc.oneof(fc.integer({ min: 50, max: 300 }), fc.constant(4096), fc.constant(4096)),
      maxCycles: fc.constantFrom(3000, 50_000, 50_000),
    });
    const kinds = new Set<string>();
    let collections = 0;
    await withDriver(await executableOf(hardware), (driver) =>
      fc.assert(
        fc.asyncProperty(images, sizes, async (image, options) => {
          fc.pre(image.code.length <= 4096);
          const outcome = await run(driver, planOf(image, hardware, options));
          expectAsSimulated(outcome, image, { ...options, machine });
          kinds.add(outcome.status === 'failure' ? outcome.failure.kind : outcome.status);
          collections += outcome.metrics.heap.collections;
        }),
        { seed: numRuns, numRuns },
      ),
    );
    expect([...kinds]).toEqual(expect.arrayContaining(['result', 'heap-full', 'stack-full', 'cycle-limit']));
    expect(collections).toBeGreaterThan(2 * numRuns);
  });

  test.each<[string, RegExp, RunOptions?]>([
    ['id matchFailure', /a pattern match failed: Main.hs:3/],
    ['id error', /called error: Main.hs:3/],
    ['intAdd 16383 1', /16383 \+ 1 does not fit/],
    ['intSub 0 -16384', /0 - \(-16384\) does not fit/],
    ['intSub -16384 1', /-16384 - 1 does not fit/],
    ['Cons 1 Nil', /Fun Cons with 2 of its 4 arguments/],
    ['intAdd 1', /Prim \(\+\) with 1 of its 2 arguments/],
    ['intAdd 1 Nil', /an operand of \(\+\)/],
    ['intLe Nil 1', /an operand of \(<=\)/],
    ['id 1 -2', /the integer 1 is applied to the integer -2/],
    ['x ; x = id x', /never end/],
    ['length (down 300) (x intAdd) ; x = id y ; y = id (id x)', /never end/],
    // The update falls in the middle of the application that is unwound next.
    ['x ; x = id x 1 2', /stack's 4096 words are full/],
    ['length (down 5000)', /stack's 4096 words are full/],
    ['twice (down 5000)', /more than \d+ words are live, and the collector's scratch/],
    ['twice (down 500)', /of its 1000 words are live, and \d+ more/, { heap: 1000 }],
    ['id main', /more than 100000 cycles/, { maxCycles: 100_000 }],
    ['intAdd 1 2', /stack's 2 words/, { stack: 2 }],
    ['intAdd 1 2', /0 of its 2 words are live, and 3 more/, { heap: 2 }],
    ['1', /code memory holds 20/, { code: 20 }],
  ])('when %s fails', async (term, message, options) => {
    expect(endingOf(await onBoth(program(`main = ${term}`), { machine, ...options }))).toMatch(message);
  });

  test.each<[string, string, number, RunOptions?]>([
    ['the last words of the stack and the heap', 'main = intAdd 1 2', 3, { stack: 3, heap: 4 }],
    ['a collection that finds nothing live', 'main = intAdd 1 2', 3, { heap: 3 }],
    ['a scratch memory that is just enough', 'main = True sum sum ; sum = intAdd 1 2', 3, { heap: 7, scratch: 3 }],
    ['the least Int', 'main = intSub -16383 1', -16384],
    ['a signed comparison', 'main = intLe -1 0 0 1', 1],
    ['eight arguments', 'pick a b c d e f g h = h intSub a\nmain = (pick 1 2 3 4 5 6 7) 18', 17],
    ['the largest body', `main = id length ${'(Cons 1 '.repeat(340)}Nil${')'.repeat(340)}`, 340],
    ['a spine of eight', 'pick a b c d e f g = g intSub a\nmain = pick 1 2 3 4 5 6 17', 16],
    [
      'an update that is pending in the middle of an application',
      'pick xs = last xs intEq 1\nboth x = x (x intAdd)\nmain = both (pick (down 30) 30 20)',
      40,
      { heap: 250 },
    ],
    [
      'a constant that is applied to itself',
      'self x = x x\nconstant = ask\nask f = f False False\nmain = self cell 0 7 8 ; cell = constant',
      7,
    ],
  ])('in lock-step, with %s', async (_, source, value, options) => {
    expect(endingOf(await onBoth(program(source), { machine, lockStep: true, ...options }))).toBe(value);
  });

  test('with a stack that is full to the last word of its memory', async () => {
    const endings = [];
    for (let n = 2042; n <= 2046; n++)
      endings.push((await onBoth(program(`main = length (down ${n})`), { machine })).status);
    expect(new Set(endings)).toEqual(new Set(['result', 'failure']));
  });

  test("with memories larger than the paper's", async () => {
    const options = { machine, heap: 32_768, stack: 10_000, scratch: 32_768 };
    expect(endingOf(await onBoth(program('main = length (down 2100)'), options))).toBe(2100);
  });

  test('after a reset in the middle of another run', async () => {
    const { image } = vector('fib10.red');
    await withDriver(await executableOf(hardware), async (driver) => {
      for (let steps = 0; steps < 60; steps++) {
        driver.start(planOf(vector('queens5.red').image, hardware, { heap: 100 }));
        for (let step = 0; step < steps; step++) driver.queue('step');
        driver.queue('reset');
        await driver.answers();
        const options = { machine, heap: 500 };
        expectAsSimulated(await runToHalt(driver, planOf(image, hardware, options)), image, options);
      }
    });
  });
});
