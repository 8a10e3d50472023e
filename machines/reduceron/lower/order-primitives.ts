// A number takes a continuation, so a primitive's arguments are evaluated by applying them to it (Reduceron §2.3).
import { INT_SEQ } from '../../../compiler/primitives/primitives.ts';
import { primitiveNamed } from '../isa/large/primitives.ts';
import { numbered } from '../../../compiler/core/names.ts';
import { isNumber } from '../../../compiler/core/shapes.ts';
import { app, lam, variable, type Expr, type Marked, type Pass, type Prim } from '../../../compiler/core/syntax.ts';
import { fold, rebuild, withChildren } from '../../../compiler/core/traverse.ts';
import { withHelpers, type Workspace } from '../../../compiler/transform/helpers.ts';

/** Marks an operand as a variable that holds a number itself, which is then treated as a literal is. */
export const EVALUATED = 'evaluated';

/** Zero for the primitives that only lowering names: a trap and a table. */
function arityOf(primitive: string): number {
  return primitive === INT_SEQ ? 2 : (primitiveNamed(primitive)?.arity ?? 0);
}

export const orderPrimitives: Pass = {
  name: 'orderPrimitives',
  run: (program) =>
    withHelpers(program, (value, workspace) => {
      const ordered = fold<Expr>(value, (expr, parts, below) => {
        if (!parts.some(({ kind }) => kind === 'prim')) return rebuild(expr, parts, below);
        const [head] = parts;
        const complete = parts.map((part, index) =>
          expr.kind === 'app' && index === 0 ? part : alone(part, workspace),
        );
        if (expr.kind === 'app' && head?.kind === 'prim') return call(head, complete.slice(1), workspace, expr);
        return withChildren(expr, complete);
      });
      return alone(ordered, workspace);
    }),
};

function alone(expr: Expr, workspace: Workspace): Expr {
  return expr.kind === 'prim' ? call(expr, [], workspace) : expr;
}

/** The machine needs all of a primitive's arguments at once, so with fewer a function stands in for it. */
function call(primitive: Prim, args: readonly Expr[], workspace: Workspace, like?: Marked): Expr {
  const arity = arityOf(primitive.name);
  if (args.length >= arity) return saturated(primitive, args, workspace, like);
  const params = numbered('x', arity);
  const wrapper = workspace.shared(`<${primitive.name}>`, () =>
    lam(params, saturated(primitive, params.map(variable), workspace)),
  );
  return app(wrapper, args, like);
}

/** `p a b` is `b (a p)`. A literal is evaluated already: `p a k` is `a p k`, and `p k b` is `b (p k)`. */
function saturated(primitive: Prim, args: readonly Expr[], workspace: Workspace, like?: Marked): Expr {
  if (primitive.name === INT_SEQ) {
    const constant = workspace.shared('<const>', () => lam(['x', 'y'], variable('x')));
    return app(args[0]!, [app(constant, [args[1]!], like), ...args.slice(2)], like);
  }
  // The primitive may end up in the application of an operand, which is another function's code.
  const marked = like?.origin ? { ...primitive, origin: like.origin } : primitive;
  const evaluated = primitiveNamed(primitive.name)?.evaluated ?? 0;
  const waiting = args.slice(0, evaluated).reduce<Expr>((continuation, arg) => supply(continuation, arg, like), marked);
  return app(waiting, args.slice(evaluated), like);
}

function supply(continuation: Expr, operand: Expr, like?: Marked): Expr {
  const isMarked = operand.kind === 'app' && operand.fn.kind === 'prim' && operand.fn.name === EVALUATED;
  if (isMarked) return app(continuation, operand.args, like);
  // The head is left nested for `flattenHeads`: joining it here would make a long sum take quadratic time.
  return isNumber(operand)
    ? app(continuation, [operand], like)
    : { kind: 'app', fn: operand, args: [continuation], origin: like?.origin };
}
