import { describe, expect, test } from 'vitest';
import { disassembleLarge } from '../../isa/large/disassemble.ts';
import { simulate } from '../index.ts';
import { assemble } from './testing/assemble.ts';
import { result, run } from './testing/run.ts';

describe('the four rules', () => {
  // Unfold main (4 words) and add (4 words), swap, unwind, swap, and the primitive; `main` is never updated.
  const program = 'main = add 3 4';

  test("cost the paper's cycles on Wide", () => {
    expect(run(program)).toMatchObject({
      code: 7,
      metrics: { cycles: { unfold: 3 + 3, swap: 4, unwind: 2, primitive: 3 }, heap: { allocated: 3 + 4 } },
    });
  });

  test("cost the paper's cycles on Baseline", () => {
    const unfold = 4 + 2 * 3 + 3 * 3 + (4 + 2 * 4 + 2 * 2 + 3 * 2);
    expect(run(program, { machine: 'baseline' }).metrics.cycles).toMatchObject({
      unfold,
      swap: 4,
      unwind: 6,
      primitive: 5,
    });
  });

  test('are traced a line each', () => {
    const lines: string[] = [];
    simulate(assemble('main = seq 1.5 (2 intAdd 3)'), {
      trace: (line) => lines.push(line.replace(/\s+/g, ' ').trim()),
    });
    expect(lines).toEqual([
      '0 unfold +3 Fun main',
      '3 primitive +2 Prim seq : Double 1.5 : Ap 3',
      '5 primitive +4 Double 1.5 | barrier',
      '9 unwind +2 Ap 3',
      '11 swap +2 Int 2 : Prim intAdd : Int 3',
      '13 primitive +3 Prim intAdd : Int 2 : Int 3',
    ]);
  });
});

describe('numbers', () => {
  test.each([
    ['268435455 intAdd 1 intSub 268435450', 6],
    ['-268435456 intSub 1 intAdd 268435456', -1],
    ['9223372036854775807 intAdd 1 intEq -9223372036854775808 0 1', 1],
    ['4294967296 intMul 4294967296', 0],
    ['-7 intDiv 2', -4],
    ['-7 intQuot 2', -3],
    ['-1 wordShiftRight 60', 15],
    ['0.1 doubleAdd 0.2 doubleGt 0.3 0 1', 1],
    ['2 intToDouble doubleSqrt doubleMul 1000.0 doubleToInt', 1414],
  ])('%s is %d', (expression, value) => {
    const nested = expression.split(/ (?=[a-z])/).reduce((inner, outer) => `(${inner}) ${outer}`);
    expect(result(`main = ${nested}`)).toBe(value);
  });

  test('only a result outside 29 bits takes heap', () => {
    const allocated = (a: number) => run(`main = ${a} intAdd 1`).metrics.heap.allocated;
    expect([allocated(2 ** 28 - 2), allocated(2 ** 28 - 1)]).toEqual([3, 6]);
  });
});

describe('seq', () => {
  test.each(['1', '(count 5)', 'Nil', '(Cons 1 Nil)', '(add 1)', '(id (id Pair) 1)', '(seq 1 id)'])(
    'stops at the value %s, whatever lies under the barrier',
    (value) => expect(result(`main = seq ${value} add 3 4`)).toBe(7),
  );

  test('evaluates no further than the head', () => {
    expect(result('main = seq (Cons (raise 0) (raise 0)) 1')).toBe(1);
    expect(result('main = seq (id (raise 0)) 1')).toBe('exception');
  });

  test('runs its second argument in constant stack', () => {
    expect(result('main = sum 0 (upTo 1 1000)', { stack: 16 })).toBe(500500);
  });
});

