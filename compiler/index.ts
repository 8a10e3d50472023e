// The compiler, from a source file to the Core that a machine lowers. docs/compiler.md describes each step.
import { checkProgram } from './core/check.ts';
import { markOrigins } from './core/origins.ts';
import type { Program } from './core/syntax.ts';
import { fliteToCore, looksLikeFlite } from './flite/index.ts';
import { loadModules, loadProgram } from './modules/program.ts';
import { type CompileOptions, optimises, type SourceOptions } from './options.ts';
import { improve, usersPasses } from './pipeline.ts';
import { refusingDepth } from './source/depth.ts';
import { TooMuchCode } from './source/diagnostic.ts';
import { readText } from './source/text.ts';
import { specialise } from './specialise/index.ts';

export { sourceFiles } from './modules/source-files.ts';
export { runPasses } from './pipeline.ts';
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
        return lower(improve(program, options, share), optimises(options) ? Math.sqrt(share) : undefined);
      } catch (error) {
        if (!(error instanceof TooMuchCode) || share === 0 || !canShrink) throw error;
      }
    }
  });
}

/** The whole program as it goes to be lowered. */
export function toCore(file: string, options: CompileOptions): Program {
  return refusingDepth(file, () => improve(wholeProgram(file, options), options));
}

function wholeProgram(file: string, options: CompileOptions): Program {
  const { target, checkCore, afterPass } = options;
  const text = readText(file);
  const program = markOrigins(
    isFlite(file, text)
      ? fliteToCore(file, text, target)
      : specialise(loadProgram(file, text, options), target, options.guardRaises),
  );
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
