// The experiments that come with the package. Each is an ordinary file in harness/experiments.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PACKAGE_ROOT } from '../host/paths.ts';

const FOLDER = join(PACKAGE_ROOT, 'harness', 'experiments');
const EXTENSION = '.yaml';

/** The paper that the machine comes from leads; the rest are in alphabetical order. */
const FIRST = 'reduceron';

export function builtInNames(): string[] {
  const names = readdirSync(FOLDER)
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => basename(file, EXTENSION));
  return [FIRST, ...names.filter((name) => name !== FIRST).sort()];
}

export function builtInFile(name: string): string {
  return join(FOLDER, name + EXTENSION);
}
