// What `import ... from 'thunkbench'` gives: Core, for those who write a pass; the parts of a machine, for those who
// write their own; and `run`, for those who script a comparison.
import type { RunOptions, RunResult } from './run/run.ts';

export * from '../compiler/core/syntax.ts';
export * from '../compiler/core/builtin.ts';
export { constructorsOf } from '../compiler/core/constructors.ts';
export { reachable, stronglyConnected } from '../compiler/core/graph.ts';
export { NameSupply } from '../compiler/core/names.ts';
export { originOf } from '../compiler/core/origins.ts';
export { prune } from '../compiler/core/prune.ts';
export { representationOf } from '../compiler/core/representations.ts';
export { asFunction, isAtom } from '../compiler/core/shapes.ts';
export { renameApart, substitute } from '../compiler/core/substitute.ts';
export {
  bindersOf,
  children,
  fold,
  freeVariables,
  globalsOf,
  mapChildren,
  mapDefinitions,
  size,
  subexpressions,
  transform,
  transformDown,
  withChildren,
} from '../compiler/core/traverse.ts';
export { printExpr, printProgram } from '../compiler/emit/core.ts';
export type { Target } from '../compiler/core/target.ts';
export type { PassOptions } from '../compiler/options.ts';
export { DoesNotFit } from '../compiler/source/diagnostic.ts';
export { checkNeeds } from '../compiler/transform/check-needs.ts';
export { constructorFunction, encodeData } from '../compiler/transform/encode-data.ts';
export { flattenHeads } from '../compiler/transform/flatten-heads.ts';
export { spellStrings } from '../compiler/transform/spell-strings.ts';
export { tidyLets } from '../compiler/transform/tidy-lets.ts';
export { failureOf, trapFailures } from '../compiler/transform/trap-failures.ts';
export { dropUnreachable } from '../compiler/core/prune.ts';
export {
  type Lowering,
  type LoweringChoices,
  loaded,
  type Machine,
  type Profile,
  type Simulator,
} from '../machines/machine.ts';
export type { SimulateOptions } from '../machines/options.ts';
export type { Ending, Failure, Metrics, Outcome } from '../machines/outcome.ts';
export type { Parameter, Settings } from '../machines/parameters.ts';
export { type Design, designs } from '../machines/reduceron/designs.ts';
export { baseline, reduceron, wide } from '../machines/reduceron/index.ts';
export type { Costs } from '../machines/reduceron/isa/costs.ts';
export { Tally } from '../machines/tally.ts';
export { trapped } from '../machines/trapped.ts';
export { metricOf } from '../results/metrics.ts';
export type { ResultRecord } from '../results/record.ts';
export type { Pass } from './compile/passes.ts';
export type { RunOptions, RunResult };

/**
 * Does what `thunkbench run` does, and prints nothing. `experiment` is a file, or the keys of one, with paths that start
 * from the working folder. A cell that fails is a record; a mistake in the experiment is thrown.
 */
export async function run(
  experiment: string | object,
  options: RunOptions & { readonly size?: string } = {},
): Promise<RunResult> {
  const { experimentFrom, loadExperiment } = await import('./load/load.ts');
  const { runExperiment } = await import('./run/run.ts');
  const { size, jobs = 1 } = options;
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new RangeError(`jobs must be a whole number, 1 or more, but it is ${jobs}`);
  const loaded =
    typeof experiment === 'string'
      ? loadExperiment(experiment, { size })
      : experimentFrom(experiment, process.cwd(), { size });
  return runExperiment(await loaded, options);
}
