// The compiler with a profile's name in place of its target and lowering, for tests and benchmarks.
import type { Program } from '../../../compiler/core/syntax.ts';
import * as compiler from '../../../compiler/index.ts';
import { evaluate as evaluateCore, type ReferenceOptions } from '../../../compiler/reference/index.ts';
import { compileImage, type ImageOptions, type LowerOptions, lowerProgram } from '../../compile.ts';
import type { Profile } from '../isa/index.ts';
import { lowerings } from '../lower/index.ts';
import { TARGETS } from '../targets.ts';

type For<Options> = Omit<Options, 'target'> & { readonly profile: Profile };

const targeted = <Options extends { readonly profile: Profile }>(options: Options) => ({
  ...options,
  target: TARGETS[options.profile],
});

export const compile = (file: string, options: For<ImageOptions>) =>
  compileImage(file, lowerings[options.profile], targeted(options));

export const toCore = (file: string, options: For<ImageOptions>) => compiler.toCore(file, targeted(options));

export const checkSource = (file: string, options: For<ImageOptions>) => compiler.checkSource(file, targeted(options));

export const lower = (program: Program, options: For<LowerOptions> & { readonly residualGrowth?: number }) =>
  lowerProgram(program, lowerings[options.profile], options, options.residualGrowth);

export const evaluate = (program: Program, options: For<ReferenceOptions>) => evaluateCore(program, targeted(options));
