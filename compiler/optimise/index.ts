// The passes over Core that are behind the factor `optimise`. docs/compiler.md describes each. A machine's lowering has
// more, which need its own form of the program.
import { dropUnreachable } from '../core/prune.ts';
import type { Pass } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { inlineSteps } from './inline-steps.ts';
import { placeConstants } from './place-constants.ts';
import { simplify } from './simplify.ts';
import { makeSupercombinators } from './supercombinators.ts';
import { dropUnusedParameters } from './unused-parameters.ts';

export function beforeSupercompiling(target: Target): Pass[] {
  return [placeConstants, makeSupercombinators(target)];
}

/** These take supercombinators. `steps` are the functions that driving made. */
export function afterSupercompiling(target: Target, steps: ReadonlySet<string>): Pass[] {
  const round = [simplify(target), dropUnusedParameters(steps)];
  return [...round, dropUnreachable, inlineSteps(steps), ...round];
}
