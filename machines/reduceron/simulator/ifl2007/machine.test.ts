import { describe, expect, test } from 'vitest';
import { memorySizes } from '../../designs.ts';
import { MACHINES, readRed, writeRed } from '../../isa/index.ts';
import { simulate, type SimulateOptions } from '../index.ts';
import { assembleIfl2007 } from '../testing/assemble.ts';
import { onBothEngines } from '../testing/engines.ts';
import { vector } from '../testing/vectors.ts';

const LIBRARY = `
  id x = x
  down n = n intEq 0 (Cons n (down (n intSub 1))) Nil
  length xs = xs 0 lengthCons
  lengthCons x xs = length xs intAdd 1
  last xs = xs 0 lastCons
  lastCons x xs = xs x lastCons
  twice xs = last xs (last xs intAdd)`;

const run = (source: string, options: SimulateOptions = {}) =>
  onBothEngines(assembleIfl2007(`${LIBRARY}\n${source}`, ['Main.hs:3']), options);

function failure(source: string, options: SimulateOptions = {}): string {
  const outcome = run(source, options);
  return outcome.status === 'failure' ? `${outcome.failure.kind}: ${outcome.failure.message}` : 'none';
}

describe('integers', () => {
  test.each([
    ['intAdd 16382 1', 16383],
    ['intSub -16383 1', -16384],
    ['intAdd -16384 16383', -1],
    ['intLe -1 0 0 1', 1],
    ['intLe 0 -1 0 1', 0],
    ['intNe 5 5 0 1', 0],
  ])('%s is %i', (term, value) => {
    expect(run(`main = ${term}`)).toMatchObject({ value });
  });

  test.each([
    ['intAdd 16383 1', '16383 + 1'],
    ['intSub -16384 1', '-16384 - 1'],
    ['intSub 0 -16384', '0 - (-16384)'],
    ['up 0\nup n = n intAdd 1000 up', '16000 + 1000'],
  ])('%s overflows', (term, sum) => {
    expect(failure(`main = ${term}`)).toContain(`overflow: integer overflow: ${sum} does not fit in the 15 bits`);
  });
});

