import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sample, Workspace } from '../testing/workspace.ts';

test('add takes the expected output from GHC, and the benchmark then runs', async () => {
  const workspace = new Workspace({ 'src/Sum.hs': sample('Sum.hs'), 'numbers.txt': '1\n2\n' });
  const added = await workspace.cli(['add', 'src/Sum.hs', '--stdin', 'numbers.txt', '--', '10']);
  expect(added).toMatchObject({ status: 0, stdout: expect.stringMatching(/is from GHC \d.*prints the same/s) });
  expect(workspace.read('benchmarks/Sum/expected.stdout')).toBe('13\n');
  expect(readdirSync(workspace.path('src'))).toEqual(['Sum.hs']);
  expect((await workspace.run('programs: ./benchmarks/Sum')).records).toMatchObject([
    { status: 'ok', checked: 'expected' },
  ]);
});

test('a program that GHC rejects gets its output from the simulator, with the reason', async () => {
  const { stdout } = await new Workspace({ 'One.hs': 'main :: Int\nmain = 1\n' }).cli(['add', 'One.hs']);
  expect(stdout).toMatch(/is from the simulator.*GHC \S+ does not make a program of it/s);
});
