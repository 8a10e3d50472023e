// Questions about the outermost shape of an expression.
import type { Con, Expr, Global, Lam, Lit, Prim, Var } from './syntax.ts';

/** An expression with no parts. */
export type Atom = Var | Global | Con | Prim | Lit;

export function isAtom(expr: Expr): expr is Atom {
  return expr.kind !== 'app' && expr.kind !== 'lam' && expr.kind !== 'let' && expr.kind !== 'case';
}

export function isNumber(expr: Expr): boolean {
  return expr.kind === 'lit' && expr.literal.kind !== 'string';
}

export interface FunctionShape extends Pick<Lam, 'origin' | 'representations'> {
  readonly params: readonly string[];
  readonly body: Expr;
}

/** The parameters of the outermost lambda, or none, and what lies under it. */
export function asFunction(value: Expr): FunctionShape {
  return value.kind === 'lam' ? value : { params: [], body: value };
}