describe('a failure has its own message', () => {
  test.each([
    ['id matchFailure', /^match-failure: a pattern match failed: Main.hs:3$/],
    ['id error', /^error: the program called error: Main.hs:3$/],
    ['Cons 1 Nil', /^ill-formed: .*main is not an integer: it reduces to Fun Cons with 2 of its 4 arguments$/],
    ['intAdd 1', /^ill-formed: .*Prim \(\+\) with 1 of its 2 arguments$/],
    ['intAdd 1 Nil', /^ill-formed: .*an operand of \(\+\) is not an evaluated integer$/],
    ['id 1 2', /^ill-formed: .*the integer 1 is applied to the integer 2$/],
    ['x ; x = id x', /^loop: the program would never end/],
    ['length (down 5000)', /^stack-full: stack overflow: the stack's 4096 words are full.*--stack.*large/],
    [
      'twice (down 5000)',
      /^heap-full: the heap is full: \d+ words are live.*scratch memory holds 12288.*--heap.*large/,
    ],
  ])('%s', (term, message) => {
    expect(failure(`main = ${term}`)).toMatch(message);
  });

  test('a heap smaller than the scratch memory', () => {
    expect(failure('main = twice (down 500)', { heap: 1000 })).toMatch(/^heap-full: .* of its 1000 words are live/);
  });

  test('too much code', () => {
    expect(failure('main = 1', { code: 20 })).toMatch(
      /^code-full: .*it has \d+ words of code, and the code memory holds 20/,
    );
  });

  test.each([0, -1, 1.5, NaN, 2 ** 40])('a heap of %d words', (heap) => {
    expect(failure('main = 1', { heap })).toMatch(/^bad-size: on ifl2007 the heap size must be from 1 to/);
  });

  test('a run past its limit', () => {
    expect(failure('main = id main', { maxCycles: 1000 })).toMatch(/^cycle-limit: .* 1000 cycles$/);
  });

  test('a trap survives in a file, without its text', () => {
    const image = readRed(writeRed(assembleIfl2007('main = matchFailure', ['lost'])));
    expect(simulate(image)).toMatchObject({ failure: { kind: 'match-failure', message: 'a pattern match failed' } });
  });
});

describe('sizes', () => {
  test('Baseline shares 32k words between code, heap and both stacks', () => {
    expect(memorySizes('baseline', 1000)).toMatchObject({ heap: 32768 - 1000 - 2 * 4096, stack: 4096, scratch: 16384 });
    expect(memorySizes('wide', 1000)).toEqual({ code: 4096, heap: 32768, stack: 4096, scratch: 12288 });
  });

  test.each(MACHINES)('a larger heap or stack cures a full one on %s', (machine) => {
    expect(run('main = twice (down 5000)', { machine, heap: 2 ** 18 })).toMatchObject({ value: 2 });
    expect(run('main = length (down 3000)', { machine, stack: 2 ** 14, heap: 2 ** 18 })).toMatchObject({ value: 3000 });
  });

  test('a peak of the stack that lasts for one transition is enough to fill it', () => {
    // `wide` pushes eight nodes, and `drop` takes seven of them off again.
    const source = 'drop a b c d e f g = g\nwide x = drop 0 0 0 0 0 0 x\nmain = wide 1 intAdd 2';
    expect(failure(source, { stack: 9 })).toMatch(/^stack-full/);
    expect(run(source, { stack: 10 })).toMatchObject({ value: 3 });
  });

  test('the last entry of the stack and the last word of the heap can be used', () => {
    // The entry function's one word, then a spine of three.
    expect(run('main = intAdd 1 2', { stack: 3, heap: 4 })).toMatchObject({
      value: 3,
      metrics: { heap: { collections: 0 } },
    });
    expect(failure('main = intAdd 1 2', { stack: 2 })).toMatch(/^stack-full/);
    expect(run('main = intAdd 1 2', { heap: 3 })).toMatchObject({ value: 3, metrics: { heap: { collections: 1 } } });
  });
});

describe('the collector', () => {
  // The heap fills at the unfold of `True`. The stack is then: True, the application twice. Only its 3 words are live.
  test.each([
    ['wide', 7 * 3 + 4 * 2 + 2 * 3 + 1 + 7],
    ['baseline', 7 * 3 + 3 * 2 + 7 * 3 + 8],
  ] as const)('is charged by its formula on %s', (machine, gc) => {
    const { metrics } = run('main = True sum sum ; sum = intAdd 1 2', { machine, heap: 7 });
    expect(metrics.heap).toEqual({ allocated: 8, peakLive: 3, collections: 1 });
    expect(metrics.cycles).toMatchObject({ gc, total: metrics.cycles.reduce + gc });
  });

  test('keeps an update that is pending in the middle of an application', () => {
    // `pick (..)` is a redex inside `shared`. If its update were lost, the second use would walk the list again.
    const source = 'pick xs = last xs intEq 1\nboth x = x (x intAdd)\nmain = both (pick (down 30) 30 20)';
    const [tight, roomy] = [250, 30_000].map((heap) => run(source, { heap }));
    expect(tight.metrics.heap.collections).toBeGreaterThan(1);
    expect(tight).toMatchObject({ value: 40, metrics: { transitions: roomy.metrics.transitions } });
  });
});

test('an indirection within a body is unwound like any other', () => {
  const { transitions } = run('main = y ; y = z ; z = intAdd 1 2').metrics;
  expect(transitions).toEqual({ unfold: 2, unwind: 2, primitive: 1, swap: 0 });
});

test('a constant that is applied to itself is unfolded once', () => {
  // The fast engine meets `cell` again while its update has not been written yet.
  const source = 'self x = x x\nconstant = ask\nask f = f False False\nmain = self cell 0 7 8 ; cell = constant';
  const { byFunction } = run(source, { profiling: true }).metrics;
  expect(byFunction).toContainEqual(expect.objectContaining({ name: 'constant', unfolds: 1 }));
  expect(run(source)).toMatchObject({ value: 7 });
});

test('a trace has a line for each transition, with its cycle, its cost and the stack', () => {
  const lines: string[] = [];
  simulate(assembleIfl2007('main = 2 (1 intAdd)'), { trace: (line) => lines.push(line) });
  expect(lines).toEqual([
    '       0 unfold      +3  Fun start',
    '       3 unfold      +3  Fun main',
    '       6 swap        +2  Int 2 : Ap 3',
    '       8 unwind      +2  Ap 3 : Int 2',
    '      10 swap        +2  Int 1 : Prim (+) : Int 2',
    '      12 primitive   +3  Prim (+) : Int 1 : Int 2',
  ]);
});

describe('profiling', () => {
  test('charges each function until the next unfold', () => {
    const { byFunction } = run('main = id 2 (1 intAdd)', { profiling: true }).metrics;
    expect(byFunction).toEqual([
      { name: 'id', unfolds: 1, cycles: 3 + 2 + 2 + 2 + 3, allocated: 1 },
      { name: 'main', unfolds: 1, cycles: 3, allocated: 5 },
      { name: 'start', unfolds: 1, cycles: 3, allocated: 1 },
    ]);
  });

  test('finds the live heap grow where the heap is too roomy to collect', () => {
    const peak = (n: number) => {
      const { heap, census } = run(`main = twice (down ${n})`, { heap: 2 ** 20, profiling: true }).metrics;
      expect(heap.collections).toBe(0);
      return Math.max(...census!.map(({ live }) => live));
    };
    expect(peak(4000) / peak(400)).toBeGreaterThan(7);
  });

  test('keeps the census of a long run short and in order', () => {
    const cycles = simulate(vector('bits15.red').image, { profiling: true }).metrics.census!.map(({ cycle }) => cycle);
    expect(cycles.length).toBeGreaterThan(100);
    expect(cycles.length).toBeLessThanOrEqual(256);
    expect(cycles).toEqual(cycles.toSorted((a, b) => a - b));
  });
});
