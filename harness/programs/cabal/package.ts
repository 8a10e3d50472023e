// A Cabal package in the user's folder: its flags, and its libraries and executables before those are settled.
import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { readText } from '../../../compiler/source/text.ts';
import { UsageError } from '../../basics/errors.ts';
import { listed, quoted, shownPath } from '../../basics/wording.ts';
import { kindOf } from '../../host/paths.ts';
import { type Flags, holds } from './conditions.ts';
import { type Entry, itemsOf, parseFields } from './fields.ts';

export interface Package {
  readonly file: string;
  readonly name: string;
  readonly version: string;
  /** All that is at its top level. */
  readonly entries: readonly Entry[];
}

export function cabalFilesIn(path: string): string[] {
  const isCabal = (file: string): boolean => /^[^.].*\.cabal$/i.test(basename(file)) && kindOf(file) === 'file';
  return (kindOf(path) === 'folder' ? readdirSync(path).map((name) => join(path, name)) : [path])
    .filter(isCabal)
    .sort();
}

/** `path` is a folder or its `.cabal` file. Throws `UsageError`, `DescriptionError` or `UnreadableText`. */
export function readPackage(path: string): Package {
  const files = cabalFilesIn(path);
  if (files.length > 1)
    throw new UsageError(`${shownPath(path)} has ${listed(files.map((one) => basename(one)))}; name the one to use`);
  if (files.length === 0) {
    const advice = kindOf(join(path, 'package.yaml')) ? '; "hpack" makes one from its package.yaml' : '';
    throw new UsageError(`${shownPath(path)} is no package, as it has no .cabal file${advice}`);
  }
  const file = resolve(files[0]!);
  const entries = parseFields(file, readText(file));
  const [name, version] = ['name', 'version'].map((key) => {
    const field = fieldsNamed(entries, key).at(-1);
    if (field === undefined) throw new UsageError(`${shownPath(file)} has no ${quoted(key)} field`);
    const [value = ''] = itemsOf(field);
    const shape = key === 'name' ? /^[\p{L}\d]+(-[\p{L}\d]+)*$/u : /^\d+(\.\d+)*$/;
    return shape.test(value) ? value : field.fail(`${quoted(field.text)} is not a package's ${key}`);
  });
  return { file, name: name!, version: version!, entries };
}

export function fieldsNamed(entries: readonly Entry[], ...names: string[]): Entry[] {
  return entries.filter(({ name, children }) => !children && names.includes(name));
}

export function sectionsNamed({ entries }: Package, kind: string): Entry[] {
  return entries.filter(({ name, children }) => children && name === kind);
}

export function nameOfSection(section: Entry): string {
  return itemsOf(section)[0] ?? '';
}

export interface Flag {
  readonly name: string;
  readonly default: boolean;
  /** Cabal may turn any other flag the other way, if that lets the dependencies be met. */
  readonly manual: boolean;
}

export function flagsOf(cabal: Package): Flag[] {
  return sectionsNamed(cabal, 'flag').map((section) => {
    const says = (key: string): string | undefined =>
      fieldsNamed(section.children!, key)
        .flatMap((one) => itemsOf(one))
        .at(-1)
        ?.toLowerCase();
    return {
      name: nameOfSection(section).toLowerCase(),
      default: says('default') !== 'false',
      manual: says('manual') === 'true',
    };
  });
}

/** The fields of a section under these flags, with those of the common stanzas that it imports. */
export function settle(cabal: Package, section: Entry, flags: Flags, importing: readonly Entry[] = []): Entry[] {
  /** Whether a branch of the current conditional has been taken. Undefined outside one. */
  let taken: boolean | undefined;
  return section.children!.flatMap((entry) => {
    const { name, children, fail } = entry;
    if (children === undefined) {
      taken = undefined;
      return name === 'import' ? itemsOf(entry).flatMap((one) => common(one, entry)) : [entry];
    }
    if (name === 'if') taken = false;
    else if (!['elif', 'else'].includes(name)) fail(`expected a field, with a colon after ${quoted(name)}`);
    else if (taken === undefined) fail(`this ${quoted(name)} follows no "if"`);
    const isChosen = (name === 'else' || holds(entry, flags)) && !taken;
    taken ||= isChosen;
    return isChosen ? settle(cabal, entry, flags, importing) : [];
  });

  function common(name: string, { fail }: Entry): Entry[] {
    const stanza = sectionsNamed(cabal, 'common').find((one) => nameOfSection(one) === name);
    if (stanza === undefined) return fail(`there is no common stanza ${quoted(name)}`);
    if (importing.includes(stanza)) return fail(`the common stanza ${quoted(name)} imports itself`);
    return settle(cabal, stanza, flags, [...importing, stanza]);
  }
}
