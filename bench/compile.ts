// How the time to compile grows with the program: `thunkbench compile` on 1,000 and on 10,000 generated lines.
// Each time is of the whole command, on a file that it has not seen, with the library already checked.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaNode } from 'execa';
import { median } from 'simple-statistics';

const LINES = [1000, 10_000] as const;
const ROUNDS = 3;

const command = fileURLToPath(new URL('../bin/thunkbench.js', import.meta.url));
const part = readFileSync(new URL('compile-part.hs', import.meta.url), 'utf8');

/** Each part calls the one before, so `main` reaches them all and none is dropped as unused. */
function program(lines: number): string {
  const count = Math.round(lines / (part.split('\n').length - 1));
  const parts = Array.from({ length: count }, (_, i) => part.replaceAll('_N', `${i + 1}`).replaceAll('_P', `${i}`));
  return `main = print (result${count} 1)\nresult0 = id\n${parts.join('')}`;
}

async function secondsToCompile(folder: string, lines: number, round: number): Promise<number> {
  const file = join(folder, 'Main.hs');
  writeFileSync(file, `${program(lines)}-- ${folder} ${round}\n`);
  const { durationMs } = await execaNode(command, ['compile', file, '--emit', 'bytecode', '-o', join(folder, 'out')]);
  return durationMs / 1000;
}

const folder = mkdtempSync(join(tmpdir(), 'thunkbench-bench-'));
try {
  await secondsToCompile(folder, LINES[0], -1);
  const samples: number[][] = LINES.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, lines] of LINES.entries()) samples[i]!.push(await secondsToCompile(folder, lines, round));
  }
  const seconds = samples.map((times) => median(times));
  console.log(`Median of ${ROUNDS} runs of \`thunkbench compile\``);
  LINES.forEach((lines, i) => console.log(`${String(lines).padStart(6)} lines  ${seconds[i]!.toFixed(2)} s`));
  console.log(`${LINES[1] / LINES[0]} times the lines take ${(seconds[1]! / seconds[0]!).toFixed(1)} times as long`);
} finally {
  rmSync(folder, { recursive: true });
}
