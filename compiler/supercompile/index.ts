// Supero: the supercompiler of Mitchell and Runciman (IFL 2007). docs/supercompiler.md describes it.
import type { Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { type Limits, limitsAt, limitsFor } from './budget.ts';
import { Driver } from './drive.ts';
import type { SupercompileMode } from './modes.ts';
import { prepare } from './prepare.ts';
import { Source } from './source.ts';
import { Variables } from './terms.ts';
import { tidy } from './tidy.ts';

export interface Effort {
  /** The terms that were driven. */
  readonly steps: number;
  /** The source functions whose budget ran out, so that their code was not fused, or was in part left as it was. */
  readonly overBudget: readonly string[];
}

export function supercompile(
  program: Program,
  mode: Exclude<SupercompileMode, 'off'>,
  target: Target,
  limits: Limits = limitsAt(1),
): { program: Program; effort: Effort } {
  const variables = new Variables();
  const source = new Source(prepare(program, target, variables), target).summarised();
  const nodes = [...source.functions.values()].reduce((total, { size }) => total + size, 0);
  const driver = new Driver(source, variables, mode, limitsFor(nodes, limits));
  const residual = { ...program, definitions: driver.supercompile(program.entry) };
  const short = [...driver.accounts.values()].filter(({ ranOut, strategy }) => ranOut || strategy === 'frugal');
  const overBudget = new Set(short.map(({ fn }) => fn.origin));
  return {
    program: tidy(residual, source, variables),
    effort: { steps: driver.steps, overBudget: [...overBudget].sort() },
  };
}
