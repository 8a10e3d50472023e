// An experiment once it has been read and checked. Nothing after this point checks it again.
import type { Variant } from '../../results/record.ts';
import type { Job } from '../job/job.ts';
import type { Instance } from '../programs/benchmark.ts';
import type { Definition } from './schema.ts';

export interface Experiment {
  readonly name: string;
  readonly file: string;
  /** What the paths in `definition` start from. */
  readonly directory: string;
  readonly size: string;
  /** The same experiment with defaults, patterns and ranges written out: what the manifest keeps. */
  readonly definition: Definition;
  /** In the order in which they run. */
  readonly trials: readonly Trial[];
  readonly repeat: number;
  readonly warmup: number;
  /** In seconds. */
  readonly timeout: number;
}

/** One program at one point of the sweep. */
export interface Subject {
  readonly program: string;
  /** Absent if none of its parameters is swept. */
  readonly point?: Variant;
  readonly instance: Instance;
}

/** One subject under one variant. It becomes one cell, or one for each repeat. */
export interface Trial {
  readonly subject: Subject;
  readonly job: Job;
  /** Files that can change what a command does, besides those that it names. */
  readonly commandFiles: readonly string[];
  /** Whether the program is compiled as written, with no optimisation that might change what it prints. */
  readonly plain: boolean;
  /** Why it cannot run. */
  readonly unavailable?: string;
}