describe('exceptions', () => {
  test('go to the nearest catch, past barriers of seq', () => {
    expect(result('main = catch (catch (add 1 (seq (raise 5) 2)) (add 10) id) (add 100) id')).toBe(15);
  });

  test('from a handler go to the next catch', () => {
    expect(result('main = catch (catch (raise 5) again id) (add 100) id \n again e = raise (add e 1)')).toBe(106);
  });

  test('leave a value that did not raise', () => {
    expect(result('main = catch (Pair 1 (raise 2)) id id first')).toBe(1);
  });

  test('are raised again by the same thunk, which does not repeat its work', () => {
    const thunk = 'x = add (raise 20) (count 1000)';
    const once = run(`main = catch x id id ; ${thunk}`);
    const twice = run(`main = add (catch x id id) (catch x id id) ; ${thunk}`, { heap: 1000 });
    expect([once, twice]).toMatchObject([{ code: 20 }, { code: 40 }]);
    expect(twice.metrics.transitions.unfold).toBe(once.metrics.transitions.unfold + 2);
  });
});

describe('a value that depends on itself', () => {
  const loops = [
    'x = x',
    'x = id x',
    'x = y ; y = z ; z = id x',
    'x = x intAdd 1',
    'x = add 1 x',
    'x = seq x 1',
    'x = seq (id y) 1 ; y = length x',
    'x = p first ; p = Pair x 1',
    'x = x first',
    'x = constant \n constant = add constant 1',
    'x = constant \n constant = constant',
  ];

  test.each(loops)('%s raises NonTermination each time', (loop) => {
    const source = `main = add (catch x id (add 10)) (catch x id (add 20)) ; ${loop}`;
    expect(result(source, { heap: 2000 })).toBe(30);
  });

  test('says so when nothing catches it', () => {
    expect(run('main = x ; x = add x 1')).toMatchObject({ failure: { message: expect.stringContaining('<<loop>>') } });
  });

  test('is not confused with a cycle of data, or a deep recursion through shared nodes', () => {
    const source = `
      main = take 20000 ones ; ones = Cons (add 0 1) ones
      take n xs = n intEq 0 (xs 0 (takeCons n)) 0
      takeCons n x xs = add x (take (n intSub 1) xs)`;
    expect(result(source)).toBe(20000);
  });
});

describe('memory', () => {
  test('grows for a recursion a million deep', () => {
    expect(simulate(assemble('main = f 1000000 \n f n = n intEq 0 (f (n intSub 1) intAdd 1) 0'))).toMatchObject({
      code: 1000000,
    });
  });

  test('holds no more live data than the scratch memory, whether the heap grows or not', () => {
    const keeping = (n) => `main = add (sum 0 xs) (length xs) ; xs = upTo 1 ${n}`;
    const advice = { failure: { message: expect.stringMatching(/1000 words of the .* larger --scratch$/) } };
    expect(run(keeping(2000), { heap: 20_000, scratch: 1000 })).toMatchObject(advice);
    expect(run(keeping(100_000), { scratch: 1000 })).toMatchObject(advice);
    expect(run(keeping(2000), { heap: 20_000, scratch: 15_000 })).toMatchObject({ status: 'exit' });
    expect(result('main = 1', { scratch: 2 ** 28 })).toBe('bad-size');
  });

  test('is said to fit the board only if the code, both limits and what is live all do', () => {
    const fits = (source, sizes) => run(source, sizes).metrics.fitsBoard;
    const sizes = { heap: 36_000, stack: 8000 };
    const keeping = (n) => `main = ${n} newArray 0 0 keep \n keep w a = seq (count 2000) (a arrayLength)`;
    expect([fits('main = 1', sizes), fits(keeping(24_000), sizes)]).toEqual([true, true]);
    expect(fits('main = 1', { ...sizes, heap: undefined })).toBe(false);
    expect(fits('main = 1', { ...sizes, stack: 8192 })).toBe(false);
    expect(fits(keeping(25_000), sizes)).toBe(false);
    expect(fits(`main = 1 ${'\n f x = x x x x x x x x'.repeat(2800)}`, sizes)).toBe(false);
  });

  test('fails clearly at a chosen limit', () => {
    expect(result('main = length (upTo 1 1000)', { stack: 500 })).toBe('stack-full');
    expect(result('main = add (length xs) (sum 0 xs) ; xs = upTo 1 1000', { heap: 2000 })).toBe('heap-full');
    expect(result('main = newArray 100000000000 0 0 done')).toBe('heap-full');
    expect(result('main = 1', { heap: 3 })).toBe('bad-size');
    expect(result('main = 1', { code: 10 })).toBe('code-full');
  });

  test('that is exhausted is a fault which the program can catch, and go on', () => {
    const after = 'after n = add n (count 5000)';
    expect(result(`main = catch (length (upTo 1 1000)) id after \n ${after}`, { stack: 500 })).toBe(1);
    const hoard = 'hoard n = add (length xs) (sum 0 xs) ; xs = upTo 1 n';
    expect(result(`main = catch (catch (hoard 1000) id after) id id \n ${hoard} \n ${after}`, { heap: 2000 })).toBe(2);
  });

  test('a thunk that a fault interrupted can be resumed', () => {
    const source = `
      main = add x (catch (deep 150) id (first 0)) ; x = length (upTo 1 150) ; deep = under x
      under x n = n intEq 0 (under x (n intSub 1) intAdd 1) x`;
    expect(result(source, { stack: 400 })).toBe(150);
  });

  test('a run that never ends stops at its limit of cycles', () => {
    expect(result('main = catch (count -1) id id', { maxCycles: 10000, heap: 1000 })).toBe('cycle-limit');
  });
});

