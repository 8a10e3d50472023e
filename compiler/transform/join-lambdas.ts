// No work lies between the lambdas of `\x -> \y -> e`, so they can be one function.
import { type Expr, lam, type Pass } from '../core/syntax.ts';
import { mapDefinitions, transform } from '../core/traverse.ts';

/** The binders of a definition must all differ. */
export const joinLambdas: Pass = {
  name: 'joinLambdas',
  run: (program) => mapDefinitions(program, (value) => transform(value, join)),
};

function join(expr: Expr): Expr {
  return expr.kind === 'lam' && expr.body.kind === 'lam'
    ? lam([...expr.params, ...expr.body.params], expr.body.body)
    : expr;
}
