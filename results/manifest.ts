/** `manifest.json`: what was asked for, and by which software on which machine it was measured. */
import type { FORMAT } from './record.ts';

export interface Manifest {
  readonly format: typeof FORMAT;
  /** The resolved experiment. A report reads the keys of `presentationShape` from it, and the order of `matrix`. */
  readonly experiment: Readonly<Record<string, unknown>>;
  /** What made the folder, if it was not a run of an experiment. */
  readonly command?: string;
  /** The programs' names, in the order in which a report shows them. */
  readonly programs?: readonly string[];
  /** How many records the finished run has. */
  readonly cells?: number;
  /** In ISO 8601. */
  readonly started?: string;
  readonly finished?: string;
  /** Such as `thunkbench` and `node`. */
  readonly versions?: Readonly<Record<string, string>>;
  readonly commit?: string | null;
  /** Hashes of the parts of thunkbench's own source, such as `compiler` and `simulator`. */
  readonly code?: Readonly<Record<string, string>>;
  /** The version of the costs of each built-in machine that it used, by `MACHINE/PROFILE`. Read it with `costModelsOf`. */
  readonly costModels?: Readonly<Record<string, number>>;
  /** Such as `platform`, `cpu` and `cores`. */
  readonly host?: Readonly<Record<string, string | number>>;
  /** The version of each outside program that the plan needs; null for one that is missing. */
  readonly tools?: Readonly<Record<string, string | null>>;
}
