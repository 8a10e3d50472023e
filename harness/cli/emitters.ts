import type { Job } from '../backends/backend.ts';
import type { Inspection } from '../compile/image.ts';
import { UsageError } from '../errors.ts';
import { isImage } from '../programs/source-kinds.ts';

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
    const { imageOf } = await import('../compile/image.ts');
    const { disassemble } = await import('../../hdl/isa/index.ts');
    return disassemble((await imageOf(job, inspection)).image);
  },

  async red(job, inspection) {
    const { imageOf } = await import('../compile/image.ts');
    const { writeRed } = await import('../../hdl/isa/index.ts');
    const { image } = await imageOf(job, inspection);
    if (image.profile !== 'ifl2007') throw new UsageError('a .red file holds only code for --profile ifl2007');
    return writeRed(image);
  },
} satisfies Record<string, Emitter>;
