import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAX_BODY, PROFILES, readRed, type Profile } from '../isa/index.ts';
import { simulate } from '../simulator/index.ts';
import { numbered } from '../../../compiler/core/names.ts';
import { app, int, lam, letIn, prim, variable, type Expr, type Program } from '../../../compiler/core/syntax.ts';
import { readProgram } from '../../../compiler/core/testing/read.ts';
import { mapDefinitions, transform } from '../../../compiler/core/traverse.ts';
import { printDefinition } from '../../../compiler/emit/core.ts';
import { DoesNotFit } from '../../../compiler/source/diagnostic.ts';
import { encodeData } from '../../../compiler/transform/encode-data.ts';
import { lower } from '../testing/compile.ts';
import { IFL2007_CONSTRUCTORS, ifl2007Image } from './ifl2007/image.ts';
import { run, simulatedEnding } from './testing/endings.ts';

const LENGTH = '(length (n xs) (case xs ((Nil) n) ((Cons y ys) (intSeq# n (length (+ n 1) ys)))))';

/** `(spend n)` is n, after n calls that `spent` can count. */
const SPEND = '(spend (n) (case (== n 0) ((True) 0) ((False) (+ 1 (spend (- n 1))))))';

const names = (stem: string, count: number) => numbered(stem, count).join(' ');
const numbers = (count: number) => names('', count);
const ending = (text: string, profile: Profile, options = {}) =>
  simulatedEnding(run(readProgram(text), profile, options));

function spent(text: string, profile: Profile): number {
  const { metrics } = run(readProgram(`${SPEND} ${text}`), profile, { profiling: true });
  return metrics.byFunction.find(({ name }) => name === 'spend').unfolds;
}

function lowered(text: string, profile: Profile = 'ifl2007'): string[] {
  let last: Program;
  lower(readProgram(text), { profile, afterPass: (_, program) => (last = program) });
  return last.definitions.filter(({ name }) => !name.startsWith('<')).map(printDefinition);
}

/** `text` with `main` defined as `value`, which may be too deep to read. */
function withMain(text: string, value: Expr): Program {
  const program = readProgram(text);
  return { ...program, definitions: [...program.definitions, { name: 'main', origin: 'main', value }] };
}

describe('the translation', () => {
  test('takes the three shortcuts for literals, and no others', () => {
    expect(lowered('(main (a b) (b (- a b) (- a 1) (- 1 b) (- 2 1)))')).toEqual([
      'main a b = b (b (a intSub#)) (a intSub# 1) (b (intSub# 1)) (intSub# 2 1)',
    ]);
  });

  test('builds alternatives without fields in place, and lifts the others', () => {
    expect(lowered('(main (xs y z) (case xs ((Nil) (z 0)) ((Cons a b) (a y))))')).toEqual([
      'main xs y z = xs (z 0) (main.lambda y)',
      '-- from main\nmain.lambda y a b = a y',
    ]);
  });

  test.each([
    ['fib', 10],
    ['queens', 5],
    ['perms', 5],
    ['bits', 4],
  ])('lays %s out so that it runs with the counts of its vector', (name, size) => {
    const read = (file: string) => readFileSync(new URL(`../../../hdl/vectors/${file}`, import.meta.url));
    const source = readProgram(String(read(`${name}.sx`)).replaceAll(/\bN\b/g, String(size)));
    // The vectors use §2.3's rule without the shortcuts.
    const order = (expr: Expr) => {
      if (expr.kind !== 'app' || expr.fn.kind !== 'prim') return expr;
      const [a, b, ...rest] = expr.args;
      return app(b, [app(a, [expr.fn]), ...rest]);
    };
    const program = encodeData(IFL2007_CONSTRUCTORS).run(mapDefinitions(source, (value) => transform(value, order)));
    const [ours, theirs] = [ifl2007Image(program, 4096), readRed(read(`${name}${size}.red`))].map((image) => {
      const { cycles, transitions, heap, codeWords } = simulate(image, { engine: 'stepper' }).metrics;
      return { cycles, transitions, heap, codeWords };
    });
    expect(ours).toEqual(theirs);
  });
});

