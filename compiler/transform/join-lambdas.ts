// No work lies between the lambdas of `\x -> \y -> e`, so they can be one function.
import { type Expr, type Lam, lam, type Pass } from '../core/syntax.ts';
import { mapDefinitions, transform } from '../core/traverse.ts';

/** The binders of a definition must all differ. */
export const joinLambdas: Pass = {
  name: 'joinLambdas',
  run: (program) => mapDefinitions(program, (value) => transform(value, join)),
};

function join(expr: Expr): Expr {
  return expr.kind === 'lam' ? joined(expr, expr.body) : expr;
}

/** The function `outer` with `body`, whose own parameters it takes too if that is a lambda. */
export function joined(outer: Lam, body: Expr): Expr {
  if (body.kind !== 'lam') return body === outer.body ? outer : { ...outer, body };
  const [first, second] = [outer.representations, body.representations];
  const representations = first && second ? { ...first, ...second } : (first ?? second);
  return lam([...outer.params, ...body.params], body.body, { origin: body.origin ?? outer.origin, representations });
}
