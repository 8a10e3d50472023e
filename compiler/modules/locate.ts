// From a module's name to its file.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Target } from '../core/target.ts';
import type { SourceOptions } from './options.ts';

const LIBRARY = fileURLToPath(new URL('../library', import.meta.url));

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function libraryFolders(target: Target): string[] {
  return [join(LIBRARY, target.primitives), join(LIBRARY, 'common')];
}

export function findLibraryModule(name: string, target: Target): string | undefined {
  return libraryFolders(target)
    .map((folder) => `${join(folder, ...name.split('.'))}.hs`)
    .find(isFile);
}

export function libraryModuleNames(target: Target): string[] {
  const files = libraryFolders(target).flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }));
  return files
    .filter((file) => file.endsWith('.hs'))
    .map((file) => file.slice(0, -'.hs'.length).replace(/[\\/]/g, '.'))
    .sort();
}

/** The user's file for a module that `importer` imports, in a program whose first file is `root`. */
export function findUserModule(
  name: string,
  importer: string,
  root: string,
  options: SourceOptions,
): string | undefined {
  const isImporter = (file: string): boolean => resolve(file) === resolve(importer);
  const substitute = options.substitute?.[name];
  // A substitute can import the module that it stands in for.
  if (substitute !== undefined && !isImporter(substitute)) return substitute;

  // `Data/Tree.hs` importing `Graph` means the program's `Graph.hs`, so the program's folder comes first.
  const folders = [dirname(root), ...(options.searchPath ?? []), dirname(importer)];
  const stems = folders.flatMap((folder) => [join(folder, ...name.split('.')), join(folder, name)]);
  const files = stems.flatMap((stem) => [`${stem}.hs`, `${stem}.lhs`]);
  // A program in a file called `Numeric.hs` still imports the library's Numeric.
  const shadowsLibrary = (file: string): boolean =>
    isImporter(file) && findLibraryModule(name, options.target) !== undefined;
  return files.find((file) => isFile(file) && !shadowsLibrary(file));
}
