// One program under one variant, as the flags of `exec`, `compile` and `check` describe it.
import { USER_EXTENSIONS } from '../../compiler/syntax/extensions.ts';
import type { Job } from '../job/job.ts';
import { UsageError } from '../basics/errors.ts';
import { optimiseIn, whyNotAsImage } from '../factors/factors.ts';
import { hasProgramExtension, isImage, notAProgram } from '../programs/source-kinds.ts';
import { correction, quoted } from '../basics/wording.ts';
import { chooseMachine, forImage, whyNotOn } from '../factors/machines.ts';
import { existing, pair } from './arguments.ts';
import { machineOf, passesOf, type VariantFlags, variantOf } from './variant.ts';

export interface JobFlags extends VariantFlags {
  readonly module?: readonly string[];
  readonly include?: readonly string[];
  readonly define?: readonly string[];
  readonly extension?: readonly string[];
  readonly checkCore?: boolean;
}

/** `asImage` asks for code that can be saved as an image, unless the flags name a profile. */
export async function jobOf(
  main: string,
  flags: JobFlags,
  args: readonly string[] = [],
  asImage = false,
): Promise<Job> {
  const { module = [], include = [], define = [], extension = [] } = flags;
  if (!hasProgramExtension(existing(main, 'file'))) throw new UsageError(notAProgram(main));
  const named = await machineOf(flags);
  const asked = variantOf(flags, named);
  const variant = isImage(main) || (asImage && flags.profile === undefined) ? forImage(asked, named) : asked;
  const job: Job = {
    main,
    folder: process.cwd(),
    args,
    variant,
    machine: chooseMachine(named, variant),
    optimise: optimiseIn(variant),
    extensions: [...new Set([...(define.length > 0 ? ['CPP'] : []), ...extension.map(supported)])],
    defines: Object.fromEntries(define.map((text) => pair('--define', text, '1'))),
    searchPath: include.map((folder) => existing(folder, 'folder')),
    substitute: Object.fromEntries(
      module.map((text) => pair('--module', text)).map(([name, file]) => [name, existing(file, 'file')]),
    ),
    passes: passesOf(flags),
  };
  const problem = whyNotOn(named, variant, isImage(main)) ?? whyNotAsImage(job);
  if (problem !== undefined) throw new UsageError(problem);
  return job;
}

function supported(name: string): string {
  if (USER_EXTENSIONS.includes(name)) return name;
  throw new UsageError(`the extension ${quoted(name)} is not supported${correction(name, USER_EXTENSIONS)}`);
}
