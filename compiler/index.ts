// The compiler, from a source file to an image. docs/compiler.md describes each step.
import type { Image } from '../hdl/isa/image.ts';
import { checkProgram } from './core/check.ts';
import type { Program } from './core/syntax.ts';
import { fliteToCore, looksLikeFlite } from './flite/index.ts';
import { lower } from './lower/index.ts';
import { loadModules, loadProgram } from './modules/program.ts';
import type { CompileOptions, SourceOptions } from './options.ts';
import { readText } from './source/text.ts';
import { specialise } from './specialise/index.ts';

export { sourceFiles } from './modules/source-files.ts';
export type { CompileOptions, SourceOptions };

/** Throws CompileError if the source is wrong, and DoesNotFit if it needs more than the profile has. */
export function compile(file: string, options: CompileOptions): Image {
  return lower(toCore(file, options), options);
}

/** The whole program as it goes to be lowered. */
export function toCore(file: string, options: CompileOptions): Program {
  const { profile, passes = [], checkCore, afterPass } = options;
  const text = readText(file);
  const program = isFlite(file, text)
    ? fliteToCore(file, text, profile)
    : specialise(loadProgram(file, text, options), profile);
  afterPass?.('frontEnd', program);
  if (checkCore) checkProgram(program, 'frontEnd');

  return passes.reduce((input, pass) => {
    const output = pass.run(input);
    // Always checked: ill-formed Core from a user's pass could otherwise become a wrong number.
    checkProgram(output, pass.name);
    afterPass?.(pass.name, output);
    return output;
  }, program);
}

/** Throws CompileError if the source is wrong. A module other than Main need not define `main`. */
export function checkSource(file: string, options: SourceOptions): void {
  const text = readText(file);
  if (isFlite(file, text)) fliteToCore(file, text, options.profile);
  else loadModules(file, text, options);
}

function isFlite(file: string, text: string): boolean {
  return /\.fl$/i.test(file) || (/\.hs$/i.test(file) && looksLikeFlite(text));
}
