import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { simulate } from '../../../../machines/reduceron/simulator/index.ts';
import { compile } from '../../../../machines/reduceron/testing/compile.ts';

/** Far more than any test needs, so that one which loops fails instead of hanging. */
const MAX_CYCLES = 4_000_000_000;

export const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** The programs in programs/ that have their output beside them. */
export const programs = readdirSync(pathOf('programs'))
  .filter((file) => file.endsWith('.stdout'))
  .map((file) => basename(file, '.stdout'))
  .map((name) => ({
    name,
    file: pathOf(`programs/${name}.hs`),
    stdout: readFileSync(pathOf(`programs/${name}.stdout`), 'utf8'),
  }));

export const image = (file, profile = 'large', defines = {}) =>
  compile(file, { profile, defines, searchPath: [pathOf('programs')], checkCore: true });

/** Runs an image of `large`, and gives its outcome with what it wrote. */
export function run(code, { input = '', ...options } = {}) {
  const written = { stdout: [], stderr: [] };
  const unread = Buffer.from(input);
  let at = 0;
  const outcome = simulate(code, {
    maxCycles: MAX_CYCLES,
    stdin: (buffer) => {
      const count = unread.copy(buffer, 0, at);
      at += count;
      return count;
    },
    stdout: (bytes) => written.stdout.push(Buffer.from(bytes)),
    stderr: (bytes) => written.stderr.push(Buffer.from(bytes)),
    ...options,
  });
  return {
    ...outcome,
    stdout: Buffer.concat(written.stdout).toString(),
    stderr: Buffer.concat(written.stderr).toString(),
  };
}

/** What a program that answers each line of its input says to these lines. */
export function answers(code, questions) {
  const { stdout, stderr, ...outcome } = run(code, { input: questions.map((line) => `${line}\n`).join('') });
  if (outcome.status !== 'exit' || outcome.code !== 0) throw new Error(outcome.failure?.message ?? stderr);
  return stdout.split('\n').slice(0, -1);
}
