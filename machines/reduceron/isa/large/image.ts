// A program for the `large` profile: plain data, which the simulator lays out in memory when it loads it.
import type { Provenance } from '../../../attribution.ts';
import type { PrimitiveName } from './primitives.ts';

export type LargeNode =
  /** Any signed 64-bit value. */
  | { readonly kind: 'int'; readonly value: bigint }
  | { readonly kind: 'double'; readonly value: number }
  /** An argument; 0 is the first. */
  | { readonly kind: 'var'; readonly index: number }
  /** Any application of the same template, earlier or later, so that `let` can build a cycle. 0 is the spine. */
  | { readonly kind: 'ap'; readonly index: number }
  /** A template. One of arity 0 is a top-level constant: it is evaluated once, and shared. */
  | { readonly kind: 'fun'; readonly index: number }
  | { readonly kind: 'prim'; readonly name: PrimitiveName }
  /** The first argument of `unpack`: where a text of `strings` starts. */
  | { readonly kind: 'string'; readonly index: number }
  /** The second argument of `switch`: one of `tables`. */
  | { readonly kind: 'table'; readonly index: number };

/** One to eight nodes in the order of writing, the head first. */
export type LargeApplication = readonly LargeNode[];

export interface LargeTemplate extends Provenance {
  readonly name: string;
  /** At most eight. */
  readonly arity: number;
  /** The spine first. */
  readonly body: readonly LargeApplication[];
}

/** The constructors that primitives return, with the number of their fields. */
export const knownConstructors = { false: 0, true: 0, unit: 0, nil: 0, cons: 2, result: 2 } as const;

export type KnownConstructor = keyof typeof knownConstructors;

export interface LargeImage {
  readonly profile: 'large';
  readonly templates: readonly LargeTemplate[];
  /** A template of arity 0. The Int that it evaluates to is the exit status. */
  readonly entry: number;
  /** The template of each. */
  readonly constructors: Readonly<Record<KnownConstructor, number>>;
  /** String literals, as code points. */
  readonly strings: readonly (readonly number[])[];
  /** Each lists templates, for `switch` to choose from. */
  readonly tables: readonly (readonly number[])[];
}
