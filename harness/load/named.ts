import { sameLevel } from '../../results/selector.ts';
import { quoted } from '../basics/wording.ts';
import { kindOf, missing, resolveWritten } from '../host/paths.ts';
import type { Site } from '../yaml/file.ts';

/**
 * Reads the things that an experiment names.
 * Values are matched whatever their case, so names that differ only in it cannot both be used.
 */
export function named<T, U>(
  entries: Readonly<Record<string, T>> = {},
  site: Site,
  taken: readonly string[],
  read: (value: T, site: Site, earlier: ReadonlyMap<string, U>) => U,
): Map<string, U> {
  const result = new Map<string, U>();
  for (const [name, value] of Object.entries(entries)) {
    const clash = [...taken, ...result.keys()].find((other) => sameLevel(other, name));
    if (clash === undefined) result.set(name, read(value, site.at(name), result));
    else site.at(name).reportKey(`the name ${quoted(clash)} is taken; choose another`);
  }
  return result;
}

export function fileAt(written: string, directory: string, site: Site): string {
  const path = resolveWritten(directory, written);
  if (kindOf(path) !== 'file') site.report(missing('file', written, directory));
  return path;
}
