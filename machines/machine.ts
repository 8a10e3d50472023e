// What a machine is. Flags, schemas, cache keys, metrics and report columns are all derived from one such value.
// docs/machines.md is the guide, and examples/machine/ a whole machine in one file.
import type { Pass, Program } from '../compiler/core/syntax.ts';
import type { Target } from '../compiler/core/target.ts';
import type { SimulateOptions, Sizes } from './options.ts';
import type { Outcome } from './outcome.ts';
import type { Parameter, Settings } from './parameters.ts';

export interface Machine {
  readonly name: string;
  readonly description: string;
  /** Its kinds of transition. Each gives the metrics `cycles.RULE` and `transitions.RULE`. */
  readonly rules: readonly string[];
  /** Each is the factor `machine.NAME`. */
  readonly parameters?: Readonly<Record<string, Parameter>>;
  /** The forms that it comes in, the default first. */
  readonly profiles: Readonly<Record<string, Profile>>;
  /** The profile that `paper` stands for, if not the first. */
  readonly paper?: string;
}

/** An image is any plain data, so that it can be cached. */
export interface Profile<Image = unknown> {
  readonly description?: string;
  readonly target: Target;
  readonly lowering: Lazy<Lowering<Image>>;
  readonly simulator: Lazy<Simulator<Image>>;
  /** Profiles with the same `kind` share their images, which depend on these parameters alone. By default, on all. */
  readonly images?: { readonly kind: string; readonly parameters: readonly string[] };
  /** For a profile whose images have a file format. */
  readonly format?: Lazy<ImageFormat<Image>>;
  readonly circuit?: Circuit;
  /** The version of its costs, from 1. It goes up when a cost is corrected, since stored counts are never rewritten. */
  readonly costModel?: number;
  /** What a reader of its counts should know about these settings. */
  remarks?(settings: Settings): readonly string[];
}

/** A part of a machine, or a function that loads it, so that a command which does not need it starts quickly. */
export type Lazy<Part extends object> = Part | (() => Promise<Part>);

export async function loaded<Part extends object>(part: Lazy<Part>): Promise<Part> {
  return typeof part === 'function' ? part() : part;
}

/** From Core to an image. Either step may throw `DoesNotFit`. */
export interface Lowering<Image = unknown> {
  passes(choices: LoweringChoices): readonly Pass[];
  assemble(program: Program, choices: LoweringChoices): Image;
  /** For `compile --emit bytecode`. */
  disassemble?(image: Image): string;
}

export interface LoweringChoices {
  readonly settings: Settings;
  /** The lambda lifter that the factor `lift` names. */
  readonly liftLambdas: Pass;
  /** Set when the factor `optimise` is on. It scales how much code an optimisation may add: 1 in full, 0 not at all. */
  readonly growth?: number;
  /** The factor `code`, if it is set. */
  readonly codeWords?: number;
}

export interface Simulator<Image = unknown> {
  /** What goes wrong in the program is an outcome, and is not thrown. */
  run(image: Image, settings: Settings, options: SimulateOptions): Outcome;
}

export interface ImageFormat<Image = unknown> {
  readonly largestBytes: number;
  /** Throws `BadImage`. */
  read(bytes: Uint8Array): Image;
  write(image: Image): Uint8Array;
}

/** The Verilog in hdl/ that the simulator is held equal to. */
export interface Circuit {
  /** What hdl/ calls it. */
  readonly name: string;
  /** What it would need to have these settings and sizes, such as "machine.width=4", unless it has them. */
  lacks(settings: Settings, sizes: Partial<Sizes>): string | undefined;
}
