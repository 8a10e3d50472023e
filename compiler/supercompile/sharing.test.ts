// No mode may do any work twice. The work here is counted in primitives, which inlining does not change.
import { describe, expect, test } from 'vitest';
import { TARGETS } from '../../machines/reduceron/targets.ts';
import { readProgram } from '../core/testing/read.ts';
import { limitsAt } from './budget.ts';
import { supercompile } from './index.ts';
import { LISTS, MODES, runIn } from './testing/programs.ts';

/** `work n` is n, by about 2n primitives, and too long a loop to be computed at compile time. */
const WORK = '(work (n) (case (<= n 0) ((True) 0) ((False) (+ 1 (work (- n 1))))))';
const LOOP = '(twenty (f) (sum (map f (upTo 1 20))))';

const CASES = {
  'a let outside a lambda': '(main () (let ((x (work 300))) (twenty (\\ (i) (+ x i)))))',
  'an argument of a partial application': '(plus (a b) (+ a b)) (main () (twenty (plus (work 300))))',
  'work between two lambdas': '(adder (n) (let ((x (work n))) (\\ (i) (+ x i)))) (main () (twenty (adder 300)))',
  'a field of a shared constructor':
    '(first (p) (case p ((Nil) 0) ((Cons a b) a))) (main () (let ((p (Cons (work 300) Nil))) (twenty (\\ (i) (first p)))))',
  'a list that is traversed twice': '(main () (let ((xs (map work (upTo 100 102)))) (+ (sum xs) (sum xs))))',
  'a recursive let': `(at (n xs) (case xs ((Nil) 0) ((Cons y ys) (case (<= n 0) ((True) y) ((False) (at (- n 1) ys))))))
    (main () (letrec ((xs (Cons (work 300) xs))) (twenty (\\ (i) (at 2 xs)))))`,
  'a let that a case opens': `(pair (n) (case (<= n 0) ((True) Nil) ((False) (Cons (work n) Nil))))
    (main () (let ((p (pair (work 150)))) (case p ((Nil) 0) ((Cons a b) (+ a (twenty (\\ (i) (sum p))))))))`,
  'a top-level constant': '(table () (work 300)) (main () (twenty (\\ (i) (+ table i))))',
  'a top-level constant inside a function value':
    '(plus (a b) (+ a b)) (adder () (plus (work 300))) (main () (+ (twenty adder) (twenty adder)))',
};

describe.each(Object.entries(CASES))('%s', (_, text) => {
  const program = readProgram(`${LISTS} ${WORK} ${LOOP} ${text}`);
  test.each(MODES)('is computed once under %s', (mode) => {
    for (const profile of ['large', 'ifl2007']) {
      const [before, after] = [runIn('off', program, profile), runIn(mode, program, profile)];
      expect(after.value ?? after.code).toBe(before.value ?? before.code);
      expect(before.metrics.transitions.primitive).toBeGreaterThan(600);
      // A cheap sum may be computed before it is known to be needed.
      expect(after.metrics.transitions.primitive).toBeLessThanOrEqual(before.metrics.transitions.primitive + 25);
    }
  });
});

describe('the budget', () => {
  const program = readProgram(`${LISTS} ${WORK} (main (n) (sum (map work (map work (upTo 1 n)))))`);

  test('says nothing where it is enough', () => {
    expect(supercompile(program, 'supero', TARGETS.large).effort.overBudget).toEqual([]);
  });

  test('names the function that ran out, and leaves the rest as it was', () => {
    const { program: residual, effort } = supercompile(program, 'supero', TARGETS.large, limitsAt(0));
    expect(effort).toEqual({ steps: 0, overBudget: ['main', 'map', 'sum', 'upTo', 'work'] });
    expect(residual.definitions.map(({ name }) => name).sort()).toEqual(effort.overBudget);
  });

  test('stops a self-application that no embedding would', () => {
    const endless = readProgram('(data W (W 1)) (run (w) (case w ((W f) (f w)))) (main () (run (W run)))');
    expect(supercompile(endless, 'supero', TARGETS.large).effort.steps).toBeLessThan(10_000);
  });
});

describe('the variables of a lazy pattern', () => {
  const program = readProgram(`${LISTS} (data P (P 2))
    (span (n xs) (case xs ((Nil) (P Nil Nil)) ((Cons y ys) (case (<= y n) ((False) (P Nil xs))
      ((True) (let ((p (span n ys))) (let ((a (case p ((P u v) u))) (b (case p ((P u v) v)))) (P (Cons y a) b))))))))
    (append (xs ys) (case xs ((Nil) ys) ((Cons z zs) (Cons z (append zs ys)))))
    (last (x xs) (case xs ((Nil) x) ((Cons y ys) (last y ys))))
    (inc (x) (+ x 1))
    (count (a b) (case (<= a b) ((False) Nil) ((True) (Cons a (count (+ a 1) b)))))
    (main () (let ((p (span 30000 (count 1 30010)))) (let ((a (case p ((P u v) u))) (b (case p ((P u v) v))))
      (last 0 (append (map inc a) (map inc b))))))`);

  test.each(['off', ...MODES])('keep only their own part alive under %s', (mode) => {
    const { code, metrics } = runIn(mode, program, 'large');
    expect(code).toBe(30011);
    expect(metrics.heap.peakLive).toBeLessThan(1000);
  });
});
