// The programs of a Cabal package. `FOLDER` stands for all of them, and `FOLDER:NAME` for one.
import { dirname, resolve } from 'node:path';
import { UsageError } from '../../basics/errors.ts';
import { correction, quoted, shownPath } from '../../basics/wording.ts';
import { kindOf } from '../../host/paths.ts';
import { listIn, sourceFoldersIn } from './component.ts';
import type { Flags } from './conditions.ts';
import type { Entry } from './fields.ts';
import { cabalFilesIn, nameOfSection, type Package, readPackage, sectionsNamed, settle } from './package.ts';

export interface Executable {
  /** The `.cabal` file. */
  readonly file: string;
  readonly name: string;
}

/** The two parts of `FOLDER:NAME`. A path that exists is all folder. */
export function splitPath(path: string): { place: string; wanted?: string } {
  const [, place = path, wanted] = (kindOf(path) === undefined && /^(.+):([^:/\\]+)$/.exec(path)) || [];
  return { place, wanted };
}

/** None if the path is no package. Throws what `readPackage` does. */
export function executablesAt(path: string): Executable[] {
  const { place, wanted } = splitPath(path);
  if (cabalFilesIn(place).length === 0) return [];
  const cabal = readPackage(place);
  const names = sectionsNamed(cabal, 'executable').map(nameOfSection);
  if (wanted !== undefined && !names.includes(wanted))
    throw new UsageError(`${shownPath(cabal.file)} has no executable ${quoted(wanted)}${correction(wanted, names)}`);
  return names.filter((name) => name === (wanted ?? name)).map((name) => ({ file: cabal.file, name }));
}

export function mainOf(cabal: Package, section: Entry, flags: Flags): string {
  const fields = settle(cabal, section, flags);
  const name = listIn(fields, 'main-is').at(-1) ?? section.fail('this executable has no "main-is"');
  const places = sourceFoldersIn(fields).map((folder) => resolve(dirname(cabal.file), folder, name));
  return (
    places.find((file) => kindOf(file) === 'file') ??
    section.fail(`its main file, ${name}, is in none of its source folders`)
  );
}
