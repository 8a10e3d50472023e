// What a job asks of the compiler, and the name of all that can change the compiler's answer.
import { basename, dirname, relative } from 'node:path';
import { sourceFiles } from '../../compiler/modules/source-files.ts';
import { readText, UnreadableText } from '../../compiler/source/text.ts';
import { compilerFingerprint } from '../../machines/index.ts';
import type { Job } from '../job/job.ts';
import { chunksOf, hashOf, sha256 } from '../basics/hash.ts';
import { isImage } from '../programs/source-kinds.ts';
import { optimises, PLACES } from '../../compiler/options.ts';
import { fingerprint } from '../../compiler/fingerprint.ts';
import type { ImageOptions } from '../../machines/compile.ts';
import type { Plugins } from './plugin.ts';

export function compileOptions(job: Job): ImageOptions {
  const { variant, machine, searchPath, substitute, extensions, defines, packages } = job;
  const chosen = { supercompile: variant.supercompile, lift: variant.lift, codeWords: variant.code } as ImageOptions;
  const optimise = optimises({ ...chosen, optimise: job.optimise });
  return { ...chosen, optimise, target: machine.target, searchPath, substitute, extensions, defines, packages };
}

export interface Sources {
  /** The user's files that the program is made of. */
  readonly files: readonly string[];
  /** Of their names and text. Neither where the program is nor their encoding counts. */
  readonly hash: string;
}

export function sourcesOf(job: Job): Sources {
  const files = isImage(job.main)
    ? [job.main]
    : [...new Set([job.main, ...sourceFiles(job.main, compileOptions(job))])];
  const contents = files.map(contentOf);
  const namesItsFiles = [...contents, ...Object.values(job.defines)].some((text) => text.includes('__FILE__'));
  const nameOf = (file: string): string => (namesItsFiles ? relative(dirname(job.main), file) : basename(file));
  const imports = (name: string): boolean =>
    contents.some((text, index) => !files[index]!.endsWith('.cabal') && text.includes(name));
  const packages = job.packages.map(({ file, generated, ...component }) => ({
    ...component,
    // Which files are its own follows from where they are in it.
    places: files.map((one) => relative(dirname(file), one)).map((path) => !path.startsWith('..') && path),
    generated: Object.entries(generated).filter(([name]) => imports(name)),
  }));
  return { files, hash: hashOf([files.map((file, index) => [nameOf(file), contents[index]]), packages]) };
}

function contentOf(file: string): string {
  try {
    return isImage(file) ? sha256(chunksOf(file)) : readText(file);
  } catch (error) {
    if (error instanceof UnreadableText) return error.reason;
    return (error as NodeJS.ErrnoException).code ?? 'unreadable';
  }
}

export function imageKey(job: Job, sources: Sources, plugins: Plugins): string {
  if (isImage(job.main)) return sources.hash;
  const { searchPath, substitute, packages, ...options } = compileOptions(job);
  const standIns = Object.entries(job.substitute).filter(([, file]) => sources.files.includes(file));
  const roles = Object.fromEntries(standIns.map(([module, file]) => [module, sources.files.indexOf(file)]));
  const passes = job.passes.map(({ file, at = PLACES[0], options = {} }) => [plugins.get(file)!.hash, at, options]);
  const { images, file } = job.machine;
  // A user's machine may call on any part of ours.
  const lowering = [images, file && [plugins.get(file)!.hash, fingerprint(['machines'])]];
  return hashOf({ compiler: compilerFingerprint(), sources: sources.hash, roles, options, passes, lowering });
}
