// The compiler, from a source file to the Core that a machine lowers. docs/compiler.md describes each step.
import { checkProgram } from './core/check.ts';
import type { Pass, Program } from './core/syntax.ts';
import { fliteToCore, looksLikeFlite } from './flite/index.ts';
import { loadModules, loadProgram } from './modules/program.ts';
import { type CompileOptions, type Inspection, optimises, type Place, PLACES, type SourceOptions } from './options.ts';
import { refusingDepth } from './source/depth.ts';
import { TooMuchCode } from './source/diagnostic.ts';
import { readText } from './source/text.ts';
import { specialise } from './specialise/index.ts';
import { limitsAt } from './supercompile/budget.ts';
import { supercompile } from './supercompile/index.ts';

export { sourceFiles } from './modules/source-files.ts';
export type { CompileOptions, SourceOptions };

/** The shares of the full budget to try, in turn, until the supercompiled program fits the code memory. */
const BUDGET_SHARES = [1, 1 / 4, 1 / 16, 0];

/**
 * A machine's part of compiling. `growth` is set for optimised code, and scales how much code the machine's own
 * optimisations may add: 1 in full, 0 not at all. After a `TooMuchCode` it is called again, with less of everything.
 */
export type Lower<Image> = (program: Program, growth?: number) => Image;

/** Throws CompileError if the source is wrong, and DoesNotFit if it needs more than the target has. */
export function compile<Image>(file: string, options: CompileOptions, lower: Lower<Image>): Image {
  return refusingDepth(file, () => {
    const program = wholeProgram(file, options);
    const canShrink = optimises(options) || (options.supercompile ?? 'off') !== 'off';
    for (let attempt = 0; ; attempt++) {
      const share = BUDGET_SHARES[attempt]!;
      try {
        return lower(improved(program, options, share), optimises(options) ? Math.sqrt(share) : undefined);
      } catch (error) {
        if (!(error instanceof TooMuchCode) || share === 0 || !canShrink) throw error;
      }
    }
  });
}

/** The whole program as it goes to be lowered. */
export function toCore(file: string, options: CompileOptions): Program {
  return refusingDepth(file, () => improved(wholeProgram(file, options), options, 1));
}

/** Runs each pass in turn, for a dump to show and the checker to check. */
export function runPasses(passes: readonly Pass[], program: Program, { checkCore, afterPass }: Inspection): Program {
  return passes.reduce((input, pass) => {
    const output = pass.run(input);
    afterPass?.(pass.name, output);
    if (checkCore) checkProgram(output, pass.name);
    return output;
  }, program);
}

function improved(program: Program, options: CompileOptions, share: number): Program {
  const { supercompile: mode = 'off', target } = options;
  const supercompiler: Pass = {
    name: 'supercompile',
    run(input) {
      const { program: residual, effort } = supercompile(
        input,
        mode === 'off' ? 'none' : mode,
        target,
        limitsAt(share),
      );
      options.onEffort?.(effort);
      return residual;
    },
  };
  const prepared = usersPasses('before-supercompile', program, options);
  const residual = runPasses(mode !== 'off' || optimises(options) ? [supercompiler] : [], prepared, options);
  return usersPasses('after-optimise', usersPasses('after-supercompile', residual, options), options);
}

/** Always checked: ill-formed Core from a user's pass could otherwise become a wrong number. */
function usersPasses(place: Place, program: Program, { passes = [], afterPass }: CompileOptions): Program {
  const here = passes.filter(({ at = PLACES[0] }) => at === place);
  return runPasses(here, program, { checkCore: true, afterPass });
}

function wholeProgram(file: string, options: CompileOptions): Program {
  const { target, checkCore, afterPass } = options;
  const text = readText(file);
  const program = isFlite(file, text)
    ? fliteToCore(file, text, target)
    : specialise(loadProgram(file, text, options), target, options.guardRaises);
  afterPass?.('frontEnd', program);
  if (checkCore) checkProgram(program, 'frontEnd');
  return usersPasses('before-optimise', program, options);
}

/** Throws CompileError if the source is wrong. A module other than Main need not define `main`. */
export function checkSource(file: string, options: SourceOptions): void {
  const text = readText(file);
  if (isFlite(file, text)) fliteToCore(file, text, options.target);
  else loadModules(file, text, options);
}

export function isFlite(file: string, text: string): boolean {
  return /\.fl$/i.test(file) || (/\.hs$/i.test(file) && looksLikeFlite(text));
}
