// Supero: the supercompiler of Mitchell and Runciman (IFL 2007). docs/supercompiler.md describes it.
import type { Program } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { inlineSteps } from '../optimise/inline-steps.ts';
import { Source } from '../optimise/source.ts';
import { Variables } from '../optimise/variables.ts';
import { type Limits, limitsAt, limitsFor } from './budget.ts';
import { Driver } from './drive.ts';
import type { SupercompileMode } from './modes.ts';
import { prepare } from './prepare.ts';

export interface Effort {
  /** The terms that were driven. */
  readonly steps: number;
  /** The source functions whose budget ran out, so that their code was not fused, or was in part left as it was. */
  readonly overBudget: readonly string[];
}

export interface Supercompiled {
  /** Supercombinators. */
  readonly program: Program;
  /** The functions that driving made. The others are the source's, under their own names. */
  readonly steps: ReadonlySet<string>;
  readonly effort: Effort;
}

export function supercompile(
  program: Program,
  mode: Exclude<SupercompileMode, 'off'>,
  target: Target,
  limits: Limits = limitsAt(1),
): Supercompiled {
  const variables = new Variables();
  const source = new Source(prepare(program, target, variables), target).summarised();
  const nodes = [...source.functions.values()].reduce((total, { size }) => total + size, 0);
  const driver = new Driver(source, variables, mode, limitsFor(nodes, limits));
  const residual = { ...program, definitions: driver.supercompile(program.entry) };
  const short = [...driver.accounts.values()].filter(({ ranOut, strategy }) => ranOut || strategy === 'frugal');
  const overBudget = new Set(short.map(({ fn }) => fn.origin));
  const steps = new Set(residual.definitions.map(({ name }) => name).filter((name) => !source.functions.has(name)));
  return {
    program: inlineSteps(steps).run(residual),
    steps,
    effort: { steps: driver.steps, overBudget: [...overBudget].sort() },
  };
}
