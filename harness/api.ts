// What `import ... from 'thunkbench'` gives: Core, for those who write a pass, and `run`, for those who script a comparison.
import type { RunOptions, RunResult } from './run/run.ts';

export * from '../compiler/core/syntax.ts';
export * from '../compiler/core/builtin.ts';
export { constructorsOf } from '../compiler/core/constructors.ts';
export { reachable, stronglyConnected } from '../compiler/core/graph.ts';
export { NameSupply } from '../compiler/core/names.ts';
export { prune } from '../compiler/core/prune.ts';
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
export { metricOf } from '../results/metrics.ts';
export type { ResultRecord } from '../results/record.ts';
export type { RunOptions, RunResult };

/**
 * Does what `thunkbench run` does, and prints nothing. `experiment` is a file, or the keys of one, with paths that start
 * from the working folder. A cell that fails is a record; a mistake in the experiment is thrown.
 */
export async function run(
  experiment: string | object,
  options: RunOptions & { readonly size?: string } = {},
): Promise<RunResult> {
  const { experimentFrom, loadExperiment } = await import('./experiment/load.ts');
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
