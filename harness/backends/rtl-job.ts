// What the back ends that run the Verilog have in common, whether in Verilator or on a board.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Ifl2007Image, Machine } from '../../machines/reduceron/isa/index.ts';
import type { RunOptions } from '../../hdl/rtl/host.ts';
import type { Outcome } from '../../machines/outcome.ts';
import type { Context } from '../job/context.ts';
import type { Execution } from './backend.ts';
import type { Job } from '../job/job.ts';
import { Unavailable } from '../basics/errors.ts';
import { chosenSizes, executionOf, sim } from './sim.ts';
import { machines } from '../../machines/index.ts';
import { listed } from '../basics/wording.ts';
import { imageOf } from '../compile/image.ts';
import { builtInProfile } from '../compile/machine.ts';

export const HARDWARE_FACTORS = sim.factors;

/** Calls `context.onStart` once the hardware is ready. */
type Run = (image: Ifl2007Image, machine: Machine, options: RunOptions) => Promise<Outcome>;

const NO_BREAKDOWN = 'the hardware has no counters by function; the sim back end gives the breakdown';

export async function whyNotOnHardware({ machine, variant }: Job): Promise<string | undefined> {
  const subject = `the ${variant.backend} back end`;
  const { circuit } = builtInProfile(machine) ?? {};
  if (machine.builtIn === undefined) return `${subject} has no circuit for ${variant.machine}, which is a model`;
  if (circuit === undefined) {
    const { profiles } = machines.find(({ name }) => name === machine.builtIn)!;
    const built = Object.keys(profiles).filter((name) => profiles[name]!.circuit);
    return `${subject} is the paper's machine, and so runs only the profile ${listed(built, 'or')}, not ${machine.profile}`;
  }
  const lacking = circuit.lacks(machine.settings, {});
  return lacking && `${subject} has no circuit with ${lacking}; the sim back end has a model of it`;
}

export async function executeOnHardware(job: Job, context: Context, run: Run): Promise<Execution> {
  const { backend } = job.variant;
  const problem = await whyNotOnHardware(job);
  if (problem !== undefined) throw new Unavailable(problem);
  if (context.trace && !context.lockStep) {
    throw new Unavailable(`the ${backend} back end gives no trace; use --trace with --backend sim or --lock-step`);
  }
  const compiled = await imageOf(job, context);
  const outcome = await run(
    compiled.image as Ifl2007Image,
    builtInProfile(job.machine)!.circuit!.name as Machine,
    chosenSizes(job),
  );
  const execution: Execution = { ...executionOf(outcome, compiled, context), basis: 'circuit' };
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
