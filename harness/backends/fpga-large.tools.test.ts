// The profile `large` through the real command line and serial driver, against the Verilated board top.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { INPUT, OUTPUT, TALK } from '../../hdl/boards/large/testing/talk.ts';
import { buildBoard } from '../../hdl/boards/testing/simulated.ts';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { Bench, type Executables } from './fpga/testing/bench.ts';

let executables: Executables;
beforeAll(async () => {
  executables = { wide: await buildBoard('wide'), 'large-wide': await buildBoard('wide', 'large') };
});

const counts = ({ status, metrics, output }: ResultRecord) => {
  const { cycles, transitions, heap } = metrics as Record<string, Record<string, number>>;
  const [allocated, collections] = [heap!['allocated'], heap!['collections']];
  return { status, cycles, transitions, allocated, collections, printed: output!.sha256 };
};

test("a board that holds the paper's profile is programmed, and a parser has the simulator's counts", async () => {
  const experiment = [
    'programs: [parsing/linear-first]',
    'size: quick',
    'with: { profile: large, heap: 4k, stack: 8000 }',
    'matrix: { backend: [sim, fpga] }',
  ].join('\n');
  const bench = await new Bench(executables, { 'e.yaml': experiment }, 'wide').plugIn();
  expect(await bench.cli(['run', 'e.yaml', '--out', 'out'])).toMatchObject({ status: 0 });
  expect(bench.programmed()).toEqual([`--board ulx3s ${bench.workspace.path('bits/ulx3s-large-wide.bit')}`]);
  const [simulated, onBoard] = bench.workspace.records();
  expect(onBoard).toMatchObject({ status: 'ok', basis: 'circuit', metrics: { board: { simulated: 1 } } });
  expect(metricOf(onBoard!, 'cycles.gc')).toBeGreaterThan(0);
  expect(counts(onBoard!)).toEqual(counts(simulated!));
});

test("with no sizes a program has the board's, and is told how to give the simulator the same", async () => {
  const bench = await new Bench(executables, { 'Talk.hs': readFileSync(TALK, 'utf8') }, 'large-wide').plugIn();
  const exec = (...flags: string[]) => bench.cli(['exec', 'Talk.hs', '--profile', 'large', ...flags], {}, INPUT);
  const { status, stdout, stderr } = await exec('--backend', 'fpga', '--stats', 'board.json');
  expect({ status, stdout }).toEqual({ status: 3, stdout: OUTPUT });
  const sizes = /the simulator gives these counts with (--heap \d+ --stack \d+)/.exec(stderr)![1]!;
  await exec(...sizes.split(' '), '--stats', 'sim.json');
  const [onBoard, simulated] = ['board.json', 'sim.json'].map((file) => JSON.parse(bench.workspace.read(file)));
  expect(onBoard.cycles.total).toBeGreaterThan(0);
  expect(onBoard.cycles).toEqual(simulated.cycles);

  const tooLarge = await exec('--backend', 'fpga', '--heap', '64k');
  expect(tooLarge).toMatchObject({ status: 1, stderr: expect.stringContaining('give a smaller --heap') });
});

test('a program that fills a memory of the board does not fit; one that fills a size that it was given has failed', async () => {
  const files = {
    'Deep.hs': 'main = print (foldr (+) 0 [1 .. 100000 :: Int])',
    'Big.hs': 'import Data.Array\nmain = print (listArray (0, 50000 :: Int) "abc" ! 1)',
    'e.yaml': 'programs: [./Big.hs]\nwith: { profile: large, backend: fpga }\n',
  };
  const bench = await new Bench(executables, files, 'large-wide').plugIn();
  await bench.cli(['run', 'e.yaml', '--out', 'out']);
  expect(bench.workspace.records()).toMatchObject([
    { status: 'does-not-fit', message: expect.stringMatching(/outgrew the \d+ words that the board has/) },
  ]);
  const { stderr } = await bench.cli(['exec', 'Deep.hs', '--profile', 'large', '--backend', 'fpga', '--stack', '100']);
  expect(stderr).toContain("stack overflow: the stack's 100 words are full");
});
