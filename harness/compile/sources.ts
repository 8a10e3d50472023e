// What a job asks of the compiler, and the name of all that can change the compiler's answer.
import { basename, dirname, relative } from 'node:path';
import { compilerFingerprint } from '../../compiler/fingerprint.ts';
import { sourceFiles } from '../../compiler/modules/source-files.ts';
import type { CompileOptions } from '../../compiler/options.ts';
import { readText, UnreadableText } from '../../compiler/source/text.ts';
import { PROFILES } from '../../hdl/isa/variants.ts';
import type { Job } from '../backends/backend.ts';
import { chunksOf, hashOf, sha256 } from '../hash.ts';
import { isImage } from '../programs/source-kinds.ts';

export function compileOptions({ variant, searchPath, substitute, extensions, defines }: Job): CompileOptions {
  const { profile = PROFILES[0], supercompile, lift, code: codeWords } = variant;
  return { profile, supercompile, lift, codeWords, searchPath, substitute, extensions, defines } as CompileOptions;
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
  return { files, hash: hashOf(files.map((file, index) => [nameOf(file), contents[index]])) };
}

function contentOf(file: string): string {
  try {
    return isImage(file) ? sha256(chunksOf(file)) : readText(file);
  } catch (error) {
    if (error instanceof UnreadableText) return error.reason;
    return (error as NodeJS.ErrnoException).code ?? 'unreadable';
  }
}

/** `passes` are the hashes of the job's plug-ins. */
export function imageKey(job: Job, sources: Sources, passes: readonly string[]): string {
  if (isImage(job.main)) return sources.hash;
  const { searchPath, substitute, ...options } = compileOptions(job);
  const standIns = Object.entries(job.substitute).filter(([, file]) => sources.files.includes(file));
  const roles = Object.fromEntries(standIns.map(([module, file]) => [module, sources.files.indexOf(file)]));
  return hashOf({ compiler: compilerFingerprint(), sources: sources.hash, roles, options, passes });
}
