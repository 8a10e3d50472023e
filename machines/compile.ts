// From a source file to an image: the compiler, and then one machine's lowering.
import type { Program } from '../compiler/core/syntax.ts';
import { compile, runPasses } from '../compiler/index.ts';
import { type CompileOptions, type Inspection, LIFT_MODES, type Lifting, type LiftMode } from '../compiler/options.ts';
import { liftLambdas } from '../compiler/transform/lift/index.ts';
import type { Lowering, LoweringChoices } from './machine.ts';

export interface LowerOptions extends Inspection, Partial<Pick<LoweringChoices, 'settings' | 'codeWords'>> {
  readonly lift?: LiftMode;
  /** Told what lambda lifting did. */
  readonly onLifted?: (lifting: Lifting) => void;
}

export type ImageOptions = CompileOptions & LowerOptions;

/** Throws CompileError if the source is wrong, and DoesNotFit if it needs more than the machine has. */
export function compileImage<Image>(file: string, lowering: Lowering<Image>, options: ImageOptions): Image {
  return compile(file, options, (program, growth) => lowerProgram(program, lowering, options, growth));
}

export function lowerProgram<Image>(
  program: Program,
  lowering: Lowering<Image>,
  options: LowerOptions,
  growth?: number,
): Image {
  const { settings = {}, codeWords, lift = LIFT_MODES[0], onLifted } = options;
  const choices = { settings, codeWords, growth, liftLambdas: liftLambdas(lift, onLifted) };
  return lowering.assemble(runPasses(lowering.passes(choices), program, options), choices);
}
