// These need no tool, but a minute or two: too long for `npm test`. The stepper runs in a process of its own, as
// vitest's way of loading modules makes it several times slower.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, describe, expect, test } from 'vitest';
import { MACHINES } from '../isa/index.ts';
import { simulate } from './index.ts';
import { isLong, vectors } from './testing/vectors.ts';

const folder = mkdtempSync(join(tmpdir(), 'thunkbench-vectors-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(MACHINES)('on %s', (machine) => {
  test.each(vectors.filter(isLong))('$name is exact on both engines', async ({ name, image, result, cycles }) => {
    const stats = join(folder, `${machine}-${name}.json`);
    const flags = ['--machine', machine, '--engine', 'stepper', '--stats', stats];
    const { stdout } = await execa(process.execPath, ['bin/thunkbench.js', 'exec', `hdl/vectors/${name}`, ...flags]);
    const stepped = JSON.parse(readFileSync(stats, 'utf8'));
    expect([stdout, stepped.cycles.reduce]).toEqual([`${result}`, cycles[machine]]);
    expect({ ...simulate(image, { machine }).metrics, seconds: stepped.seconds, basis: 'circuit' }).toEqual(stepped);
  });
});
