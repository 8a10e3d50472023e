import { describe, expect, test } from 'vitest';
import { HostSystem } from '../../machines/host/system.ts';
import { evaluate } from '../../machines/reduceron/testing/compile.ts';
import { readProgram } from '../core/testing/read.ts';
import { run } from '../../machines/reduceron/lower/testing/endings.ts';
import { primitives } from '../primitives/primitives.ts';

const DEFINITIONS = `
  (data Pair (Pair 2))
  (length (xs) (case xs ((Nil) 0) ((Cons y ys) (+ 1 (length ys)))))
  (down (n) (case (== n 0) ((True) Nil) ((False) (Cons n (down (- n 1))))))
  (then (result k) (case result ((Result w value) (k value w))))
  (write (text w) (case text ((Nil) (Result w Unit)) ((Cons c cs) (then (putChar# 1 c w) (\\ (_) (write cs))))))`;

const programOf = (main: string) => readProgram(`${DEFINITIONS} (main () ${main})`);

/** `a`, `b`, `c` and `d` fail with their own names. Gives the names in the set, with ⊥ if it is that. */
function denotation(expr: string): string | number {
  const failures = [...'abcd'].map((name) => `(${name} (error# "${name}"))`).join(' ');
  const evaluation = evaluate(programOf(`(let (${failures}) ${expr})`), { profile: 'large' });
  if (evaluation.status !== 'exceptions') return evaluation.code ?? evaluation.message;
  const members = evaluation.exceptions.map(({ text }) => text).sort();
  return [...members, ...(evaluation.bottom ? ['⊥'] : [])].join(' ');
}

function world(input: string) {
  let unread = Buffer.from(input);
  const written: number[] = [];
  const options = {
    args: ['one', 'two'],
    programName: 'name',
    environment: { KEY: 'value' },
    stdout: (bytes: Uint8Array) => void written.push(...bytes),
    stdin(buffer: Uint8Array) {
      const count = unread.copy(buffer);
      unread = unread.subarray(count);
      return count;
    },
  };
  return { options, output: () => Buffer.from(written).toString() };
}

function perform(main: string, input = '', choose = undefined) {
  const { options, output } = world(input);
  const system = new HostSystem(options);
  const evaluation = evaluate(programOf(main), { profile: 'large', system, choose });
  system.finish();
  return { ...evaluation, output: output() };
}

describe('the set of exceptions', () => {
  test.each([
    ['both operands of a primitive', '(+ a b)', 'a b'],
    ['nothing from an argument that is not needed', '((\\ (x) 3) a)', 3],
    ['nothing from the fields of a constructor', '(length (Cons a Nil))', 1],
    ['nothing from under a lambda', '(seq# (\\ (x) a) 4)', 4],
    ['the arguments of a function that failed', '(a b 1 c)', 'a b c'],
    ['what follows seq', '(seq# a b)', 'a b'],
    ['every alternative of a case that failed', '(case a ((Cons x xs) (+ x b)) (_ c))', 'a b c'],
    ['only the chosen alternative of one that did not', '(case Nil ((Cons x xs) b) (_ c))', 'c'],
    ['the same for two cases in one order', '(case a ((Pair p q) (case b ((Pair r s) c))))', 'a b c'],
    ['as in the other', '(case b ((Pair r s) (case a ((Pair p q) c))))', 'a b c'],
    ['nothing from the effects after one that failed', '(then a (\\ (x w) b))', 'a'],
    ['everything, from a recursion over a failure', '(length a)', 'a ⊥'],
    ['everything, from a loop beside a failure', '(+ (length (down -1)) a)', 'a ⊥'],
    ['everything, from a black hole', '(letrec ((x (+ x 1))) x)', 'NonTermination ⊥'],
  ])('holds %s', (_, expr, expected) => {
    expect(denotation(expr)).toBe(expected);
  });

  test('holds overflow on ifl2007', () => {
    expect(evaluate(programOf('(+ 16383 1)'), { profile: 'ifl2007' }).exceptions).toEqual([
      { kind: 'overflow', text: '' },
    ]);
  });
});

