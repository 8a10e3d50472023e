// From the front end's Core to the Core that a machine lowers: the optimiser, the supercompiler and users' passes.
import { checkProgram } from './core/check.ts';
import { markOrigins } from './core/origins.ts';
import type { Pass, Program } from './core/syntax.ts';
import { afterSupercompiling, beforeSupercompiling } from './optimise/index.ts';
import { asSupercombinators } from './optimise/supercombinators.ts';
import { type CompileOptions, type Inspection, optimises, type Place, PLACES } from './options.ts';
import { limitsAt } from './supercompile/budget.ts';
import { supercompile } from './supercompile/index.ts';

/** Runs each pass in turn, for a dump to show and the checker to check. */
export function runPasses(passes: readonly Pass[], program: Program, { checkCore, afterPass }: Inspection): Program {
  return passes.reduce((input, pass) => {
    const output = pass.run(input);
    afterPass?.(pass.name, output);
    if (checkCore) checkProgram(output, pass.name);
    return output;
  }, program);
}

/** All that follows the users' passes at `before-optimise`. `share` is the part of the budget for new code to allow. */
export function improve(program: Program, options: CompileOptions, share = 1): Program {
  const { supercompile: mode = 'off', target } = options;
  const isOptimised = optimises(options);
  let steps: ReadonlySet<string> = new Set();

  // The optimiser has the program driven too, with nothing inlined: that moves lets and contexts into branches.
  const supercompiler: Pass = {
    name: 'supercompile',
    run(input) {
      const result = supercompile(input, mode === 'off' ? 'none' : mode, target, limitsAt(share));
      options.onEffort?.(result.effort);
      steps = result.steps;
      return result.program;
    },
  };

  /** What follows relies on the optimiser's form, which a user's pass need not keep. */
  function visit(place: Place): void {
    const result = usersPasses(place, program, options);
    program = isOptimised && result !== program ? asSupercombinators(result, target) : result;
  }

  if (isOptimised) program = runPasses(beforeSupercompiling(target), program, options);
  visit('before-supercompile');
  if (isOptimised || mode !== 'off') program = runPasses([supercompiler], program, options);
  visit('after-supercompile');
  if (isOptimised) program = runPasses(afterSupercompiling(target, steps), program, options);
  visit('after-optimise');
  return program;
}

/** Always checked: ill-formed Core from a user's pass could otherwise become a wrong number. */
export function usersPasses(place: Place, program: Program, { passes = [], afterPass }: CompileOptions): Program {
  const here = passes.filter(({ at = PLACES[0] }) => at === place);
  return here.reduce((input, pass) => {
    const output = runPasses([pass], input, { checkCore: true, afterPass });
    // A pass may leave out what is optional, but later passes must still know which evidence they cannot trust.
    const untyped = input.untyped || output.untyped;
    return markOrigins({ ...output, untyped, refinesTypes: input.refinesTypes || output.refinesTypes });
  }, program);
}
