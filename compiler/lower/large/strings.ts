import { NIL } from '../../core/builtin.ts';
import { app, con, prim, type Expr, type Pass } from '../../core/syntax.ts';
import { mapDefinitions, transform } from '../../core/traverse.ts';

/** A string literal stays packed in the image, and `unpack` gives its characters as they are demanded. */
export const packStrings: Pass = {
  name: 'packStrings',
  run: (program) => mapDefinitions(program, (value) => transform(value, pack)),
};

function pack(expr: Expr): Expr {
  if (expr.kind !== 'lit' || expr.literal.kind !== 'string') return expr;
  return expr.literal.value.length === 0 ? con(NIL) : app(prim('unpack'), [expr, con(NIL)]);
}

/** Undoes `pack`, at the outermost node. */
export function unpacked(expr: Expr): Expr {
  if (expr.kind !== 'app' || expr.fn.kind !== 'prim' || expr.fn.name !== 'unpack') return expr;
  return app(expr.args[0]!, expr.args.slice(2));
}
