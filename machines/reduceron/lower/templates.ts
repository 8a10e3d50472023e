// A supercombinator as the machine holds it: a run of applications, the spine first (Reduceron §2.4).
import { asFunction, isAtom, type Atom } from '../../../compiler/core/shapes.ts';
import type { Expr, Var } from '../../../compiler/core/syntax.ts';

export type Constant = Exclude<Atom, Var>;

/** The nodes whose meaning depends on the template: an argument, and one of its own applications. */
export type LocalNode =
  { readonly kind: 'var'; readonly index: number } | { readonly kind: 'ap'; readonly index: number };

export interface Template<Node> {
  readonly arity: number;
  /** Each application has its head first. */
  readonly body: readonly (readonly (Node | LocalNode)[])[];
}

/**
 * A let names an application and its variable points there, so it is shared and can be part of a cycle.
 * All binders of `value` must differ.
 */
export function templateOf<Node>(value: Expr, constant: (atom: Constant) => Node): Template<Node> {
  const { params, body } = asFunction(value);
  const variables = new Map<string, LocalNode>(params.map((name, index) => [name, { kind: 'var', index }]));
  const pending = [body];

  function allocate(expr: Expr): LocalNode {
    return { kind: 'ap', index: pending.push(expr) - 1 };
  }

  function underLets(expr: Expr): Expr {
    for (; expr.kind === 'let'; expr = expr.body) {
      for (const binding of expr.bindings) variables.set(binding.name, allocate(binding.value));
    }
    return expr;
  }

  function node(part: Expr): Node | LocalNode {
    const expr = underLets(part);
    if (expr.kind === 'var') return variables.get(expr.name)!;
    if (expr.kind === 'app') return allocate(expr);
    if (!isAtom(expr)) throw new Error(`a ${expr.kind} is left in a supercombinator`);
    return constant(expr);
  }

  const applications: (Node | LocalNode)[][] = [];
  for (const next of pending) {
    const expr = underLets(next);
    applications.push((expr.kind === 'app' ? [expr.fn, ...expr.args] : [expr]).map(node));
  }
  return { arity: params.length, body: applications };
}
