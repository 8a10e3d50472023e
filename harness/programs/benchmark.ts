// A benchmark program as it is described, and as it is run.
import type { Variant } from '../../results/record.ts';
import type { Site } from '../yaml/file.ts';
import type { Workload } from './schema.ts';
import type { Component } from '../../compiler/modules/options.ts';
import type { Executable } from './cabal/executables.ts';

export const DESCRIPTION_FILE = 'program.yaml';

/** The sizes that any experiment may ask for, the default first. A program with no sizes is the same at all of them. */
export const STANDARD_SIZES = ['quick', 'paper'] as const;

/** Keys from one place. Of several layers, a later one wins. */
export interface Layer {
  readonly workload: Workload;
  /** What its paths start from. */
  readonly directory: string;
  readonly site: Site;
  /** Why the program cannot be run with these keys on this machine. */
  readonly unavailable?: string;
}

export interface Benchmark {
  readonly name: string;
  readonly description?: string;
  /** For an executable of a Cabal package, whose flags may choose its main file, this is only a name for it. */
  readonly main: string;
  readonly executable?: Executable;
  /** Where it runs. */
  readonly folder: string;
  readonly common: readonly Layer[];
  readonly sizes: ReadonlyMap<string, Layer>;
}

export type Part = { readonly repeat: number } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'file'; readonly file: string }
  | { readonly kind: 'generator'; readonly file: string; readonly args: readonly string[] }
  | { readonly kind: 'command'; readonly words: readonly string[]; readonly directory: string }
);

/** A part that is there without running anything. */
export type StoredPart = Extract<Part, { kind: 'text' | 'file' }>;

export interface Expected {
  /** Without it, the variants' outputs are compared with one another. */
  readonly output?: StoredPart;
  readonly exit: number;
}

/** A benchmark at one size and one point of a sweep. Every parameter is filled in and every path is absolute. */
export interface Instance {
  readonly main: string;
  readonly folder: string;
  readonly parameters: Variant;
  readonly args: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly extensions: readonly string[];
  readonly searchPath: readonly string[];
  readonly packages: readonly Component[];
  readonly stdin: readonly Part[];
  /** The files that it reads as it runs. */
  readonly files: readonly string[];
  readonly expected: Expected;
  readonly unavailable?: string;
}