describe.each(PROFILES)('on %s', (profile) => {
  const once = () => spent('(main () (spend 20))', profile);

  test.each([
    ['a let', '(main () (let ((x (spend 20))) (+ x x)))'],
    ['a body that is one variable', '(id (x) x) (twice (x) (+ x x)) (main () (twice (id (id (spend 20)))))'],
    [
      'an over-saturated call',
      '(add (n) (let ((x (spend n))) (\\ (y) (+ x y)))) (main () (let ((f (add 20))) (f (f 1))))',
    ],
    ['a let that names a constant', '(constant () (spend 20)) (main () (let ((x constant)) (+ x x)))'],
    ['a default', '(data T (A 0) (B 1) (C 2)) (main () (let ((x (case (B 1) ((A) 0) (_ (spend 20))))) (+ x x)))'],
    ['a cycle', '(main () (letrec ((xs (Cons (spend 20) xs))) (xs 0 (\\ (a b) (b 0 (\\ (c d) (+ a c)))))))'],
    [
      'a let in a function of many parameters',
      `(f (${names('p', 20)}) (let ((x (spend p20))) (g ${names('p', 18)} x x))) (g (${names('p', 20)}) (+ p19 p20))
       (main () (f ${numbers(20)}))`,
    ],
  ])('%s is computed once', (_, text) => {
    expect(spent(text, profile)).toBe(once());
  });

  test('a top-level constant is shared only on large', () => {
    const text = '(constant () (spend 20)) (main () (+ constant constant))';
    expect(spent(text, profile)).toBe(profile === 'large' ? once() : 2 * once());
  });

  test('splitting the parameters shares no work between calls', () => {
    const text = `(f (${names('p', 12)}) (+ (spend (+ p1 (- p2 p2))) (g ${names('p', 12)}))) (g (${names('p', 12)}) p12)
      (main () (let ((h (f 20 ${numbers(10)}))) (h (h 1))))`;
    expect(spent(text, profile)).toBe(2 * once());
  });

  test('a loop of many parameters runs in constant space', () => {
    const rest = names('p', 13);
    const text = `(loop (n ${rest}) (case (== n 0) ((True) (- p13 p2)) ((False) (loop (- n 1) ${rest}))))
      (main () (loop 5000 ${numbers(13)}))`;
    expect(ending(text, profile, { heap: 2048 })).toBe(11);
  });

  test('a cycle whose members each need a different parameter', () => {
    const bindings = numbered('', 12).map((at) => `(s${at} (Cons p${at} s${(Number(at) % 12) + 1}))`);
    const text = `(at (n xs) (case xs ((Cons y ys) (case (== n 0) ((True) y) ((False) (at (- n 1) ys)))) (_ 0)))
      (f (${names('p', 12)}) (letrec (${bindings.join(' ')}) s1))
      (main () (let ((xs (f ${numbers(12)}))) (- (at 22 xs) (at 14 xs))))`;
    expect(ending(text, profile)).toBe(11 - 3);
  });

  test('a type of sixty constructors, and one of sixty fields', () => {
    const constructors = numbered('C', 60).map((name) => `(${name} 1)`);
    const text = `(data Wide ${constructors.join(' ')}) (data Long (Long 60))
      (f (w) (case w ((C41 x) x) (_ 0)))
      (main () (case (Long ${numbers(60)}) ((Long ${names('v', 60)}) (- (f (C41 v57)) (+ v3 (f (C42 v1)))))))`;
    expect(ending(text, profile)).toBe(54);
  });

  test('nested defaults are not copied', () => {
    const nested = numbered('', 20).reduce((inner) => `(case t ((A) 0) (_ ${inner}))`, '7');
    const program = readProgram(`(data T (A 0) (B 1) (C 2) (D 0)) (f (t) ${nested}) (main () (f (C 1 2)))`);
    const outcome = run(program, profile);
    expect(simulatedEnding(outcome)).toBe(7);
    expect(outcome.metrics.codeWords).toBeLessThan(1000);
  });

  test('primitives can be passed and partly applied', () => {
    expect(ending('(with (f a b) (f a b)) (main () (with - (with intSeq# 1 9) ((\\ (g) (g 2)) (+ 1))))', profile)).toBe(
      6,
    );
  });

  test('a body larger than a Start word can describe', () => {
    const items = numbered('', MAX_BODY).reduce(
      (rest) => app({ kind: 'con', name: ':' }, [variable('x'), rest]),
      variable('end'),
    );
    const list = app(lam(['x', 'end'], items), [int(1), { kind: 'con', name: '[]' }]);
    const program = withMain(LENGTH, app({ kind: 'global', name: 'length' }, [int(0), list]));
    expect(simulatedEnding(run(program, profile))).toBe(MAX_BODY);
  });

  test('strings, and failures with their text', () => {
    expect(ending(`${LENGTH} (main () (+ (length 0 "") (length 0 "four")))`, profile)).toBe(4);
    expect(ending('(main () (+ 1 (error# "no luck")))', profile)).toBe('error: no luck');
    expect(ending('(main () (matchFailure# "f" 1 2))', profile)).toBe('match-failure: f');
  });
});

