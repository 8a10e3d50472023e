// Paths as people write them in their files.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { closest, quoted } from '../basics/wording.ts';

export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Understands `~/`, and the backslashes of Windows on any system. */
export function resolveWritten(directory: string, written: string): string {
  const path = resolve(directory, written.replace(/^~(?=$|[\\/])/, homedir));
  return written.includes('\\') && !existsSync(path) ? resolveWritten(directory, written.replaceAll('\\', '/')) : path;
}

/** The way to write `path` in a file in `directory`. */
export function writtenFrom(directory: string, path: string): string {
  const written = relative(directory, path).replaceAll(sep, '/');
  return /^\.\.(\/|$)/.test(written) ? written : `./${written}`;
}

export const IN_PACKAGE = 'thunkbench:';
const SHIPPED = [join(PACKAGE_ROOT, 'programs'), join(PACKAGE_ROOT, 'harness')];

export function isShipped(path: string): boolean {
  return SHIPPED.some((folder) => !relative(folder, path).startsWith('..'));
}

/** A name for `path` that stays the same when the package is moved, or the user's project in `directory` is. */
export function portableName(path: string, directory: string): string {
  return isShipped(path) ? IN_PACKAGE + writtenFrom(PACKAGE_ROOT, path).slice(2) : writtenFrom(directory, path);
}

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

/** The file itself, or every file under the folder, in order. */
export function filesAt(path: string): string[] {
  if (kindOf(path) !== 'folder') return kindOf(path) === 'file' ? [path] : [];
  return readdirSync(path, { withFileTypes: true })
    .map((entry) => ({ entry, inner: join(path, entry.name) }))
    .flatMap(({ entry, inner }) => (entry.isSymbolicLink() && kindOf(inner) === 'folder' ? [] : filesAt(inner)))
    .sort();
}

/** The message for a path that is not what is wanted, with the nearest one that is there. */
export function missing(what: string, written: string, directory: string): string {
  const path = resolveWritten(directory, written);
  if (kindOf(path) !== undefined) return `${quoted(written)} is a ${kindOf(path)}, not a ${what}`;
  const likely = nearestExisting(path);
  const shown = likely && (resolve(written) === written ? likely : writtenFrom(directory, likely));
  return `there is no ${what} ${quoted(written)}${shown ? `; did you mean ${quoted(shown)}?` : ''}`;
}

function nearestExisting(path: string): string | undefined {
  if (existsSync(path)) return path;
  const parent = dirname(path) === path ? undefined : nearestExisting(dirname(path));
  if (parent === undefined || kindOf(parent) !== 'folder') return undefined;
  const names = readdirSync(parent).filter((name) => existsSync(join(parent, name)));
  const name = closest(basename(path), names);
  return name && join(parent, name);
}

/** Changes when the file is saved. */
export function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.size} ${stats?.mtimeMs}`;
}
