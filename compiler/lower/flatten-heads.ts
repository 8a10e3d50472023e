// `(f a) b` is one application, `f a b`. Core keeps it so, except where a let stands between the two.
import { app, type Expr, type Pass } from '../core/syntax.ts';
import { mapDefinitions, transformDown } from '../core/traverse.ts';

export const flattenHeads: Pass = {
  name: 'flattenHeads',
  run: (program) => mapDefinitions(program, (value) => transformDown(value, floatLet)),
};

/** `(let x = e in f) a` is `let x = e in f a`. All binders differ, so nothing is captured. */
function floatLet(expr: Expr): Expr {
  if (expr.kind !== 'app' || expr.fn.kind !== 'let') return expr;
  return { ...expr.fn, body: app(expr.fn.body, expr.args) };
}
