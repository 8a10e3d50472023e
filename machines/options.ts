// What a caller can choose about a run.

/** The default first. Both give the same outcome; the stepper is the readable one. */
export const ENGINES = ['fast', 'stepper'] as const;
export type Engine = (typeof ENGINES)[number];

/** In words. */
export interface Sizes {
  readonly code: number;
  readonly heap: number;
  readonly stack: number;
  /** Where the collector copies to, and so the most that can be live. */
  readonly scratch: number;
}

export const MEMORIES = ['heap', 'stack', 'code', 'scratch'] as const;

/** A memory whose size is not given has the machine's own. */
export interface SimulateOptions extends Partial<Sizes> {
  readonly engine?: Engine;
  /** Gets a line, with no newline, for each transition and each collection. The stepper is used. */
  readonly trace?: (line: string) => void;
  /** Adds `byFunction` and `census` to the metrics, and changes no count. */
  readonly profiling?: boolean;
  /** Fails with `cycle-limit` at the first collection after this many reduction cycles. */
  readonly maxCycles?: number;

  // The rest is for a full target: a program for a minimal one has no input, and its output is its result.

  /** Fills the start of `buffer`, waiting if it must, and says with how many bytes; 0 is the end of the input. */
  readonly stdin?: (buffer: Uint8Array) => number;
  /** The bytes are valid only during the call. */
  readonly stdout?: (bytes: Uint8Array) => void;
  readonly stderr?: (bytes: Uint8Array) => void;
  /** Adds `cyclesToFirstOutput` to the metrics, if the program prints anything, and changes no count. */
  readonly timeFirstOutput?: boolean;
  /** Called once, when the program first puts a character on standard output, buffered or not. */
  readonly onFirstOutput?: () => void;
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
