// Long programs compile; deep ones compile up to the limit, and are refused with a position past it.
// These go through the command, which gives the compiler the large stack that it is meant to have.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaNode } from 'execa';
import { afterAll, expect, it } from 'vitest';
import { MAX_NESTING } from '../syntax/limits.ts';

const folder = mkdtempSync(join(tmpdir(), 'thunkbench-size-'));
afterAll(() => rmSync(folder, { recursive: true }));

const each = (count, text, separator = '') => Array.from({ length: count }, (_, i) => text(i)).join(separator);

/** Runs a program that prints the value of each expression, which is defined on a line of its own. */
function printAll(expressions, declarations = '') {
  const definitions = each(expressions.length, (i) => `value${i} = ${expressions[i]}\n`);
  const main = `main = print [${each(expressions.length, (i) => `value${i} :: Int`, ', ')}]\n`;
  writeFileSync(join(folder, 'Main.hs'), definitions + main + declarations);
  const command = fileURLToPath(new URL('../../bin/thunkbench.js', import.meta.url));
  return execaNode(command, ['exec', 'Main.hs'], { cwd: folder, stdin: 'ignore', reject: false });
}

const printed = (value, times) => ({ exitCode: 0, stderr: '', stdout: `[${Array(times).fill(value)}]` });

it('compiles a list and a string of 10,000 elements', async () => {
  const long = [`last [${each(10_000, (i) => i + 1, ', ')}]`, `length "${'x'.repeat(10_000)}"`];
  expect(await printAll(long)).toMatchObject(printed(10_000, 2));
});

it('takes no kind of length for nesting', async () => {
  const n = 3 * MAX_NESTING;
  const long = [
    `0${' + 1'.repeat(n)}`,
    `length (${'() : '.repeat(n)}[])`,
    `head (do { x0 <- [0]; ${each(n, (i) => `x${i + 1} <- [x${i} + 1]; `)}[x${n}] })`,
    `(\\x -> ${each(n, (i) => `if x == ${i} then 0 else `)}x) ${n}`,
    `case ${n} of x ${each(n, (i) => `| x == ${i} -> 0 `)}| otherwise -> x`,
    `x${n} where x0 = 0${each(n, (i) => `; x${i + 1} = x${i} + 1`)}`,
    `equations ${n}`,
  ];
  const equations = each(n + 1, (i) => `equations ${i} = ${i}\n`);
  expect(await printAll(long, equations)).toMatchObject(printed(n, long.length));
});

const nested = (depth) =>
  [
    ['succ (', ')'],
    ['let y = 1 in y + ', ''],
    ['case Just 1 of Just y -> y + ', ''],
    ['if True then 1 + ', ' else 0'],
  ].map(([open, close]) => `${open.repeat(depth)}0${close.repeat(depth)}`);

it('compiles nesting up to the limit', async () => {
  expect(await printAll(nested(MAX_NESTING - 2))).toMatchObject(printed(MAX_NESTING - 2, 4));
});

it('refuses nesting past the limit, with a position', async () => {
  const { exitCode, stderr } = await printAll(nested(20_000));
  expect(exitCode).toBe(2);
  expect(stderr.match(/^Main\.hs.*/gm).map((line) => line.replace(/:\d+: error/, ''))).toEqual(
    [1, 2, 3, 4].map((line) => `Main.hs:${line}: this is nested deeper than the limit of ${MAX_NESTING} levels`),
  );
});
