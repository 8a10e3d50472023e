// A back end runs one program under one variant. To add one, write a file like `sim.ts` and list it in `index.ts`.
import { basename, dirname, extname, relative, resolve } from 'node:path';
import type { Program } from '../../compiler/core/syntax.ts';
import type { Profile } from '../../hdl/isa/variants.ts';
import type { Engine } from '../../hdl/simulator/options.ts';
import type { Read, Status, Variant } from '../../results/record.ts';

/** A program and all that decides how it is compiled and run. Plain data. */
export interface Job {
  readonly main: string;
  /** Where it runs. */
  readonly folder: string;
  readonly args: readonly string[];
  readonly variant: Variant;
  readonly extensions: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly searchPath: readonly string[];
  /** The file that stands in for each of these modules. */
  readonly substitute: Readonly<Record<string, string>>;
  /** The files of plug-in passes, in the order in which they run. */
  readonly passes: readonly string[];
  /** Asks for cycles and allocation by function, and a census of the heap. Unless it is given, short cells get them. */
  readonly breakdown?: boolean;
  /** For the `command` back end. */
  readonly command?: Command;
}

/** What `getProgName` gives. */
export function programName({ main }: Pick<Job, 'main'>): string {
  return basename(main, extname(main));
}

/** A program's extensions, macros and folders of imports, as GHC takes them. `spell` gives the way to a folder. */
export function ghcFlags(
  { main, extensions, defines, searchPath }: Pick<Job, 'main' | 'extensions' | 'defines' | 'searchPath'>,
  spell: (folder: string) => string = resolve,
): string[] {
  return [
    ...extensions.map((name) => `-X${name}`),
    ...Object.entries(defines).map(([name, text]) => `-D${name}=${text}`),
    ...[dirname(main), ...searchPath].map((folder) => `-i${spell(folder)}`),
  ];
}

/** For a GHC that is started in the main file's folder, where its `__FILE__` is the same as ours. */
export function ghcSources(job: Parameters<typeof ghcFlags>[0]): string[] {
  const flags = ghcFlags(job, (folder) => relative(dirname(job.main), folder) || '.');
  return [...flags, basename(job.main).replace(/^-/, './-')];
}

/** An outside implementation. Every placeholder in it is filled in, except for `$build`. */
export interface Command {
  readonly build?: readonly Word[];
  readonly run: readonly Word[];
  readonly directory: string;
}

/** The pieces of a word, between which the folder for the build's products goes. */
export type Word = readonly string[];

/** What surrounds a run. */
export interface Context {
  /** A file descriptor. */
  readonly stdin: number;
  /** The bytes are valid only during the call. */
  readonly stdout: (bytes: Uint8Array) => void;
  readonly stderr: (bytes: Uint8Array) => void;
  /** A folder for temporary files, which the caller removes. */
  readonly scratch: string;
  /** Called between compiling and running, where the time-out starts. */
  readonly onStart?: () => void;
  /** Picks one of `count` exceptions where a handler may catch any of them. */
  readonly choose?: (count: number) => number;
  /** Gives the program the real environment, and lets it write real files. A benchmark has neither. */
  readonly interactive?: boolean;
  /** Whether the run is a cell of an experiment, whose metrics go into a report. */
  readonly recorded?: boolean;
  /** No image from an earlier run may be used. */
  readonly fresh?: boolean;
  /** Called just before the program reads a file, or depends on what sort of entry a path is. */
  readonly onLook?: (kind: 'file' | 'entry', name: string) => void;
  /** Hears of what the passes read, as they read it. */
  readonly onRead?: (read: Read) => void;
  readonly engine?: Engine;
  readonly trace?: (line: string) => void;
  /** Has the simulator follow the hardware, to name the first rule at which they differ. */
  readonly lockStep?: boolean;
  readonly checkCore?: boolean;
  readonly afterPass?: (name: string, program: Program) => void;
}

export interface Execution {
  readonly exit: number;
  readonly metrics: object;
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
  /** The factors that can change its results. `modules` stands for those that substitute modules. */
  readonly factors: readonly string[];
  /** The only profile that it runs, which is then the default wherever it is used. */
  readonly profile?: Profile;
  /** Whether it measures by the wall clock, so that its cells are warmed up, repeated and run alone. */
  readonly timed: boolean;
  /** Whether its cells share one board, so that they run one at a time, and may have to wait for a bitstream. */
  readonly needsBoard?: boolean;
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

/** A tool that the job needs is not on this machine, or the job makes no sense for this back end. */
export class Unavailable extends Error {
  override readonly name = 'Unavailable';
}

/** A plug-in pass, or an outside compiler, failed. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
}

/** By name, since an error that comes from another thread has lost its class. */
const STATUS_OF_ERROR: Readonly<Record<string, Status>> = {
  CompileError: 'compile-error',
  BuildError: 'compile-error',
  BadImage: 'compile-error',
  UnreadableText: 'compile-error',
  DoesNotFit: 'does-not-fit',
  UsageError: 'does-not-fit',
  Unavailable: 'unavailable',
};

export function statusOf(error: Error): Status | undefined {
  return STATUS_OF_ERROR[error.name];
}

/** The factors that the compiler reads. */
export const COMPILER_FACTORS = ['profile', 'supercompile', 'lift', 'code', 'pass', 'modules'] as const;
