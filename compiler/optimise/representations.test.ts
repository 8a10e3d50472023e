import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TARGETS } from '../../machines/reduceron/targets.ts';
import { compile, lower, toCore } from '../../machines/reduceron/testing/compile.ts';
import { representationsIn } from '../core/representations.ts';
import { app, global, variable } from '../core/syntax.ts';
import { readProgram } from '../core/testing/read.ts';
import { improve } from '../pipeline.ts';
import { Renaming } from '../supercompile/renaming.ts';
import { MODES } from '../supercompile/testing/programs.ts';
import { bare, run, sample } from '../testing/run.ts';

test('binders say what the type checker found, through newtypes and for each instance', () => {
  const { definitions } = toCore(sample('Numbers'), { profile: 'large' });
  const said = (wanted) => {
    const found = representationsIn(definitions.find(({ name }) => name === wanted).value);
    return Object.fromEntries([...found].map(([name, representation]) => [name.replace(/_\d+$/, ''), representation]));
  };
  expect(said('Main.scaled')).toEqual({ years: 'int', across: 'double', letter: 'int', ratio: 'double', twice: 'int' });
  expect(said('Main.double<Num@Int>')).toEqual({ amount: 'int' });
  expect(said('Main.double<Num@Double>')).toEqual({ amount: 'double' });
  expect(said('Main.same')).toEqual({});
});

test('where types are refined, they are what lets supercompiled code pass numbers by value', () => {
  const measure = (change) => {
    const passes = [{ name: 'refine', run: (program) => ({ ...change(program), refinesTypes: true }) }];
    const { answer, metrics } = run(compile(sample('Numbers'), { profile: 'large', supercompile: 'supero', passes }));
    expect(answer).toBe(500_712);
    return metrics.cycles.total;
  };
  expect(measure((program) => program)).toBeLessThan(0.8 * measure(bare));
});

test('terms that differ in a representation do not share a residual function', () => {
  const term = app(global('f'), [variable('x'), variable('y')]);
  const keyOf = (represented) => new Renaming().canonical(term, new Map(Object.entries(represented))).key;
  expect(new Set([{}, { x: 'int' }, { y: 'int' }, { x: 'double' }].map(keyOf)).size).toBe(4);
});

// The tags stand for the constructors of a GADT. `tag` hides which one it gives, as a comparison does.
const TAGS = `(data Tag (IsInt 0) (IsList 0))
  (tag (n) (case (<= n 0) ((True) IsList) ((False) (tag (- n 1)))))
  (length (xs) (case xs ((Nil) 0) ((Cons y ys) (+ 1 (length ys)))))`;

const REFINING = {
  'a parameter': `
    (measure (n t x) (case (<= n 0)
      ((False) (measure (- n 1) t x))
      ((True) (case t ((IsInt) (+ x x)) ((IsList) (length x))))))
    (main () (measure 3 (tag 3) (Cons 1 (Cons 2 Nil))))`,
  'a let': `
    (pair (n) (case (<= n 0) ((True) (Cons 1 (Cons 2 Nil))) ((False) (pair (- n 1)))))
    (main () (let ((x (pair 3))) (case (<= (length x) 0) ((True) (+ x x)) ((False) (length x)))))`,
  'the result of a loop': `
    (loop (n t) (case (<= n 0) ((False) (loop (- n 1) t)) ((True) (case t ((IsInt) 7) ((IsList) (Cons 1 Nil))))))
    (main () (let ((xs (loop 3 (tag 3)))) (+ (length xs) (length xs))))`,
};

describe.each(Object.entries(REFINING))('%s that is a number in one branch only', (_, text) => {
  const answerOf = (refinesTypes, supercompile, profile, passes = []) => {
    const program = { ...readProgram(`${TAGS} ${text}`), refinesTypes };
    const improved = improve(program, { supercompile, target: TARGETS[profile], passes });
    const { code, answer } = run(lower(improved, { profile, residualGrowth: 1 }));
    return code ?? answer;
  };

  test.each(MODES)('is not taken for a number under %s', (mode) => {
    for (const profile of ['ifl2007', 'large']) expect(answerOf(true, mode, profile)).toBe(2);
  });

  test('not even after a pass that drops what is optional', () => {
    expect(answerOf(true, 'none', 'large', [{ name: 'bare', at: 'after-optimise', run: bare }])).toBe(2);
  });

  test('would be, if the program did not say that it refines types', () => {
    expect(answerOf(false, 'none', 'large')).not.toBe(2);
  });
});

test('a constructor without all its fields can meet a case in a branch that is never taken', () => {
  const text =
    '(main () (let ((x (Cons 1))) (case (tag 3) ((IsInt) (case x ((Nil) 0) ((Cons a b) (length b)))) ((IsList) 2))))';
  const program = { ...readProgram(`${TAGS} ${text}`), refinesTypes: true };
  const improved = improve(program, { supercompile: 'supero', target: TARGETS.ifl2007, checkCore: true });
  expect(run(lower(improved, { profile: 'ifl2007', residualGrowth: 1 })).answer).toBe(2);
});

test('no variable is taken for a number in a program that has unsafeCoerce', () => {
  expect(run(compile(sample('Coerced'), { profile: 'large', optimise: true })).answer).toBe(53);
});

test.each(['none', 'supero'])('a program with GADTs prints what it does under GHC, with %s', (supercompile) => {
  const expected = readFileSync(sample('Refined').replace(/hs$/, 'stdout'), 'utf8');
  expect(run(compile(sample('Refined'), { profile: 'large', supercompile })).printed).toBe(expected);
});
