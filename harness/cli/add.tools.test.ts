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

test('it copies every file that the program reads, and leaves the originals as they were', async () => {
  const source = `import System.Environment
main = do
  [folder] <- getArgs
  names <- fmap lines (readFile (folder ++ "/index"))
  mapM_ (\\name -> readFile name >>= putStr) names
  appendFile "log" "ran"
`;
  const workspace = new Workspace({ 'P.hs': source, 'data/index': 'second.txt\n', 'second.txt': 'two\n', log: '' });
  const added = await workspace.cli(['add', 'P.hs', '--', 'data']);
  expect(added).toMatchObject({ status: 0, stdout: expect.stringContaining('The simulator prints the same.') });
  expect(workspace.read('benchmarks/P/second.txt')).toBe('two\n');
  expect([workspace.read('log'), workspace.read('benchmarks/P/log')]).toEqual(['', '']);
  expect((await workspace.cli(['run', 'benchmarks/P/experiment.yaml'])).status).toBe(0);
});

test('a program whose copy would do something else is not added', async () => {
  const workspace = new Workspace({ 'P.hs': 'main = readFile "program.yaml" >>= putStr', 'program.yaml': 'mine' });
  const { status, stderr } = await workspace.cli(['add', 'P.hs']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('finds something else at "program.yaml"')]);
  expect(workspace.read('benchmarks/P/P.hs')).toBe('');
});
