/** One line of `results.jsonl`: a cell of an experiment, and what became of it. */

/** The version of the records and the manifest. Adding an optional field does not change it. */
export const FORMAT = 1;

export const statuses = [
  'ok',
  'wrong-output',
  'compile-error',
  'does-not-fit',
  'runtime-error',
  'timeout',
  'unavailable',
] as const;
export type Status = (typeof statuses)[number];

/** `circuit` if the project has Verilog for the machine with those parameters, and holds the simulator to it. */
export const bases = ['circuit', 'model'] as const;
export type Basis = (typeof bases)[number];

/** The value of a factor or of a program's parameter. */
export type Level = string | number;
export type Variant = Readonly<Record<string, Level>>;

export interface ResultRecord {
  readonly format: typeof FORMAT;
  /** The cell's identity: a hash of everything that can change its numbers, and of nothing else. */
  readonly cell?: string;
  readonly program: string;
  readonly size?: string;
  /** The point of a sweep, such as `{ n: 1000 }`. */
  readonly parameters?: Variant;
  /** The factors that the cell's back end reads. */
  readonly variant: Variant;
  /** Only on cells timed by the wall clock, which have one record a timing. Counts from 1. */
  readonly repeat?: number;
  readonly status: Status;
  /** Why the status is not `ok`. */
  readonly message?: string;
  /** A tree whose numeric leaves are named by their paths, such as `cycles.total`. */
  readonly metrics?: object;
  /** What its cycles rest on. Read it with `basisOf`, since older records lack it. */
  readonly basis?: Basis;
  readonly output?: Output;
  /** What the output was compared with. */
  readonly checked?: 'expected' | 'reference' | 'variants' | 'nothing';
  /** The seconds that a cell which timed out was allowed. */
  readonly timeout?: number;
  /** What a reader should know about a cell that succeeded, such as a budget that ran out. */
  readonly notes?: readonly string[];
  /** What the program and its plug-ins read as they ran. The record is reused only while they would find the same. */
  readonly reads?: readonly Read[];
  /** When a wall-clock timing was taken. */
  readonly measured?: string;
}

export interface Read {
  /**
   * A file's bytes, what sort of entry a path is, its size and date, a folder's listing, where a link leads, an
   * environment variable or the working folder. `unseen` is anything that cannot be looked at again, and its
   * `name` says what.
   */
  readonly kind: 'file' | 'entry' | 'status' | 'listing' | 'real-path' | 'variable' | 'working-folder' | 'unseen';
  /** A relative path starts from the program's folder. */
  readonly name: string;
  /** A hash, or a word such as `folder` or `ENOENT`. */
  readonly found?: string;
  /** If a generator of the input read it: which part of the input that is. A relative path starts from its folder. */
  readonly part?: number;
}

/** How much of the end of its output a record keeps. */
export const EXCERPT_BYTES = 500;

export interface Output {
  readonly sha256: string;
  readonly bytes?: number;
  readonly exit?: number;
  /** The exception that ended the program. */
  readonly exception?: string;
  /** From the reference evaluator: every way in which the program may end, given a free choice among exceptions. */
  readonly alternatives?: readonly Pick<Output, 'sha256' | 'exit' | 'exception'>[];
  /** With `alternatives`: where one of them is an exception, any other exception is as right. */
  readonly anyException?: boolean;
  /** The end of what was printed, for claims about a program's messages. */
  readonly excerpt?: string;
  /** The end of its standard error, if it chose an exit status other than 0. */
  readonly stderr?: string;
}

/** Equal for two records that stand in the same place in an experiment, whatever the order of their keys. */
export function placeOf(record: Pick<ResultRecord, 'program' | 'size' | 'parameters' | 'variant' | 'repeat'>): string {
  const { program, size = '', parameters = {}, variant, repeat = 0 } = record;
  return `${JSON.stringify([program, size, repeat])}${levelsKey(parameters)}${levelsKey(variant)}`;
}

export function levelsKey(levels: Variant): string {
  return JSON.stringify(levels, Object.keys(levels).sort());
}
