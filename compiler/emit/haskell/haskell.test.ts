import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProgram } from '../../core/testing/read.ts';
import { primitives } from '../../primitives/primitives.ts';
import { printHaskell } from './index.ts';

function signatures(text) {
  const lines = printHaskell(readProgram(text)).matchAll(/^(\w+)'\d+ :: (.*)$/gm);
  return Object.fromEntries([...lines].map(([, name, type]) => [name, type]));
}

test('a place has a type if all its values are made so, or all are used so', () => {
  expect(
    signatures(`
      (count (n xs) (case xs ((Nil) n) ((Cons y ys) (count (+ n 1) ys))))
      (half (x) (doubleDiv# x 2.0))
      (main () (case (Cons (count 0 Nil) Nil) ((Cons a b) (doubleToInt# (half a))) (_ 0)))`),
  ).toEqual({ count: 'Int -> [V] -> Int', half: 'Double -> Double', main: 'Int' });
});

test('one that holds values of two types, or that a stranger may fill, stays uniform', () => {
  expect(
    signatures(`
      (same (x) x)
      (keep (x) (Cons (+ x 1) (Cons x Nil)))
      (force (x y) (seq# x y))
      (main () (case (same (Cons keep (keep 1))) ((Cons f fs) (force f (same 1))) (_ 0)))`),
  ).toMatchObject({ same: 'V -> V', keep: 'V -> [V]', force: 'V -> Int -> Int' });
});

test('the runtime keeps every effect out of line', () => {
  const runtime = readFileSync(new URL('Runtime.hs', import.meta.url), 'utf8');
  const effects = primitives.filter(({ kind }) => kind === 'effect').map(({ name }) => name);
  expect(effects.filter((name) => !runtime.includes(`{-# NOINLINE ${name} #-}`))).toEqual([]);
});
