import { describe, expect, test } from 'vitest';
import { result, run } from './testing/run.ts';

/** Far too small for a list of `LENGTH` elements. */
const SMALL = { heap: 400 };
const LENGTH = 2000;
const TOTAL = (LENGTH * (LENGTH + 1)) / 2;

describe('a selector thunk holds only its field', () => {
  // The pair holds the head of a long list, which is summed while a selection of the other field waits.
  const program = (pair: string, selection: string) => `
    main = go ${pair} ; list = upTo 1 ${LENGTH}
    go p = seq p (add (${selection}) (p sumFirst))
    sumFirst xs b = sum 0 xs
    snd p = p second
    fst p = p first`;

  test.each([
    ['(Pair list 7)', 'p second'],
    ['(Pair list 7)', 'snd p'],
    ['(id (Pair list) 7)', 'p second'],
    ['(Pair list (Pair 7 list))', 'fst (snd p)'],
    ['(Pair list (Cons 7 list))', 'snd p (raise 0) first'],
  ])('%s, selected by %s', (pair, selection) => {
    const selector = selection.replace(/^snd p /, '(snd p) ');
    expect(result(program(pair, selector), SMALL)).toBe(TOTAL + 7);
  });

  test('but any other thunk holds the whole pair', () => {
    expect(result(program('(Pair list 7)', 'id p second'), SMALL)).toBe('heap-full');
  });

  test('down a chain of them, as `span` makes', () => {
    const source = `
      main = both (span (upTo 1 ${LENGTH}))
      both p = add (p second) (sum 0 (p first))
      span xs = xs (Pair Nil 7) spanCons
      spanCons x xs = Pair (Cons x (p first)) (p second) ; p = span xs`;
    expect(result(source, SMALL)).toBe(TOTAL + 7);
  });

  test('also while the machine is walking such a chain', () => {
    const source = `
      main = both (span (upTo 1 ${LENGTH}))
      both p = add (snd p) (sum 0 (p first))
      snd p = p second
      span xs = xs (Pair Nil 7) spanCons
      spanCons x xs = Pair (Cons x (p first)) (snd p) ; p = span xs`;
    const { heap } = run(source).metrics;
    expect(heap.collections).toBe(0);
    expect(heap.peakLive).toBeLessThan(50);
  });

  test('also when its pair has been moved and scanned already', () => {
    const source = `
      main = go (Pair (Pair 300000000 2.5) 4)
      go p = seq p (keep (count 500) p (id (id (id (p first first)))) (id (id (id ((p first) first)))))
      keep n p a b = n (finish p a b)
      finish p a b n = add (add a b) (p second)`;
    expect(result(source, SMALL)).toBe(600000004);
  });
});

describe('a top-level constant', () => {
  const list = `list = upTo 1 ${LENGTH}`;

  test('is collected once no live code mentions it', () => {
    expect(result(`main = sum 0 list \n ${list}`, SMALL)).toBe(TOTAL);
  });

  test.each([
    ['a function', 'later 0 \n later n = further n'],
    ['a table', 'switch 0 {further} 0'],
    ['another constant', 'other \n other = further 0'],
  ])('is kept while %s leads to it', (_, use) => {
    const [call, ...rest] = use.split('\n');
    const source = `main = add (${call}) (add (count 3000) (sum 0 list)) \n ${rest} \n further n = sum n list \n ${list}`;
    expect(result(source, SMALL)).toBe('heap-full');
    const outcome = run(source, { heap: 10_000 });
    expect(outcome).toMatchObject({ code: 2 * TOTAL });
    expect(outcome.metrics.heap.collections).toBeGreaterThan(2);
  });
});

describe('indirections', () => {
  test('left by a long loop are not kept', () => {
    expect(result('main = add x x ; x = count 5000', SMALL)).toBe(0);
  });

  test('that a program keeps walking are removed, so that it takes linear time', () => {
    const source = `
      main = walk 2000 (count 2000)
      walk n x = n intEq 0 (seq x (walk (n intSub 1) x)) 0`;
    const { metrics } = run(source, { heap: 200_000 });
    expect(metrics.heap.allocated).toBeLessThan(200_000);
    expect(metrics.heap.collections).toBe(1);
    expect(metrics.transitions.unwind).toBeLessThan(250_000);
  });
});

test('an update that is pending inside an application survives', () => {
  const source = (use: string) =>
    `main = add (f 1) (${use}) ; f = slow 1000 \n slow n = count n (const add) 5 \n const a b = a`;
  const unfolds = (use: string) => run(source(use), SMALL).metrics.transitions.unfold;
  expect(result(source('f 2'), SMALL)).toBe(13);
  // Losing the update would count down twice, with 2,000 more unfolds.
  expect(unfolds('f 2')).toBeLessThan(unfolds('add 5 2') + 100);
});

test('boxes and arrays survive, and stay shared', () => {
  const source = `
    main = newArray 3 (4294967296 intAdd 1) 0 made
    made w a = 1 (a writeArray) (Pair a 0.5) w (written a)
    written a w u = seq (count 500) (indexArray a 1 (check a))
    check a b d = seq (count 500) (b (a sameArray) 0 (add (indexArray a 2) (d doubleMul 8.0 doubleToInt)))`;
  expect(result(source, SMALL)).toBe(4294967297 + 4);
});

describe('the peak of the live heap', () => {
  const hoard = `main = seq (add (sum 0 xs) (sum 0 xs)) (count 4000) ; xs = upTo 1 ${LENGTH}`;
  // A cell of the list is three words, once its element is evaluated.
  const PEAK = 3 * LENGTH;

  test('is found in a heap that never collects', () => {
    const { heap, cycles } = run(hoard).metrics;
    expect([heap.collections, cycles.gc]).toEqual([0, 0]);
    expect(heap.peakLive).toBeGreaterThan(0.95 * PEAK);
    expect(heap.peakLive).toBeLessThan(1.01 * PEAK);
  });

  test('is measured without touching the heap: no indirection is removed', () => {
    const chain = (uses: number) => run(`main = seq x (seq (count 3000) ${uses ? 'x' : 0}) ; x = count 1000`).metrics;
    expect(chain(1).transitions.unwind - chain(0).transitions.unwind).toBeGreaterThan(2000);
  });

  test('is in the census, which changes no count', () => {
    const { byFunction, census, ...counts } = run(hoard, { profiling: true }).metrics;
    expect(counts).toEqual(run(hoard).metrics);
    expect(Math.max(...census!.map(({ live }) => live))).toBe(counts.heap.peakLive);
    expect(census!.at(-1)!.live).toBeLessThan(50);
    expect(byFunction!.reduce((total, { cycles }) => total + cycles, 0)).toBe(counts.cycles.reduce);
    expect(byFunction!.reduce((total, { allocated }) => total + allocated, 0)).toBe(counts.heap.allocated);
    expect(byFunction!.find(({ name }) => name === 'upTo')!.unfolds).toBe(LENGTH + 1);
  });
});

test('both machines make the same transitions and collections', () => {
  const [wide, baseline] = (['wide', 'baseline'] as const).map(
    (machine) => run(`main = length (upTo 1 300)`, { heap: 2000, machine }).metrics,
  );
  expect([baseline.transitions, baseline.heap]).toEqual([wide.transitions, wide.heap]);
  expect(baseline.cycles.gc).toBeGreaterThan(wide.cycles.gc);
});
