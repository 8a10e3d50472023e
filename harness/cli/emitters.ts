import type { Job } from '../job/job.ts';
import { imageOf, type Inspection } from '../compile/image.ts';
import { UsageError } from '../basics/errors.ts';
import { isImage } from '../programs/source-kinds.ts';
import { inspect } from 'node:util';
import { loaded } from '../../machines/machine.ts';
import { withProfile } from '../compile/machine.ts';
import { builtInMachines } from '../factors/machines.ts';
import { profileOfImages } from '../factors/profiles.ts';

type Emitter = (job: Job, inspection: Inspection) => Promise<string | Uint8Array>;

/** The values of `compile --emit`. */
export const emitters = {
  async core(job, inspection) {
    if (isImage(job.main)) throw new UsageError(`${job.main} is an image, which has no Core; try --emit bytecode`);
    const { coreOf } = await import('../compile/compile.ts');
    const { printProgram } = await import('../../compiler/emit/core.ts');
    return printProgram((await coreOf(job, inspection)).program);
  },

  async haskell(job, inspection) {
    const { haskellOf, whyNotForGhc } = await import('../compile/compile.ts');
    const problem = await whyNotForGhc(job);
    if (problem !== undefined) throw new UsageError(`${job.main}: ${problem}`);
    return (await haskellOf(job, inspection)).text;
  },

  async bytecode(job, inspection) {
    const { image } = await imageOf(job, inspection);
    return withProfile(job.machine, undefined, async (profile) => {
      const lowering = await loaded(profile.lowering);
      return lowering.disassemble?.(image) ?? `${inspect(image, { depth: null, maxArrayLength: null })}\n`;
    });
  },

  async red(job, inspection) {
    const format = await withProfile(job.machine, undefined, async ({ format }) => format && loaded(format));
    if (format === undefined) {
      const machine = builtInMachines.get(job.machine.builtIn ?? '')?.machine;
      const profile = machine && profileOfImages(machine);
      throw new UsageError(
        profile
          ? `a .red file holds only code for --profile ${profile}`
          : "this machine's code cannot be saved as a .red file",
      );
    }
    return format.write((await imageOf(job, inspection)).image);
  },
} satisfies Record<string, Emitter>;
