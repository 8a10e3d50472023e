// Calls the compiler for a job. The compiler is loaded only when the cache does not have the answer.
import type { Program } from '../../compiler/core/syntax.ts';
import { readText } from '../../compiler/source/text.ts';
import type { Read } from '../../results/record.ts';
import { type Job, pluginFiles } from '../job/job.ts';
import { isImage } from '../programs/source-kinds.ts';
import { ReadLog } from '../host/reads.ts';
import { type Account, Accountant } from './account.ts';
import { cachedImage, cacheImage } from './cache.ts';
import type { Inspection, TimedImage } from './image.ts';
import { compileOptions, imageKey, sourcesOf } from './sources.ts';
import { isMinimal } from '../../compiler/core/target.ts';
import type { ImageOptions } from '../../machines/compile.ts';
import { loaded } from '../../machines/machine.ts';
import { withProfile } from './machine.ts';
import { bundlePlugins, type Plugins } from './plugin.ts';

export async function compiledImage(job: Job, inspection: Inspection): Promise<TimedImage> {
  const plugins = await bundlePlugins(pluginFiles(job));
  const keyNow = (): string => imageKey(job, sourcesOf(job), plugins);
  const key = keyNow();
  const cached = inspection.afterPass || inspection.checkCore ? undefined : cachedImage(key, inspection);
  for (const read of cached?.reads ?? []) inspection.onRead?.(read);
  if (cached) return cached;

  const { compileImage } = await import('../../machines/compile.ts');
  const reads: Read[] = [];
  const onRead = (read: Read): void => {
    reads.push(read);
    inspection.onRead?.(read);
  };
  const made = await withProfile(job.machine, onRead, async (profile) => {
    const lowering = await loaded(profile.lowering);
    return compiling(job, plugins, { ...inspection, onRead }, (options) => {
      const started = performance.now();
      const image = compileImage(job.main, lowering, { ...options, settings: job.machine.settings });
      return { image, seconds: (performance.now() - started) / 1000 };
    });
  });
  const compiled = { ...made, reads };
  // A file that was saved meanwhile may or may not have been read in time.
  if (keyNow() === key) cacheImage(key, compiled, inspection);
  return compiled;
}

/** The program after every Core pass, as lowering would get it. */
export async function coreOf(
  job: Job,
  inspection: Inspection,
  guardRaises = false,
): Promise<{ program: Program; account: Account }> {
  const { toCore } = await import('../../compiler/index.ts');
  const plugins = await bundlePlugins(job.passes.map(({ file }) => file));
  return compiling(job, plugins, inspection, (options) => ({ program: toCore(job.main, { ...options, guardRaises }) }));
}

/** Why GHC could not be given this job, as it is written or otherwise. */
export async function whyNotForGhc({ main, machine: { target } }: Job): Promise<string | undefined> {
  if (isImage(main)) return 'GHC needs a source file, and this is an image';
  if (isMinimal(target)) return `only code for ${target.larger?.flag ?? 'a full target'} can go to GHC`;
  const { isFlite } = await import('../../compiler/index.ts');
  // F-lite is untyped, and its programs apply numbers to functions, which only the machine's swap rule allows.
  return isFlite(main, readText(main))
    ? 'F-lite relies on the rules of the machine, so it cannot go to GHC'
    : undefined;
}

/** The program of `coreOf`, as Haskell that keeps its effects in order under GHC. */
export async function haskellOf(job: Job, inspection: Inspection): Promise<{ text: string; account: Account }> {
  const { printHaskell } = await import('../../compiler/emit/haskell/index.ts');
  const { program, account } = await coreOf(job, inspection, true);
  return { text: printHaskell(program), account };
}

/** Adds to what `call` gives what the compiler said of its work. */
async function compiling<Made extends object>(
  job: Job,
  plugins: Plugins,
  { checkCore, afterPass, onRead }: Inspection,
  call: (options: ImageOptions) => Made,
): Promise<Made & { account: Account }> {
  const { withPasses } = await import('./passes.ts');
  const accountant = new Accountant();
  const log = new ReadLog('.', onRead);
  const made = await withPasses(job.passes, plugins, { log, onNote: accountant.onNote }, (passes) =>
    call({ ...compileOptions(job), passes, checkCore, afterPass, ...accountant.listeners }),
  );
  log.close();
  return { ...made, account: accountant.account() };
}
