// Each program in differential/ prints the same here as under GHC. A line `-- with: NAME=VALUE ...` asks for a run
// with those macros, so that one program can test several modules.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, expect, it } from 'vitest';
import { image, pathOf, run } from './testing/run.ts';

const input = 'bytes é\ntext λ\né€ lazy\nthe\n\nrest ü';
const cwd = mkdtempSync(join(tmpdir(), 'thunkbench-differential-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const runs = readdirSync(pathOf('differential')).flatMap((name) => {
  const file = pathOf(`differential/${name}`);
  const variants = [...readFileSync(file, 'utf8').matchAll(/^-- with: (.*)$/gm)].map(([, macros]) => macros.split(' '));
  return (variants.length > 0 ? variants : [[]]).map((macros) => [`${name} ${macros[0] ?? ''}`, file, macros]);
});

it.each(runs)('%s', async (_, file, macros) => {
  const flags = macros.map((macro) => `-D${macro}`);
  const theirs = await execa('runghc', ['-w', `-i${pathOf('programs')}`, ...flags, file], {
    cwd,
    input,
    env: { LC_ALL: 'C.UTF-8' },
    stripFinalNewline: false,
  });
  const ours = run(image(file, 'large', Object.fromEntries(macros.map((macro) => macro.split('=')))), { input });
  expect(theirs.stdout).not.toBe('');
  expect(ours.stdout.split('\n')).toEqual(theirs.stdout.split('\n'));
  expect(ours).toMatchObject({ status: 'exit', code: 0 });
});
