import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { vector, Workspace } from '../testing/workspace.ts';

test('an experiment gets the same records from the Verilog as from the simulator', async () => {
  const workspace = new Workspace({ 'Fails.hs': 'main = print (head (filter (< 0) [1 .. 2000 :: Int]))' });
  const { records } = await workspace.run(`
    programs: [reduceron/queens, ./Fails.hs]
    size: quick
    breakdown: false
    matrix: { backend: [sim, rtl], machine: [wide, baseline] }`);
  const [sim, rtl] = ['sim', 'rtl'].map((backend) =>
    records
      .filter(({ variant }) => variant.backend === backend)
      .map(({ program, variant, status, message, metrics }) => ({
        key: `${program} ${variant.machine} ${variant.profile}`,
        status,
        message,
        metrics: { ...metrics, seconds: undefined },
      }))
      .sort((a, b) => a.key.localeCompare(b.key)),
  );
  expect(rtl).toEqual(sim);
  expect(rtl.map(({ status }) => status).sort()).toEqual(['ok', 'ok', 'runtime-error', 'runtime-error']);
});

test('commands that start together make one build, in a cache whose path has spaces', async () => {
  const workspace = new Workspace({ 'fib.red': vector('fib10') });
  const env = { THUNKBENCH_CACHE: workspace.path('new cache') };
  const exec = () => workspace.cli(['exec', 'fib.red', '--backend', 'rtl', '--machine', 'baseline'], { env });
  expect(await Promise.all([exec(), exec()])).toEqual(Array(2).fill({ status: 0, stdout: '89\n', stderr: '' }));
  expect(readdirSync(workspace.path('new cache/rtl')).sort()).toEqual([
    expect.stringMatching(/^runtime-\w+\.o$/),
    expect.stringMatching(/^testbench-\w+$/),
  ]);
});

test("on large, a program that reads and prints gets the simulator's records, and they rest on the circuit", async () => {
  const workspace = new Workspace({
    'Sum.hs': 'main = getContents >>= print . sqrt . sum . map read . words',
    'input.txt': '1.5 '.repeat(96),
  });
  const { records } = await workspace.run(`
    programs: [{ program: ./Sum.hs, stdin: { file: ./input.txt }, expected: "12.0" }]
    breakdown: false
    with: { profile: large, heap: 4k, stack: 4k }
    matrix: { backend: [sim, rtl], machine: [wide, baseline] }`);
  const [sim, rtl] = ['sim', 'rtl'].map((backend) =>
    records
      .filter(({ variant }) => variant.backend === backend)
      .map(({ variant, status, basis, metrics }) => {
        const { cycles, transitions, heap, fitsBoard } = metrics;
        return {
          machine: variant.machine,
          status,
          basis,
          cycles,
          transitions,
          fitsBoard,
          collections: heap.collections,
        };
      })
      .sort((a, b) => a.machine.localeCompare(b.machine)),
  );
  expect(rtl).toEqual(sim);
  expect(rtl).toMatchObject(Array(2).fill({ status: 'ok', basis: 'circuit', fitsBoard: true }));
  expect(Math.min(rtl[0].collections, rtl[0].cycles.host)).toBeGreaterThan(0);
  expect(await workspace.cli(['exec', 'Sum.hs', '--profile', 'large', '--lock-step'], { input: '4 5' })).toEqual({
    status: 0,
    stdout: '3.0\n',
    stderr: '',
  });
});
