// The choices that change what the compiler emits. This file is light, so that the command line can import it.
import type { Pass, Program } from './core/syntax.ts';
import type { SourceOptions } from './modules/options.ts';
import type { Effort } from './supercompile/index.ts';
import type { SupercompileMode } from './supercompile/modes.ts';

export { SUPERCOMPILE_MODES } from './supercompile/modes.ts';
export type { Lifting } from './transform/lift/index.ts';
export { LIFT_MODES, type LiftMode } from './transform/lift/modes.ts';
export type { Effort, SourceOptions, SupercompileMode };

/** Where a user's pass can run, in the order in which they come. The first is the default. */
export const PLACES = ['before-optimise', 'before-supercompile', 'after-supercompile', 'after-optimise'] as const;
export type Place = (typeof PLACES)[number];

/** The second argument of a user's pass: plain data from an experiment, or from `--set`. */
export type PassOptions = Readonly<Record<string, unknown>>;

export interface PlacedPass extends Pass {
  readonly at?: Place;
}

export interface Inspection {
  /** Run the Core checker after each pass. */
  readonly checkCore?: boolean;
  readonly afterPass?: (name: string, program: Program) => void;
}

export interface CompileOptions extends SourceOptions, Inspection {
  readonly supercompile?: SupercompileMode;
  /** Where it is not set, it is on exactly when the supercompiler is. */
  readonly optimise?: boolean;
  /**
   * Hides the raise of each IO action behind a `catch`, for Core that goes to GHC. Unlike the passes here, GHC takes a
   * branch that only raises to need every variable, and so would evaluate early what comes after a `throwIO`.
   */
  readonly guardRaises?: boolean;
  /** Told what the supercompiler did, if it ran. */
  readonly onEffort?: (effort: Effort) => void;
  /** Users' own passes. Each sees the whole program. */
  readonly passes?: readonly PlacedPass[];
}

export function optimises({
  optimise,
  supercompile = 'off',
}: Pick<CompileOptions, 'optimise' | 'supercompile'>): boolean {
  return optimise ?? supercompile !== 'off';
}
