import { expect, test } from 'vitest';
import { vector, Workspace } from '../testing/workspace.ts';

const files = { 'A.hs': 'main = print 1', 'Text.hs': 'main = putStrLn "a"', 'fib.red': vector('fib10') };

test('without Verilator its cells are unavailable, and say how to get it', async () => {
  const workspace = new Workspace({ ...files, 'e.yaml': 'programs: ./fib.red\nmatrix: { backend: [sim, rtl] }' });
  await workspace.cli(['run', 'e.yaml', '--out', 'out'], { env: { PATH: workspace.root } });
  const cells = workspace.records().map(({ variant, status, message }) => [variant.backend, [status, message]]);
  expect(Object.fromEntries(cells)).toEqual({
    sim: ['ok', undefined],
    rtl: ['unavailable', 'verilator was not found; "apt install verilator" installs it'],
  });
});

test.each([
  ['matrix: { backend: [sim, rtl] }', ['ifl2007', 'ifl2007']],
  ['with: { backend: rtl }', ['ifl2007']],
  ['with: { backend: rtl, profile: large }', ['large']],
  ['with: { backend: sim }', ['large']],
])('with %s the profiles are %j', async (line, profiles) => {
  const { trials } = await new Workspace(files).load(`programs: ./A.hs\n${line}`);
  expect(trials.map(({ job }) => job.variant.profile)).toEqual(profiles);
});

test.each([
  [
    ['A.hs', '--backend', 'rtl', '--profile', 'large', '--heap', '64M'],
    1,
    'give a smaller --heap, or use the simulator',
  ],
  [['Text.hs', '--backend', 'rtl'], 1, 'add `profile: large` to the experiment, or --profile large to the command'],
  [['fib.red', '--backend', 'rtl', '--heap', '1M'], 1, 'more than the 32768 that a node can address'],
  [['fib.red', '--backend', 'rtl', '--trace'], 1, 'use --trace with --backend sim or --lock-step'],
  [['fib.red', '--backend', 'sim', '--lock-step'], 2, '--lock-step is for --backend rtl'],
])('exec %j is refused', async (args, status, message) => {
  const ended = await new Workspace(files).cli(['exec', ...args]);
  expect(ended).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
