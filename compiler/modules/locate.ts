// From the name of a module of the library to its file.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Target } from '../core/target.ts';

const LIBRARY = fileURLToPath(new URL('../library', import.meta.url));

export function isFile(path: string): boolean {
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