describe('catch', () => {
  const caught = (expr: string) => `(catch# ${expr} (\\ (e) e) (\\ (fault) (- fault 100)))`;

  test('takes the member that it is told to, and lists equal members once', () => {
    const main = caught('(+ (raise# 1) (+ (raise# 2) (raise# 1)))');
    const counts: number[] = [];
    const codes = [0, 1].map((choice) => perform(main, '', (count) => (counts.push(count), choice)).code);
    expect({ codes, counts }).toEqual({ codes: [1, 2], counts: [2, 2] });
  });

  test('meets the exception again when a thunk is forced again', () => {
    expect(perform(`(let ((x (raise# 4))) (+ ${caught('x')} ${caught('x')}))`).code).toBe(8);
  });

  test('says when it took from ⊥', () => {
    expect(perform(caught('(letrec ((x (+ x 1))) x)'))).toMatchObject({ code: -100, bottom: true });
  });

  test('does not catch what stops the machine', () => {
    expect(perform(caught('(error# "stop")')).exceptions).toEqual([{ kind: 'error', text: 'stop' }]);
  });

  test('sees no effect of the alternatives that were only explored', () => {
    const main = `(then (newArray# 1 5 0) (\\ (array w)
      (let ((shared (write "once" w)))
        (seq# ${caught('(case (raise# 0) ((True) shared) ((False) (writeArray# array 0 6 w)))')}
          (then shared (\\ (_ w) (then (readArray# array 0 w) (\\ (value w) value))))))))`;
    expect(perform(main)).toMatchObject({ code: 5, output: 'once' });
  });
});

describe('effects', () => {
  /** A sequence of `name action` steps, whose last is the exit status. */
  const steps = (...list: string[]) =>
    list.reduceRight((rest, step) => {
      const [name, ...action] = step.split(' ');
      return `(then (${action.join(' ')} w) (\\ (${name} w) ${rest}))`;
    });
  const programs = {
    input: steps('a peekChar# 0', 'b getChar# 0', 'rest getContents# 0', '_ write rest', '_ flush# 1', '(+ a b)'),
    buffers: steps(
      ...['_ setBuffering# 1 2', '_ textChar# 1 65', '_ keepText# 1'],
      ...['_ textChar# 1 66', '_ dropText#', '_ putChar# 1 67', '0'],
    ),
    bytes: steps('_ setBinary# 0 1', 'rest getContents# 0', '(length rest)'),
    arguments: steps('n argumentCount#', 'a argument# 1', 'p programName#', '_ write a', '_ write p', 'n'),
    environment: steps('n environmentCount#', 'e environment# 0', '_ write e', '_ exit# n', '9'),
    files: steps(
      ...['_ pathChar# 102', 'h openFile# 1', '_ putChar# h 55', '_ closeFile# h'],
      ...['_ pathChar# 102', 'g openFile# 0', 'c getChar# g', 'c'],
    ),
    arrays: steps(
      ...['a newArray# 3 1', 'b copyArray# a', '_ writeArray# a 2 20', 'x readArray# a 2'],
      '(case (sameArray# a b) ((True) 0) ((False) (+ x (+ (indexArray# b 2) (arrayLength# b)))))',
    ),
    elements: steps('a newArray# 3 1', 'b newArray# 3 20', '_ copyElements# a 1 b 0 2', '(indexArray# a 2)'),
    packed: steps(
      ...['p newPacked# 2', '_ writeWord# p 1 -2', '_ writeByte# p 9 263', '_ copyBytes# p 1 p 8 3', 'x readWord# p 0'],
      '(+ (+ x (indexByte# p 2)) (compareBytes# p 1 p 8 6))',
    ),
    words: steps(
      ...['p newPacked# 4', '_ writeWord# p 2 -3', 'c addMultiple# p 0 p 2 2 -5', 'b subtractMultiple# p 0 p 2 1 77'],
      ...['r divideWords# p 2 p 0 1 -1', '(intRem# (+ (+ c (+ b r)) (indexWord# p 2)) 100003)'],
    ),
    fault: '(catch# (raiseFault# 1) (\\ (e) 0) (\\ (n) (+ n 10)))',
  };

  test.each(Object.entries(programs))('%s: as on the machine', (_, body) => {
    const main = `(let ((w 0)) ${body})`;
    const { options, output } = world('añb');
    const { status, code } = run(programOf(main), 'large', options);
    expect(status).toBe('exit');
    expect(perform(main, 'añb')).toEqual({ status, code, output: output(), bottom: false });
  });

  test('those programs use every effect', () => {
    const text = DEFINITIONS + Object.values(programs).join();
    expect(primitives.filter(({ kind, name }) => kind === 'effect' && !text.includes(`${name}#`))).toEqual([]);
  });
});

test('a deep recursion needs no JavaScript stack', () => {
  expect(denotation('(length (down 30000))')).toBe(30_000);
});

test('a run can be limited, and a program that makes no sense is told apart', () => {
  expect(evaluate(programOf('(length (down -1))'), { profile: 'large', maxSteps: 1000 }).kind).toBe('step-limit');
  expect(denotation('(length 1)')).toBe(
    'the program is ill-formed: a case is given something that is not a constructor',
  );
});
