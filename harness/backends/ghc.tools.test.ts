import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { metricOf } from '../../results/metrics.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { Workspace } from '../testing/workspace.ts';

test('the source and its residual program are each built once, timed and checked', async () => {
  const { records } = await new Workspace().run(`
    programs: [wc/words, imaginary/queens]
    with: { backend: ghc }
    matrix: { supercompile: [off, supero] }
    repeat: 2`);
  expect(records.map(({ message, checked }) => message ?? checked)).toEqual(Array(8).fill('expected'));
  for (const record of records) {
    expect(metricOf(record, 'seconds.run')).toBeGreaterThan(0);
    expect(metricOf(record, 'native.allocated')).toBeGreaterThan(50_000);
    expect(metricOf(record, 'native.size')).toBeGreaterThan(100_000);
    expect(metricOf(record, 'supercompile.steps') !== undefined).toBe(record.variant.supercompile === 'supero');
  }
  expect(new Set(records.map((record) => metricOf(record, 'seconds.compile'))).size).toBe(4);
});

test('exec passes on arguments, a substituted module and the exit status, and leaves no files', async () => {
  const workspace = new Workspace({
    'my program.hs':
      'import Word\nimport System.Environment\nimport System.Exit\nmain = getArgs >>= print . (word :) >> exitWith (ExitFailure 3)',
    'Word.hs': 'module Word where\nword = "first"',
    'other/Second.hs': 'module Second (word) where\nword = "second"',
    'tmp/.keep': '',
  });
  const args = ['exec', 'my program.hs', '--backend', 'ghc', '--module', 'Word=other/Second.hs', '--', '+RTS', 'a b'];
  const ended = await workspace.cli(args, { env: { TMPDIR: workspace.path('tmp') } });
  expect(ended).toEqual({ status: 3, stdout: '["second","+RTS","a b"]\n', stderr: '' });
  expect(readdirSync(workspace.path('tmp')).filter((name) => name.startsWith('thunkbench'))).toEqual([]);
});

test('a residual program raises and exits in the order of its actions', async () => {
  const file = join(PACKAGE_ROOT, 'compiler/emit/haskell/tests/Raises.hs');
  const args = ['exec', file, '--backend', 'ghc', '--supercompile', 'supero'];
  const ended = await new Workspace().cli(args, { input: 'abc\n' });
  expect(ended).toEqual({ status: 3, stdout: 'user error (thrown)\nuser error (failed)\n', stderr: '' });
});

test('what GHC refuses is a compile error, in its words', async () => {
  const workspace = new Workspace({ 'A.hs': 'main :: Int\nmain = 1' });
  const { records } = await workspace.run('programs: ./A.hs\nwith: { backend: ghc }\nrepeat: 1');
  expect(records).toMatchObject([{ status: 'compile-error', message: expect.stringContaining('A.hs:2:1') }]);
});
