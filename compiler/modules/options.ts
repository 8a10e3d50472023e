import type { Target } from '../core/target.ts';

/** All that decides which source a program is made of, and what it means. */
export interface SourceOptions {
  readonly target: Target;
  /** Folders to look for imports in, after the program's own. */
  readonly searchPath?: readonly string[];
  /** For a module's name, the file that stands in for it. */
  readonly substitute?: Readonly<Record<string, string>>;
  /** In force in all the user's modules. */
  readonly extensions?: readonly string[];
  /** Macros for CPP. */
  readonly defines?: Readonly<Record<string, string>>;
  /** The user's libraries, each after those that it depends on, and last the program's own executable if it is one. */
  readonly packages?: readonly Component[];
}

/** A library or an executable of a Cabal package, with its conditionals settled. */
export interface Component {
  /** As `build-depends` names it. */
  readonly name: string;
  readonly version: string;
  readonly kind: 'library' | 'executable';
  /** The `.cabal` file. The folders here start from its folder. */
  readonly file: string;
  readonly sourceFolders: readonly string[];
  readonly includeFolders: readonly string[];
  readonly exposed: readonly string[];
  readonly hidden: readonly string[];
  readonly extensions: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly dependencies: readonly string[];
  /** The text of each module that no file holds, such as its `Paths_`. */
  readonly generated: Readonly<Record<string, string>>;
}

/** The executable that the program is, if it is one. */
export function executableIn(packages: readonly Component[]): Component | undefined {
  return packages.find(({ kind }) => kind === 'executable');
}
