// Assembled programs, in lock-step with the stepper, and held to the fast engine's counts too.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { takesDouble } from '../../../compiler/primitives/arithmetic.ts';
import { MACHINES } from '../../../machines/reduceron/isa/index.ts';
import { primitives } from '../../../machines/reduceron/isa/large/primitives.ts';
import { assemble } from '../../../machines/reduceron/simulator/large/testing/assemble.ts';
import { graphs } from '../../../machines/reduceron/simulator/large/testing/graphs.ts';
import { packedProgram } from '../../../machines/reduceron/simulator/large/testing/packed.ts';
import { imageOf } from '../../../machines/reduceron/simulator/large/testing/run.ts';
import { generateProgram } from '../../../machines/reduceron/simulator/testing/generate.ts';
import { agreeing, type Options } from './testing/agree.ts';

/** `npm run agree:rtl` tries more. */
const EFFORT = Number(process.env.THUNKBENCH_EFFORT ?? 1);

const INTS = ['0', '1', '-7', '65', '268435455', '-268435456', '268435456', '-9223372036854775808'];
const DOUBLES = ['0.0', '-0.0', '0.5', '-2.5', '1e308', '5e-324', '123456.789'];
const FLOATS = ['0.0', '-0.0', '0.5', '-2.5', '3.4028234663852886e38', '1.401298464324817e-45', '123456.75'];
const SHOW = 'show w text = put text w done';
const SPAN = `
  both p = add (snd p) (sum 0 (p first))
  snd p = p second
  span xs = xs (Pair Nil 7) spanCons
  spanCons x xs = Pair (Cons x (p first)) (snd p) ; p = span xs`;
const HOARD = 'hoard n = add (length xs) (sum 0 xs) ; xs = upTo 1 n';
const ARRAY = (use: string) => `main = 20 newArray 5 0 made \n made w a = ${use}`;

const CASES: [source: string, ending: number | string, options?: Options][] = [
  ['main = seq (id (id Pair) 1) add 3 4', 7],
  ['main = catch (wide 1 2 3 4 5 6 7) id id 8 \n wide a b c d e f g h = add a h', 9],
  ['main = catch (catch (add 1 (seq (raise 5) 2)) (add 10) id) (add 100) id', 15],
  ['main = add (catch (raiseFault 2) id id) (catch blackHole id (add 5))', 7],
  ['main = 4294967296', 4294967296],
  ['main = C 10 {first second add} 3 \n C v t = switch 2 t v', 13],
  ['main = put (unpack "λ→" (unpack "" (unpack "😀" Nil))) 0 done', 0],
  [`main = 0 getContents 0 show \n ${SHOW}`, 0, { input: 'naïve €\n'.repeat(20), heap: 100 }],
  [`main = 1 argument 0 show \n ${SHOW}`, 0, { args: ['one', 'zwei Wörter'] }],
  [`main = 0 environment 0 show \n ${SHOW}`, 0, { environment: { A: 'b' } }],
  ['main = put (unpack "bye" Nil) 0 quit \n quit w u = 3 exit w', 3],

  // The collector.
  [`main = both (span (upTo 1 150)) \n ${SPAN}`, 11332, { heap: 150 }],
  [`main = both (span (upTo 1 150)) \n ${SPAN}`, 11332, { heap: 173 }],
  [
    'main = go (id (Pair (upTo 1 200)) 7) \n go p = seq p (add (p second) (p use)) \n use xs b = sum 0 xs',
    20107,
    { heap: 200 },
  ],
  [
    'main = go (Cons 7 (upTo 1 200)) \n go p = add (head p) (p 0 use) \n use x xs = sum 0 xs \n head p = p id first',
    20107,
    { heap: 200 },
  ],
  [
    'main = add (switch 0 {use} 0) (add (count 200) (sum 0 list)) \n use n = sum n list \n list = upTo 1 30',
    930,
    { heap: 400 },
  ],
  ['main = walk 60 (count 60) \n walk n x = n intEq 0 (seq x (walk (n intSub 1) x)) 0', 0, { heap: 3000 }],
  ['main = add (f 1) (f 2) ; f = slow 100 \n slow n = count n (first add) 5', 13, { heap: 200 }],
  ['main = go 30 0 0 \n go n w a = n intEq 0 (n newArray 0.5 w (go (n intSub 1))) 0', 0, { heap: 100 }],
  [
    ARRAY(
      'a copyArray w (copied a) \n copied a w b = copyElements b 1 a 2 17 w (moved b) \n moved b w u = seq (count 50) (add (19 (b indexArray)) (b arrayLength))',
    ),
    25,
    { heap: 120 },
  ],
  [
    ARRAY('3 (a writeArray) 9 w (got a) \n got a w u = 3 (a readArray) w (same a) \n same a w x = a (a sameArray) 0 x'),
    9,
  ],

  // Limits and faults.
  ...[
    'x = x',
    'x = y ; y = z ; z = id x',
    'x = add 1 x',
    'x = seq x 1',
    'x = p first ; p = Pair x 1',
    'x = x first',
    'x = c \n c = c',
  ].map((loop) => [`main = add (catch x id (add 10)) (catch x id (add 20)) ; ${loop}`, 30, { heap: 300, stack: 100 }]),
  ['main = f 9000 \n f n = n intEq 0 (f (n intSub 1) intAdd 1) 0', 9000, { lockStep: false }],
  ['main = catch (length (upTo 1 100)) id (add 4)', 5, { stack: 50 }],
  [`main = catch (hoard 200) id (add (count 100)) \n ${HOARD}`, 2, { heap: 300 }],
  [`main = hoard 200 \n ${HOARD}`, 'heap-full', { heap: 1000, scratch: 100 }],
  ['main = catch (newArray 100000000000 0 0 done) id id', 2],
  ['main = 3000000 newArray 0 0 done', 0, { lockStep: false }],
  ['main = 1000 newArray 0 0 done', 'heap-full', { heap: 500 }],

  // Every other halt.
  ['main = x ; x = add x 1', 'exception', { stack: 50 }],
  ['main = length (upTo 1 100)', 'stack-full', { stack: 50 }],
  ['main = seq (raise 0) 1', 'exception'],
  ['main = error (unpack "naïve" Nil)', 'error'],
  ['main = matchFailure Nil', 'match-failure'],
  ['main = count -1', 'cycle-limit', { heap: 200, maxCycles: 3000 }],
  [ARRAY('20 (a indexArray)'), 'error'],
  [ARRAY('-4294967296 (a indexArray)'), 'error'],
  [ARRAY('copyElements a 0 a 5 16 w done'), 'error'],
  ...[
    'id',
    '1.5',
    '1 2',
    'intAdd Nil 1',
    'intAdd 1 1.5',
    'seq (intAdd 1) 2',
    'switch 1 {id} 0',
    '{id} 1',
    'indexArray 1 1',
    'unpack 0 Nil',
    'raiseFault 3',
    '-1 newArray 0 0 done',
    '7 argument 0 done',
  ].map((main) => [`main = ${main}`, 'ill-formed']),
];

