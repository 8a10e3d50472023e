// The speed of the rtl back end. Every run is also held to the simulator's outcome, so the longer suites are the check
// that is too slow for CI.
//
//   npm run bench:rtl                the paper's seven programs at size quick, on both machines
//   npm run bench:rtl -- large       the same on the profile large
//   npm run bench:rtl -- paper       the seven at size paper, on Wide
//   npm run bench:rtl -- vectors     the vectors that the tests leave out, on both machines
import { deepStrictEqual } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCache } from '../harness/backends/rtl-job.ts';
import { corpusInstances } from '../harness/programs/index.ts';
import { type Image, type Machine, MACHINES, type Profile } from '../machines/reduceron/isa/index.ts';
import { runInVerilator } from '../hdl/rtl/driver/index.ts';
import { runLargeInVerilator } from '../hdl/rtl/large/driver/index.ts';
import { comparable } from '../hdl/rtl/large/driver/lock-step.ts';
import type { Outcome } from '../machines/outcome.ts';
import { simulate } from '../machines/reduceron/simulator/index.ts';
import { isLong, vectors } from '../machines/reduceron/simulator/testing/vectors.ts';
import { compile } from '../machines/reduceron/testing/compile.ts';
import type { BuildCache } from '../hdl/rtl/verilator.ts';

/** Millions of cycles a second, on Wide. */
const GOALS: Readonly<Record<Profile, number>> = { ifl2007: 2, large: 1.5 };

interface Run {
  readonly name: string;
  readonly image: Image;
  readonly machine: Machine;
}

function programs(wanted: string, profile: Profile = 'ifl2007'): Omit<Run, 'machine'>[] {
  return corpusInstances()
    .filter(({ name, size }) => name.startsWith('reduceron/') && size === wanted)
    .map(({ name, main, defines, extensions }) => ({
      name,
      image: compile(main, { profile, defines, extensions }),
    }));
}

const on = (machines: readonly Machine[], subjects: readonly Omit<Run, 'machine'>[]): Run[] =>
  subjects.flatMap(({ name, image }) => machines.map((machine) => ({ name, image, machine })));

const SUITES: Readonly<Record<string, () => Run[]>> = {
  quick: () => on(MACHINES, programs('quick')),
  large: () => on(MACHINES, programs('quick', 'large')),
  paper: () => on(['wide'], programs('paper')),
  vectors: () => on(MACHINES, vectors.filter(isLong)),
};

function printRow(name: string, cells: readonly (string | number)[]): void {
  console.log(name.padEnd(20) + cells.map((cell) => `${cell}`.padStart(13)).join(''));
}

async function checkedRun(image: Image, machine: Machine, builds: BuildCache): Promise<Outcome> {
  const simulated = simulate(image, { machine });
  if ('templates' in image) {
    const outcome = await runLargeInVerilator(image, { machine }, builds);
    deepStrictEqual(comparable(outcome, outcome.metrics), comparable(simulated, simulated.metrics));
    return outcome;
  }
  const outcome = await runInVerilator(image, { machine }, builds);
  deepStrictEqual(outcome, { ...simulated, metrics: { ...simulated.metrics, seconds: outcome.metrics.seconds } });
  return outcome;
}

async function measure(runs: readonly Run[], builds: BuildCache): Promise<void> {
  printRow('', ['machine', 'reduction', 'collection', 'seconds', 'M cycles/s']);
  const totals = MACHINES.map((machine) => ({ machine, cycles: 0, seconds: 0 }));
  for (const { name, image, machine } of runs) {
    const { cycles, seconds } = (await checkedRun(image, machine, builds)).metrics;
    printRow(name, [machine, cycles.reduce, cycles.gc, seconds.run.toFixed(2), rate(cycles.total, seconds.run)]);
    const total = totals[MACHINES.indexOf(machine)]!;
    total.cycles += cycles.total;
    total.seconds += seconds.run;
  }
  for (const { machine, cycles, seconds } of totals.filter(({ cycles }) => cycles > 0)) {
    printRow('all', [machine, '', '', seconds.toFixed(2), rate(cycles, seconds)]);
  }
  printRow('goal', ['wide', '', '', '', GOALS[runs[0]!.image.profile].toFixed(2)]);
  console.log("\nEvery result and every count equals the simulator's.");
}

const rate = (cycles: number, seconds: number): string => (cycles / seconds / 1e6).toFixed(2);

const [suite = 'quick'] = process.argv.slice(2);
if (Object.hasOwn(SUITES, suite)) {
  const scratch = mkdtempSync(join(tmpdir(), 'thunkbench-bench-'));
  try {
    await measure(SUITES[suite]!(), await buildCache({ scratch }));
  } finally {
    rmSync(scratch, { recursive: true });
  }
} else {
  console.error(`there is no suite "${suite}"; choose from ${Object.keys(SUITES).join(', ')}`);
  process.exitCode = 2;
}
