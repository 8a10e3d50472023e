// What the back ends that run the Verilog have in common, whether in Verilator or on a board.
import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Image, Machine, Profile } from '../../machines/reduceron/isa/index.ts';
import type { SimulateOptions } from '../../machines/options.ts';
import type { Outcome } from '../../machines/outcome.ts';
import type { Context } from '../job/context.ts';
import type { Execution } from './backend.ts';
import type { Job } from '../job/job.ts';
import { Unavailable } from '../basics/errors.ts';
import { chosenSizes, executionOf, sim, worldOf } from './sim.ts';
import { imageOf } from '../compile/image.ts';
import { builtInProfile } from '../compile/machine.ts';
import type { BuildCache } from '../../hdl/rtl/verilator.ts';

export const HARDWARE_FACTORS = sim.factors;

/** Calls `context.onStart` once the hardware is ready. */
type Run<Of extends Image> = (image: Of, machine: Machine, options: SimulateOptions) => Promise<Outcome>;

/** How a back end runs the images of each profile that it has hardware for. */
export type Runs = { readonly [Name in Profile]?: Run<Extract<Image, { profile: Name }>> };

const NO_BREAKDOWN = 'the hardware has no counters by function; the sim back end gives the breakdown';

export async function whyNotOnHardware({ machine, variant }: Job): Promise<string | undefined> {
  const subject = `the ${variant.backend} back end`;
  const { circuit } = builtInProfile(machine) ?? {};
  if (circuit === undefined) return `${subject} has no circuit for ${variant.machine}, which is a model`;
  const lacking = circuit.lacks(machine.settings, {});
  return lacking && `${subject} has no circuit with ${lacking}; the sim back end has a model of it`;
}

export async function executeOnHardware(job: Job, context: Context, runs: Runs): Promise<Execution> {
  const { backend } = job.variant;
  const problem = await whyNotOnHardware(job);
  if (problem !== undefined) throw new Unavailable(problem);
  if (context.trace && !context.lockStep) {
    throw new Unavailable(`the ${backend} back end gives no trace; use --trace with --backend sim or --lock-step`);
  }
  const compiled = await imageOf(job, context).catch((error: Error) => {
    throw withAdvice(error, job);
  });
  const image = compiled.image as Image;
  const run = runs[image.profile] as Run<Image> | undefined;
  if (!run) throw new Unavailable(`the ${backend} back end has no hardware for the profile ${image.profile}`);
  const machine = builtInProfile(job.machine)!.circuit!.name as Machine;
  const outcome = await run(image, machine, { ...chosenSizes(job), ...worldOf(job, context) });
  const execution: Execution = { ...executionOf(outcome, compiled, context), basis: 'circuit' };
  return job.breakdown ? { ...execution, notes: [...(execution.notes ?? []), NO_BREAKDOWN] } : execution;
}

/** These back ends make the paper's profile the default, which a user of the simulator does not expect. */
function withAdvice(error: Error, { machine, variant }: Job): Error {
  const { larger } = builtInProfile(machine)!.target;
  if (larger && error.name === 'DoesNotFit') {
    error.message += `. To run it on ${variant.backend}, add \`profile: large\` to the experiment, or ${larger.flag} to the command`;
  }
  return error;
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

export async function buildCache(context: Pick<Context, 'scratch'>): Promise<BuildCache> {
  const [folder, { madeOnce }] = await Promise.all([buildFolder(context), import('../host/made-once.ts')]);
  return (name, make) => madeOnce(join(folder, name), make);
}
