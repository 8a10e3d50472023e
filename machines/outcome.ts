// What a run gives back. Plain data. Counts are exact up to 2^53.

export interface FunctionMetrics {
  /** The source function: the `origin` of the code, where the image has names. */
  readonly name: string;
  readonly unfolds: number;
  /** Reduction cycles from the start of each of its unfolds to the next unfold of any source function: see attribution.ts. */
  readonly cycles: number;
  readonly allocated: number;
}

export interface CensusPoint {
  /** Reduction cycles so far. */
  readonly cycle: number;
  /** Words of heap that are reachable. */
  readonly live: number;
}

export interface Metrics<Rule extends string = string> {
  /** `reduce` is the sum over the rules, and `total` is `reduce + gc`. `host` is the part of `reduce` in host calls. */
  readonly cycles: Readonly<Record<'reduce' | 'gc' | 'total', number> & Record<Rule, number> & { host?: number }>;
  readonly transitions: Readonly<Record<Rule, number>>;
  /** `allocated` and `peakLive` are in words. */
  readonly heap: { readonly allocated: number; readonly peakLive: number; readonly collections: number };
  readonly codeWords: number;
  /** On `large`: whether the ULX3S has the memory for this same run, and so would give these counts. */
  readonly fitsBoard?: boolean;
  /** Loading the image and running it: the one figure that differs from run to run. */
  readonly seconds: { readonly run: number };
  /** With `timeFirstOutput`: the total cycles when the program first put a character on standard output, buffered or not. */
  readonly cyclesToFirstOutput?: number;
  /** With `profiling`. Most cycles first. */
  readonly byFunction?: readonly FunctionMetrics[];
  /** With `profiling`. */
  readonly census?: readonly CensusPoint[];
}

export type FailureKind =
  /** The sizes asked for make no machine: the caller's mistake. */
  | 'bad-size'
  | 'code-full'
  | 'heap-full'
  | 'stack-full'
  | 'overflow'
  | 'match-failure'
  | 'error'
  /** An exception that nothing caught. */
  | 'exception'
  /** No rule applies: too few arguments, or a primitive on what is not a number. */
  | 'ill-formed'
  /** The machine would unwind a ring of indirections for ever. */
  | 'loop'
  | 'cycle-limit';

export interface Failure {
  readonly kind: FailureKind;
  /** For the user, in lower case and without a full stop. */
  readonly message: string;
}

/** How the program stopped. */
export type Ending =
  /** On a minimal target: the value of `main`. */
  | { readonly status: 'result'; readonly value: number }
  /** On a full target. */
  | { readonly status: 'exit'; readonly code: number }
  | { readonly status: 'failure'; readonly failure: Failure };

/** After a failure the metrics count the transitions that were completed. */
export type Outcome<Rule extends string = string> = Ending & { readonly metrics: Metrics<Rule> };
