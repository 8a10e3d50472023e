// What a caller can choose about a run.
import type { Machine, Sizes } from '../isa/index.ts';

/** The default first. Both give the same outcome; the stepper is the readable one. */
export const ENGINES = ['fast', 'stepper'] as const;
export type Engine = (typeof ENGINES)[number];

/** `heap`, `stack`, `code` and `scratch` are in words. On `large` a chosen `heap` is its fixed size, and `stack` a limit. */
export interface SimulateOptions extends Partial<Sizes> {
  readonly machine?: Machine;
  readonly engine?: Engine;
  /** Gets a line, with no newline, for each transition and each collection. The stepper is used. */
  readonly trace?: (line: string) => void;
  /** Adds `byFunction` and `census` to the metrics, and changes no count. */
  readonly profiling?: boolean;
  /** Fails with `cycle-limit` at the first collection after this many reduction cycles. */
  readonly maxCycles?: number;

  // The rest is for `large`: an ifl2007 program has no input, and its output is its result.

  /** Fills the start of `buffer`, waiting if it must, and says with how many bytes; 0 is the end of the input. */
  readonly stdin?: (buffer: Uint8Array) => number;
  /** The bytes are valid only during the call. */
  readonly stdout?: (bytes: Uint8Array) => void;
  readonly stderr?: (bytes: Uint8Array) => void;
  readonly args?: readonly string[];
  readonly programName?: string;
  /** Empty unless given, so that a run does not depend on who starts it. */
  readonly environment?: Readonly<Record<string, string>>;
  /** Where relative paths start. */
  readonly directory?: string;
  /** Called just before the program reads a real file, or depends on what sort of entry a path is. */
  readonly onLook?: (kind: 'file' | 'entry', name: string) => void;
  /** Lets the program write real files. Otherwise what it writes lasts only for the run. */
  readonly realWrites?: boolean;
}
