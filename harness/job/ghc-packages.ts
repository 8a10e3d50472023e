// A job's Cabal packages, built with GHC into a package database of their own.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Component, executableIn } from '../../compiler/modules/options.ts';
import { flagsFor } from '../../compiler/syntax/extensions.ts';
import type { Job } from './job.ts';

/** Runs a command in a folder, and throws if it fails. */
type Run = (words: readonly string[], directory: string) => Promise<unknown>;

/**
 * Builds the modules of each library that are among `used`, the files that the program is made of, since the others may
 * need what is not installed. `ghc` is the command with its flags. Gives the arguments that the program's own build needs.
 */
export async function buildPackages(
  { packages }: Pick<Job, 'packages'>,
  used: readonly string[],
  ghc: readonly string[],
  work: string,
  run: Run,
): Promise<string[]> {
  if (packages.length === 0) return [];
  const database = join(work, 'packages');
  await run([`${ghc[0]}-pkg`, 'init', database], work);
  const libraries = packages.filter(({ kind }) => kind === 'library');
  const unitOf = (name: string): string => `own${libraries.findIndex((one) => one.name === name)}`;
  const isOwn = (name: string): boolean => libraries.some((one) => one.name === name);
  // To name a package hides any other of its name, so the user's wins over GHC's.
  const using = (names: readonly string[]): string[] => [
    ...['-package-db', database],
    ...names.filter(isOwn).flatMap((name) => ['-package-id', unitOf(name)]),
  ];
  const objects: string[] = [];

  for (const library of libraries) {
    const unit = unitOf(library.name);
    const output = join(work, unit);
    const modules = modulesUsed(library, used);
    const flags = ['-i', ...flagsOf(library, output), ...using(library.dependencies)];
    if (modules.length > 0)
      await run(
        [...ghc, '--make', '-this-unit-id', unit, '-outputdir', output, ...flags, ...modules],
        dirname(library.file),
      );
    const built = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.o'));
    objects.push(...built.map((file) => join(output, file)));
    const fields = {
      name: library.name.replace(':', '-'),
      version: library.version,
      id: unit,
      key: unit,
      'exposed-modules': modules.filter((name) => library.exposed.includes(name)).join(' '),
      'hidden-modules': modules.filter((name) => !library.exposed.includes(name)).join(' '),
      'import-dirs': JSON.stringify(output),
    };
    writeFileSync(
      join(database, `${unit}.conf`),
      Object.entries(fields)
        .map((field) => `${field.join(': ')}\n`)
        .join(''),
    );
    await run([`${ghc[0]}-pkg`, 'recache', '--package-db', database], work);
  }
  const executable = executableIn(packages);
  const visible = executable?.dependencies ?? libraries.map(({ name }) => name);
  return [...(executable ? flagsOf(executable, join(work, 'own')) : []), ...using(visible), ...objects];
}

function modulesUsed(
  { file, sourceFolders, exposed, hidden, generated }: Component,
  used: readonly string[],
): string[] {
  const stems = new Set(used.map((one) => one.replace(/\.l?hs$/, '')));
  const isUsed = (name: string): boolean =>
    name in generated || sourceFolders.some((folder) => stems.has(resolve(dirname(file), folder, ...name.split('.'))));
  return [...new Set([...exposed, ...hidden])].filter(isUsed);
}

/** Writes its generated modules under `output`. */
function flagsOf(component: Component, output: string): string[] {
  const { file, sourceFolders, includeFolders, extensions, defines, generated } = component;
  const written = join(output, 'generated');
  mkdirSync(written, { recursive: true });
  for (const [name, text] of Object.entries(generated)) writeFileSync(join(written, `${name}.hs`), text);
  const path = (folder: string): string => resolve(dirname(file), folder);
  return [
    ...[...sourceFolders.map(path), written].map((folder) => `-i${folder}`),
    ...[...includeFolders, '.'].map((folder) => `-I${path(folder)}`),
    ...extensions.flatMap(flagsFor),
    ...Object.entries(defines).map(([name, text]) => `-optP-D${name}=${text}`),
  ];
}
