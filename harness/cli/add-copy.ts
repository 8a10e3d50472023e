// The copy that `add` makes of a program: its modules, its packages, and the files that it read.
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Read } from '../../results/record.ts';
import { UsageError } from '../basics/errors.ts';
import { sourcesOf } from '../compile/sources.ts';
import { kindOf } from '../host/paths.ts';
import { foundFile } from '../host/reads.ts';
import type { Job } from '../job/job.ts';
import { executableIn } from '../../compiler/modules/options.ts';

/** By paths in the copy's folder. */
export interface Copy {
  readonly main: string;
  readonly packages: readonly string[];
  /** Those that it read. */
  readonly files: readonly string[];
}

/** Only the parts of a package that the program uses are copied. */
export function copyProgram(job: Job, reads: readonly Read[], draft: string): Copy {
  const placeOf = (cabal: string): string => `packages/${basename(cabal, '.cabal')}`;
  const cabals = [...new Set(job.packages.map(({ file }) => file))];
  const executable = executableIn(job.packages);
  const data = reads.filter((read) => foundFile(read) && isAbsolute(read.name)).map(({ name }) => name);
  const sources = sourcesOf(job).files;
  for (const file of [...sources, ...data]) {
    const owners = cabals.filter((cabal) => isWithin(dirname(cabal), file));
    for (const cabal of owners) copy(file, join(draft, placeOf(cabal)), relative(dirname(cabal), file));
    const isOwn = !executable && isWithin(dirname(job.main), file) && !cabals.includes(file);
    if (sources.includes(file) && (isOwn || owners.length === 0)) copy(file, draft, within(dirname(job.main), file));
  }
  return {
    main: executable ? `${placeOf(executable.file)}:${executable.name}` : basename(job.main),
    packages: cabals.filter((cabal) => cabal !== executable?.file).map(placeOf),
    files: copyReads(job, reads, draft),
  };
}

/** Copies all that it read or needed by a relative path. Gives the files that it read. */
function copyReads(job: Job, reads: readonly Read[], draft: string): string[] {
  const nearby = reads.filter(({ name }) => !isAbsolute(name));
  for (const { name } of nearby.filter(({ found }) => found === 'folder'))
    mkdirSync(join(draft, within('.', name)), { recursive: true });
  // A run that was cut short may not have got as far as a file that an argument names.
  const named = job.args
    .filter((word) => !isAbsolute(word) && kindOf(word) === 'file')
    .map((word) => within('.', word));
  const read = nearby.filter(foundFile).map(({ name }) => within('.', name));
  for (const path of new Set([...named, ...read])) copy(path, draft, path);
  return [...new Set(read)].filter((path) => !named.includes(path));
}

function isWithin(folder: string, file: string): boolean {
  return !relative(folder, file).startsWith('..');
}

function within(folder: string, file: string): string {
  if (!isWithin(folder, file))
    throw new UsageError(`${file} is outside ${resolve(folder)}, so the copy could not find it; move it there`);
  return relative(folder, file);
}

export function copy(file: string, folder: string, path: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  copyFileSync(file, join(folder, path));
}
