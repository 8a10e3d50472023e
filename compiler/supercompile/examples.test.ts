// The examples of Mitchell and Runciman's paper.
import { describe, expect, test } from 'vitest';
import { TARGETS } from '../../machines/reduceron/targets.ts';
import { readExpr, readProgram } from '../core/testing/read.ts';
import { global } from '../core/syntax.ts';
import { globalsOf, subexpressions, transform } from '../core/traverse.ts';
import { Simplifier } from '../optimise/simplify.ts';
import { Source } from '../optimise/source.ts';
import { Variables } from '../optimise/variables.ts';
import { Embedding } from './embedding.ts';
import { focusOn } from './focus.ts';
import { bowtie, msg } from './generalise.ts';
import { prepare } from './prepare.ts';
import { Renaming } from './renaming.ts';
import { LISTS, residualOf } from './testing/programs.ts';
import { Unfolder } from './unfold.ts';

const key = (expr) => new Renaming().canonical(expr).key;
const bodyOf = (program, name) => program.definitions.find((definition) => definition.name === name).value.body;

/** The one loop of a residual program, with its own name replaced by `h`. */
function loopOf({ definitions }) {
  const loops = definitions.filter(({ name, value }) => globalsOf(value).has(name));
  expect(loops).toHaveLength(1);
  const [{ name, value }] = loops;
  return transform(value, (expr) => (expr.kind === 'global' && expr.name === name ? global('h') : expr));
}

function expectLoop(program, text) {
  const [expected, actual] = [readProgram(text).definitions[0].value, loopOf(program)];
  expect(actual.params).toHaveLength(expected.params.length);
  expect(canonicalText(actual.body)).toEqual(canonicalText(expected.body));
}

/** Keys number the names too, so these are listed beside the key. */
function canonicalText(expr) {
  const names = subexpressions(expr).flatMap((node) =>
    ['global', 'con', 'prim'].includes(node.kind) ? [node.name] : [],
  );
  return [key(expr), ...names];
}

test('example 1: map is specialised to its function', () => {
  const program = residualOf(`${LISTS} (main (as) (map (\\ (b) (+ b 1)) as))`);
  expectLoop(program, '(h (as) (case as ((Nil) Nil) ((Cons d ds) (Cons (+ d 1) (h ds)))))');
});

test('example 2: the list between two maps is removed', () => {
  const program = residualOf(`${LISTS} (main (as) (map (\\ (b) (+ b 1)) (map (\\ (c) (intMul# c 2)) as)))`);
  expectLoop(program, '(h (as) (case as ((Nil) Nil) ((Cons y ds) (Cons (+ (intMul# y 2) 1) (h ds)))))');
});

describe('example 3: printing an endless stream', () => {
  const { definitions } = readProgram(`
    (putStr (s r) s) (repeat (c) c) (putChar (c r) c)
    (x (r) (case (putStr (repeat 49) r) ((Result r1 u) (Result r1 Unit))))
    (y (r) (case (putChar 49 r) ((Result r0 v) (case (putStr (repeat 49) r0) ((Result r1 u) (Result r1 Unit))))))`);
  const [earlier, later] = ['x', 'y'].map((name) => bodyOf({ definitions }, name));

  test('the earlier term is embedded in the later, by diving', () => {
    const embedding = new Embedding();
    const [small, big] = [embedding.skeleton(earlier), embedding.skeleton(later)];
    expect([embedding.embeds(small, big), embedding.couples(small, big)]).toEqual([true, false]);
  });

  test('the bowtie splits out the call of putStr, and leaves putChar with its argument', () => {
    const promoted = [];
    const promote = (part) => (promoted.push(part), readExpr('(f r0)'));
    const { bindings, general } = bowtie(earlier, later, new Variables(), new Embedding(), promote);
    expect(promoted.map(key)).toEqual([key(earlier)]);
    expect(bindings).toEqual([]);
    expect(general.scrutinee).toBe(later.scrutinee);
    expect(general.alts[0].body).toEqual(readExpr('(f r0)'));
  });

  test('msg finds nothing of the loop in common', () => {
    expect(msg(earlier, later, new Variables())).toBeUndefined();
  });

  test('the residual program is a loop that prints, with no list', () => {
    const program = residualOf(`${LISTS}
      (putStr (s r) (case s ((Nil) (Result r Unit)) ((Cons c cs) (case (putChar# 1 c r) ((Result r1 u) (putStr cs r1))))))
      (main (r) (case (putStr (repeat 49) r) ((Result r1 u) (Result r1 Unit))))`);
    expectLoop(program, '(h (r) (case (putChar# 1 49 r) ((Result r1 u) (h r1))))');
  });
});

describe('§3.2: the unfolding that cannot go on for ever is chosen', () => {
  function firstUnfolding(text) {
    const variables = new Variables();
    const source = new Source(prepare(readProgram(text), TARGETS.large, variables), TARGETS.large).summarised();
    const simplifier = new Simplifier(source, variables, true);
    const term = simplifier.simplify(source.functions.get('main').body);
    return new Unfolder(source, variables, simplifier).unfolds(focusOn(term), true).next().value.term;
  }
  const like = (text) => canonicalText(readProgram(`${LISTS} ${text}`).definitions.at(-1).value.body);

  test('in the binding, where that makes it a function', () => {
    const term = firstUnfolding(
      `${LISTS} (apply (f a) (f a)) (main (ys) (let ((x (apply == 1))) (Cons (x 1) (map x ys))))`,
    );
    expect(canonicalText(term)).toEqual(like('(main (ys) (Cons True (map (== 1) ys)))'));
  });

  test('in the body, where that leaves one use', () => {
    const term = firstUnfolding(
      `${LISTS} (const (a b) a) (main (f) (let ((x (repeat 1))) (Cons (const 0 x) (map f x))))`,
    );
    expect(canonicalText(term)).toEqual(like('(main (f) (Cons 0 (map f (repeat 1))))'));
  });
});

test('msg lets an accumulator go, so that the loop ties back', () => {
  const { bindings, general } = msg(readExpr('(go 0 (f xs))'), readExpr('(go (+ 0 y) (f ys))'), new Variables());
  expect(bindings.map(({ value }) => value)).toEqual([readExpr('(+ 0 y)')]);
  expect(key(general)).toBe(key(readExpr('(go a (f ys))')));
});

test('the mode none inlines no function of the source', () => {
  const program = residualOf(`${LISTS} (inc (b) (+ b 1)) (main (as) (sum (map inc as)))`, 'none');
  expect(program.definitions.map(({ name }) => name).sort()).toEqual(['inc', 'main', 'map', 'sum']);
  expect([...globalsOf(bodyOf(program, 'main'))]).toEqual(['sum', 'map', 'inc']);
});
