// What the back ends that run the Verilog have in common, whether in Verilator or on a board.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Ifl2007Image, Machine } from '../../hdl/isa/index.ts';
import type { RunOptions } from '../../hdl/rtl/host.ts';
import type { Outcome } from '../../hdl/simulator/index.ts';
import { type Context, type Execution, type Job, Unavailable } from './backend.ts';
import { chosenSizes, executionOf, sim } from './sim.ts';

/** For `Backend.profile`. */
export const HARDWARE_PROFILE = 'ifl2007';
export const HARDWARE_FACTORS = sim.factors;

/** Calls `context.onStart` once the hardware is ready. */
type Run = (image: Ifl2007Image, machine: Machine, options: RunOptions) => Promise<Outcome>;

const NO_BREAKDOWN = 'the hardware has no counters by function; the sim back end gives the breakdown';

export async function whyNotOnHardware({ main, variant: { backend, profile } }: Job): Promise<string | undefined> {
  const { isImage } = await import('../programs/source-kinds.ts');
  if (profile === HARDWARE_PROFILE || isImage(main)) return undefined;
  return `the ${backend} back end is the paper's machine, and so runs only the profile ${HARDWARE_PROFILE}, not ${profile}`;
}

export async function executeOnHardware(job: Job, context: Context, run: Run): Promise<Execution> {
  const { backend, machine } = job.variant;
  const problem = await whyNotOnHardware(job);
  if (problem !== undefined) throw new Unavailable(problem);
  if (context.trace && !context.lockStep) {
    throw new Unavailable(`the ${backend} back end gives no trace; use --trace with --backend sim or --lock-step`);
  }
  const { imageOf } = await import('../compile/image.ts');
  const compiled = await imageOf(job, context);
  const outcome = await run(compiled.image as Ifl2007Image, machine as Machine, chosenSizes(job));
  const execution = executionOf(outcome, compiled, context);
  return job.breakdown ? { ...execution, notes: [...(execution.notes ?? []), NO_BREAKDOWN] } : execution;
}

/** Where builds of the hardware are kept. Without a cache that can be written they last only as long as `scratch`. */
export async function buildFolder({ scratch }: Pick<Context, 'scratch'>): Promise<string> {
  const { cacheDirectory } = await import('../../compiler/cache-directory.js');
  const folder = join(cacheDirectory(), 'rtl');
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return scratch;
  }
}
