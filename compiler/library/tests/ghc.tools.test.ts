// GHC is the judge of what the library does.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { execa } from 'execa';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { endings, environment, input } from './testing/endings.ts';
import { doubles, numerals } from './testing/floats.ts';
import { answers, image, pathOf, programs } from './testing/run.ts';

const scratch = mkdtempSync(join(tmpdir(), 'thunkbench-library-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Compiled, since GHC's interpreter buffers output differently. */
async function built(file) {
  const executable = join(scratch, basename(file, '.hs'));
  await execa('ghc', ['-v0', '-w', `-i${dirname(file)}`, '-outputdir', `${executable}.o`, file, '-o', executable]);
  const env = { ...environment, LC_ALL: 'C.UTF-8' };
  return (args, text) =>
    execa(executable, args, { cwd: scratch, env, input: text, reject: false, stripFinalNewline: false });
}

it.each(programs)('GHC prints the expected output of $name', async ({ file, stdout }) => {
  const start = await built(file);
  expect((await start([], '')).stdout).toBe(stdout);
});

it('GHC ends a program in each way as expected', async () => {
  const start = await built(pathOf('drivers/process.hs'));
  for (const { how, expected } of endings) {
    const { stdout, stderr, exitCode } = await start([how], input);
    expect({ stdout, stderr, code: exitCode }).toEqual(expected);
  }
});

it('Double and Float are read and shown as GHC does', async () => {
  const file = pathOf('drivers/floating.hs');
  const numeral = fc.oneof(
    doubles.map((x) => x.toExponential()),
    numerals,
  );
  const questions = fc.sample(numeral, { seed: 24, numRuns: 2000 });
  const start = await built(file);
  const { stdout } = await start([], questions.join('\n'));
  expect(answers(image(file), questions)).toEqual(stdout.trimEnd().split('\n'));
});
