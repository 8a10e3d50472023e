// An unfold builds all of a body, the branches that will not be taken included. A large part that may not be needed is
// made a function, so that only its call is built.
import { originOf } from '../../../../compiler/core/origins.ts';
import { asFunction } from '../../../../compiler/core/shapes.ts';
import { app, type Expr, lam, type Pass } from '../../../../compiler/core/syntax.ts';
import { freeVariables } from '../../../../compiler/core/traverse.ts';
import { demandedArguments } from '../../../../compiler/optimise/demands.ts';
import { MAX_APPLICATION } from '../../isa/word.ts';
import { withHelpers, type Workspace } from '../../../../compiler/transform/helpers.ts';
import { finalParameters } from '../width/outline.ts';
import { wordsOf } from './words.ts';

/** Where a part is needed half the time, this many words cost on Wide what the extra unfold does. */
const BREAK_EVEN = 24;

export const outlineBranches: Pass = {
  name: 'outlineBranches',
  run: (program) =>
    withHelpers(program, (value, workspace) => {
      const shape = asFunction(value);
      return shape.params.length === 0 ? value : lam(shape.params, within(shape.body, workspace), shape);
    }),
};

function within(expr: Expr, workspace: Workspace): Expr {
  if (expr.kind === 'let') {
    const bindings = expr.bindings.map((one) => ({ ...one, value: lazy(one.value, workspace) }));
    return { ...expr, bindings, body: within(expr.body, workspace) };
  }
  if (expr.kind !== 'app') return expr;
  const demanded = demandedArguments(expr);
  return app(
    within(expr.fn, workspace),
    expr.args.map((arg, i) => (i < demanded ? within : lazy)(arg, workspace)),
    expr,
  );
}

function lazy(original: Expr, workspace: Workspace): Expr {
  const expr = within(original, workspace);
  const words = wordsOf(expr);
  const free = words > BREAK_EVEN ? [...freeVariables(expr)] : [];
  if (words <= BREAK_EVEN + 2 * free.length || free.length >= MAX_APPLICATION) return expr;
  const { params, args } = finalParameters(free, workspace);
  const mark = { origin: originOf(expr) };
  return app(workspace.define(workspace.reserve('branch'), lam(params, expr, mark)), args, mark);
}
