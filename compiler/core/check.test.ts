import { expect, test } from 'vitest';
import { checkProgram, problemsIn } from './check.ts';
import { prune } from './prune.ts';
import { readProgram } from './testing/read.ts';

test.each([
  ['(main () (case Nil ((Nil) 0) (_ 1)))', []],
  ['(other () 1)', ['the entry main is not defined']],
  ['(main () 1) (main () 2)', ['main is defined twice']],
  ['(main () (let ((x x)) 1))', ['in main: the variable x is not bound']],
  ['(main () Leaf)', ['in main: the constructor Leaf is not declared']],
  ['(main (x x) x)', ['in main: x is bound twice at once']],
  ['(main () (case Nil ((Nil) 0)))', ['in main: an incomplete case on [] has no fallback']],
  ['(main () (case Nil ((Nil) 0) ((Cons x xs) 1) (_ 2)))', ['in main: a complete case on [] has a fallback']],
  ['(main () (case Nil ((Nil) 0) ((Cons x) 1)))', ['in main: : has 2 fields but is matched with 1']],
  ['(main () (case Nil ((Nil) 0) ((Nil) 1)))', ['in main: a case has two alternatives for []']],
  ['(data T (A 0)) (main () (case Nil ((Nil) 0) ((A) 1)))', ['in main: a case on [] has an alternative for A']],
])('%s', (text, problems) => {
  expect(problemsIn(readProgram(text))).toEqual(problems);
});

test('the error names the pass', () => {
  const program = readProgram('(main () gone) (gone () 1)');
  const broken = { ...program, definitions: program.definitions.slice(0, 1) };
  expect(() => checkProgram(broken, 'inline')).toThrow(
    'the Core is ill formed after inline:\n  in main: gone is not defined',
  );
});

test('prune keeps what the entry reaches, with its types', () => {
  const { definitions, types } = prune(readProgram('(data T (A 0)) (data U (B 0)) (f () A) (g () (B g)) (main () f)'));
  expect(definitions.map(({ name }) => name)).toEqual(['f', 'main']);
  expect(types.map(({ name }) => name)).toEqual(['T']);
});
