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
}
