import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkProgram } from '../core/check.ts';
import { meaning, run, simulatedEnding, type Ending } from '../../machines/reduceron/lower/testing/endings.ts';
import { TARGETS } from '../../machines/reduceron/targets.ts';
import { fliteToCore } from './index.ts';
import { preludeFor } from './prelude.ts';

const CHECKS = readFileSync(new URL('tests/Prelude.fl', import.meta.url), 'utf8');

function ending(text: string): Ending {
  const program = fliteToCore('Test.fl', text, TARGETS.ifl2007);
  checkProgram(program, 'fliteToCore');
  return simulatedEnding(run(program, 'ifl2007'));
}

// flite.test.ts runs the same file on `large`.
test('the functions have their meanings on ifl2007 too', () => {
  expect(meaning(fliteToCore('Prelude.fl', CHECKS, TARGETS.ifl2007), 'ifl2007')).toBe(0);
});

test('the checks use every function, and both profiles have the same ones', () => {
  const names = [...preludeFor(TARGETS.large).scope.values.keys()].sort();
  const used = new Set(CHECKS.match(/\w+|[^\w\s()[\],`]+/g));
  expect(names.filter((name) => !used.has(name))).toEqual([]);
  expect([...preludeFor(TARGETS.ifl2007).scope.values.keys()].sort()).toEqual(names);
});

test.each([
  ['quot (-16383 - 1) 2', -8192],
  ['mod (-16383 - 1) 16383', 16382],
  ['(-128) * 128', -16384],
  ['length (enumFromTo 16382 16383)', 2],
  ['length (enumFromThenTo 16000 16200 16383)', 2],
  ['length (replicate 16000 0)', 16000],
  ['div 1 0', 'error: divide by zero'],
  ['[1] !! 1', 'error: !!: index too large'],
  ['error "my own"', 'error: my own'],
  ['error (reverse "nwo ym")', 'error: error, with a message that is not a literal'],
  ['head []', expect.stringMatching(/^match-failure: common\.fl:\d+:1: function head$/)],
])('at the limits of ifl2007, %s', (expression, expected) => {
  expect(ending(`main = ${expression}`)).toEqual(expected);
});

test.each(['quot', 'rem', 'div', 'mod'])('%s by zero stops the run on large', (name) => {
  const outcome = run(fliteToCore('Test.fl', `main = ${name} 1 0`, TARGETS.large), 'large');
  expect(simulatedEnding(outcome)).toBe('error: divide by zero');
});

describe("a program's own definition wins, and the prelude keeps its meaning", () => {
  test.each([
    ['a function', 'xs ++ ys = 40\nmain = ([] ++ []) + length (concat [[1], [2]])', 42],
    ['an operator, which loses its fixity', 'a $ b = a - b\nmain = 9 $ 3 $ 2', 4],
    ['a primitive', 'a + b = 0\nmain = sum [1 + 1, 2, 3]', 5],
    ['the same type', 'data M a = Just a | Nothing\nmain = case lookup 1 [(1, 7)] of Just x -> fromJust (Just x)', 7],
    ['other fields', 'f (Just a b) = a - b\nmain = f (Just 9 2) + fromJust (lookup 1 [(1, 30)])', 37],
    ['a pair of three', 'data P = Pair a b c\nf (Pair a b c) (d, e) = c + e\nmain = f (Pair 1 2 3) (swap (4, 5))', 7],
    ['another Cons', 'data L = Nil | Cons a b c\nf (Cons a b c) = b\nmain = f (Cons 1 2 Nil) + sum [10, 20]', 32],
    ['another Cons, and no function', 'data L = Nil | Cons a b c\nf [] = 1\nf xs = 2\nmain = f [0]', 2],
    ['a shared Nil', 'data T = Nil | Node a\nf Nil = 1\nf t = 2\nmain = sum (map f [Nil, Node 0])', 3],
    ['a shared EQ', 'data T = EQ | Plus\nf EQ = 1\nf t = 10\nmain = f Plus + f (compare 1 1) + f (compare 1 2)', 21],
    ['a default', 'f (Left x) = 1\nf other = 10\nmain = f Up + f (Right 0) + either id id (Left 5)', 25],
  ])('%s', (_, text, expected) => {
    expect(ending(text)).toBe(expected);
  });
});

test('a program gets only the functions and constructors that it uses', () => {
  const { definitions, types } = fliteToCore('Test.fl', 'f (Just x) = x\nmain = f (Just (abs 1))', TARGETS.ifl2007);
  expect(definitions.map(({ name }) => name)).toEqual(['Main.f', 'Main.main', 'Prelude.abs']);
  expect(types.at(-1)!.constructors).toEqual([{ name: 'Just', arity: 1 }]);
});

test("the prelude's helpers and the machine's primitives are hidden", () => {
  expect(() => ending('main = _total (+) 0 []')).toThrow('`_total` is not defined');
  expect(() => ending('main = prim_intSeq 1 2')).toThrow('`prim_intSeq` is not defined');
});
