// The speed of the rtl back end. Every run is also held to the simulator's outcome, so the longer suites are the check
// that is too slow for CI.
//
//   npm run bench:rtl                the paper's seven programs at size quick, on both machines
//   npm run bench:rtl -- paper       the same at size paper, on Wide
//   npm run bench:rtl -- vectors     the vectors that the tests leave out, on both machines
import { deepStrictEqual } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildFolder } from '../harness/backends/rtl-job.ts';
import { corpusInstances } from '../harness/programs/index.ts';
import { type Ifl2007Image, type Machine, MACHINES } from '../machines/reduceron/isa/index.ts';
import { runInVerilator } from '../hdl/rtl/driver/index.ts';
import { simulate } from '../machines/reduceron/simulator/index.ts';
import { isLong, vectors } from '../machines/reduceron/simulator/testing/vectors.ts';
import { compile } from '../machines/reduceron/testing/compile.ts';

/** Millions of cycles a second, on Wide. */
const GOAL = 2;

interface Run {
  readonly name: string;
  readonly image: Ifl2007Image;
  readonly machine: Machine;
}

function programs(wanted: string): Omit<Run, 'machine'>[] {
  return corpusInstances()
    .filter(({ name, size }) => name.startsWith('reduceron/') && size === wanted)
    .map(({ name, main, defines, extensions }) => ({
      name,
      image: compile(main, { profile: 'ifl2007', defines, extensions }) as Ifl2007Image,
    }));
}

const on = (machines: readonly Machine[], subjects: readonly Omit<Run, 'machine'>[]): Run[] =>
  subjects.flatMap(({ name, image }) => machines.map((machine) => ({ name, image, machine })));

const SUITES: Readonly<Record<string, () => Run[]>> = {
  quick: () => on(MACHINES, programs('quick')),
  paper: () => on(['wide'], programs('paper')),
  vectors: () => on(MACHINES, vectors.filter(isLong)),
};

function printRow(name: string, cells: readonly (string | number)[]): void {
  console.log(name.padEnd(20) + cells.map((cell) => `${cell}`.padStart(13)).join(''));
}

async function measure(runs: readonly Run[], builds: string): Promise<void> {
  printRow('', ['machine', 'reduction', 'collection', 'seconds', 'M cycles/s']);
  const totals = MACHINES.map((machine) => ({ machine, cycles: 0, seconds: 0 }));
  for (const { name, image, machine } of runs) {
    const outcome = await runInVerilator(image, { machine }, builds);
    const { cycles, seconds } = outcome.metrics;
    const simulated = simulate(image, { machine });
    deepStrictEqual(outcome, { ...simulated, metrics: { ...simulated.metrics, seconds } });
    printRow(name, [machine, cycles.reduce, cycles.gc, seconds.run.toFixed(2), rate(cycles.total, seconds.run)]);
    const total = totals[MACHINES.indexOf(machine)]!;
    total.cycles += cycles.total;
    total.seconds += seconds.run;
  }
  for (const { machine, cycles, seconds } of totals.filter(({ cycles }) => cycles > 0)) {
    printRow('all', [machine, '', '', seconds.toFixed(2), rate(cycles, seconds)]);
  }
  printRow('goal', ['wide', '', '', '', GOAL.toFixed(2)]);
  console.log("\nEvery result and every count equals the simulator's.");
}

const rate = (cycles: number, seconds: number): string => (cycles / seconds / 1e6).toFixed(2);

const [suite = 'quick'] = process.argv.slice(2);
if (Object.hasOwn(SUITES, suite)) {
  const scratch = mkdtempSync(join(tmpdir(), 'thunkbench-bench-'));
  try {
    await measure(SUITES[suite]!(), await buildFolder({ scratch }));
  } finally {
    rmSync(scratch, { recursive: true });
  }
} else {
  console.error(`there is no suite "${suite}"; choose from ${Object.keys(SUITES).join(', ')}`);
  process.exitCode = 2;
}
