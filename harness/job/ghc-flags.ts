// A job's sources, as GHC is told of them.
import { basename, dirname, relative, resolve } from 'node:path';
import type { Job } from './job.ts';
import { flagsFor } from '../../compiler/syntax/extensions.ts';

/** A program's extensions, macros and folders of imports, as GHC takes them. `spell` gives the way to a folder. */
export function ghcFlags(
  { main, extensions, defines, searchPath }: Pick<Job, 'main' | 'extensions' | 'defines' | 'searchPath'>,
  spell: (folder: string) => string = resolve,
): string[] {
  return [
    ...extensions.flatMap(flagsFor),
    ...Object.entries(defines).map(([name, text]) => `-D${name}=${text}`),
    ...[dirname(main), ...searchPath].map((folder) => `-i${spell(folder)}`),
  ];
}

/** For a GHC that is started in the main file's folder, where its `__FILE__` is the same as ours. */
export function ghcSources(job: Parameters<typeof ghcFlags>[0]): string[] {
  const flags = ghcFlags(job, (folder) => relative(dirname(job.main), folder) || '.');
  return [...flags, basename(job.main).replace(/^-/, './-')];
}
