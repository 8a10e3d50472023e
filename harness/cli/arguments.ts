// Arguments that name a path, or that hold a name and a value.
import { UsageError } from '../basics/errors.ts';
import { quoted } from '../basics/wording.ts';
import { kindOf, missing } from '../host/paths.ts';

export function existing(path: string, kind: 'file' | 'folder'): string {
  if (kindOf(path) !== kind) throw new UsageError(missing(kind, path, '.'));
  return path;
}

/** `otherwise` is the value of a name that stands alone. */
export function pair(flag: string, text: string, otherwise?: string, names = /[\w.']+/): [string, string] {
  const [, name, value = otherwise] = new RegExp(`^(${names.source})(?:=(.*))?$`, 's').exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new UsageError(`${flag} needs NAME=..., but got ${quoted(text)}`);
  return [name, value];
}
