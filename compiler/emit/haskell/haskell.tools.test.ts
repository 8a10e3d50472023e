// Printed Core, built with GHC.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { toCore } from '../../../machines/reduceron/testing/compile.ts';
import { arithmetic } from '../../primitives/arithmetic.ts';
import { boolType, FALSE, TRUE } from '../../core/builtin.ts';
import { app, double, global, int, prim, string } from '../../core/syntax.ts';
import { readProgram } from '../../core/testing/read.ts';
import { primitives } from '../../primitives/primitives.ts';
import { printHaskell } from './index.ts';

function built(program, name = 'main', level = '-O2') {
  const cwd = mkdtempSync(join(tmpdir(), 'thunkbench-haskell-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'Residual.hs'), printHaskell(program));
  execaSync('ghc', ['-v0', level, '-o', name, 'Residual.hs'], { cwd });
  return (input = '') => execaSync(join(cwd, name), { cwd, input, reject: false, stripFinalNewline: false });
}

const core = (path, supercompile) =>
  toCore(join(import.meta.dirname, path), { profile: 'large', supercompile, guardRaises: true });

test.each(['off', 'supero'])('effects keep their order and number under %s', (mode) => {
  const input = Buffer.from([...Buffer.from('abc\né😀'), 0xff, 0xe2, 0x82, 0x41]);
  expect(built(core('tests/Effects.hs', mode), 'effects')(input)).toMatchObject({
    stdout: [
      '!!!',
      'divide by zero',
      'baa',
      '[1,2,3]',
      '["caf\\233","two"]',
      `[${[0xe9, 0x1f600, 0xdcff, 0xdce2, 0xdc82, 0x41]}]\n`,
    ].join('\n'),
    stderr: 'effects: the end\n',
    exitCode: 1,
  });
});

test('an argument that is certain to be needed is not evaluated before an earlier effect', () => {
  const program = readProgram(`
    (shout (n w) (case (== n 0) ((True) (Result w Unit)) (_ (case (putChar# 1 33 w) ((Result v u) (shout (- n 1) v))))))
    (announce (n x w) (case (== n 0) ((True) (case (shout 3 w) ((Result v u) (+ x 1)))) (_ (announce (- n 1) x w))))
    (halve (n) (case (== n 0) ((True) 0) (_ (case (== n 1) ((True) (error# "odd")) (_ (halve (- n 2)))))))
    (main () (announce 5 (halve 7) Unit))`);
  expect(built(program)()).toMatchObject({ stdout: '!!!', stderr: 'main: odd\n', exitCode: 1 });
});

test.each(['none', 'supero'])('an action raises before a later one evaluates anything, under %s', (mode) => {
  expect(built(core('tests/Raises.hs', mode))('abc\n')).toMatchObject({
    stdout: 'user error (thrown)\nuser error (failed)\n',
    stderr: '',
    exitCode: 3,
  });
});

test.each(['exceptions', 'arrays', 'packed', 'vectors'])(
  'the library’s %s program prints the same as Haskell',
  (name) => {
    const path = `../../library/tests/programs/${name}`;
    const stdout = readFileSync(join(import.meta.dirname, `${path}.stdout`), 'utf8');
    expect(built(core(`${path}.hs`, 'off'))()).toMatchObject({ stdout, exitCode: 0 });
  },
);

const INTS = [0n, 1n, -1n, 97n, -7n, 64n, 2n ** 32n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
const DOUBLES = [0, -0, 0.1, -2.5, 3.5, 1e23, 5e-324, -1e300];
const OPERANDS = {
  Int: INTS,
  Word: INTS,
  Char: [97n, 65n, 0x1c6n, 32n],
  Double: DOUBLES,
  Float: DOUBLES.slice(0, -1).map(Math.fround),
};
const call = (name, ...args) => app(prim(name), args);
const literal = (value) => (typeof value === 'bigint' ? int(value) : double(value));

function agrees(name, operands) {
  const expected = arithmetic[name](...operands);
  const found = call(name, ...operands.map(literal));
  if (typeof expected === 'boolean') return { test: found, answer: expected };
  if (typeof expected === 'bigint') return { test: call('intEq', found, int(expected)), answer: true };
  if (Number.isNaN(expected)) return { test: call('doubleEq', found, found), answer: false };
  // The C library and ours may differ in the last place.
  const isRough = /^double(Exp$|Expm1|Log|Pow|A?(sin|cos|tan))/i.test(name);
  const bits = (value) => call(isRough ? 'floatToBits' : 'doubleToBits', value);
  return { test: call('intEq', bits(found), bits(double(expected))), answer: true };
}

test('every arithmetic primitive computes what the machine’s does', () => {
  const checks = primitives
    .filter(({ kind }) => kind === 'arithmetic')
    .flatMap(({ name, type, arity }) => {
      const values = OPERANDS[type.split(' ')[0]];
      const pairs = values.flatMap((a, i) => [0, 2, 4].map((step) => [a, values[(2 * i + step) % values.length]]));
      return (arity === 1 ? values.map((a) => [a]) : pairs).map((operands) => ({ name, operands }));
    });
  // Each check leads to the next, and the last to the exit status 42.
  const definitions = checks.map(({ name, operands }, index) => {
    const { test: scrutinee, answer } = agrees(name, operands);
    const next = index + 1 < checks.length ? global(`check${index + 1}`) : int(42);
    const alts = [{ con: answer ? TRUE : FALSE, vars: [], body: next }];
    const fallback = call('error', string(`${name} ${operands.join(' ')}`));
    return { name: `check${index}`, origin: name, value: { kind: 'case', scrutinee, alts, fallback } };
  });
  const run = built({ types: [boolType], definitions, entry: 'check0' }, 'main', '-O0');
  expect(run()).toMatchObject({ stderr: '', exitCode: 42 });
});
