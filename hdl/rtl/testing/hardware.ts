// Holds the Verilog to the simulator, for the tests.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { buildCache } from '../../../harness/backends/rtl-job.ts';
import type { Ifl2007Image, Machine } from '../../../machines/reduceron/isa/index.ts';
import { type Outcome, simulate } from '../../../machines/reduceron/simulator/index.ts';
import { driverBuild } from '../driver/driver.ts';
import { runInVerilator, type VerilatorOptions } from '../driver/index.ts';
import { type Hardware, PAPER_HARDWARE } from '../hardware.ts';
import { type Plan, planRun, type RunOptions } from '../host.ts';
import { type Build, verilate } from '../verilator.ts';

export const builds = await buildCache({ scratch: tmpdir() });

export const executableOf = (hardware: Hardware) => verilate(driverBuild(hardware), builds);

export const planOf = (image: Ifl2007Image, hardware: Hardware, options: RunOptions = {}) =>
  planRun(image, hardware, options) as Plan;

/** Everything but the time, and how much is live beyond a full scratch memory, which hardware cannot know. */
export function expectAsSimulated(outcome: Outcome, image: Ifl2007Image, options: RunOptions & { machine: Machine }) {
  const simulated = simulate(image, options);
  const failure = simulated.status === 'failure' && {
    kind: simulated.failure.kind,
    message: simulated.failure.message.replace(
      /\d+( words are live, and the collector.* holds (\d+))/,
      'more than $2$1',
    ),
  };
  const metrics = { ...simulated.metrics, seconds: outcome.metrics.seconds };
  expect(outcome).toEqual({ ...simulated, ...(failure && { failure }), metrics });
  return outcome;
}

export async function onBoth(image: Ifl2007Image, options: VerilatorOptions) {
  return expectAsSimulated(await runInVerilator(image, options, builds), image, options);
}

/** Builds the paper's machine with `right` changed to `wrong` in one file. */
export const sabotaged = (machine: Machine, file: string, right: string, wrong: string) =>
  sabotagedBuild(driverBuild(PAPER_HARDWARE[machine]), file, right, wrong);

export async function sabotagedBuild(build: Build, file: string, right: string, wrong: string) {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench sabotage '));
  try {
    for (const source of build.sources) copyFileSync(source, join(folder, basename(source)));
    const text = readFileSync(join(folder, file), 'utf8');
    expect(text).toContain(right);
    writeFileSync(join(folder, file), text.replace(right, wrong));
    return await verilate({ ...build, sources: build.sources.map((source) => join(folder, basename(source))) }, builds);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
