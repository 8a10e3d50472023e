// What a supercombinator's body costs to build.
import type { Expr } from '../../../../compiler/core/syntax.ts';
import { EVALUATED } from '../order-primitives.ts';

/** The heap words that an unfold writes for `expr`, which has no lambda or case left in it. */
export function wordsOf(expr: Expr): number {
  if (expr.kind === 'let')
    return expr.bindings.reduce((total, { value }) => total + wordsOf(value), wordsOf(expr.body));
  if (expr.kind !== 'app' || (expr.fn.kind === 'prim' && expr.fn.name === EVALUATED)) return 0;
  const own = expr.args.length + 1;
  return expr.args.reduce((total, arg) => total + wordsOf(arg), own + wordsOf(expr.fn));
}
