// One program under one variant, as the flags of `exec`, `compile` and `check` describe it.
import { USER_EXTENSIONS } from '../../compiler/syntax/extensions.ts';
import type { Job } from '../job/job.ts';
import { UsageError } from '../basics/errors.ts';
import { optimiseIn, whyNotAsImage } from '../factors/factors.ts';
import { hasProgramExtension, isImage, notAProgram } from '../programs/source-kinds.ts';
import { correction, listed, quoted } from '../basics/wording.ts';
import { chooseMachine, forImage, whyNotOn } from '../factors/machines.ts';
import { existing, pair } from './arguments.ts';
import { machineOf, passesOf, type VariantFlags, variantOf } from './variant.ts';
import { kindOf } from '../host/paths.ts';
import type { Instance } from '../programs/benchmark.ts';

export interface JobFlags extends VariantFlags {
  readonly module?: readonly string[];
  readonly include?: readonly string[];
  readonly package?: readonly string[];
  readonly flags?: readonly string[];
  readonly size?: string;
  readonly define?: readonly string[];
  readonly extension?: readonly string[];
  readonly checkCore?: boolean;
}

/** `asImage` asks for code that can be saved as an image, unless the flags name a profile. */
export async function jobOf(
  path: string,
  flags: JobFlags,
  args: readonly string[] = [],
  asImage = false,
): Promise<Job> {
  const { module = [], include = [], define = [], extension = [] } = flags;
  const instance = await instanceNamed(path, flags);
  const { main, packages } = await sourcesNamed(instance?.main ?? path, flags);
  const named = await machineOf(flags);
  const asked = variantOf(flags, named);
  const variant = isImage(main) || (asImage && flags.profile === undefined) ? forImage(asked, named) : asked;
  const job: Job = {
    main,
    folder: instance?.folder ?? process.cwd(),
    args: args.length > 0 ? args : (instance?.args ?? []),
    variant,
    machine: chooseMachine(named, variant),
    optimise: optimiseIn(variant),
    extensions: [
      ...new Set([...(instance?.extensions ?? []), ...(define.length > 0 ? ['CPP'] : []), ...extension.map(supported)]),
    ],
    defines: { ...instance?.defines, ...Object.fromEntries(define.map((text) => pair('--define', text, '1'))) },
    searchPath: [...include.map((folder) => existing(folder, 'folder')), ...(instance?.searchPath ?? [])],
    packages,
    substitute: Object.fromEntries(
      module.map((text) => pair('--module', text)).map(([name, file]) => [name, existing(file, 'file')]),
    ),
    passes: passesOf(flags),
  };
  const problem = whyNotOn(named, variant, isImage(main)) ?? whyNotAsImage(job);
  if (problem !== undefined) throw new UsageError(problem);
  return job;
}

/** A file or a folder hides a program of the corpus that has its name. */
export async function instanceNamed(path: string, { size }: JobFlags): Promise<Instance | undefined> {
  const isName = kindOf(path) === undefined && !hasProgramExtension(path);
  const instance = isName ? (await import('./corpus-program.ts')).corpusProgram(path, size) : undefined;
  if (size !== undefined && instance === undefined)
    throw new UsageError(
      `--size is for a program of the corpus, such as reduceron/queens, and ${quoted(path)} is not one`,
    );
  return instance;
}

/** `path` is a program's main file, or a Cabal package with an executable. */
async function sourcesNamed(
  path: string,
  { package: folders = [], flags = [] }: JobFlags,
): Promise<Pick<Job, 'main' | 'packages'>> {
  const isMain = hasProgramExtension(path) && kindOf(path) !== 'folder';
  if (isMain && folders.length + flags.length === 0) return { main: existing(path, 'file'), packages: [] };
  const { executablesAt } = await import('../programs/cabal/executables.ts');
  const { planPackages } = await import('../programs/cabal/plan.ts');
  const executables = isMain ? [] : executablesAt(path);
  if (executables.length > 1) {
    const choices = executables.map(({ name }) => `${path.replace(/\/$/, '')}:${name}`);
    throw new UsageError(`${path} has several executables; name one: ${listed(choices, 'or')}`);
  }
  if (!isMain && executables.length === 0) {
    if (kindOf(path) === 'folder' || path.endsWith('.cabal'))
      throw new UsageError(
        `${path} is not a program: expected a source file, or a folder whose .cabal file has an executable`,
      );
    throw new UsageError(notAProgram(existing(path, 'file')));
  }
  const packages = folders.map((one) => existing(one, kindOf(one) === 'file' ? 'file' : 'folder'));
  const plan = planPackages({ packages, flags, executable: executables[0] });
  return { main: plan.main ?? existing(path, 'file'), packages: plan.packages };
}

function supported(name: string): string {
  if (USER_EXTENSIONS.includes(name)) return name;
  throw new UsageError(`the extension ${quoted(name)} is not supported${correction(name, USER_EXTENSIONS)}`);
}