describe('on large', () => {
  test('a case costs the same however wide its type is', () => {
    const [narrower, wider] = [6, 60].map((width) => {
      const constructors = numbered('C', width).map((name) => `(${name} 0)`);
      const alts = numbered('', width).map((at) => `((C${at}) (+ x ${at}))`);
      const text = `(data T ${constructors.join(' ')}) (f (x t) (case t ${alts.join(' ')})) (main () (f 1 C5))`;
      return run(readProgram(text), 'large').metrics.cycles.reduce;
    });
    expect(wider).toBe(narrower);
  });

  test('the selectors of a lazy pattern do not keep the pair alive', () => {
    const text = `${LENGTH} (data Pair (Pair 2))
      (split (n) (case (== n 0) ((True) (Pair Nil 5))
        ((False) (let ((p (split (- n 1)))) (Pair (Cons n (case p ((Pair a b) a))) (case p ((Pair a b) b)))))))
      (main () (let ((p (split 20000)))
        (let ((xs (case p ((Pair a b) a))) (last (case p ((Pair a b) b)))) (+ last (length 0 xs)))))`;
    expect(ending(text, 'large', { heap: 4096 })).toBe(20005);
  });

  test('a variable that is only itself is a loop that the machine sees', () => {
    expect(run(readProgram('(main () (letrec ((a b) (b a)) a))'), 'large').failure.message).toContain('<<loop>>');
  });

  test('thousands of nested lambdas, lets and cases', () => {
    const depth = 3000;
    let body: Expr = variable('x');
    for (let level = 0; level < depth; level++) {
      const next = letIn(
        [{ name: 'y', value: app(prim('intAdd'), [variable('x'), int(1)]) }],
        app(variable('then'), [variable('y'), lam(['x'], body)]),
      );
      body = {
        kind: 'case',
        scrutinee: variable('flag'),
        alts: [{ con: '[]', vars: [], body: next }],
        fallback: int(0),
      };
    }
    const then = lam(['a', 'k'], app(variable('k'), [variable('a')]));
    const main = app(lam(['x', 'then', 'flag'], body), [int(0), then, { kind: 'con', name: '[]' }]);
    expect(simulatedEnding(run(withMain('', main), 'large'))).toBe(depth);
  });
});

describe('on ifl2007', () => {
  const refusal = (text: string) => {
    try {
      lower(readProgram(text), { profile: 'ifl2007' });
    } catch (error) {
      if (error instanceof DoesNotFit) return error.message;
      throw error;
    }
  };

  test.each([
    ['16384', 'the number 16384, outside the 15-bit range -16384 to 16383'],
    ['"语"', 'the character of code 35821, outside the 15-bit range -16384 to 16383'],
    ['1.5', 'floating-point arithmetic'],
    ['putChar#', 'input or output'],
    ['newArray#', 'an array or a mutable reference'],
    ['catch#', 'exception handling'],
  ])('%s is refused', (value, need) => {
    expect(refusal(`(f () ${value}) (main () f)`)).toBe(
      `the program needs ${need} (in f, used by main), which the ifl2007 profile lacks; the large profile has it`,
    );
  });

  test('the ends of the range fit, and what only a message needs is dropped', () => {
    expect(ending('(main () (+ -16384 16383))', 'ifl2007')).toBe(-1);
    expect(ending('(show () 1.5) (main () (error# show))', 'ifl2007')).toBe('error');
  });

  test('too much code is refused with its largest parts', () => {
    expect(refusal(`(text () "${'x'.repeat(2000)}") (main () text)`)).toMatch(
      /^the program needs 60\d\d words of code, and the ifl2007 profile has 4096; .* are text \(60\d\d\), /,
    );
  });
});
