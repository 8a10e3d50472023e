// From the settled fields of a library or an executable to what the compiler needs to know of it.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Component } from '../../../compiler/modules/options.ts';
import { extensionsInFlags } from '../../../compiler/syntax/extensions.ts';
import { type Entry, itemsOf } from './fields.ts';
import { fieldsNamed, type Package } from './package.ts';

export interface Dependency {
  /** A package, or `PACKAGE:LIBRARY` for one of its other libraries. */
  readonly name: string;
  readonly range: string;
  readonly fail: Entry['fail'];
}

const DEPENDENCY = /^([\p{L}\d]+(?:-(?!any\b|none\b)[\p{L}\d]+)*)(?:\s*:\s*(\{[^}]*\}|[\p{L}\d-]+))?(.*)$/su;

/** `own` are the names of the package's other libraries, which it may give without its own name before them. */
export function dependenciesIn(cabal: Package, fields: readonly Entry[], own: readonly string[]): Dependency[] {
  return fieldsNamed(fields, 'build-depends').flatMap(({ text, fail }) =>
    (text.replace(/(^|\s)--\s.*/g, '').match(/(?:[^,{]|\{[^}]*\})+/g) ?? [])
      .filter((item) => item.trim() !== '')
      .flatMap((item) => {
        const [, first, second, range] = DEPENDENCY.exec(item.trim()) ?? fail(`${item.trim()} is not a dependency`);
        const [owner, libraries] =
          second === undefined && own.includes(first!) ? [cabal.name, first!] : [first!, second ?? first!];
        return libraries.match(/[^{},\s]+/g)!.map((one) => ({ name: libraryName(owner, one), range: range!, fail }));
      }),
  );
}

export function libraryName(owner: string, library: string): string {
  return library === '' || library === owner ? owner : `${owner}:${library}`;
}

export function listIn(fields: readonly Entry[], ...names: string[]): string[] {
  return fieldsNamed(fields, ...names).flatMap((field) => itemsOf(field));
}

export function sourceFoldersIn(fields: readonly Entry[]): string[] {
  const folders = listIn(fields, 'hs-source-dirs', 'hs-source-dir');
  return folders.length > 0 ? folders : ['.'];
}

export function componentOf(
  cabal: Package,
  fields: readonly Entry[],
): Omit<Component, 'name' | 'kind' | 'dependencies'> {
  const options = fieldsNamed(fields, 'cpp-options', 'ghc-options').flatMap((field) => itemsOf(field, /\s/));
  const after = (prefix: string): string[] =>
    options.filter((one) => one.startsWith(prefix)).map((one) => one.slice(2));
  const defines = after('-D')
    .map((text) => /^([^=]*)(?:=(.*))?$/s.exec(text)!)
    .map(([, name, value = '1']) => [name, value]);
  const paths = `Paths_${cabal.name.replaceAll('-', '_')}`;
  return {
    version: cabal.version,
    file: cabal.file,
    sourceFolders: sourceFoldersIn(fields),
    includeFolders: [...listIn(fields, 'include-dirs'), ...after('-I')],
    exposed: listIn(fields, 'exposed-modules'),
    hidden: listIn(fields, 'other-modules'),
    extensions: [
      listIn(fields, 'default-language').at(-1) ?? 'Haskell98',
      ...listIn(fields, 'default-extensions', 'extensions'),
      ...extensionsInFlags(options),
    ],
    defines: { CURRENT_PACKAGE_VERSION: JSON.stringify(cabal.version), ...Object.fromEntries(defines) },
    generated: { [paths]: pathsModule(paths, cabal) },
  };
}

/** The package is not installed, so its data files are where its checkout has them. */
function pathsModule(name: string, { file, version, entries }: Package): string {
  const folder = resolve(dirname(file), listIn(entries, 'data-dir').at(-1) ?? '.');
  const escaped = folder.replace(/[^\w /.-]/gu, (char) => `\\${char.codePointAt(0)}\\&`);
  const values: Record<string, string> = {
    PATHS_MODULE: name,
    PACKAGE_VERSION: version.replaceAll('.', ', '),
    DATA_FOLDER: `"${escaped}"`,
  };
  const template = readFileSync(new URL('Paths.hs', import.meta.url), 'utf8');
  return template.replace(new RegExp(Object.keys(values).join('|'), 'g'), (word) => values[word]!);
}