describe('constants and wide types', () => {
  test('a top-level constant is evaluated once', () => {
    const unfolds = (uses: string) => run(`main = ${uses} \n c = count 100 \n use x = c`).metrics.transitions.unfold;
    expect(unfolds('add (use 0) (use 0)')).toBe(unfolds('add (use 0) (id 0)'));
  });

  test('a case over a table costs the same for every constructor', () => {
    const runs = [0, 1, 2].map((tag) =>
      run(`main = C 10 {first second add} 3 \n C v t = switch ${tag} t v`, { machine: 'baseline' }),
    );
    expect(runs).toMatchObject([{ code: 10 }, { code: 3 }, { code: 13 }]);
    expect(runs.map(({ metrics }) => metrics.cycles.primitive)).toEqual([11, 11, 11 + 5]);
  });
});

describe('an ill-formed program', () => {
  test.each([
    ['main = id', 'its entry reduces to Fun id'],
    ['main = 1 2', 'Int 1 is applied to Int 2'],
    ['main = intAdd Nil 1', 'argument 1 of intAdd is Fun Nil, and not an integer'],
    ['main = intAdd 1 1.5', 'argument 2 of intAdd is Double 1.5, and not an integer'],
    ['main = seq (intAdd 1) 2', 'intAdd has 1 of its 2 arguments'],
    ['main = switch 1 {id} 0', 'not an index of its table'],
    ['main = indexArray 1 1', 'not an array'],
  ])('%s is told why', (source, why) => {
    expect(run(source)).toMatchObject({ failure: { kind: 'ill-formed', message: expect.stringContaining(why) } });
  });

  test('error gives its literal message', () => {
    expect(run('main = error (unpack "naïve" Nil)')).toMatchObject({
      failure: { kind: 'error', message: 'the program called error: naïve' },
    });
  });

  test.each([
    ['main = id 1 2 3 4 5 6 7 8 \n id x = x', 'application of 9 nodes'],
    ['main = 1 \n f a b c d e f g h i = a', 'f has 9 parameters'],
    ['main x = 1', 'entry'],
    ['main = 9223372036854775808', 'int 9223372036854775808'],
    ['main = switch 0 {main}', 'table 0'],
  ])('%s is refused before it runs', (source, why) => {
    expect(() => simulate(assemble(source))).toThrow(why);
  });
});

test('the disassembly is in the order of memory', () => {
  expect(disassembleLarge(assemble('main = switch 0 {Unit} (unpack "a\\b" Nil) -0.0'))).toContain(
    [
      '6 main: Start 0 8 (entry)',
      '      0  Double -0, Ap 1, Table 0, Int 0, End (Prim switch)',
      '      1  Fun Nil, String "a\\\\b", End (Prim unpack)',
      '',
      'Table 0:',
      '      0  Unit',
    ].join('\n'),
  );
});
