// From a module's name to the user's file for it: beside the program, or in one of the user's packages.
import { dirname, join, resolve } from 'node:path';
import { readText } from '../source/text.ts';
import type { ParseOptions } from '../syntax/index.ts';
import { findLibraryModule, isFile } from './locate.ts';
import { type Component, executableIn, type SourceOptions } from './options.ts';

export interface UserModule {
  readonly file: string;
  /** The library or executable that it is part of, if any. */
  readonly component?: Component;
  /** Set if no file holds it. */
  readonly generated?: string;
}

export function rootModule(file: string, { packages = [] }: SourceOptions): UserModule {
  return { file, component: executableIn(packages) };
}

/** Throws `UnreadableText`. */
export function textOf({ file, generated }: UserModule): string {
  return generated ?? readText(file);
}

/** A library is compiled as its own package says, whatever the program that uses it has turned on. */
export function parsingOf({ component }: UserModule, root: string, options: SourceOptions): ParseOptions {
  if (component === undefined) return { ...options, folder: dirname(root) };
  const { extensions = [], defines } = component.kind === 'executable' ? options : ({} as SourceOptions);
  const folder = dirname(component.file);
  return {
    extensions: [...component.extensions, ...extensions],
    defines: { ...component.defines, ...defines },
    includeFolders: [...component.includeFolders, '.'].map((one) => resolve(folder, one)),
    folder,
  };
}

/** The module that `importer` means by a name, in a program whose first file is `root`. Undefined leaves it to the library. */
export function findUserModule(
  name: string,
  importer: UserModule,
  root: string,
  options: SourceOptions,
): UserModule | undefined {
  const { component } = importer;
  const isImporter = (file: string): boolean => resolve(file) === resolve(importer.file);
  const substitute = options.substitute?.[name];
  // A substitute can import the module that it stands in for.
  if (substitute !== undefined && !isImporter(substitute)) return rootModule(substitute, options);

  // `Data/Tree.hs` importing `Graph` means the program's `Graph.hs`, so the program's folder comes first.
  const { searchPath = [], packages = [] } = options;
  const folders = component
    ? [...foldersOf(component), ...(component.kind === 'executable' ? searchPath : [])]
    : [dirname(root), ...searchPath, dirname(importer.file)];
  // A program in a file called `Numeric.hs` still imports the library's Numeric.
  const shadowsLibrary = (file: string): boolean =>
    isImporter(file) && findLibraryModule(name, options.target) !== undefined;
  const own = filesFor(name, folders).find((file) => isFile(file) && !shadowsLibrary(file));

  const visible = packages.filter((other) => component?.dependencies.includes(other.name) ?? true);
  const provider = visible.find(({ kind, exposed }) => kind === 'library' && exposed.includes(name));
  const provided = provider && moduleOf(provider, name);
  // A program may lie in its library's source folder.
  if (own !== undefined && resolve(own) !== provided?.file) return { file: own, component };
  return provided ?? (component && moduleOf(component, name));
}

function moduleOf(component: Component, name: string): UserModule | undefined {
  const file = filesFor(name, foldersOf(component)).find(isFile);
  if (file !== undefined) return { file, component };
  if (!Object.hasOwn(component.generated, name)) return undefined;
  return { file: resolve(dirname(component.file), `${name}.hs`), component, generated: component.generated[name] };
}

function foldersOf({ file, sourceFolders }: Component): string[] {
  return sourceFolders.map((folder) => resolve(dirname(file), folder));
}

function filesFor(name: string, folders: readonly string[]): string[] {
  const stems = folders.flatMap((folder) => [join(folder, ...name.split('.')), join(folder, name)]);
  return stems.flatMap((stem) => [`${stem}.hs`, `${stem}.lhs`]);
}

/** Why one of the user's packages does not give the importer a module that it knows of, if that is so. */
export function whyWithheld(
  name: string,
  { component }: UserModule,
  { packages = [] }: SourceOptions,
): string | undefined {
  const owner = [component ?? [], packages]
    .flat()
    .find(({ exposed, hidden }) => [...exposed, ...hidden].includes(name));
  if (owner === undefined) return undefined;
  if (moduleOf(owner, name) === undefined)
    return `the package ${owner.name} has no .hs or .lhs file for its module ${name}; if Alex, Happy or hsc2hs makes one, run that first`;
  if (!owner.exposed.includes(name)) return `${name} is a hidden module of the package ${owner.name}`;
  return `${name} is in the package ${owner.name}, which is not among the build-depends of ${component?.name}`;
}
