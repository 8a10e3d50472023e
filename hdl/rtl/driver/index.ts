// The Verilog as something that runs images, as the simulator does. docs/hardware.md describes it.
import { memorySizes } from '../../../machines/reduceron/designs.ts';
import type { Ifl2007Image, Machine } from '../../../machines/reduceron/isa/index.ts';
import type { Outcome } from '../../../machines/outcome.ts';
import { type Hardware, LARGEST_HARDWARE, PAPER_HARDWARE, whyTooSmall, wordsUsed } from '../hardware.ts';
import { planRun, type RunOptions } from '../host.ts';
import { type BuildCache, verilate } from '../verilator.ts';
import { driverBuild, withDriver } from './driver.ts';
import { runInLockStep } from './lock-step.ts';
import { runToHalt } from './run.ts';

export interface VerilatorOptions extends RunOptions {
  readonly machine: Machine;
  /** Throws `Divergence` at the first step after which the hardware and the simulator differ. */
  readonly lockStep?: boolean;
  /** In lock-step, gets the simulator's line for each step. */
  readonly trace?: (line: string) => void;
  /** Called once the hardware is built. */
  readonly onStart?: () => void;
}

/** Builds the hardware in `cache`, unless it is there. Throws `DoesNotFit` or `Unavailable`. */
export async function runInVerilator(
  image: Ifl2007Image,
  options: VerilatorOptions,
  cache: BuildCache,
): Promise<Outcome> {
  const plan = planRun(image, hardwareFor(image, options), options);
  if ('status' in plan) return plan;
  const executable = await verilate(driverBuild(plan.hardware), cache);
  options.onStart?.();
  return withDriver(executable, (driver) =>
    options.lockStep ? runInLockStep(driver, plan, options.trace) : runToHalt(driver, plan),
  );
}

/** The paper's memories if they will do, so that two builds of a machine serve every run. */
function hardwareFor({ code }: Ifl2007Image, options: VerilatorOptions): Hardware {
  const { machine } = options;
  const used = wordsUsed(memorySizes(machine, code.length, options), code.length);
  return (whyTooSmall(PAPER_HARDWARE[machine], used) === undefined ? PAPER_HARDWARE : LARGEST_HARDWARE)[machine];
}
