import { describe, expect, test } from 'vitest';
import { printExpr } from '../emit/core.ts';
import { renameApart, substitute } from './substitute.ts';
import { app, int, lam, variable, type Expr } from './syntax.ts';
import { readExpr, readProgram } from './testing/read.ts';
import { bindersOf, freeVariables, globalsOf, size, subexpressions, transform, transformDown } from './traverse.ts';

const free = (text: string) => [...freeVariables(readExpr(text))];
const replace = (text: string, name: string, value: string) =>
  substitute(readExpr(text), new Map([[name, readExpr(value)]]));

describe('free variables', () => {
  test('a plain let does not bind in its values, and a recursive one does', () => {
    expect(free('(let ((x (f x))) (x y))')).toEqual(['f', 'x', 'y']);
    expect(free('(letrec ((x (f x))) (x y))')).toEqual(['f', 'y']);
  });

  test('a pattern binds in its own alternative only', () => {
    expect(free('(case s ((Cons x xs) (f x)) (_ xs))')).toEqual(['s', 'f', 'xs']);
  });

  test('a variable stays bound after an inner binding of it ends', () => {
    expect(free('(\\ (x) (f (\\ (x) x) x))')).toEqual(['f']);
  });
});

test('globalsOf lists each once', () => {
  const { definitions } = readProgram('(main () (g (h x) h)) (g () 1) (h () 2)');
  expect([...globalsOf(definitions[0].value)]).toEqual(['g', 'h']);
});

test('transform goes up, and transformDown goes into what it made', () => {
  const dropF = (expr: Expr) => (expr.kind === 'app' && printExpr(expr.fn) === 'f' ? expr.args[0] : expr);
  expect(transform(readExpr('(f (f (g (f 1))))'), dropF)).toEqual(readExpr('(g 1)'));
  expect(transformDown(readExpr('(f (f (g (f 1))))'), dropF)).toEqual(readExpr('(f (g 1))'));
});

describe('substitute', () => {
  test('leaves a shadowed variable', () => {
    expect(replace('(f x (let ((x x)) x))', 'x', '1')).toEqual(readExpr('(f 1 (let ((x 1)) x))'));
  });

  test('renames a binder that would capture, to a name that is not in use', () => {
    expect(replace('(\\ (y) (x y y_1))', 'x', '(g y)')).toEqual(readExpr('(\\ (y_2) (g y y_2 y_1))'));
    expect(replace('(case s ((Cons y z) (x y)))', 'x', 'y')).toEqual(readExpr('(case s ((Cons y_1 z) (y y_1)))'));
  });

  test('is simultaneous', () => {
    const swap = new Map([
      ['a', variable('b')],
      ['b', variable('a')],
    ]);
    expect(substitute(readExpr('(f a b)'), swap)).toEqual(readExpr('(f b a)'));
  });
});

test('renameApart keeps free variables free', () => {
  expect(renameApart(readExpr('(x (\\ (x) (letrec ((x x)) x)))'))).toEqual(
    readExpr('(x (\\ (x_1) (letrec ((x_2 x_2)) x_2)))'),
  );
});

test('an expression far deeper than the JavaScript stack can be walked', () => {
  const depth = 30_000;
  let expr: Expr = variable('free');
  for (let level = 0; level < depth; level++) expr = lam(['x'], app(variable('x'), [expr]));
  expect(size(expr)).toBe(3 * depth + 1);
  expect([...freeVariables(expr)]).toEqual(['free']);
  expect(freeVariables(substitute(expr, new Map([['free', int(1)]]))).size).toBe(0);
  expect(new Set(subexpressions(renameApart(expr)).flatMap(bindersOf)).size).toBe(depth);
  expect(printExpr(expr).length).toBeLessThan(200 * depth);
});
