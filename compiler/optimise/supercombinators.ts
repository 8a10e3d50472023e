// The form that the optimiser and the supercompiler work on, as in Yhc Core: no function has a lambda inside it, and a
// let has several bindings only if they are recursive.
import { asFunction } from '../core/shapes.ts';
import type { Expr, Pass, Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { subexpressions } from '../core/traverse.ts';
import { joinLambdas } from '../transform/join-lambdas.ts';
import { liftLambdas } from '../transform/lift/index.ts';
import { tidyLets } from '../transform/tidy-lets.ts';

export function makeSupercombinators(target: Target): Pass {
  const tidy = tidyLets({ constantsAreShared: target.sharesConstants });
  const passes = [tidy, joinLambdas, tidy, liftLambdas('optimal')];
  return { name: 'makeSupercombinators', run: (program) => passes.reduce((input, pass) => pass.run(input), program) };
}

/** A program that has the form already is left just as it is. */
export function asSupercombinators(program: Program, target: Target): Program {
  const hasForm = program.definitions.every(({ value }) => subexpressions(asFunction(value).body).every(isAllowed));
  return hasForm ? program : makeSupercombinators(target).run(program);
}

function isAllowed(expr: Expr): boolean {
  return expr.kind === 'let' ? expr.recursive || expr.bindings.length === 1 : expr.kind !== 'lam';
}