/** Each keeps some selector thunks waiting, or is in the middle of one, while the heap fills. */
const SELECTIONS: [what: string, source: string, ending: number][] = [
  [
    'nested deeper than the collector follows',
    `main = down 40 (id p) ; p = Pair p 7
     down n q = n intEq 0 (down (n intSub 1) (q first)) (seq (count 150) (q second))`,
    7,
  ],
  [
    'of a constructor whose head is at the end of a long chain',
    `main = go (slow 20 3 4) \n slow n = n intEq 0 (slow (n intSub 1)) Pair
     go p = seq p (add (p second) (count 150))`,
    4,
  ],
  [
    'of a function with more arguments than a constructor can have',
    'main = hold (count 150) (((id 1 2 3 4 5) 6 7 8 9 10) first) \n hold n x = n (done x)',
    0,
  ],
  [
    'with two continuations',
    `main = walk 60 ones ; ones = Cons 4294967297 ones \n tail xs = xs id second
     walk n xs = n intEq 0 (seq xs (walk (n intSub 1) (tail (xs id second)))) (xs 0 first)`,
    4294967297,
  ],
  [
    'that the machine has begun',
    `main = walk 40 (Pair 1 2) (Cons 3 Nil) \n use p xs = add (snd2 p) (head2 xs)
     walk n p xs = n intEq 0 (seq (use p xs) (walk (n intSub 1) p xs)) (use p xs)
     snd2 p = snd p \n snd p = p second \n head2 xs = head xs \n head xs = xs id first`,
    5,
  ],
  [
    'whose continuation takes too few fields',
    'main = go (Pair id 2) (Cons id 3) \n go p xs = seq (count 150) (add (p id) (xs first id))',
    5,
  ],
  [
    'from a pair that has been copied and scanned',
    `main = go (Pair (Pair 268435456 2.5) 4) (268435456 intAdd 1)
     go p big = seq big (keep (count 150) p (Pair big 0))
     keep n p q = wait n p q (id (id (id (p first first)))) (id (id (id (q first))))
     wait n p q a b = n (finish p q a b) \n finish p q a b n = add (add a b) (add (p second) (q second))`,
    2 * 268435456 + 5,
  ],
  [
    'of a constant, and through one constant to another',
    `main = seq one (add (one first) (add (two second) (seq two (count 100))))
     one = two \n two = id (Pair 300000000 2)`,
    300000002,
  ],
];

