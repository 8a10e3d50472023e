// One program under one variant: what every back end is given.
import { basename, extname } from 'node:path';
import type { Target } from '../../compiler/core/target.ts';
import type { PassOptions, Place } from '../../compiler/options.ts';
import type { Settings } from '../../machines/parameters.ts';
import type { Variant } from '../../results/record.ts';
import { type Component, executableIn } from '../../compiler/modules/options.ts';

/** A program and all that decides how it is compiled and run. Plain data. */
export interface Job {
  readonly main: string;
  /** Where it runs. */
  readonly folder: string;
  readonly args: readonly string[];
  readonly variant: Variant;
  readonly machine: MachineChoice;
  /** Not taken from the variant, where a user's own factor may have the name. */
  readonly optimise?: boolean;
  readonly extensions: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly searchPath: readonly string[];
  readonly packages: readonly Component[];
  /** The file that stands in for each of these modules. */
  readonly substitute: Readonly<Record<string, string>>;
  /** In the order in which they run. */
  readonly passes: readonly PassChoice[];
  /** Asks for cycles and allocation by function, and a census of the heap. Unless it is given, short cells get them. */
  readonly breakdown?: boolean;
  /** For the `command` back end. */
  readonly command?: Command;
}

/** One profile of one machine, with its parameters set. */
export interface MachineChoice {
  /** One of ours, by its name. */
  readonly builtIn?: string;
  /** Or else the file of a user's own. */
  readonly file?: string;
  readonly profile: string;
  readonly settings: Settings;
  readonly target: Target;
  /** Equal for two choices that run the same images, given the same `file`. */
  readonly images: string;
}

/** A user's own pass. */
export interface PassChoice {
  readonly file: string;
  readonly at?: Place;
  readonly options?: PassOptions;
}

/** The user's own code that the job runs. */
export function pluginFiles({ passes, machine }: Pick<Job, 'passes' | 'machine'>): string[] {
  return [...passes.map(({ file }) => file), ...(machine.file === undefined ? [] : [machine.file])];
}

/** Whether the program is compiled with no optimisation, and with none of the user's own code. */
export function isAsWritten(job: Job): boolean {
  return (job.variant.supercompile ?? 'off') === 'off' && !job.optimise && pluginFiles(job).length === 0;
}

/** What `getProgName` gives. */
export function programName({ main, packages = [] }: Pick<Job, 'main'> & Partial<Pick<Job, 'packages'>>): string {
  return executableIn(packages)?.name ?? basename(main, extname(main));
}

/** An outside implementation. Every placeholder in it is filled in, except for `$build`. */
export interface Command {
  readonly build?: readonly Word[];
  readonly run: readonly Word[];
  readonly directory: string;
}

/** The pieces of a word, between which the folder for the build's products goes. */
export type Word = readonly string[];
