import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkProgram } from '../core/check.ts';
import { run, simulatedEnding } from '../../machines/reduceron/lower/testing/endings.ts';
import { TARGETS } from '../../machines/reduceron/targets.ts';
import { CompileError } from '../source/diagnostic.ts';
import { fliteToCore, looksLikeFlite } from './index.ts';

const folder = new URL('tests/', import.meta.url);
const read = (name: string) => readFileSync(new URL(name, folder), 'utf8');

function diagnostics(text: string): string[] {
  try {
    fliteToCore('Test.fl', text, TARGETS.large);
    return [];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.diagnostics.map(({ at, message }) => `${at.line}:${at.column}: ${message}`);
  }
}

test.each(readdirSync(folder).filter((name) => /\.(fl|hs)$/.test(name)))('%s prints its .out file', (name) => {
  const stem = name.slice(0, -2);
  const program = fliteToCore(name, read(name), TARGETS.large);
  checkProgram(program, 'fliteToCore');
  const input = [Buffer.from(existsSync(new URL(`${stem}in`, folder)) ? read(`${stem}in`) : '')];
  let output = '';
  const outcome = run(program, 'large', {
    stdin: (buffer) => input.pop()?.copy(buffer) ?? 0,
    stdout: (bytes) => (output += Buffer.from(bytes).toString()),
  });
  expect([output, simulatedEnding(outcome)]).toEqual([read(`${stem}out`), 0]);
});

describe('on ifl2007', () => {
  const ending = (text: string) => simulatedEnding(run(fliteToCore('dir/Test.fl', text, TARGETS.ifl2007), 'ifl2007'));

  test('the result is the value of main', () => {
    expect([ending(read('Collatz.hs')), ending(read('Defaults.fl'))]).toEqual([16, 122]);
  });

  test('effects do not fit', () => {
    expect(() => ending(read('Serial.fl'))).toThrow('the program needs input or output');
  });

  test('a failed match says where', () => {
    expect(ending('main = head Nil\nhead (Cons x xs) = x')).toBe('match-failure: Test.fl:2:1: function head');
  });

  test('a program may define the built-in names', () => {
    expect(ending('emit a b = a\nmain = emit 1 2')).toBe(1);
  });
});

test('families come from the cases, unless a default leaves them open', () => {
  const families = (text: string) =>
    fliteToCore('Test.fl', text, TARGETS.ifl2007).types.map((type) =>
      type.constructors.map(({ name }) => name).join(' '),
    );
  const common = 'f B = 1\nf A = 2\nh (P x) = x\nmain = f A + g C + h (P 1)\n';
  expect(families(`${common}g B = 1\ng C = 2`)).toEqual(['A B C', 'P']);
  expect(families(`${common}g B = 1\ng x = 2`)).toEqual(['A B C P']);
  expect(families(`${common}g B = 1\ng x = 2\ndata T = A | B | C`)).toEqual(['A B C', 'P']);
});

test('every independent mistake is reported', () => {
  const text = ['f (P a) = lenght a', 'g (P a b) = [1 .. b]', 'h True = 1.5', 'h No = 2', 'k x x = x', 'f y = 1'];
  expect(diagnostics(text.join('\n'))).toEqual([
    '1:1: the program has no `main`',
    "1:11: `lenght` is not defined in the program or in F-lite's prelude",
    '2:4: `P` has 2 fields here, but 1 field on line 1',
    '2:13: F-lite has no ranges',
    '3:3: `No` is matched together with `True` or `False`, which stand alone',
    '3:10: F-lite has no fractions',
    '5:5: `x` is bound twice',
    '6:1: `f` is defined twice; the equations of a function must be together',
  ]);
});

test('a syntax error brings no complaints about the names that it hid', () => {
  expect(diagnostics('{ f x = (x ; main = f 1 }')).toEqual([expect.stringMatching(/^1:\d+: /)]);
});

test.each([
  [true, read('Collatz.hs')],
  [true, '{- note -} { main = (+) 1 2 }'],
  [true, '{ main = lenght Nil }'],
  [true, 'len Nil = 0\nmain = len Nil'],
  [false, '{ main = print ((+) 1 2) }'],
  [false, '{ main = do { line <- getLine; putStrLn line } }'],
  [false, '{ data L = Nil; main = 1 }'],
  [false, '{ default (Int); main = print 1 }'],
  [false, '{- comment -}\nmain = print (Jsut 1)'],
  [false, 'main :: Int\nmain = 1'],
  [false, 'main = 1 + 2'],
  [false, '{ main = length [1] }'],
  [true, '{ main = length Nil }'],
  [false, 'module Main where { main = 1 }'],
  [false, '{ emit = print; main = emit 1 }'],
  [false, ''],
])('looksLikeFlite is %s of %j', (expected, text) => {
  expect(looksLikeFlite(text)).toBe(expected);
});
