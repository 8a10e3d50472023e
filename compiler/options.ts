// The choices that change what the compiler emits. This file is light, so that the command line can import it.
import type { Pass } from './core/syntax.ts';
import type { LowerOptions } from './lower/index.ts';
import type { SourceOptions } from './modules/options.ts';

export { LIFT_MODES, type LiftMode } from './lower/lift/modes.ts';
export type { SourceOptions };

/** The default comes first. */
export const SUPERCOMPILE_MODES = ['off'] as const;
export type SupercompileMode = (typeof SUPERCOMPILE_MODES)[number];

export interface CompileOptions extends SourceOptions, LowerOptions {
  readonly supercompile?: SupercompileMode;
  /** Users' own passes, which see the whole program just before it is lowered. */
  readonly passes?: readonly Pass[];
}
