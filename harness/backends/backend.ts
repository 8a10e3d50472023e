// A back end runs one program under one variant. To add one, write a file like `sim.ts` and list it in `index.ts`.
import type { Basis, Status } from '../../results/record.ts';
import type { Context } from '../job/context.ts';
import type { Job } from '../job/job.ts';

export interface Execution {
  readonly exit: number;
  readonly metrics: object;
  /** Where the metrics have cycles. */
  readonly basis?: Basis;
  /** What a reader of the metrics should know. */
  readonly notes?: readonly string[];
  /** Why the program stopped, if not by its own choice. */
  readonly failure?: { readonly status: Status; readonly message: string };
  /** Where the failure is an exception: the one that was raised. */
  readonly exception?: string;
  /** Whether the program denotes the set of all exceptions, as one that might loop does. */
  readonly anyException?: boolean;
}

export interface Backend {
  readonly name: string;
  readonly description: string;
  /**
   * The factors that can change its results. `modules` stands for those that substitute modules, and a machine or a
   * pass brings its parameters with it.
   */
  readonly factors: readonly string[];
  /** Whether, where it is used, the default profile is the one that was published. */
  readonly impliesPaper?: boolean;
  /** Whether it measures by the wall clock, so that its cells are warmed up, repeated and run alone. */
  readonly timed: boolean;
  /** Whether its cells share one board, so that they run one at a time, and may have to wait for a bitstream. */
  readonly needsBoard?: boolean;
  /** Set if it counts what the simulator counts, and so can stand in for it: how many times as long it may take. */
  readonly slowdown?: number;
  /** How much longer a cell may take to start, since the first has to build what runs it. */
  readonly secondsToBuild?: number;
  /** Whether it calls `choose` wherever it can, and so finds all that a program may rightly do. */
  readonly isOracle?: boolean;
  /** The outside program that it needs, whose version can change its results. */
  readonly tool?: string;
  /** The package's folders whose code can change its results, besides the compiler's. */
  readonly code: readonly string[];
  /** Why it could run the job on no machine, whatever tools were installed. `execute` then throws `Unavailable`. */
  whyNot?(job: Job): Promise<string | undefined>;
  /** May also throw what `statusOf` knows. */
  execute(job: Job, context: Context): Promise<Execution>;
}

/** The factors that the compiler reads. */
export const COMPILER_FACTORS = ['profile', 'optimise', 'supercompile', 'lift', 'code', 'pass', 'modules'] as const;
