import { expect, test } from 'vitest';
import { readExpr, readProgram } from '../core/testing/read.ts';
import { printDefinition, printExpr } from './core.ts';

test('cases and lets take lines of their own', () => {
  const text = '(main (xs) (case xs ((Cons y ys) (let ((z (+ y -1))) (z (\\ (k) "a") 2.0))) (_ 0)))';
  expect(printDefinition(readProgram(text).definitions[0]).split('\n')).toEqual([
    'main xs =',
    '  case xs of',
    '    (:) y ys ->',
    '      let z = intAdd# y (-1) in',
    '      z (\\k -> "a") 2.0',
    '    _ -> 0',
  ]);
});

test('an application that is too long for a line has an argument on each', () => {
  const long = 'x'.repeat(60);
  expect(printExpr(readExpr(`(f (g ${long}) ${long})`))).toBe(`f\n  (g ${long})\n  ${long}`);
});
