// `(f a) b` is one application, `f a b`, which saves an unwind.
import { app, type Expr, type Pass } from '../core/syntax.ts';
import { mapDefinitions, transformDown } from '../core/traverse.ts';

export const flattenHeads: Pass = {
  name: 'flattenHeads',
  run: (program) => mapDefinitions(program, (value) => transformDown(value, flatten)),
};

function flatten(expr: Expr): Expr {
  if (expr.kind !== 'app' || (expr.fn.kind !== 'app' && expr.fn.kind !== 'let')) return expr;
  const layers: (readonly Expr[])[] = [];
  let head: Expr = expr;
  let innermost = expr;
  for (; head.kind === 'app'; head = head.fn) {
    layers.push(head.args);
    if (head.origin) innermost = head;
  }
  const args = layers.reverse().flat();
  // `(let x = e in f) a` is `let x = e in f a`. All binders differ, so nothing is captured.
  return head.kind === 'let' ? { ...head, body: app(head.body, args, innermost) } : app(head, args, innermost);
}
