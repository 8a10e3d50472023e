// What a supercombinator's body costs to build, and which parts of it are sure to be needed.
import { primitiveNamed } from '../../../hdl/isa/large/primitives.ts';
import type { App, Expr } from '../../core/syntax.ts';
import { EVALUATED, INT_SEQ } from '../order-primitives.ts';

/** The heap words that an unfold writes for `expr`, which has no lambda or case left in it. */
export function wordsOf(expr: Expr): number {
  if (expr.kind === 'let')
    return expr.bindings.reduce((total, { value }) => total + wordsOf(value), wordsOf(expr.body));
  if (expr.kind !== 'app' || (expr.fn.kind === 'prim' && expr.fn.name === EVALUATED)) return 0;
  const own = expr.args.length + 1;
  return expr.args.reduce((total, arg) => total + wordsOf(arg), own + wordsOf(expr.fn));
}

/** How many of the arguments, from the first, are evaluated whenever the application is. */
export function demandedArguments({ fn }: App): number {
  if (fn.kind !== 'prim') return 0;
  return fn.name === 'seq' || fn.name === INT_SEQ ? 2 : (primitiveNamed(fn.name)?.evaluated ?? 0);
}
