import type { FunctionShape } from '../../../../compiler/core/shapes.ts';
import { int, variable, type Expr, type Global } from '../../../../compiler/core/syntax.ts';
import type { Workspace } from '../../../../compiler/transform/helpers.ts';

/** What splitting one definition works with. */
export interface Splitting {
  readonly workspace: Workspace;
  /** How many arguments each top-level function takes before it does any work. */
  readonly arities: ReadonlyMap<string, number>;
  /** Adds a function, which will be split in its turn if it is still too wide. */
  readonly helper: (hint: string, shape: FunctionShape) => Global;
}

/**
 * The last parameters of a function that is made from an expression, and the arguments for them. There is always one,
 * so that the expression is computed anew for each call, as it was before, and is shared within that call.
 */
export function finalParameters(names: readonly string[], workspace: Workspace): { params: string[]; args: Expr[] } {
  if (names.length > 0) return { params: [...names], args: names.map(variable) };
  return { params: [workspace.variable('_')], args: [int(0)] };
}