const index = (most: number) => fc.integer({ min: 0, max: most });
const word = fc.oneof(fc.constantFrom(...INTS, '-1'), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String));
const array = fc.constantFrom('p', 'q');
const packedEffect = fc.oneof(
  fc.tuple(fc.constant('writeWord'), array, index(2), word),
  fc.tuple(fc.constant('writeByte'), array, index(23), word),
  fc.tuple(fc.constant('readWord'), array, index(2)),
  fc.tuple(fc.constant('copyBytes p'), index(10), fc.constant('q'), index(10), index(14)),
  fc.tuple(
    fc.constantFrom('addMultiple q', 'subtractMultiple q'),
    index(1),
    fc.constant('p'),
    index(1),
    index(2),
    word,
  ),
  fc.tuple(fc.constant('divideWords p'), index(1), fc.constant('q 0'), index(2), fc.constantFrom('-1', '-7', '65')),
);
const packedResult = fc.oneof(
  fc.tuple(fc.constant('compareBytes p'), index(10), array, index(10), index(14)),
  fc.tuple(fc.constant('indexByte'), array, index(24)),
  fc.tuple(fc.constant('indexWord'), array, index(2)),
);

describe.each(MACHINES)('%s takes every step of the simulator', (machine) => {
  const agree = agreeing(machine);
  const follow = (source: string, options: Options = {}) => agree(imageOf(source), { lockStep: true, ...options });

  test.each(CASES)('in %s', async (source, ending, options) => {
    expect((await follow(source, options)).ending).toBe(ending);
  });

  test.each(primitives.filter(({ kind }) => kind === 'arithmetic'))('in $name', async ({ name, arity }) => {
    const operands = takesDouble(name)
      ? name.startsWith('float')
        ? FLOATS
        : DOUBLES
      : /^char|From(Decimal)|Encode/.test(name)
        ? INTS.slice(0, 4)
        : INTS;
    const uses = operands.flatMap((a) => (arity === 1 ? [`${name} ${a}`] : operands.map((b) => `${name} ${a} ${b}`)));
    const lines = uses.map((use, at) => `use${at} x = seq (${use}) (use${at + 1} x)`);
    const source = ['main = use0 0', ...lines, `use${uses.length} x = x`].join('\n');
    expect((await follow(source, { heap: 100 })).ending).toBe(0);
  });

  test.each(SELECTIONS)('on selections %s, wherever a collection falls', async (_, source, ending) => {
    for (let heap = 500; heap < 560; heap++) {
      expect((await follow(source, { heap, lockStep: heap % 30 === 0 })).ending).toBe(ending);
    }
  });

  test('on packed arrays', async () => {
    let finished = 0;
    const effects = fc.array(packedEffect, { minLength: 6, maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(effects, packedResult, fc.integer({ min: 64, max: 90 }), async (steps, last, heap) => {
        const source = packedProgram(
          steps.map((step) => step.join(' ')),
          last.join(' '),
        );
        if ((await follow(source, { heap })).status === 'exit') finished++;
      }),
      { seed: 15, numRuns: 150 * EFFORT },
    );
    expect(finished).toBeGreaterThan(90 * EFFORT);
  });

  test('on graphs of pairs, selections, constants and cycles', async () => {
    await fc.assert(
      fc.asyncProperty(fc.noShrink(graphs), fc.integer({ min: 430, max: 600 }), async ({ source, code }, heap) => {
        expect((await follow(source, { heap, stack: 200 })).ending).toBe(code);
      }),
      { seed: 16, numRuns: 10 * EFFORT },
    );
    await fc.assert(
      fc.asyncProperty(fc.noShrink(graphs), fc.integer({ min: 330, max: 600 }), async ({ source }, heap) => {
        await follow(source.replace('count 20', 'count 3'), { heap, stack: 60, lockStep: false });
      }),
      { seed: 17, numRuns: 150 * EFFORT },
    );
  });

  test.each([
    ['in lock-step', true, 25],
    ['left to run', false, 200],
  ])('on generated programs in small memories, %s', async (_, lockStep, runs) => {
    const sources = fc.noShrink(fc.noBias(fc.integer())).map((seed) => generateProgram(seed, 'large'));
    const sizes = fc.record({
      heap: fc.oneof(fc.integer({ min: 100, max: 700 }), fc.constant(2000)),
      stack: fc.oneof(fc.integer({ min: 16, max: 40 }), fc.constantFrom(400, 4096), fc.constant(4096)),
      maxCycles: fc.constantFrom(3000, 50_000, 50_000),
    });
    const endings = new Set();
    let collections = 0;
    await fc.assert(
      fc.asyncProperty(sources, sizes, async (source, chosen) => {
        const { ending, metrics } = await agree(assemble(source), { ...chosen, lockStep });
        endings.add(typeof ending === 'number' ? 'finished' : ending);
        collections += metrics.heap.collections;
      }),
      { seed: 2007, numRuns: runs * EFFORT },
    );
    expect(collections).toBeGreaterThan(2 * runs);
    if (!lockStep)
      expect([...endings]).toEqual(expect.arrayContaining(['finished', 'heap-full', 'stack-full', 'error']));
  });
});
